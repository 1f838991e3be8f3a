/// <reference lib="dom" />

// The database is laid out as keysavcore's: one object store for each kind of key, from stamp to the key's file.

import { crc32, orElse, SavekitError } from '@savekit/bytes';
import { readKey, writeKey } from '../keystream/keys/file';
import type { Key } from '../keystream/keys/key';
import type { KeyStore } from '../keystream/store';
import { combine, sortKeys } from './support/keys';

const VERSION = 1;
const STORES = { save: 'save-keys', video: 'bv-keys' } as const;

/** Which database an IndexedDB key store uses. */
export interface IndexedDbKeyStoreOptions {
  /** Defaults to keysavcore's, `keysave-keys`, so that keys which it stored for this origin are found. */
  readonly name?: string;
  /** Defaults to the global `indexedDB`. */
  readonly factory?: IDBFactory;
}

function storageError(cause: DOMException | null | string): SavekitError {
  return new SavekitError('key-store-failed', `the browser's key storage failed: ${cause ?? 'it was interrupted'}`, {
    hint: 'allow this site to store data, leave private browsing, or free some space',
  });
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(storageError(request.error));
  });
}

function openDatabase({
  name = 'keysave-keys',
  factory = globalThis.indexedDB,
}: IndexedDbKeyStoreOptions): Promise<IDBDatabase> {
  if (!factory) throw storageError('there is no IndexedDB here');
  const request = factory.open(name, VERSION);
  request.onupgradeneeded = () => {
    for (const store of Object.values(STORES)) request.result.createObjectStore(store);
  };
  return resultOf(request);
}

function keyIn(value: unknown): Key | undefined {
  return orElse(undefined, () => (value === undefined ? undefined : readKey(new Uint8Array(value as Uint8Array))));
}

/** A key store in the browser's IndexedDB. Each change is one transaction, so tabs can share it. */
export function indexedDbKeyStore(options: IndexedDbKeyStoreOptions = {}): KeyStore {
  async function transact<T>(mode: IDBTransactionMode, work: (transaction: IDBTransaction) => Promise<T>): Promise<T> {
    const database = await openDatabase(options);
    try {
      const transaction = database.transaction(Object.values(STORES), mode, { durability: 'strict' });
      const committed = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(storageError(transaction.error));
      });
      const [result] = await Promise.all([work(transaction), committed]);
      return result;
    } finally {
      database.close();
    }
  }

  async function readKeys(stamp?: string): Promise<Key[]> {
    const values = await transact('readonly', (transaction) =>
      Promise.all(Object.values(STORES).map((store) => resultOf(transaction.objectStore(store).getAll(stamp)))),
    );
    return values.flat().flatMap((value) => keyIn(value) ?? []);
  }

  return {
    get: async (stamp) => (await readKeys(stamp))[0],
    list: async () => sortKeys(await readKeys()),
    add: (key, addOptions) =>
      transact('readwrite', async (transaction) => {
        const store = transaction.objectStore(STORES[key.kind]);
        const value = await resultOf(store.get(key.stamp));
        const held = keyIn(value);
        // What cannot be read may be a later version's key, so it is set aside rather than overwritten.
        if (value !== undefined && !held) store.put(value, `${key.stamp} unreadable ${crc32(new Uint8Array(value))}`);
        const merged = combine(held, key, addOptions);
        if (merged !== held) store.put(writeKey(merged), key.stamp);
        return merged;
      }),
  };
}
