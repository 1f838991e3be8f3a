import { useRef, useState } from 'preact/hooks';
import type { Entry } from '../../../protocol';
import type { Outcome } from '../../controls/tasks';
import { files } from '../../files/files';
import { usePolling } from '../../session/use-session';

/** What a folder holds, following the disk. The result is a new object only when something has changed. */
export function useListing(path: string, inputs: readonly unknown[] = []): Outcome<readonly Entry[]> {
  const [listing, setListing] = useState<Outcome<readonly Entry[]>>({});
  const seen = useRef<string>(undefined);
  usePolling(async () => {
    const next: Outcome<readonly Entry[]> = await files.list(path).then(
      (value) => ({ value }),
      (error: unknown) => ({ error }),
    );
    const summary = next.value ? JSON.stringify(next.value) : String(next.error);
    // After a failure the last entries stay, and with them the editors that may hold unsaved work.
    if (summary !== seen.current) setListing(({ value }) => ({ value, ...next }));
    seen.current = summary;
  }, [path, ...inputs]);
  return listing;
}
