import { signal } from '@preact/signals';
import { confirm } from '../controls/dialog';

const SCREEN_NAMES = ['home', 'project', 'new-project', 'quick-pack', 'cards', 'pokemon', 'key-break'] as const;

/** What every screen is given: the file or folder to open, or '' for none. */
export interface ScreenProps {
  readonly path: string;
}

/** A screen, and what it shows. */
export interface Route extends ScreenProps {
  readonly screen: (typeof SCREEN_NAMES)[number];
}

function parse(hash: string): Route {
  const query = new URLSearchParams(hash.slice(1));
  return {
    screen: SCREEN_NAMES.find((name) => name === query.get('screen')) ?? 'home',
    path: query.get('path') ?? '',
  };
}

/** The address of a screen, for a link. */
export function hrefOf(screen: Route['screen'], path = ''): string {
  return `#${new URLSearchParams(path ? { screen, path } : { screen })}`;
}

/** Goes to a screen, as following its link would. */
export function navigate(screen: Route['screen'], path = ''): void {
  location.hash = hrefOf(screen, path);
}

/** The screen being shown. */
export const route = signal(parse(location.hash));

/** Set by `Screen` while leaving it would lose edits. */
export const hasUnsavedWork = signal(false);

/** Asks before edits are thrown away. */
export function confirmDiscard(): Promise<boolean> {
  return confirm('Discard unsaved changes?', 'Your edits since the last save will be lost.', 'Discard');
}

addEventListener('hashchange', async () => {
  const { screen, path } = route.value;
  if (hasUnsavedWork.value && !(await confirmDiscard())) history.pushState(null, '', hrefOf(screen, path));
  else route.value = parse(location.hash);
});

addEventListener('beforeunload', (event) => {
  if (hasUnsavedWork.value) event.preventDefault();
});
