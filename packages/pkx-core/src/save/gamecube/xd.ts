// XD: two copies of 0x28000 bytes from 0x6000. In each:
//
//   0x00 mark    0x04 save counter    0x08 four keys    0x10 four checksums
//   0x20 the sizes of 16 sections    0x40 their offsets from 0xA8, which the game shuffles at every save
//
// The keys are added to the 16-bit words of 0x10..0x27FD8, four words at a time, and stirred after each four.

import { copyBytes, type Field, hasMagic, i32be, layout, mapped, repeat, u16be, u32be, viewOf } from '@savekit/bytes';
import { DISC_REGION } from '../../entity/layouts/gamecube';
import { type BlockId, missingPart } from '../container';
import type { Seal } from '../seals';
import { isBareHeader, type PlainCopy, type Scheme, storedChecksum } from './container';
import { SETTINGS } from './settings';

const COPY_SIZE = 0x28000;
const CIPHER = { start: 0x10, end: 0x27fd8 };
const KEY_STEPS = [0x43, 0x29, 0x17, 0x13];
const SUMMED = { start: 0x08, partSize: 0x9ff4, parts: 4 };
const SECTION_COUNT = 16;

/** A 32-bit number stored as two big-endian halves, the low one first. */
function lowHalfFirst(offset: number): Field<number> {
  const swap = (value: number): number => ((value << 16) | (value >>> 16)) >>> 0;
  return mapped(u32be(offset), swap, swap);
}

const HEADER = layout('the header of a save', 0xa8, {
  counter: i32be(0x04),
  keys: repeat(u16be(0x08), 4),
  /** The last part's comes first. */
  checksums: repeat(lowHalfFirst(0x10), SUMMED.parts),
  sizes: repeat(u16be(0x20), SECTION_COUNT),
  offsets: repeat(lowHalfFirst(0x40), SECTION_COUNT),
});

/** The sum of the copy's first eight bytes, which is kept among the settings. */
const HEADER_SUM = { offset: 0x38, covers: 8, record: layout('a checksum', 4, { value: u32be(0) }) };

/** The sections that we read: each one's number, and how much of it we need. */
const SECTIONS = {
  config: { index: 0, needs: 0x3c },
  trainer: { index: 1, needs: 0x8ec },
  storage: { index: 2, needs: 0xbc0c },
  shadows: { index: 7, needs: 0x1e00 },
};

/** Steps each key, then transposes the four as a square of 4×4 hex digits. */
function stir(keys: readonly number[]): number[] {
  const stepped = keys.map((key, index) => key + KEY_STEPS[index]);
  const column = (digit: number): number =>
    stepped.reduce((word, key, row) => word | (((key >> (digit * 4)) & 0xf) << (row * 4)), 0);
  return keys.map((_, digit) => column(digit));
}

function applyCipher(input: Uint8Array, direction: 'encipher' | 'decipher'): Uint8Array {
  const output = copyBytes(input);
  const view = viewOf(output);
  const sign = direction === 'encipher' ? 1 : -1;
  let { keys } = HEADER.read(input);
  for (let at = CIPHER.start; at < CIPHER.end; keys = stir(keys)) {
    for (const key of keys) {
      view.setUint16(at, view.getUint16(at) + sign * key);
      at += 2;
    }
  }
  return output;
}

function sumWords(view: DataView, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at += 2) sum += view.getUint16(at);
  return sum;
}

function bodySeal(plain: Uint8Array): Seal {
  const { offset, size } = HEADER.fields.checksums;
  const compute = (): Uint8Array => {
    const cleared = copyBytes(plain).fill(0, offset, offset + size);
    const startOf = (part: number): number => SUMMED.start + part * SUMMED.partSize;
    const sumOf = (part: number): number => sumWords(viewOf(cleared), startOf(part), startOf(part + 1));
    const checksums = Array.from({ length: SUMMED.parts }, (_, part) => sumOf(part)).reverse();
    return HEADER.create({ checksums }).subarray(offset, offset + size);
  };
  return storedChecksum('the save', compute, plain.subarray(offset, offset + size));
}

function headerSeals(plain: Uint8Array, config: Uint8Array): Seal[] {
  const { offset, covers, record } = HEADER_SUM;
  const compute = (): Uint8Array =>
    record.create({ value: plain.subarray(0, covers).reduce((sum, byte) => sum + byte) });
  const seal = storedChecksum('the header', compute, config.subarray(offset, offset + record.size));
  // Japanese saves lay out their settings differently, and none has confirmed this place. Write only where it is seen.
  return SETTINGS.read(config).region === DISC_REGION.japan && !seal.matches() ? [] : [seal];
}

function decipher(stored: Uint8Array): PlainCopy {
  const plain = applyCipher(stored, 'decipher');
  const { sizes, offsets } = HEADER.read(plain);
  const section = (index: number): Uint8Array => plain.subarray(HEADER.size + offsets[index]).subarray(0, sizes[index]);
  const blocks = new Map<BlockId, Uint8Array>(sizes.map((_, index) => [index, section(index)])).set('slot', plain);

  const missing = [];
  for (const [name, { index, needs }] of Object.entries(SECTIONS)) {
    const isThere = section(index).length >= needs;
    blocks.set(name, isThere ? section(index) : new Uint8Array(needs));
    if (!isThere) missing.push(missingPart(`the ${name} section`));
  }
  return {
    blocks,
    missing,
    seals: missing.length > 0 ? [] : [...headerSeals(plain, section(SECTIONS.config.index)), bodySeal(plain)],
    prepare: (counter) => HEADER.write(plain, 0, { counter }),
    encipher: () => applyCipher(plain, 'encipher'),
  };
}

/** XD's copies. */
export const XD: Scheme = {
  game: 'xd',
  fileSize: 0x56000,
  firstCopy: 0x6000,
  copySize: COPY_SIZE,
  copies: 2,
  isMarked: (stored) => hasMagic(stored, '\x01\x01\x01\0') || hasMagic(stored, '\x01\x01\0\0'),
  isUnused: isBareHeader,
  counterOf: (stored) => HEADER.read(stored).counter,
  decipher,
};
