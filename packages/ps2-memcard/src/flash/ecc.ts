// The card's Hamming code: three bytes for each 128 of data, which correct one flipped bit and detect two.
//
//   byte 0   bits 0-2 and 4-6: parity of the data bits whose place in their byte has bit n clear, and set
//   byte 1   bits 0-6: parity of the bytes whose index has bit n clear
//   byte 2   bits 0-6: parity of the bytes whose index has bit n set
//
// All are stored inverted. A page's four codes start its 16 spare bytes. The tests hold a plain version.

import { isFilledWith, viewOf } from '@savekit/bytes';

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

function parity(word: number): number {
  let folded = word ^ (word >>> 16);
  folded ^= folded >>> 8;
  return (0x6996 >>> ((folded ^ (folded >>> 4)) & 0xf)) & 1;
}

/** A chunk's three bytes as a little-endian number. Parity is linear, so words are XORed first and folded once. */
function codeOf(view: DataView, at: number): number {
  let all = 0;
  let oddWords = 0;
  let upperWords = 0;
  let lines = 0;
  for (let index = 0; index < CHUNK_SIZE; index += 16) {
    const second = view.getInt32(at + index + 4, true);
    const fourth = view.getInt32(at + index + 12, true);
    const upper = view.getInt32(at + index + 8, true) ^ fourth;
    const group = view.getInt32(at + index, true) ^ second ^ upper;
    oddWords ^= second ^ fourth;
    upperWords ^= upper;
    all ^= group;
    lines ^= index * parity(group);
  }
  lines |= parity(all & 0xff00ff00) | (parity(all >>> 16) << 1) | (parity(oddWords) << 2) | (parity(upperWords) << 3);
  const columns = parity(all & 0xaaaaaaaa) | (parity(all & 0xcccccccc) << 1) | (parity(all & 0xf0f0f0f0) << 2);
  // Each "clear" parity is its "set" twin XOR the parity of the whole chunk.
  const whole = parity(all);
  return CODE_BITS ^ (columns ^ (whole * 0x07)) ^ (columns << 4) ^ ((lines ^ (whole * 0x7f)) << 8) ^ (lines << 16);
}

/** How a chunk's stored code differs from its data's. An erased page, spare and all, gives no difference. */
function syndromeOf(view: DataView, page: number, chunk: number): number {
  const stored = view.getInt32(page + PAGE_SIZE + chunk * CODE_SIZE, true);
  return (stored ^ codeOf(view, page + chunk * CHUNK_SIZE)) & CODE_BITS;
}

/** Writes the spare bytes of the page at `at`. */
export function sealPage(view: DataView, at: number): void {
  // Each write's fourth byte is zero, and is either overwritten by the next or part of the padding.
  for (let chunk = 0; chunk < CHUNKS; chunk++) {
    view.setInt32(at + PAGE_SIZE + chunk * CODE_SIZE, codeOf(view, at + chunk * CHUNK_SIZE), true);
  }
  view.setInt32(at + PAGE_SIZE + CHUNKS * CODE_SIZE, 0);
}

/** Whether the page at `at` agrees with its spare bytes. */
export function isPageSound(view: DataView, at: number): boolean {
  for (let chunk = 0; chunk < CHUNKS; chunk++) {
    if (syndromeOf(view, at, chunk) !== 0) return false;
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
    if (!correctChunk(corrected.subarray(chunk * CHUNK_SIZE), syndromeOf(viewOf(page), 0, chunk))) return 'failed';
  }
  page.set(corrected);
  return 'corrected';
}
