// A key is held as the bytes of its file, in keysavcore's version 1 format:
//   save   header, save fields, then three runs the size of the boxes: first records, second records, slot difference
//   video  header, then the keystream of each team; all zero if unknown. Ours add a trailer (video/key.ts)

import { bit, bits, layout, raw, SavekitError, u8, u16, u32 } from '@savekit/bytes';
import type { EncryptedFile } from '../files/encrypted';
import { formatStamp } from '../files/stamp';
import { type BackupGeneration, BOX_ENTITY_SIZE, boxesSize, GENERATIONS, TEAM_SIZE } from '../games';

/** What keys of both kinds have. */
export interface KeyOf<Kind> {
  readonly kind: Kind;
  /** Names the keystream, and so the files that this key opens. */
  readonly stamp: string;
  readonly generation: BackupGeneration;
  /** The key's file. Do not change it: `writeKey` gives a copy. */
  readonly bytes: Uint8Array;
}

/** What is known of one save's keystream. Keys never change; learning gives a new one. */
export type SaveKey = KeyOf<'save'>;

/** What is known of the keystream of one battle video storage slot. */
export type VideoKey = KeyOf<'video'>;

/** A key of either kind. */
export type Key = SaveKey | VideoKey;

export const KEY_MAGIC = 0xcafebabe;
export const KEY_VERSION = 1;

/** By their number in the header. */
export const KEY_KINDS = ['save', 'video'] as const;

export const KEY_HEADER = layout('the key header', 0x1c, {
  stamp: raw(0x00, 16),
  magic: u32(0x10),
  kind: u16(0x14),
  version: u16(0x16),
  generation: u32(0x18),
});

/** The first six fields are ours. They follow the 8-byte stamp, in bytes that keysavcore leaves zero and ignores. */
export const SAVE_FIELDS = layout('the save key header', 0x10c, {
  /** Old-style keys: the CRC-32 of the slot difference, or 0 if unknown. It tells whether a backup was saved twice. */
  slotDigest: u32(0x08),
  /** One bit for each moved Pokémon whose positions still await correction in that save slot. */
  shiftedInSlot1: bits(u8(0x0c), 0, 6),
  shiftedInSlot2: bits(u8(0x0d), 0, 6),
  /** Set once it is known which of the key's two backups came first. */
  orderProven: bit(0x0c, 7),
  /** How other blanks in this save differ from `blank` in country and region. */
  hasSeveralSlips: bit(0x0d, 7),
  slipBits: u16(0x0e),
  boxOffset: u32(0x1c),
  slot1Flag: u32(0x20),
  blank: raw(0x24, BOX_ENTITY_SIZE),
});

/** The length of a key's file as keysavcore writes it. */
export function keySize(kind: Key['kind'], generation: BackupGeneration): number {
  if (kind === 'save') return SAVE_FIELDS.size + 3 * boxesSize(generation);
  return KEY_HEADER.size + GENERATIONS[generation].teamOffsets.length * TEAM_SIZE;
}

/** A key that knows nothing yet, for its maker to fill in. */
export function emptyKey<Kind extends Key['kind']>(
  kind: Kind,
  generation: BackupGeneration,
  stamp: Uint8Array,
): KeyOf<Kind> {
  const bytes = new Uint8Array(keySize(kind, generation));
  KEY_HEADER.write(bytes, 0, {
    stamp,
    magic: KEY_MAGIC,
    kind: KEY_KINDS.indexOf(kind),
    version: KEY_VERSION,
    generation,
  });
  return { kind, stamp: formatStamp(stamp, kind), generation, bytes };
}

/** Throws `key-mismatch` unless `key` belongs to the same keystream as a file or another key. */
export function assertKeyFits(key: Key, other: EncryptedFile | Key): void {
  if (key.stamp === other.stamp && key.generation === other.generation) return;
  const name = ({ generation, stamp }: EncryptedFile | Key): string => `Gen ${generation} stamp ${stamp}`;
  throw new SavekitError('key-mismatch', `the key is for ${name(key)}, not for ${name(other)}`, {
    hint: 'each save and each video storage slot has a key of its own',
  });
}
