// One name space for all files: "disk/..." is served by savekit, and "dropped/..." came through the browser.

import { disk } from './disk';
import { dropped } from './dropped';
import { displayPath } from './paths';
import type { Store } from './store';

export { displayPath, folderOf, nameOf } from './paths';

/** The top folder of the served files. */
export const DISK = 'disk';

/** The top folder of the dropped files. */
export const DROPPED = 'dropped';

/** Whether saving this path changes a file on disk. Otherwise it gives a download. */
export function isOnDisk(path: string): boolean {
  return path.split('/')[0] === DISK;
}

const storeOf = (path: string): Store => (isOnDisk(path) ? disk : dropped);

/** Every file that the app can reach. */
export const files: Store = {
  list: (path) => storeOf(path).list(displayPath(path)),
  read: (path) => storeOf(path).read(displayPath(path)),
  readStart: (path, count) => storeOf(path).readStart(displayPath(path), count),
  write: (path, bytes, version) => storeOf(path).write(displayPath(path), bytes, version),
};
