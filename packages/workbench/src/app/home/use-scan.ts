import { useEffect, useState } from 'preact/hooks';
import { isServed } from '../files/disk';
import { droppedRevision } from '../files/dropped';
import { DISK, DROPPED, files } from '../files/files';
import type { Found } from './found';
import { scan } from './scan';

/** What a scan has found so far. `cut-short` means that it reached one of its limits. */
export interface Scan {
  readonly found: readonly Found[];
  readonly state: 'searching' | 'done' | 'cut-short';
  readonly error?: unknown;
}

/** Searches the dropped and served files, and again when more are dropped. It starts after the first paint. */
export function useScan(): Scan {
  const [progress, setProgress] = useState<Scan>({ found: [], state: 'searching' });
  useEffect(() => {
    const stopper = new AbortController();
    const { signal } = stopper;
    let found: readonly Found[] = [];
    const report = (state: Scan['state'], error?: unknown): void => {
      if (!signal.aborted) setProgress({ found, state, error });
    };
    const onFound = (more: readonly Found[]): void => {
      found = [...found, ...more];
      report('searching');
    };
    scan(files, isServed ? [DROPPED, DISK] : [DROPPED], { onFound, signal }).then(
      (isComplete) => report(isComplete ? 'done' : 'cut-short'),
      (error: unknown) => report('done', error),
    );
    return () => stopper.abort();
  }, [droppedRevision.value]);
  return progress;
}
