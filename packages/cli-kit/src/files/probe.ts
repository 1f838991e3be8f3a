// Looking in places that may not exist, or may not be ours to read.

import { readdirSync, statSync } from 'node:fs';
import { errnoOf } from './fs-error';

function orElse<T>(fallback: T, look: () => T): T {
  try {
    return look();
  } catch (error) {
    if (errnoOf(error) === undefined) throw error;
    return fallback;
  }
}

/** Whether `path` is a folder, or a link to one. */
export function isFolder(path: string): boolean {
  return orElse(false, () => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true);
}

/** The names in a folder, sorted; none if it is absent or unreadable. */
export function listFolder(path: string): string[] {
  return orElse([], () => readdirSync(path).sort());
}

/** Whether two paths lead to one existing file. */
export function isSameFile(first: string, second: string): boolean {
  return orElse(false, () => {
    const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
    return a.dev === b.dev && a.ino === b.ino;
  });
}
