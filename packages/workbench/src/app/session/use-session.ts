import { useEffect, useMemo } from 'preact/hooks';
import { files, folderOf, nameOf } from '../files/files';
import { Session } from './session';

const POLL_MILLISECONDS = 1000;

/** Calls `look` now and then, never twice at once, while the page is in view. A look that fails is simply tried again. */
export function usePolling(look: () => Promise<void>, inputs: readonly unknown[]): void {
  useEffect(() => {
    let timer: number | undefined;
    let stopped = false;
    const tick = async (): Promise<void> => {
      if (!document.hidden) await look().catch(() => undefined);
      if (!stopped) timer = window.setTimeout(tick, POLL_MILLISECONDS);
    };
    void tick();
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [...inputs]);
}

/** Reads a file again only when its size or time has moved, since a card is too large to fetch every second. */
async function refreshChanged(session: Session, stamps: Map<string, string>): Promise<void> {
  for (const file of session.files.value.filter(({ stored }) => stored.value)) {
    const entry = (await files.list(folderOf(file.path))).find(({ name }) => name === nameOf(file.path));
    const stamp = `${entry?.size} ${entry?.modified}`;
    if (entry && stamps.get(file.path) !== stamp) await session.refresh(file);
    stamps.set(file.path, stamp);
  }
}

/** A screen's session, whose files follow changes on disk. Give it to `Screen`. */
export function useSession(): Session {
  const session = useMemo(() => new Session(files), []);
  const stamps = useMemo(() => new Map<string, string>(), []);
  usePolling(() => refreshChanged(session, stamps), [session]);
  return session;
}
