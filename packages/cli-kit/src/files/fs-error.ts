import { SavekitError } from '@savekit/bytes';

const CAUSES: Readonly<Record<string, readonly [cause: string, hint: string]>> = {
  ENOENT: ['there is no such file or folder', 'check the spelling of the path'],
  ENOTDIR: ['part of the path is a file, not a folder', 'check the spelling of the path'],
  EEXIST: ['a file is in the way', 'move it, or choose another path'],
  EISDIR: ['it is a folder, not a file', 'give the path of a file'],
  EACCES: ['permission is denied', 'check the permissions of the file and its folder'],
  EPERM: ['permission is denied', 'close any program that has it open, and check its permissions'],
  EBUSY: ['another program is using it', 'close that program and try again'],
  EROFS: ['the disk is read-only', 'choose a path on another disk'],
  ENOSPC: ['the disk is full', 'free some space and try again'],
  EDQUOT: ['the disk quota is used up', 'free some space and try again'],
  EFBIG: ['the file is too large for this disk', 'choose a path on another disk'],
  ELOOP: ['its symbolic links form a loop', 'remove or correct the link'],
  ENAMETOOLONG: ['the path is too long', 'choose a shorter one'],
};

/** The code of an error from the operating system, such as `ENOENT`, or undefined for any other. */
export function errnoOf(error: unknown): string | undefined {
  const isSystem = error instanceof Error && 'syscall' in error && 'code' in error;
  return isSystem ? String(error.code) : undefined;
}

/** Runs file operations on `path`, turning the system's errors into ones that give the cause and the fix. */
export function withFileErrors<T>(verb: 'read' | 'write', path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const errno = errnoOf(error);
    if (errno === undefined) throw error;
    const [cause, hint] = CAUSES[errno] ?? [`the system reports ${errno}`, 'check the disk and try again'];
    throw new SavekitError(`cannot-${verb}`, `cannot ${verb} it: ${cause}`, { path, hint });
  }
}
