// XPS and SPS, two names for the archive of the X-Port and SharkPort.
//
//   magic, platform, three texts (title, comment, notes) and the body, each after its length, then a checksum
//   body: the folder's record, then for each file its record and its data, unpadded
//
// The folder's size counts "." and "..", though no records follow for them.

import {
  Cursor,
  concatBytes,
  layout,
  type RecordOf,
  raw,
  SavekitError,
  SHIFT_JIS,
  u16,
  u16be,
  u32,
  WINDOWS_1252,
} from '@savekit/bytes';
import { MAGICS } from '../archive/detect';
import { fileFrom, saveFrom } from '../archive/entries';
import { assertMagic, badChecksum, damaged, type ReadSaveOptions } from '../archive/errors';
import { asciiTitleOf, titleOf } from '../archive/label';
import { timeField } from '../save/directory-entry';
import { assertArchivable, assertWithinLimits } from '../save/limits';
import { encodeName, nameField } from '../save/name';
import { modeAs, type Ps2File, type Ps2Save } from '../save/save';

const RECORD = layout('an XPS record', 0x62, {
  recordLength: u16(0x00),
  name: nameField(0x02, 64),
  size: u32(0x42),
  mode: u16be(0x4e),
  created: timeField(0x52),
  modified: timeField(0x5a),
});

/** The rest of a record as real files have it, for the device's menu. Readers skip it by `recordLength`. */
const LABEL = layout("an XPS record's titles", 0x98, {
  files: u32(0x04),
  created: timeField(0x08),
  asciiTitle: raw(0x10, 64),
  shiftJisTitle: raw(0x50, 64),
});

const WORD = layout('an XPS length', 4, { value: u32(0) });

const PLATFORM = { ps2: 0, gameBoyAdvance: 0x000f_0000 };
const TEXTS = ['title', 'comment', 'notes'];
const DOT_ENTRIES = 2;

function checksumOf(body: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < body.length; at++) sum = (sum + (body[at] << (sum % 24))) >>> 0;
  return sum;
}

function readBody(bytes: Uint8Array, options: ReadSaveOptions): Uint8Array {
  const cursor = new Cursor(bytes, MAGICS.xps.length);
  if (cursor.u32('the XPS header') === PLATFORM.gameBoyAdvance) {
    throw new SavekitError('wrong-platform', 'this is a Game Boy Advance SharkPort save, not a PS2 one', {
      offset: MAGICS.xps.length,
      hint: 'import it in a Game Boy Advance emulator instead',
    });
  }
  const takeSized = (what: string): Uint8Array => cursor.take(cursor.u32(`the length of ${what}`), what);
  for (const name of TEXTS) takeSized(`the XPS ${name}`);
  const body = takeSized('the XPS body');
  const { offset } = cursor;
  if (!options.ignoreChecksum && cursor.u32('the XPS checksum') !== checksumOf(body)) throw badChecksum('XPS', offset);
  return body;
}

function readRecord(cursor: Cursor): RecordOf<typeof RECORD> {
  const record = cursor.read(RECORD);
  if (record.recordLength < RECORD.size) {
    throw damaged(`an XPS record cannot be only ${record.recordLength} bytes long`);
  }
  cursor.take(record.recordLength - RECORD.size, LABEL.name);
  return record;
}

/** Reads an XPS or SPS, verifying its checksum. Each file's `data` is a view of `bytes`. */
export function readXps(bytes: Uint8Array, options: ReadSaveOptions = {}): Ps2Save {
  assertMagic(bytes, 'xps');
  const cursor = new Cursor(readBody(bytes, options));
  const folder = readRecord(cursor);
  const count = folder.size - DOT_ENTRIES;
  if (count < 0) throw damaged(`the XPS folder counts ${folder.size} entries, too few for "." and ".."`);
  assertWithinLimits(count, 0);
  const files = Array.from({ length: count }, () => {
    const record = readRecord(cursor);
    return fileFrom(record, cursor.take(record.size, `"${record.name}"`));
  });
  if (cursor.remaining >= RECORD.size) throw damaged(`the XPS holds more than the ${count} files that it counts`);
  return saveFrom(folder, files);
}

function writeRecord(entry: Ps2File | Ps2Save, size: number, label: Partial<RecordOf<typeof LABEL>>): Uint8Array[] {
  const mode = modeAs('files' in entry ? 'folder' : 'file', entry.mode);
  return [
    RECORD.create({ ...entry, mode, size, recordLength: RECORD.size + LABEL.size }),
    LABEL.create({ ...label, created: entry.created }),
  ];
}

function writeBody(save: Ps2Save, asciiTitle: Uint8Array): Uint8Array {
  // Cutting by characters keeps the last one whole and leaves room for a NUL.
  const shiftJisTitle = SHIFT_JIS.encode(titleOf(save).slice(0, LABEL.fields.shiftJisTitle.size / 2 - 1));
  const files = save.files.length;
  return concatBytes([
    ...writeRecord(save, files + DOT_ENTRIES, { files, asciiTitle, shiftJisTitle }),
    ...save.files.flatMap((file) => {
      const name = encodeName(file.name);
      return [...writeRecord(file, file.data.length, { files: 1, asciiTitle: name, shiftJisTitle: name }), file.data];
    }),
  ]);
}

/** Writes an XPS, which is also a valid SPS, keeping the order, times and modes of the save. */
export function writeXps(save: Ps2Save): Uint8Array<ArrayBuffer> {
  assertArchivable(save, 'an XPS');
  const title = WINDOWS_1252.encode(asciiTitleOf(save, LABEL.fields.asciiTitle.size));
  const body = writeBody(save, title);
  const texts = TEXTS.map((name) => (name === 'title' ? title : new Uint8Array(0)));
  return concatBytes([
    WINDOWS_1252.encode(MAGICS.xps),
    WORD.create({ value: PLATFORM.ps2 }),
    ...[...texts, body].flatMap((part) => [WORD.create({ value: part.length }), part]),
    WORD.create({ value: checksumOf(body) }),
  ]);
}
