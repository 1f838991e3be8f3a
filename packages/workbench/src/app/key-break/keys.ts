// The browser's key store. It belongs to this address, port included, so key files are the way to keep keys.

import { type Key, keyFileName, readKey, writeKey } from '@pkx/core';
import { indexedDbKeyStore } from '@pkx/core/key-store/indexeddb';
import { withDetails } from '@savekit/bytes';
import type { NamedBytes } from '../files/transfer';
import { download } from '../files/transfer';

/** Where keys are kept. */
export const keyStore = indexedDbKeyStore();

/** Downloads a key under the name that `pkx` and keysavcore give it. */
export function downloadKey(key: Key): void {
  download(keyFileName(key), writeKey(key));
}

/** Merges key files into the store, once all of them have been read. */
export async function importKeys(files: readonly NamedBytes[]): Promise<void> {
  const keys = files.map(({ name, data }) => withDetails({ path: name }, () => readKey(data)));
  for (const key of keys) await keyStore.add(key);
}
