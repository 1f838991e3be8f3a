// Keystream work is all XOR and comparison, so it runs on 32-bit words. Their byte order never matters.

import { copyBytes } from '@savekit/bytes';

/** Bytes seen four at a time. */
export type Words = Int32Array;

/** The words of `bytes`: a view where their alignment allows one, else a copy. */
export function wordsOf(bytes: Uint8Array): Words {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : copyBytes(bytes);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
}

/** A view of the bytes of `words`. */
export function bytesOf(words: Words): Uint8Array {
  return new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
}

/** `a ^ b`, written to `target` or to a new array. */
export function xor(a: Words, b: Words, target: Words = new Int32Array(a.length)): Words {
  for (let at = 0; at < target.length; at++) target[at] = a[at] ^ b[at];
  return target;
}

/** Whether `a` and `b` agree on `count` words from `start`. */
export function sameWords(a: Words, b: Words, start = 0, count: number = a.length): boolean {
  for (let at = start; at < start + count; at++) {
    if (a[at] !== b[at]) return false;
  }
  return true;
}

/** Whether `count` words from `start` are zero. */
export function isZero(words: Words, start = 0, count: number = words.length): boolean {
  for (let at = start; at < start + count; at++) {
    if (words[at] !== 0) return false;
  }
  return true;
}
