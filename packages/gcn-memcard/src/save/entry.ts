// The 64-byte directory entry, which also heads every single-save file. Numbers are big-endian.

import {
  beforeNul,
  type ClockTime,
  clockFromUnix,
  clockToUnix,
  copyBytes,
  equalBytes,
  type Field,
  formatClockTime,
  isFilledWith,
  isRealClockTime,
  type Layout,
  layout,
  mapped,
  SavekitError,
  text,
  u8,
  u16be,
  u32be,
  WINDOWS_1252,
} from '@savekit/bytes';
import { BLOCK_SIZE, type GcEntry, type GcSave } from './save';
import { assertEncoding, CODECS, type Encoding, encodingOfGame } from './text';

/** The size of a directory entry, in bytes. */
export const ENTRY_SIZE = 0x40;

/** The most blocks that one save can have: all those of the largest card. */
export const MAX_SAVE_BLOCKS = 2043;

const ALL_ONES = 0xffffffff;
const YEAR_2000 = 946_684_800;

/** The seconds from the console's epoch to `time`, or an error about `name` if its clock cannot show that. */
export function secondsSince2000(time: ClockTime, name: string): number {
  const seconds = clockToUnix(time) - YEAR_2000;
  if (isRealClockTime(time) && seconds >= 0 && seconds <= ALL_ONES) return seconds;
  const message = `${name} must be a time from the year 2000 to 2135, not ${formatClockTime(time)}`;
  throw new SavekitError('out-of-range', message, { key: name });
}

const optionalOffset = (offset: number): Field<number | null> =>
  mapped(
    u32be(offset),
    (stored) => (stored === ALL_ONES ? null : stored),
    (value) => value ?? ALL_ONES,
  );

const GAME_CODE = text(0x00, 4, WINDOWS_1252);
const MAKER_CODE = text(0x04, 2, WINDOWS_1252);
const NAME = { offset: 0x08, size: 32 } as const;

function entryLayout(encoding: Encoding): Layout<GcEntry> {
  return layout('the directory entry', ENTRY_SIZE, {
    gameCode: GAME_CODE,
    makerCode: MAKER_CODE,
    bannerFlags: u8(0x07),
    name: text(NAME.offset, NAME.size, CODECS[encoding]),
    modified: mapped(u32be(0x28), (seconds) => clockFromUnix(YEAR_2000 + seconds), secondsSince2000),
    imageOffset: optionalOffset(0x2c),
    iconFormats: u16be(0x30),
    iconDelays: u16be(0x32),
    permissions: u8(0x34),
    copyCount: u8(0x35),
    commentOffset: optionalOffset(0x3c),
  });
}

const ENTRY: Readonly<Record<Encoding, Layout<GcEntry>>> = {
  'windows-1252': entryLayout('windows-1252'),
  'shift-jis': entryLayout('shift-jis'),
};

/** The fields of an entry that say where the data is. In a single-save file, `firstBlock` is a leftover. */
export const PLACEMENT = layout('the directory entry', ENTRY_SIZE, {
  firstBlock: u16be(0x36),
  blockCount: u16be(0x38),
});

/** The bytes that the console leaves as FF. */
const PADDING = [0x06, 0x3a, 0x3b];

/** Whether a directory slot is free. */
export function isUnusedEntry(entry: Uint8Array): boolean {
  return isFilledWith(entry.subarray(0, GAME_CODE.size), 0xff);
}

/** Whether bytes start like the entry of a retail game. Entries have no magic, so this only sharpens error messages. */
export function resemblesEntry(bytes: Uint8Array): boolean {
  if (bytes.length < ENTRY_SIZE || PADDING.some((at) => bytes[at] !== 0xff)) return false;
  if (PLACEMENT.read(bytes).blockCount > MAX_SAVE_BLOCKS) return false;
  return /^[0-9A-Z]{6}$/.test(GAME_CODE.read(bytes, 0) + MAKER_CODE.read(bytes, 0));
}

/** Whether two entries are of the same save to the console, which compares bytes. */
export function isSameSave(a: Uint8Array, b: Uint8Array): boolean {
  const codes = (entry: Uint8Array): Uint8Array => entry.subarray(0, MAKER_CODE.offset + MAKER_CODE.size);
  const name = (entry: Uint8Array): Uint8Array => beforeNul(entry.subarray(NAME.offset, NAME.offset + NAME.size));
  return equalBytes(codes(a), codes(b)) && equalBytes(name(a), name(b));
}

/** A save without its data. `cardEncoding` serves for games whose code names no region. */
export function readEntry(entry: Uint8Array, cardEncoding?: Encoding): Omit<GcSave, 'data'> {
  const encoding = encodingOfGame(GAME_CODE.read(entry, 0), cardEncoding);
  return { ...ENTRY[encoding].read(entry), encoding, entry: copyBytes(entry, 0, ENTRY_SIZE) };
}

function blockCountOf({ data }: GcSave): number {
  const count = data.length / BLOCK_SIZE;
  if (Number.isInteger(count) && count >= 1 && count <= MAX_SAVE_BLOCKS) return count;
  const message = `data must be 1 to ${MAX_SAVE_BLOCKS} blocks of ${BLOCK_SIZE} bytes, not ${data.length} bytes`;
  throw new SavekitError('wrong-length', message, { key: 'data', hint: 'pad it with zeros to a whole block' });
}

/** A new entry: FF wherever the console leaves padding. */
function blankEntry(): Uint8Array {
  const entry = new Uint8Array(ENTRY_SIZE).fill(0xff);
  entry.fill(0, NAME.offset, NAME.offset + NAME.size);
  PLACEMENT.write(entry, 0, { firstBlock: 0 });
  return entry;
}

/** The directory entry of a save. */
export function writeEntry(save: GcSave): Uint8Array {
  assertEncoding(save.encoding);
  const entry = save.entry ? copyBytes(save.entry) : blankEntry();
  ENTRY[save.encoding].write(entry, 0, save);
  PLACEMENT.write(entry, 0, { blockCount: blockCountOf(save) });
  if (isUnusedEntry(entry)) {
    throw new SavekitError('bad-name', 'the save has no game code', { key: 'gameCode', hint: 'give four characters' });
  }
  return entry;
}
