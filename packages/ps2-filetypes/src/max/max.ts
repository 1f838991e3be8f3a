// MAX, the archive of the Action Replay MAX. It stores no times or modes.
//
//   header, then one LZARI stream that unpacks to:
//   for each file: its record, its data, and zeros until 8 bytes short of a multiple of 16
//
// The header's packed length may be the stream's, that plus 4, or the unpacked length, so nothing relies on it.

import {
  Cursor,
  concatBytes,
  crc32,
  isFilledWith,
  layout,
  type RecordOf,
  roundUp,
  text,
  u32,
  WINDOWS_1252,
} from '@savekit/bytes';
import { MAGICS } from '../archive/detect';
import { assertUnpackedLength, bareEntry, saveFrom } from '../archive/entries';
import { assertMagic, badChecksum, cutOff, damaged, type ReadSaveOptions } from '../archive/errors';
import { asciiTitleOf } from '../archive/label';
import { assertArchivable, assertWithinLimits } from '../save/limits';
import { nameField } from '../save/name';
import { FILE_MODE, FOLDER_MODE, type Ps2File, type Ps2Save } from '../save/save';
import { decodeLzari } from './lzari-decode';
import { encodeLzari } from './lzari-encode';

const HEADER = layout('the MAX header', 0x5c, {
  magic: text(0x00, 12, WINDOWS_1252),
  /** Of the whole file, with this field as zeros. */
  crc: u32(0x0c),
  name: nameField(0x10),
  title: text(0x30, 32, WINDOWS_1252),
  packedLength: u32(0x50),
  files: u32(0x54),
  unpackedLength: u32(0x58),
});

const FILE = layout("a file's record", 36, { size: u32(0x00), name: nameField(0x04) });

const ALIGNMENT = 16;
const ALIGNMENT_BIAS = 8;
/** The device counts the field of the unpacked length as part of the stream. */
const LENGTH_PREFIX = HEADER.fields.unpackedLength.size;

const nextRecord = (offset: number): number => roundUp(offset + ALIGNMENT_BIAS, ALIGNMENT) - ALIGNMENT_BIAS;

function checksumOf(bytes: Uint8Array): number {
  const { offset, size } = HEADER.fields.crc;
  const start = crc32(new Uint8Array(size), crc32(bytes.subarray(0, offset)));
  return crc32(bytes.subarray(offset + size), start);
}

function assertChecksum(bytes: Uint8Array, { crc, packedLength, unpackedLength }: RecordOf<typeof HEADER>): void {
  const statedEnd = HEADER.size + packedLength - LENGTH_PREFIX;
  // A file may have been padded after it was made.
  const ends = [bytes.length, statedEnd, statedEnd + LENGTH_PREFIX];
  if (ends.some((end) => checksumOf(bytes.subarray(0, end)) === crc)) return;
  if (statedEnd > bytes.length && packedLength !== unpackedLength) {
    throw cutOff(`the MAX header promises ${statedEnd} bytes, but the file has ${bytes.length}`);
  }
  throw badChecksum('MAX', HEADER.fields.crc.offset);
}

function readFiles(body: Uint8Array, count: number): Ps2File[] {
  const cursor = new Cursor(body);
  const files = Array.from({ length: count }, () => {
    const { size, name } = cursor.read(FILE);
    const data = cursor.take(size, `"${name}"`);
    cursor.offset = nextRecord(cursor.offset);
    return { ...bareEntry(name, FILE_MODE), data };
  });
  if (cursor.remaining >= FILE.size && !isFilledWith(body.subarray(cursor.offset), 0)) {
    throw damaged(`the MAX holds more than the ${count} files that it counts`, HEADER.fields.files.offset);
  }
  return files;
}

/** Reads a MAX, verifying its checksum. It stores no times or modes, so times are all zeros and modes the usual ones. */
export function readMax(bytes: Uint8Array, options: ReadSaveOptions = {}): Ps2Save {
  assertMagic(bytes, 'max');
  const header = HEADER.read(bytes);
  assertWithinLimits(header.files, 0);
  assertUnpackedLength(header.unpackedLength, FILE.size + ALIGNMENT);
  if (!options.ignoreChecksum) assertChecksum(bytes, header);
  const body = decodeLzari(bytes.subarray(HEADER.size), header.unpackedLength);
  return saveFrom(bareEntry(header.name, FOLDER_MODE), readFiles(body, header.files));
}

function writeFiles(files: readonly Ps2File[]): Uint8Array {
  const body = new Uint8Array(files.reduce((at, { data }) => nextRecord(at + FILE.size + data.length), 0));
  let at = 0;
  for (const { name, data } of files) {
    FILE.write(body, at, { size: data.length, name });
    body.set(data, at + FILE.size);
    at = nextRecord(at + FILE.size + data.length);
  }
  return body;
}

/** Writes a MAX, keeping the order of the files but not their times or modes. */
export function writeMax(save: Ps2Save): Uint8Array<ArrayBuffer> {
  assertArchivable(save, 'a MAX');
  const body = writeFiles(save.files);
  const stream = encodeLzari(body);
  const header = HEADER.create({
    magic: MAGICS.max,
    name: save.name,
    title: asciiTitleOf(save, HEADER.fields.title.size),
    packedLength: stream.length + LENGTH_PREFIX,
    files: save.files.length,
    unpackedLength: body.length,
  });
  const bytes = concatBytes([header, stream]);
  HEADER.write(bytes, 0, { crc: checksumOf(bytes) });
  return bytes;
}
