/// <reference types="node" />

// A lock that is safe to break. It is a folder holding the one file that its owner is going to write, and the owner
// commits by renaming that file out. Breaking the lock removes the file, so an owner that was slow rather than dead
// cannot commit what it read before: it starts again.

import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const LOCK_NAME = '.savekit-lock';
const POLL_MILLISECONDS = 10;

/** How long one owner may be seen holding the lock. A write takes a few milliseconds. */
const PATIENCE_MILLISECONDS = 3000;

/** What renaming onto an existing folder gives; Windows says EPERM. */
const TAKEN = process.platform === 'win32' ? ['EPERM', 'EEXIST', 'ENOTEMPTY'] : ['EEXIST', 'ENOTEMPTY'];

/** The code of an error from the operating system, such as `ENOENT`. */
export function errnoOf(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;
}

/** What `work` gives, or undefined if it fails in one of the expected ways. */
export async function unless<T>(expected: readonly string[], work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (expected.includes(errnoOf(error) ?? '')) return undefined;
    throw error;
  }
}

/** Ends one owner's hold. A lock that has passed to another is not empty, and so stays. */
async function release(lock: string, owner: string | undefined): Promise<void> {
  if (owner) await rm(join(lock, owner), { force: true });
  await unless(['ENOENT', 'ENOTEMPTY', 'EEXIST'], rmdir(lock));
}

async function acquire(lock: string, owner: string): Promise<void> {
  const prepared = `${lock}-${owner}`;
  await mkdir(prepared);
  try {
    await writeFile(join(prepared, owner), '');
    let seen = { holder: '', since: 0 };
    while (
      !(await unless(
        TAKEN,
        rename(prepared, lock).then(() => true),
      ))
    ) {
      const [holder] = (await unless(['ENOENT'], readdir(lock))) ?? [];
      if (holder !== seen.holder) seen = { holder, since: performance.now() };
      if (!holder || performance.now() - seen.since > PATIENCE_MILLISECONDS) await release(lock, holder);
      await sleep(POLL_MILLISECONDS);
    }
  } finally {
    await rm(prepared, { recursive: true, force: true });
  }
}

/** A file to put in place. Without `mode`, it gets the default one. */
export interface Replacement {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly mode?: number | undefined;
}

async function commit(staged: string, { path, bytes, mode }: Replacement): Promise<true> {
  // 'r+' does not bring back a file that was removed to break the lock.
  const file = await open(staged, 'r+');
  try {
    // FAT has no modes to keep.
    if (mode !== undefined) await unless(['EPERM', 'ENOTSUP', 'ENOSYS'], file.chmod(mode));
    await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(staged, path);
  return true;
}

/** Runs `plan` with the folder locked, and atomically makes the replacement that it asks for. It may run again. */
export async function updateLocked<T>(
  folder: string,
  plan: () => Promise<{ result: T; replacement?: Replacement }>,
): Promise<T> {
  const lock = join(folder, LOCK_NAME);
  for (;;) {
    const owner = randomUUID();
    await acquire(lock, owner);
    try {
      const { result, replacement } = await plan();
      if (!replacement || (await unless(['ENOENT'], commit(join(lock, owner), replacement)))) return result;
    } finally {
      await release(lock, owner);
    }
  }
}
