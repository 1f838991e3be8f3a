// CBS, the archive of the CodeBreaker.
//
//   header, then a zlib stream under RC4 that unpacks to:
//   for each file: its record, then its data, unpadded
//
// The header's length is that of the stream or of the whole file. The folder's times and mode can be zero.

import { assertWithin, Cursor, concatBytes, layout, readU32be, text, u16, u32, WINDOWS_1252 } from '@savekit/bytes';
import { MAGICS } from '../archive/detect';
import { assertUnpackedLength, fileFrom, saveFrom } from '../archive/entries';
import { assertMagic, badChecksum, cutOff, damaged, type ReadSaveOptions } from '../archive/errors';
import { asciiTitleOf } from '../archive/label';
import { timeField } from '../save/directory-entry';
import { assertArchivable, assertWithinLimits } from '../save/limits';
import { nameField } from '../save/name';
import { modeAs, type Ps2File, type Ps2Save } from '../save/save';
import { applyCipher } from './cipher';
import { adler32, deflate, inflateExactly } from './zlib';

const HEADER = layout('the CBS header', 0x5c, {
  version: u32(0x04),
  headerLength: u32(0x08),
  unpackedLength: u32(0x0c),
  length: u32(0x10),
  name: nameField(0x14),
  created: timeField(0x34),
  modified: timeField(0x3c),
  mode: u16(0x48),
});

/** The rest of the header as real files have it. Readers skip it by `headerLength`. */
const LABEL = layout('the CBS title', 0xcc, { title: text(0x00, 72, WINDOWS_1252) });

const FILE = layout("a file's record", 64, {
  created: timeField(0x00),
  modified: timeField(0x08),
  size: u32(0x10),
  mode: u16(0x14),
  name: nameField(0x20),
});

const VERSION = 0x1f40;
const CHECKSUM_SIZE = 4;

function assertChecksum(body: Uint8Array, stream: Uint8Array, headerLength: number, length: number): void {
  const wanted = adler32(body);
  // The checksum ends the stream, by either meaning of the header's length or else by the file's.
  const ends = [length, length - headerLength, stream.length];
  if (ends.some((end) => end <= stream.length && readU32be(stream, end - CHECKSUM_SIZE) === wanted)) return;
  const fileLength = headerLength + stream.length;
  if (length !== stream.length && length !== fileLength && length > stream.length) {
    throw cutOff('the CBS ends before its checksum');
  }
  throw badChecksum('CBS', fileLength - CHECKSUM_SIZE);
}

function readFiles(body: Uint8Array): Ps2File[] {
  const cursor = new Cursor(body);
  const files: Ps2File[] = [];
  while (cursor.remaining > 0) {
    assertWithinLimits(files.length + 1, 0);
    const record = cursor.read(FILE);
    files.push(fileFrom(record, cursor.take(record.size, `"${record.name}"`)));
  }
  return files;
}

/** Reads a CBS, verifying its checksum. The folder's times may be all zeros. */
export function readCbs(bytes: Uint8Array, options: ReadSaveOptions = {}): Ps2Save {
  assertMagic(bytes, 'cbs');
  const header = HEADER.read(bytes);
  const { headerLength, unpackedLength } = header;
  if (headerLength < HEADER.size) {
    throw damaged(`the CBS header cannot be only ${headerLength} bytes long`, HEADER.fields.headerLength.offset);
  }
  assertWithin(bytes, 0, headerLength, HEADER.name);
  assertUnpackedLength(unpackedLength, FILE.size);
  const stream = applyCipher(bytes.subarray(headerLength));
  const body = inflateExactly(stream, unpackedLength);
  if (!options.ignoreChecksum) assertChecksum(body, stream, headerLength, header.length);
  return saveFrom(header, readFiles(body));
}

function recordOf(file: Ps2File): Uint8Array {
  return FILE.create({ ...file, mode: modeAs('file', file.mode), size: file.data.length });
}

/** Writes a CBS, keeping the order, times and modes of the save. */
export function writeCbs(save: Ps2Save): Uint8Array<ArrayBuffer> {
  assertArchivable(save, 'a CBS');
  const body = concatBytes(save.files.flatMap((file) => [recordOf(file), file.data]));
  const stream = applyCipher(deflate(body));
  const headerLength = HEADER.size + LABEL.size;
  const header = HEADER.create({
    ...save,
    mode: modeAs('folder', save.mode),
    version: VERSION,
    headerLength,
    unpackedLength: body.length,
    length: headerLength + stream.length,
  });
  header.set(WINDOWS_1252.encode(MAGICS.cbs));
  return concatBytes([header, LABEL.create({ title: asciiTitleOf(save, LABEL.fields.title.size) }), stream]);
}
