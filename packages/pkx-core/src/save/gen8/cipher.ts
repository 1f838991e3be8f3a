// Sword, Shield and Legends: Arceus hide their saves under two XORs: a fixed pad of 127 bytes over the
// whole file, and within each block a xorshift stream seeded by its key. A salted SHA-256 ends the file.

import { sha256 } from '@noble/hashes/sha2.js';
import { hexToBytes } from '@noble/hashes/utils.js';
import { concatBytes, readU32, viewOf } from '@savekit/bytes';

/** The size of the hash that ends the file. */
export const HASH_SIZE = 32;

/** The fixed pad. */
export const PAD: Uint8Array = hexToBytes(
  'a092d10607db32a1ae01f5c51e844fe353ca37f4a7b04da018b7c297da5f532b75fa4816f8d48a6f6105f4e2fd04b5a3' +
    '0ffc4492cb32e61bb9b12e01b0565336d2d1503dde5b2e0e52fddf2f7bca6350a4675d2317c052e1a6307c2bb670365b' +
    '2a276933f5637b363f269ba3ed7a5300a448b3509e14a052de7e102b1b776e',
);
const SALT_BEFORE =
  '9ec99cd70ed33c44fb9303dceb39b42a1947e9634ba2334416bf82a2ba6355b6' +
  '3d9df24b5f7b6ab2621dc21b68e5c8b53a059000e8a8103de2ecf00cb2ed4f6d';
const SALT_AFTER =
  'd6c01c598bc8b8cb46e153fc828c757513e045df32693c75f059f8d9a25fb217' +
  'e08052dbea8973997579afcb2e8007e6f126e0030ae66ff641bf7e59c2ae55fd';

const PAD_SIZE = 127;
const PAD_TWICE = concatBytes([PAD, PAD]);

/** The four bytes of the pad that start at each of its positions. */
const PAD_WORDS = Int32Array.from(PAD, (_, at) => readU32(PAD_TWICE, at));

/** The 32-bit number at `at` in the file, with the pad taken off. */
export function readUnpadded(file: Uint8Array, at: number): number {
  return (readU32(file, at) ^ PAD_WORDS[at % PAD_SIZE]) >>> 0;
}

/** The next four bytes of a block's stream. */
export function nextWord(word: number): number {
  const mixed = word ^ (word << 2);
  const folded = mixed ^ (mixed >>> 15);
  return folded ^ (folded << 13);
}

/** The first four bytes of a block's stream: its key, stepped once for each bit that it has set. */
export function firstWord(key: number): number {
  let word = key;
  for (let bitsLeft = key | 0; bitsLeft !== 0; bitsLeft &= bitsLeft - 1) word = nextWord(word);
  return word;
}

/** Enciphers or deciphers in place a block's body: all that follows its key, from `at` in the file. */
export function applyCipher(body: Uint8Array, key: number, at: number): void {
  const view = viewOf(body);
  let word = firstWord(key);
  let padAt = at % PAD_SIZE;
  let done = 0;
  for (; done + 4 <= body.length; done += 4) {
    view.setInt32(done, view.getInt32(done, true) ^ word ^ PAD_WORDS[padAt], true);
    word = nextWord(word);
    padAt = padAt + 4 < PAD_SIZE ? padAt + 4 : padAt + 4 - PAD_SIZE;
  }
  for (let rest = word ^ PAD_WORDS[padAt]; done < body.length; done++, rest >>>= 8) body[done] ^= rest;
}

/** The hash of a file, whose last `HASH_SIZE` bytes are left out. */
export function hashFile(file: Uint8Array): Uint8Array {
  const hash = sha256.create().update(hexToBytes(SALT_BEFORE));
  return hash.update(file.subarray(0, -HASH_SIZE)).update(hexToBytes(SALT_AFTER)).digest();
}
