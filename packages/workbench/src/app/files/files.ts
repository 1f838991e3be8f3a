// One name space for all files: "disk/..." is served by savekit, and "dropped/..." came through the browser.

import { describeRoot, disk, isServed } from './disk';
import { dropped } from './dropped';
import { displayPath } from './paths';
import type { Store } from './store';

export { displayPath, folderOf, nameOf } from './paths';

/** The top folder of the served files. */
export const DISK = 'disk';

/** The top folder of the dropped files. */
export const DROPPED = 'dropped';

/** Where a new file goes by default. */
export const HOME_FOLDER: string = isServed ? DISK : DROPPED;

/** Where a new file can be saved: when a single file is served, nothing can be written beside it. */
export async function folderForNewFiles(): Promise<string> {
  return isServed && (await describeRoot()).file ? DROPPED : HOME_FOLDER;
}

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
