// The card's Hamming code: three bytes for each 128 of data, which correct one flipped bit and detect two.
//
//   byte 0   bits 0-2 and 4-6: parity of the data bits whose place in their byte has bit n clear, and set
//   byte 1   bits 0-6: parity of the bytes whose index has bit n clear
//   byte 2   bits 0-6: parity of the bytes whose index has bit n set
//
// All are stored inverted. A page's four codes start its 16 spare bytes. The tests hold a plain version.

import { isFilledWith } from '@savekit/bytes';

/** The data bytes in a page. */
export const PAGE_SIZE = 512;

/** The bytes that follow each page in an image with ECC. */
export const SPARE_SIZE = 16;

/** What every byte of erased flash reads as. */
export const ERASED = 0xff;

const CHUNK_SIZE = 128;
const CHUNKS = PAGE_SIZE / CHUNK_SIZE;
const CODE_SIZE = 3;
const CODE_BITS = 0x7f7f77;
const CHUNK_WORDS = CHUNK_SIZE / 4;

/** Bytes as 32-bit words, which is how the code is worked out. They must start on a multiple of four. */
export function wordsOf(bytes: Uint8Array): Int32Array {
  // Typed arrays have the host's byte order, which is little-endian wherever JavaScript is in use.
  return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
}

function parity(word: number): number {
  let folded = word ^ (word >> 16);
  folded ^= folded >> 8;
  return (0x6996 >> ((folded ^ (folded >> 4)) & 0xf)) & 1;
}

/** A chunk's three bytes as a little-endian number. Parity is linear, so words are XORed first and folded once. */
function codeOf(words: Int32Array, start: number): number {
  // `bitN` gathers the words whose bytes have bit N set in their index.
  let all = 0;
  let bit2 = 0;
  let bit3 = 0;
  let bit4 = 0;
  let bit5 = 0;
  let bit6 = 0;
  for (let quarter = 0, at = start; quarter < 4; quarter++, at += 8) {
    const w3 = words[at + 3];
    const w5 = words[at + 5];
    const w7 = words[at + 7];
    const w2to3 = words[at + 2] ^ w3;
    const w6to7 = words[at + 6] ^ w7;
    const w4to7 = words[at + 4] ^ w5 ^ w6to7;
    const eight = words[at] ^ words[at + 1] ^ w2to3 ^ w4to7;
    bit2 ^= words[at + 1] ^ w3 ^ w5 ^ w7;
    bit3 ^= w2to3 ^ w6to7;
    bit4 ^= w4to7;
    if (quarter & 1) bit5 ^= eight;
    if (quarter & 2) bit6 ^= eight;
    all ^= eight;
  }
  // Most of a directory entry, and much of a save, is one byte repeated.
  if ((all | bit2 | bit3 | bit4 | bit5 | bit6) === 0) return CODE_BITS;

  const inWord = parity(all & 0xff00ff00) | (parity(all >>> 16) << 1);
  const ofWord = parity(bit2) | (parity(bit3) << 1) | (parity(bit4) << 2) | (parity(bit5) << 3) | (parity(bit6) << 4);
  const lines = inWord | (ofWord << 2);
  const columns = parity(all & 0xaaaaaaaa) | (parity(all & 0xcccccccc) << 1) | (parity(all & 0xf0f0f0f0) << 2);
  // Each "clear" parity is its "set" twin XOR the parity of the whole chunk.
  const whole = parity(all);
  return CODE_BITS ^ (columns ^ (whole * 0x07)) ^ (columns << 4) ^ ((lines ^ (whole * 0x7f)) << 8) ^ (lines << 16);
}

/** How a chunk's stored code differs from its data's. An erased page, spare and all, gives no difference. */
function syndromeOf(bytes: Uint8Array, words: Int32Array, page: number, chunk: number): number {
  const at = page + PAGE_SIZE + chunk * CODE_SIZE;
  const stored = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
  return (stored ^ codeOf(words, (page >> 2) + chunk * CHUNK_WORDS)) & CODE_BITS;
}

/** Writes the spare bytes of the page at `page`. `words` is `wordsOf(bytes)`. */
export function sealPage(bytes: Uint8Array, words: Int32Array, page: number): void {
  for (let chunk = 0; chunk < CHUNKS; chunk++) {
    const code = codeOf(words, (page >> 2) + chunk * CHUNK_WORDS);
    const at = page + PAGE_SIZE + chunk * CODE_SIZE;
    for (let index = 0; index < CODE_SIZE; index++) bytes[at + index] = code >> (index * 8);
  }
  words[(page + PAGE_SIZE + CHUNKS * CODE_SIZE) >> 2] = 0;
}

/** Whether the page at `page` agrees with its spare bytes. `words` is `wordsOf(bytes)`. */
export function isPageSound(bytes: Uint8Array, words: Int32Array, page: number): boolean {
  for (let chunk = 0; chunk < CHUNKS; chunk++) {
    if (syndromeOf(bytes, words, page, chunk) !== 0) return false;
  }
  return true;
}

function correctChunk(chunk: Uint8Array, syndrome: number): boolean {
  const isInCodeItself = (syndrome & (syndrome - 1)) === 0;
  if (isInCodeItself) return true;
  const bit = (syndrome >> 4) & 0x07;
  const byte = syndrome >> 16;
  // One flipped data bit upsets exactly one parity of every pair, and the "set" ones spell its address.
  if (((syndrome ^ bit) & 0x07) !== 0x07 || (((syndrome >> 8) ^ byte) & 0x7f) !== 0x7f) return false;
  chunk[byte] ^= 1 << bit;
  return true;
}

/** What was wrong with a page: a flipped bit, no code at all, or more than the code can undo. */
export type EccFault = 'corrected' | 'missing' | 'failed';

/** Corrects, in place, a page with its spare bytes that is not sound. */
export function correctPage(page: Uint8Array): EccFault {
  // Against a blank code, half of all sound data would look like one flipped bit and be "corrected".
  const codes = page.subarray(PAGE_SIZE, PAGE_SIZE + CHUNKS * CODE_SIZE);
  if (isFilledWith(codes, ERASED) || isFilledWith(codes, 0)) return 'missing';

  const corrected = new Uint8Array(page);
  for (let chunk = 0; chunk < CHUNKS; chunk++) {
    const syndrome = syndromeOf(corrected, wordsOf(corrected), 0, chunk);
    if (!correctChunk(corrected.subarray(chunk * CHUNK_SIZE), syndrome)) return 'failed';
  }
  page.set(corrected);
  return 'corrected';
}
