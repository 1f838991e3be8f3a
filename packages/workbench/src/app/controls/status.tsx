import { signal } from '@preact/signals';
import type { JSX } from 'preact';

const SHOWN_MILLISECONDS = 6000;

const status = signal('');
let timer: number | undefined;

/** Says briefly that something worked. Errors go beside their cause instead. */
export function announce(text: string): void {
  status.value = text;
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    status.value = '';
  }, SHOWN_MILLISECONDS);
}

/** Shows, and reads out, what `announce` says. */
export function StatusLine(): JSX.Element {
  return <output class="status">{status.value}</output>;
}
