// The entity cipher. After a header in the clear come four blocks, stored in one of 24 orders and XORed with a stream.
// The checksum is the sum of the decrypted blocks' 16-bit words.
//
//            header  checksum  order              stream over the blocks     stream over the party data
//   Gen 3    32      0x1C      key % 24           key ^ trainer ID, repeated none
//   Gen 4-5  8       0x06      (key >> 13) & 31   LCG from the checksum      LCG from the key
//   Gen 6-8  8       0x06      (key >> 13) & 31   LCG from the key           LCG from the key
//
// The key is the first word: the PID until Gen 5, and then the encryption constant.

import { readU16 } from '@savekit/bytes';
import { FORMATS, type FormatSpec, LARGEST_RECORD } from './formats';
import type { PokemonFormat } from './pokemon';

const MULTIPLIER = 0x41c64e6d;
const INCREMENT = 0x6073;

// Two steps at once, so that the two halves of a word do not wait on each other.
const DOUBLE_MULTIPLIER = Math.imul(MULTIPLIER, MULTIPLIER);
const DOUBLE_INCREMENT = (Math.imul(INCREMENT, MULTIPLIER) + INCREMENT) | 0;

/** The next state of the games' random number generator, whose output is the top 16 bits. */
export function nextRandom(state: number): number {
  return (Math.imul(state, MULTIPLIER) + INCREMENT) | 0;
}

function permutations(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
}

/** The blocks in each order in which they can be stored: ABCD, ABDC, ACBD and so on. */
const STORED_ORDERS = permutations([0, 1, 2, 3]);

/** For each order, the position at which each block is stored. */
const POSITIONS = STORED_ORDERS.map((stored) => stored.map((_, block) => stored.indexOf(block)));

const orderOf = (key: number): number => ((key >>> 13) & 31) % 24;

/** From Gen 4 on, the position at which each of the four blocks is stored under a key. */
export function blockOrder(key: number): readonly number[] {
  return POSITIONS[orderOf(key)];
}

/** From Gen 4 on, the block that is stored at each of the four positions under a key. */
export function storedBlocks(key: number): readonly number[] {
  return STORED_ORDERS[orderOf(key)];
}

const blocksStart = (spec: FormatSpec): number => (spec.generation === 3 ? 32 : 8);
const blocksEnd = (spec: FormatSpec): number => blocksStart(spec) + 4 * spec.blockSize;
const checksumOffset = (spec: FormatSpec): number => (spec.generation === 3 ? 0x1c : 0x06);

/** A record's bytes, with a view of the same memory. */
export interface RecordBuffer {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** A zeroed buffer for one record. */
export function recordBuffer(size: number = LARGEST_RECORD): RecordBuffer {
  const bytes = new Uint8Array(size);
  return { bytes, view: new DataView(bytes.buffer) };
}

// Working memory. Nothing in it outlives a call; allocating it each time would cost more than the cipher does.
const shuffled = recordBuffer();
const result = recordBuffer();

/** Copies a record to the start of a buffer. */
export function copyRecord(bytes: Uint8Array, at: number, size: number, target: RecordBuffer): void {
  target.bytes.set(size === bytes.length ? bytes : bytes.subarray(at, at + size));
}

function copyWords(source: DataView, target: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 4) target.setInt32(at, source.getInt32(at, true), true);
}

/** XORs `size` bytes with the generator's stream as it copies them, and gives the generator's last state. */
function xorRandom(source: DataView, from: number, target: DataView, to: number, size: number, state: number): number {
  // Bundlers turn a module's constants into variables, which the loop would fetch and check on every pass.
  const multiplier = DOUBLE_MULTIPLIER | 0;
  const increment = DOUBLE_INCREMENT | 0;
  let low = nextRandom(state);
  let high = state | 0;
  for (let at = 0; at < size; at += 4) {
    high = (Math.imul(high, multiplier) + increment) | 0;
    target.setInt32(to + at, source.getInt32(from + at, true) ^ (low >>> 16) ^ (high & ~0xffff), true);
    low = (Math.imul(low, multiplier) + increment) | 0;
  }
  return high;
}

function xorWord(source: DataView, from: number, target: DataView, to: number, size: number, word: number): number {
  for (let at = 0; at < size; at += 4) target.setInt32(to + at, source.getInt32(from + at, true) ^ word, true);
  return word;
}

function firstState(spec: FormatSpec, view: DataView): number {
  if (spec.generation === 3) return view.getInt32(0, true) ^ view.getInt32(4, true);
  return spec.generation < 6 ? view.getUint16(checksumOffset(spec), true) : view.getInt32(0, true);
}

/** Both directions run the stream over the blocks in stored order; they differ in which side is shuffled. */
function runCipher(spec: FormatSpec, source: DataView, target: DataView, size: number, isEncrypting: boolean): void {
  const { blockSize } = spec;
  const isGen3 = spec.generation === 3;
  const start = blocksStart(spec);
  const end = blocksEnd(spec);
  const key = source.getInt32(0, true);
  const blocks = STORED_ORDERS[isGen3 ? (key >>> 0) % 24 : orderOf(key)];
  copyWords(source, target, 0, start);
  let state = firstState(spec, source);
  for (let position = 0; position < 4; position++) {
    const stored = start + position * blockSize;
    const plain = start + blocks[position] * blockSize;
    const from = isEncrypting ? plain : stored;
    const to = isEncrypting ? stored : plain;
    state = isGen3
      ? xorWord(source, from, target, to, blockSize, state)
      : xorRandom(source, from, target, to, blockSize, state);
  }
  if (isGen3) copyWords(source, target, end, size);
  else xorRandom(source, end, target, end, size - end, key);
}

/** Decrypts the record at the start of one buffer into another. The format must have a cipher. */
export function decryptBuffer(spec: FormatSpec, source: RecordBuffer, size: number, target: RecordBuffer): void {
  runCipher(spec, source.view, target.view, size, false);
}

/** Decrypts a record to the start of a buffer, and leaves the input as it is. */
export function decryptInto(spec: FormatSpec, bytes: Uint8Array, at: number, size: number, target: RecordBuffer): void {
  if (spec.blockSize === 0) {
    copyRecord(bytes, at, size, target);
    return;
  }
  copyRecord(bytes, at, size, shuffled);
  decryptBuffer(spec, shuffled, size, target);
}

/** Decrypts the record at `at`, without looking at its checksum. */
export function decryptInPlace(format: PokemonFormat, bytes: Uint8Array, at: number, size: number): void {
  decryptInto(FORMATS[format], bytes, at, size, result);
  bytes.set(result.bytes.subarray(0, size), at);
}

/** Encrypts the record at `at`, with the checksum that it has. */
export function encryptInPlace(format: PokemonFormat, bytes: Uint8Array, at: number, size: number): void {
  const spec = FORMATS[format];
  if (spec.blockSize === 0) return;
  copyRecord(bytes, at, size, result);
  runCipher(spec, result.view, shuffled.view, size, true);
  bytes.set(shuffled.bytes.subarray(0, size), at);
}

function sumBlocks(spec: FormatSpec, view: DataView): number {
  const end = blocksEnd(spec);
  let sum = 0;
  for (let at = blocksStart(spec); at < end; at += 4) {
    const word = view.getInt32(at, true);
    sum = (sum + word + (word >>> 16)) | 0;
  }
  return sum & 0xffff;
}

/** Whether the decrypted record at the start of a view has the right checksum, or needs none. */
export function isSealed(spec: FormatSpec, view: DataView): boolean {
  return spec.blockSize === 0 || sumBlocks(spec, view) === view.getUint16(checksumOffset(spec), true);
}

/** The checksum that the decrypted record at `at` should have. */
export function computeChecksum(format: PokemonFormat, bytes: Uint8Array, at = 0): number {
  const spec = FORMATS[format];
  copyRecord(bytes, at, blocksEnd(spec), result);
  return sumBlocks(spec, result.view);
}

/** Whether the decrypted record at `at` has the right checksum, or needs none. */
export function hasValidChecksum(format: PokemonFormat, bytes: Uint8Array, at = 0): boolean {
  const spec = FORMATS[format];
  return spec.blockSize === 0 || computeChecksum(format, bytes, at) === readU16(bytes, at + checksumOffset(spec));
}

/** Stores the right checksum in the decrypted record at `at`. */
export function sealChecksum(format: PokemonFormat, bytes: Uint8Array, at = 0): void {
  const spec = FORMATS[format];
  if (spec.blockSize === 0) return;
  const checksum = computeChecksum(format, bytes, at);
  bytes.set([checksum & 0xff, checksum >> 8], at + checksumOffset(spec));
}
