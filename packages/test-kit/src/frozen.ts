import { readUnpacked } from './corpus';
import { repoPath } from './repo';

/** A sample of a released format, such as `ps2/save.psu`, unpacked if it is a `.gz`. */
export function readFrozen(path: string): Uint8Array {
  return readUnpacked(repoPath(`fixtures/frozen/${path}`));
}
