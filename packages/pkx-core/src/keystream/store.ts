import { toFinding } from '@savekit/bytes';
import { breakKey, type Dump, dumpBackup } from './backup';
import { detectEncrypted } from './files/encrypted';
import type { Key } from './keys/key';
import type { KeyBreak } from './keys/outcome';

/** How a store settles a disagreement between a new key and the one that it holds. */
export interface AddKeyOptions {
  /** Believe the new key where nothing shows which is right, as after making a key again. */
  readonly prefer?: boolean;
}

/** Somewhere to keep keys. It has no way to remove or replace one, so nothing learned is ever lost. */
export interface KeyStore {
  get(stamp: string): Promise<Key | undefined>;
  /** Merges a key with the one held for its stamp, as one step, and gives the result once it is stored. */
  add(key: Key, options?: AddKeyOptions): Promise<Key>;
  /** Every key, in the order of their stamps. */
  list(): Promise<Key[]>;
}

async function findKey(bytes: Uint8Array, store: KeyStore): Promise<Key | undefined> {
  const file = detectEncrypted(bytes);
  return file && store.get(file.stamp);
}

/** Reads any Gen 6 or 7 backup. If it needs a key, that is found by stamp, and what it learns is stored. */
export async function loadBackup(bytes: Uint8Array, store: KeyStore): Promise<Dump> {
  const key = await findKey(bytes, store);
  const dump = dumpBackup(bytes, key);
  if (!('key' in dump) || dump.key === key) return dump;
  try {
    await store.add(dump.key);
    return dump;
  } catch (error) {
    // A read-only store is no reason to withhold the result: reading this backup again teaches the same.
    return { ...dump, findings: [...dump.findings, toFinding(error, '', 'warning')] };
  }
}

/** Makes a key from two saves or two battle videos and stores it, improving the one already there. */
export async function breakAndStoreKey(first: Uint8Array, second: Uint8Array, store: KeyStore): Promise<KeyBreak> {
  const broken = breakKey(first, second, await findKey(first, store));
  return { ...broken, key: await store.add(broken.key, { prefer: true }) };
}
