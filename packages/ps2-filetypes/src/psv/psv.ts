// PSV, in which a PlayStation 3 exports one PS2 or PS1 save.
//
//   header, then for PS2: a file count, the folder's record, and file records that point at their data
//                for PS1: the size, offset and name of its one file
//
// The header's signature is keyed with a console key, so we can neither make nor verify it.

import { assertWithin, Cursor, isRealClockTime, layout, type RecordOf, SavekitError, u16, u32 } from '@savekit/bytes';
import { bareEntry, fileFrom, isMissingTime, saveFrom } from '../archive/entries';
import { assertMagic, damaged, type ReadSaveOptions } from '../archive/errors';
import { timeField } from '../save/directory-entry';
import { assertWithinLimits } from '../save/limits';
import { nameField, nameProblem } from '../save/name';
import { FILE_MODE, MODE, type Ps2Save } from '../save/save';

const HEADER = layout('the PSV header', 0x40, { type: u32(0x3c) });
const TYPE = { ps1: 1, ps2: 2 };

const PS1_HEADER = layout('the PSV header', 0x84, { size: u32(0x40), offset: u32(0x44), name: nameField(0x64, 20) });
const PS2_HEADER = layout('the PSV header', 0x68, { files: u32(0x64) });

const ENTRY_FIELDS = {
  created: timeField(0x00),
  modified: timeField(0x08),
  size: u32(0x10),
  mode: u16(0x14),
  name: nameField(0x18),
};
const FOLDER = layout("the folder's record", 0x38, ENTRY_FIELDS);
const FILE = layout("a file's record", 0x3c, { ...ENTRY_FIELDS, offset: u32(0x38) });

const PS1_FOLDER_MODE = MODE.exists | MODE.ps1 | MODE.folder | MODE.read | MODE.write | MODE.execute;

interface Extent {
  readonly name: string;
  readonly offset: number;
  readonly size: number;
}

function dataOf(bytes: Uint8Array, { name, offset, size }: Extent, headersEnd: number): Uint8Array {
  if (size === 0) return bytes.subarray(0, 0);
  if (offset < headersEnd) throw damaged(`the PSV puts "${name}" at offset ${offset}, inside its headers`, offset);
  assertWithin(bytes, offset, size, `"${name}"`);
  return bytes.subarray(offset, offset + size);
}

function readPs1(bytes: Uint8Array): Ps2Save {
  const header = PS1_HEADER.read(bytes);
  const file = { ...bareEntry(header.name, FILE_MODE), data: dataOf(bytes, header, PS1_HEADER.size) };
  return saveFrom(bareEntry(header.name, PS1_FOLDER_MODE), [file]);
}

/** Some converters write a file's contents where its record belongs. With no checksum, only the nonsense shows it. */
function isGarbled({ name, modified }: RecordOf<typeof FILE>): boolean {
  return nameProblem(name) !== undefined && !isRealClockTime(modified) && !isMissingTime(modified);
}

function readPs2(bytes: Uint8Array, { ignoreChecksum }: ReadSaveOptions): Ps2Save {
  const cursor = new Cursor(bytes);
  const count = cursor.read(PS2_HEADER).files;
  assertWithinLimits(count, 0);
  const folder = cursor.read(FOLDER);
  const records = Array.from({ length: count }, () => cursor.read(FILE));
  const garbled = records.findIndex(isGarbled);
  if (garbled >= 0 && !ignoreChecksum) {
    throw new SavekitError('damaged', `the PSV's record of file ${garbled + 1} of ${count} is garbled`, {
      offset: PS2_HEADER.size + FOLDER.size + garbled * FILE.size,
      hint: 'export the save again, or rescue its other files with "psu-pack convert --ignore-checksum"',
    });
  }
  const sound = records.filter((record) => !isGarbled(record));
  const files = sound.map((record) => fileFrom(record, dataOf(bytes, record, cursor.offset)));
  return saveFrom(folder, files);
}

/** Reads a PSV. A PS1 save becomes a folder holding one file, with all-zero times. Each `data` is a view of `bytes`. */
export function readPsv(bytes: Uint8Array, options: ReadSaveOptions = {}): Ps2Save {
  assertMagic(bytes, 'psv');
  const { type } = HEADER.read(bytes);
  if (type === TYPE.ps1) return readPs1(bytes);
  if (type === TYPE.ps2) return readPs2(bytes, options);
  throw new SavekitError('wrong-platform', `the PSV is of type ${type}, neither PS1 (1) nor PS2 (2)`, {
    offset: HEADER.fields.type.offset,
    hint: 'export the save from the PlayStation 3 again',
  });
}
