import type { Key } from '../../keystream/keys/key';
import { mergeKeys } from '../../keystream/keys/merge';
import type { AddKeyOptions } from '../../keystream/store';

/** What a store should hold once `added` joins `held`. */
export function combine(held: Key | undefined, added: Key, { prefer }: AddKeyOptions = {}): Key {
  if (!held) return added;
  return prefer ? mergeKeys(added, held) : mergeKeys(held, added);
}

/** Keys in the order of their stamps, whatever the host's locale. */
export function sortKeys(keys: Iterable<Key>): Key[] {
  return [...keys].sort((a, b) => (a.stamp < b.stamp ? -1 : 1));
}
