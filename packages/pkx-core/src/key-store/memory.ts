import type { Key } from '../keystream/keys/key';
import type { AddKeyOptions, KeyStore } from '../keystream/store';
import { combine, sortKeys } from './support/keys';

/** A key store that lasts as long as the object does, starting with `keys`. */
export function memoryKeyStore(keys: Iterable<Key> = []): KeyStore {
  const held = new Map<string, Key>();
  const add = (key: Key, options?: AddKeyOptions): Key => {
    const merged = combine(held.get(key.stamp), key, options);
    held.set(key.stamp, merged);
    return merged;
  };
  for (const key of keys) add(key);
  return {
    get: async (stamp) => held.get(stamp),
    add: async (key, options) => add(key, options),
    list: async () => sortKeys(held.values()),
  };
}
