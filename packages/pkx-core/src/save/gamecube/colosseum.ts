// Colosseum: three copies of 0x1E000 bytes from 0x6000. In each:
//
//   0x00 mark    0x04 save counter    0x08 settings    0x0C header checksum    0x78 trainer    0xB90 storage
//   0x1DFEC      SHA-1 of the plain bytes before 0x1DFD8, taken with the header checksum as zero
//
// 0x18..0x1DFD8 is XORed in pieces of 20 bytes: the first with the complement of that hash, and each later
// one with the SHA-1 of the enciphered piece before it.

import { sha1 } from '@noble/hashes/legacy.js';
import { copyBytes, hasMagic, i32be, layout, readU32be, u32be } from '@savekit/bytes';
import { hashSeal } from '../seals';
import { isBareHeader, type PlainCopy, type Scheme, storedChecksum } from './container';

const COPY_SIZE = 0x1e000;
const HASH_SIZE = 20;
const CIPHER = { start: 0x18, end: 0x1dfd8 };
const HEADER = layout('the header of a save', 0x20, { counter: i32be(0x04), checksum: u32be(0x0c) });
const CHECKSUM = layout('a checksum', 4, { value: u32be(0) });

const BLOCKS = {
  slot: [0, COPY_SIZE],
  config: [0x08, 0x78],
  trainer: [0x78, 0xb90],
  storage: [0xb90, 0x7d28],
} as const;

/** A copy of `input` with the cipher applied or undone, as far as `end`. */
function applyCipher(input: Uint8Array, direction: 'encipher' | 'decipher', end = CIPHER.end): Uint8Array {
  const output = copyBytes(input);
  const enciphered = direction === 'encipher' ? output : input;
  let key: Uint8Array = copyBytes(input, COPY_SIZE - HASH_SIZE).map((byte) => ~byte);
  for (let at = CIPHER.start; at < end; at += HASH_SIZE) {
    for (let index = 0; index < HASH_SIZE; index++) output[at + index] ^= key[index];
    key = sha1(enciphered.subarray(at, at + HASH_SIZE));
  }
  return output;
}

function hashOf(plain: Uint8Array): Uint8Array {
  const covered = copyBytes(plain, 0, CIPHER.end);
  HEADER.write(covered, 0, { checksum: 0 });
  return sha1(covered);
}

/** The checksum makes the header's words, as they are stored, add up to zero. */
function headerChecksumOf(plain: Uint8Array): Uint8Array {
  const stored = applyCipher(plain, 'encipher', HEADER.size);
  HEADER.write(stored, 0, { checksum: 0 });
  let sum = 0;
  for (let at = 0; at < HEADER.size; at += 4) sum += readU32be(stored, at);
  return CHECKSUM.create({ value: -sum >>> 0 });
}

function decipher(stored: Uint8Array): PlainCopy {
  const plain = applyCipher(stored, 'decipher');
  const { offset, size } = HEADER.fields.checksum;
  return {
    blocks: new Map(Object.entries(BLOCKS).map(([name, [start, end]]) => [name, plain.subarray(start, end)])),
    missing: [],
    seals: [
      hashSeal(() => hashOf(plain), plain.subarray(-HASH_SIZE)),
      storedChecksum('the header', () => headerChecksumOf(plain), plain.subarray(offset, offset + size)),
    ],
    prepare: (counter) => HEADER.write(plain, 0, { counter }),
    encipher: () => applyCipher(plain, 'encipher'),
  };
}

/** Colosseum's copies. */
export const COLOSSEUM: Scheme = {
  game: 'colosseum',
  fileSize: 0x60000,
  firstCopy: 0x6000,
  copySize: COPY_SIZE,
  copies: 3,
  isMarked: (stored) => hasMagic(stored, '\x01\x01\0\0'),
  isUnused: isBareHeader,
  counterOf: (stored) => HEADER.read(stored).counter,
  decipher,
};
