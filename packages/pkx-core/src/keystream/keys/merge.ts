import { mergeSaveKeys } from '../save/merge';
import { mergeVideoKeys } from '../video/key';
import { assertKeyFits, type Key } from './key';

/** A key that knows all that two keys for one stamp know: `a` itself if `b` adds nothing. In a tie, `a` is believed. */
export function mergeKeys<K extends Key>(a: K, b: K): K;
export function mergeKeys(a: Key, b: Key): Key {
  assertKeyFits(b, a);
  // The two kinds have stamps of different lengths, so the kinds agree.
  return a.kind === 'save' ? mergeSaveKeys(a, { ...b, kind: 'save' }) : mergeVideoKeys(a, { ...b, kind: 'video' });
}
