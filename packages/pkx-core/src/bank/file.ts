// PKSM's storage bank, .bnk. It has no checksum, and no box names: PKSM keeps those in a JSON file beside it.
//
//   "PKSMBANK"   u32 version   u32 box count (absent in version 1, where the file's length gives it)
//   30 entries a box: u32 generation tag, then a decrypted Pokémon, padded with FF
//
// An entry is 264 bytes in versions 1 and 2, and 336 in version 3. An empty one is all FF.

import { concatBytes, copyBytes, hasMagic, layout, SavekitError, text, u32, WINDOWS_1252 } from '@savekit/bytes';

/** How many Pokémon a box of a bank holds. */
export const SLOTS_PER_BOX = 30;
/** The most boxes that PKSM opens. */
export const MAX_BOXES = 500;

const MAGIC = 'PKSMBANK';
const SIGNATURE_FIELDS = { magic: text(0, 8, WINDOWS_1252), version: u32(8) };
const SIGNATURE = layout('the bank header', 12, SIGNATURE_FIELDS);
const HEADER = layout('the bank header', 16, { ...SIGNATURE_FIELDS, boxCount: u32(12) });

const CURRENT_VERSION = 3;
const ENTRY_SIZE = 336;
const VERSIONS: Readonly<Record<number, { headerSize: number; entrySize: number }>> = {
  1: { headerSize: SIGNATURE.size, entrySize: 264 },
  2: { headerSize: HEADER.size, entrySize: 264 },
  [CURRENT_VERSION]: { headerSize: HEADER.size, entrySize: ENTRY_SIZE },
};

/** A bank of any version, as a private copy whose entries have the current size. */
export interface BankFile {
  readonly version: number;
  /** Whole boxes of them. */
  readonly entries: Uint8Array[];
  /** How many entries at the end were cut off, and are given as empty. */
  readonly missing: number;
  /** Whatever follows the last box. */
  readonly tail: Uint8Array;
}

/** Whether the bytes start as a PKSM bank does. */
export function isBank(bytes: Uint8Array): boolean {
  return hasMagic(bytes, MAGIC);
}

/** An entry that starts with `contents`, or an empty one. */
export function paddedEntry(contents: ArrayLike<number> = []): Uint8Array {
  const entry = new Uint8Array(ENTRY_SIZE).fill(0xff);
  entry.set(contents);
  return entry;
}

function readVersion(bytes: Uint8Array): number {
  if (!isBank(bytes)) {
    throw new SavekitError('unknown-format', `this is not a PKSM bank: it does not start with "${MAGIC}"`, {
      offset: 0,
      hint: 'banks are the .bnk files in /3ds/PKSM/banks; check that this is the file you meant',
    });
  }
  const { version } = SIGNATURE.read(bytes);
  if (version in VERSIONS) return version;
  throw new SavekitError('unsupported-version', `the bank is version ${version}, not 1 to ${CURRENT_VERSION}`, {
    offset: SIGNATURE.fields.version.offset,
    hint: 'it is damaged, or from a PKSM newer than this version of Savekit',
  });
}

/** Splits a bank into its entries. */
export function readBankFile(bytes: Uint8Array): BankFile {
  const version = readVersion(bytes);
  const { headerSize, entrySize } = VERSIONS[version];
  const body = bytes.subarray(headerSize);
  const present = Math.floor(body.length / entrySize);
  const boxCount = version === 1 ? Math.ceil(present / SLOTS_PER_BOX) : HEADER.read(bytes).boxCount;
  if (boxCount < 1 || boxCount > MAX_BOXES) {
    throw new SavekitError('damaged', `the bank has ${boxCount} boxes, but PKSM allows 1 to ${MAX_BOXES}`, {
      hint: "the file is damaged; PKSM's own copies are in /3ds/PKSM/backups",
    });
  }
  const entries = Array.from({ length: boxCount * SLOTS_PER_BOX }, (_, index) =>
    index < present ? paddedEntry(body.subarray(index * entrySize, (index + 1) * entrySize)) : paddedEntry(),
  );
  const missing = Math.max(0, entries.length - present);
  return { version, entries, missing, tail: copyBytes(body, entries.length * entrySize) };
}

/** Joins whole boxes of entries into a bank of the current version. */
export function writeBankFile(
  entries: readonly Uint8Array[],
  tail: Uint8Array = new Uint8Array(),
): Uint8Array<ArrayBuffer> {
  const header = HEADER.create({ magic: MAGIC, version: CURRENT_VERSION, boxCount: entries.length / SLOTS_PER_BOX });
  return concatBytes([header, ...entries, tail]);
}
