/// <reference types="node" />

// One flat folder of key files, as keysavcore keeps. Keys are found by content, and all files with one stamp count.
// Only a file with a key's standard name is ever written, and none is ever deleted.

import { mkdir, open, readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { equalBytes, type Finding, SavekitError, toFinding } from '@savekit/bytes';
import { formatStamp } from '../keystream/files/stamp';
import { keyFileName, readKey } from '../keystream/keys/file';
import { KEY_HEADER, KEY_KINDS, type Key } from '../keystream/keys/key';
import type { AddKeyOptions, KeyStore } from '../keystream/store';
import { combine, sortKeys } from './support/keys';
import { errnoOf, type Replacement, unless, updateLocked } from './support/lock';

/** Larger than any key file. */
const SIZE_LIMIT = 0x100000;

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'it is a file, not a folder',
  EEXIST: 'it is a file, not a folder',
};

/** Options of a folder key store. */
export interface FolderKeyStoreOptions {
  /** Told of each key file that cannot be used. Such a file is skipped and left as it is. */
  readonly onWarning?: ((finding: Finding) => void) | undefined;
}

interface KeyFile {
  readonly name: string;
  readonly key: Key;
  readonly mode: number;
  /** Whether this store may rewrite it: it has the standard name, or a numbered one for when that was taken. */
  readonly isOwn: boolean;
}

function numberedName(key: Key, number: number): string {
  return number === 1 ? keyFileName(key) : keyFileName(key).replace(/\.bin$/, ` (${number}).bin`);
}

function explain(error: unknown, what: string, path: string): unknown {
  const errno = errnoOf(error);
  if (errno === undefined) return error;
  return new SavekitError('key-store-failed', `cannot use ${what}: ${CAUSES[errno] ?? `the system reports ${errno}`}`, {
    path,
    hint: 'check it and its permissions, or keep keys in another folder',
  });
}

/** Every kind of key file opens with its stamp, so most files need not be read further. */
async function opensWithStamp(path: string, stamp: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(new Uint8Array(KEY_HEADER.size), 0, KEY_HEADER.size, 0);
    return KEY_KINDS.some((kind) => formatStamp(buffer, kind) === stamp);
  } finally {
    await file.close();
  }
}

async function readKeyFile(folder: string, name: string, stamp?: string): Promise<KeyFile | undefined> {
  const path = join(folder, name);
  const stats = await stat(path);
  if (!stats.isFile() || stats.size > SIZE_LIMIT) return undefined;
  if (stamp !== undefined && !(await opensWithStamp(path, stamp))) return undefined;
  const key = readKey(await readFile(path));
  if (stamp !== undefined && key.stamp !== stamp) return undefined;
  return { name, key, mode: stats.mode & 0o7777, isOwn: name.replace(/ \(\d+\)\.bin$/, '.bin') === keyFileName(key) };
}

class FolderKeyStore implements KeyStore {
  readonly #folder: string;
  readonly #options: FolderKeyStoreOptions;
  readonly #reported = new Set<string>();

  constructor(folder: string, options: FolderKeyStoreOptions) {
    this.#folder = folder;
    this.#options = options;
  }

  get(stamp: string): Promise<Key | undefined> {
    return this.#explained(async () => this.#merge(await this.#readFiles(stamp)).get(stamp));
  }

  list(): Promise<Key[]> {
    return this.#explained(async () => sortKeys(this.#merge(await this.#readFiles()).values()));
  }

  add(key: Key, options?: AddKeyOptions): Promise<Key> {
    return this.#explained(async () => {
      await mkdir(this.#folder, { recursive: true });
      return updateLocked(this.#folder, () => this.#planAdd(key, options));
    });
  }

  async #planAdd(key: Key, options?: AddKeyOptions): Promise<{ result: Key; replacement?: Replacement }> {
    const files = await this.#readFiles(key.stamp);
    const held = this.#merge(files).get(key.stamp);
    const result = combine(held, key, options);
    if (held && equalBytes(held.bytes, result.bytes)) return { result };
    const own = files.find((file) => file.isOwn);
    const path = join(this.#folder, own?.name ?? (await this.#freeName(key)));
    return { result, replacement: { path, bytes: result.bytes, mode: own?.mode } };
  }

  /** The standard name may be taken by a damaged file, or by a stamp that differs only in case. */
  async #freeName(key: Key): Promise<string> {
    const taken = new Set((await readdir(this.#folder)).map((name) => name.toLowerCase()));
    let number = 1;
    while (taken.has(numberedName(key, number).toLowerCase())) number++;
    return numberedName(key, number);
  }

  /** The key files, or those of one stamp. Our own come first, since they hold the latest corrections. */
  async #readFiles(stamp?: string): Promise<KeyFile[]> {
    const names = (await unless(['ENOENT'], readdir(this.#folder))) ?? [];
    const files: KeyFile[] = [];
    for (const name of names.filter((each) => !each.startsWith('.')).sort()) {
      const file = await readKeyFile(this.#folder, name, stamp).catch((error) => this.#report(name, error));
      if (file) files.push(file);
    }
    return files.sort((a, b) => Number(b.isOwn) - Number(a.isOwn));
  }

  #merge(files: readonly KeyFile[]): Map<string, Key> {
    const keys = new Map<string, Key>();
    for (const { name, key } of files) {
      try {
        keys.set(key.stamp, combine(keys.get(key.stamp), key));
      } catch (error) {
        this.#report(name, error);
      }
    }
    return keys;
  }

  #report(name: string, error: unknown): undefined {
    const path = join(this.#folder, name);
    const finding = toFinding(explain(error, 'the key file', path), path, 'warning');
    const isUnrelated = finding.code === 'unknown-format' && !/^(SAV|BV) Key/.test(name);
    if (!isUnrelated && !this.#reported.has(name)) this.#options.onWarning?.(finding);
    this.#reported.add(name);
  }

  async #explained<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw explain(error, 'the key folder', this.#folder);
    }
  }
}

/** A key store in a folder, which is made at the first `add`. Any number of processes can share it. */
export function folderKeyStore(path: string, options: FolderKeyStoreOptions = {}): KeyStore {
  return new FolderKeyStore(path, options);
}
