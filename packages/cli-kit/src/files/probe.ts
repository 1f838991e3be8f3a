// Looking in places that may not exist, or may not be ours to read.

import { readdirSync, type Stats, statSync } from 'node:fs';
import { errnoOf } from './fs-error';

function unlessRefused<T>(fallback: T, look: () => T): T {
  try {
    return look();
  } catch (error) {
    if (errnoOf(error) === undefined) throw error;
    return fallback;
  }
}

/** What a path leads to, or undefined if it leads nowhere. */
export function statTarget(path: string): Stats | undefined {
  return unlessRefused(undefined, () => statSync(path, { throwIfNoEntry: false }));
}

/** Whether `path` is a folder, or a link to one. */
export function isFolder(path: string): boolean {
  return statTarget(path)?.isDirectory() === true;
}

/** The names in a folder, sorted; none if it is absent or unreadable. */
export function listFolder(path: string): string[] {
  return unlessRefused([], () => readdirSync(path).sort());
}

/** Whether two paths lead to one existing file. */
export function isSameFile(first: string, second: string): boolean {
  return unlessRefused(false, () => {
    const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
    return a.dev === b.dev && a.ino === b.ino;
  });
}
