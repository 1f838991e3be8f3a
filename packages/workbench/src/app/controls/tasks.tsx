// Work that can take time or fail, as state that a component shows.

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Problem } from './problem';

/** A value, or the error that came instead. With neither, it is still on its way. */
export interface Outcome<T> {
  readonly value?: T;
  readonly error?: unknown;
}

/** Runs `work` now, catching its error. */
export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  }
}

/** Loads a value, and again when `inputs` change. The old one stays until the new one arrives. */
export function useLoad<T>(load: () => Promise<T>, inputs: readonly unknown[]): Outcome<T> {
  const [outcome, setOutcome] = useState<Outcome<T>>({});
  useEffect(() => {
    let isCurrent = true;
    load().then(
      (value) => isCurrent && setOutcome({ value }),
      (error: unknown) => isCurrent && setOutcome({ error }),
    );
    return () => {
      isCurrent = false;
    };
  }, [...inputs]);
  return outcome;
}

/** What stands in for a value that has not loaded. */
export function Pending({ load }: { readonly load: Outcome<unknown> }): JSX.Element {
  return load.error === undefined ? <p class="muted pending">Loading…</p> : <Problem error={load.error} />;
}

/** Something that the user sets off. Show `error` with `Problem`, beside the control. */
export interface Action {
  readonly isBusy: boolean;
  readonly error: unknown;
  run(work: () => unknown): Promise<void>;
  /** Forgets the last error. */
  clear(): void;
}

/** The state of an action. Running it again clears its last error. */
export function useAction(): Action {
  const [state, setState] = useState<{ isBusy: boolean; error: unknown }>({ isBusy: false, error: undefined });
  return {
    ...state,
    clear: () => setState((last) => ({ ...last, error: undefined })),
    async run(work) {
      setState({ isBusy: true, error: undefined });
      try {
        await work();
        setState({ isBusy: false, error: undefined });
      } catch (error) {
        setState({ isBusy: false, error });
      }
    },
  };
}
