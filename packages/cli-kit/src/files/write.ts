import {
  closeSync,
  fchmodSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writevSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SavekitError } from '@savekit/bytes';
import { keepBackup } from './backup';
import { errnoOf, withFileErrors } from './fs-error';
import { fileHolds } from './read';

/** A file's contents: text, bytes, or bytes in consecutive parts. */
export type Contents = string | Uint8Array | readonly Uint8Array[];

/** How `writeOutput` treats what is already there. */
export interface WriteOptions {
  /** Replace an existing file: the `--force` flag. */
  readonly force?: boolean | undefined;
  /** Skip waiting for the disk, for output that the same command can make again. */
  readonly reproducible?: boolean | undefined;
}

/** How `editInPlace` guards the file. */
export interface EditOptions {
  /** The bytes that the edit started from. If the file no longer holds them, it is left alone. */
  readonly original: Uint8Array;
  /** Keep a copy of the old file; false for `--no-backup`. */
  readonly backup?: boolean | undefined;
  /** Where the copy goes, if not beside the file. */
  readonly backupFolder?: string | undefined;
  /** Parses the result, once the disk is known to hold it, and throws if it is unsound. */
  readonly verify?: ((bytes: Uint8Array) => unknown) | undefined;
}

/** The file that writing to `path` would change: symbolic links are followed, even to a file that does not exist yet. */
export function followLinks(path: string): string {
  // statSync throws on a loop of links, so the recursion ends.
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function existingFile(path: string): Stats | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.isFile()) return stats;
  const kind = stats.isDirectory() ? 'a folder' : 'a pipe or device';
  throw new SavekitError('cannot-write', `cannot write it: it is ${kind}`, { path, hint: 'give the path of a file' });
}

/** Writes beside the target and renames, so that the target is always the old file or the new one. */
function replace(path: string, bytes: Contents, sync: boolean, approve?: (written: string) => void): void {
  const target = followLinks(path);
  const old = existingFile(path);
  const unique = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 60)}.${unique}.savekit-tmp`);
  const descriptor = openSync(temporary, 'wx');
  try {
    try {
      if (old) keepMode(descriptor, old);
      writeAll(descriptor, bytes);
      if (sync) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    approve?.(temporary);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function writeAll(descriptor: number, contents: Contents): void {
  if (typeof contents === 'string' || contents instanceof Uint8Array) {
    writeFileSync(descriptor, contents);
    return;
  }
  // One call nearly always writes it all. On a full disk it stops short, and the next write says why.
  let written = writevSync(descriptor, contents);
  for (const part of contents) {
    if (written < part.length) writeFileSync(descriptor, part.subarray(written));
    written = Math.max(0, written - part.length);
  }
}

function keepMode(descriptor: number, old: Stats): void {
  try {
    fchmodSync(descriptor, old.mode & 0o7777);
  } catch (error) {
    // FAT, as on SD cards and USB sticks, has no modes to keep.
    if (!['EPERM', 'ENOTSUP', 'ENOSYS'].includes(errnoOf(error) ?? '')) throw error;
  }
}

/** Throws unless `writeOutput` may write `path`. Call it on every output of a batch before writing the first. */
export function assertCanWrite(path: string, { force }: WriteOptions = {}): void {
  if (withFileErrors('write', path, () => existingFile(path)) && !force) {
    throw new SavekitError('output-exists', 'it already exists', { path, hint: 'pass --force to replace it' });
  }
}

/** Writes a whole file or nothing, making its folder, keeping an old file's mode and following a symbolic link. */
export function writeOutput(path: string, bytes: Contents, options: WriteOptions = {}): void {
  assertCanWrite(path, options);
  withFileErrors('write', path, () => {
    mkdirSync(dirname(path), { recursive: true });
    replace(path, bytes, !options.reproducible);
  });
}

/** Replaces a user's file with its edited form, once that has been read back and a backup kept. Gives the backup's path. */
export function editInPlace(path: string, bytes: Uint8Array, options: EditOptions): string | undefined {
  let backup: string | undefined;
  const approve = (written: string): void => {
    if (!fileHolds(written, bytes)) {
      throw new SavekitError('cannot-write', 'the disk did not store what was written, so nothing was changed', {
        path,
        hint: 'copy the file to another disk and edit it there',
      });
    }
    options.verify?.(bytes);
    if (!fileHolds(path, options.original)) {
      throw new SavekitError('file-changed', 'another program changed it during the edit, so it was left alone', {
        path,
        hint: 'close the emulator or editor that has it open, and try again',
      });
    }
    if (options.backup !== false) backup = keepBackup(path, options.backupFolder);
  };
  try {
    withFileErrors('write', path, () => replace(path, bytes, true, approve));
  } catch (error) {
    // The file was not replaced, so its backup would be just another name for it.
    if (backup) rmSync(backup, { force: true });
    throw error;
  }
  return backup;
}
