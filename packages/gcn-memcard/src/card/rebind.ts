// Three games refuse a save that was made on another card. They store the card's key, which is the XOR of
// the first four 8-byte pieces of its header, under a CRC of their own.

import { assertWithin, copyBytes, crc16X25, crc32, equalBytes, u16be, u32be } from '@savekit/bytes';
import { BLOCK_SIZE, type GcSave } from '../save/save';
import { HEADER } from './header';

const KEY_SIZE = 8;
const KEYED_HEADER_SIZE = 0x20;

interface Binding {
  readonly minBlocks: number;
  /** Where each two bytes of the key go. */
  readonly keyOffsets: readonly number[];
  reseal(data: Uint8Array): void;
}

const F_ZERO: Binding = {
  minBlocks: 4,
  keyOffsets: [0x2066, 0x2060, 0x7580, 0x2200],
  reseal: (data) => u16be(0).write(data, 0, crc16X25(data.subarray(2, 0x8000)), 'crc'),
};

function phantasyStar(end: number): Binding {
  const crc = u32be(0x2048);
  return {
    minBlocks: 2,
    keyOffsets: [0x2158, 0x215a, 0x215c, 0x215e],
    reseal(data) {
      crc.write(data, 0, 0, 'crc');
      crc.write(data, 0, crc32(data.subarray(crc.offset, end)), 'crc');
    },
  };
}

const BINDINGS: ReadonlyMap<string, Binding> = new Map([
  ['f_zero.dat', F_ZERO],
  ['PSO_SYSTEM', phantasyStar(0x2164)],
  ['PSO3_SYSTEM', phantasyStar(0x2174)],
]);

function keyOf(image: Uint8Array): Uint8Array {
  assertWithin(image, 0, HEADER.size, HEADER.name);
  const key = new Uint8Array(KEY_SIZE);
  for (let at = 0; at < KEYED_HEADER_SIZE; at++) key[at % KEY_SIZE] ^= image[at];
  return key;
}

/** An F-Zero GX or Phantasy Star Online save, tied to the card `image`. Any other, or one tied to it already, is returned itself. */
export function rebindSave(save: GcSave, image: Uint8Array): GcSave {
  const binding = BINDINGS.get(save.name);
  if (!binding || save.data.length < binding.minBlocks * BLOCK_SIZE) return save;

  const key = keyOf(image);
  const data = copyBytes(save.data);
  for (const [index, at] of binding.keyOffsets.entries()) data.set(key.subarray(index * 2, index * 2 + 2), at);
  if (equalBytes(data, save.data)) return save;
  binding.reseal(data);
  return { ...save, data };
}
