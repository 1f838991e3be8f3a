// PSU, the archive of uLaunchELF and the EMS adapter. It has no magic and no checksum.
//
//   folder entry (length = files + 2)    "." entry    ".." entry
//   for each file: its entry, then its data padded to 1024 bytes
//
// Padding is 00 or FF, and cluster numbers are zero or left over from a card; readers ignore both.

import { Cursor, concatBytes, roundUp, SavekitError } from '@savekit/bytes';
import { DIRECTORY_ENTRY, entryOf } from '../save/directory-entry';
import { assertArchivable, assertWithinLimits } from '../save/limits';
import { FOLDER_MODE, MODE, modeAs, type Ps2Entry, type Ps2File, type Ps2Save } from '../save/save';

const ALIGNMENT = 1024;
const DOT_NAMES = ['.', '..'] as const;
const HEADER_SIZE = (1 + DOT_NAMES.length) * DIRECTORY_ENTRY.size;

/** Whether the bytes start as a PSU does: a folder's entry, then `.` and `..` as far as the bytes go. */
export function isPsu(bytes: Uint8Array): boolean {
  const { mode, name } = DIRECTORY_ENTRY.fields;
  const isFolder = (at: number): boolean => (mode.read(bytes, at) & (MODE.folder | MODE.file)) === MODE.folder;
  if (bytes.length < DIRECTORY_ENTRY.size || !isFolder(0)) return false;
  // With no dot entry to confirm it, ask for more of the first: a cut-off PSU should be called that, and noise should not.
  if (bytes.length < 2 * DIRECTORY_ENTRY.size) return mode.read(bytes, 0) === FOLDER_MODE;
  return DOT_NAMES.every((dots, index) => {
    const at = (index + 1) * DIRECTORY_ENTRY.size;
    return at + DIRECTORY_ENTRY.size > bytes.length || (isFolder(at) && name.read(bytes, at) === dots);
  });
}

function readFile(cursor: Cursor): Ps2File {
  const { offset } = cursor;
  const entry = cursor.read(DIRECTORY_ENTRY);
  if (entry.mode & MODE.folder) {
    throw new SavekitError('subfolder', `the PSU lists a subfolder, "${entry.name}", which the format cannot hold`, {
      offset,
      hint: 'export the save again without its subfolders',
    });
  }
  if (!(entry.mode & MODE.file)) {
    throw new SavekitError('damaged', `the PSU has no file entry at offset ${offset}, where one should start`, {
      offset,
      hint: 'the file is damaged; export or download it again',
    });
  }
  const padded = cursor.take(roundUp(entry.length, ALIGNMENT), `"${entry.name}"`);
  return { ...entryOf(entry), data: padded.subarray(0, entry.length) };
}

/** Reads a PSU. Each file's `data` is a view of `bytes`. */
export function readPsu(bytes: Uint8Array): Ps2Save {
  if (!isPsu(bytes)) {
    throw new SavekitError('unknown-format', 'this is not a PSU: it does not start with a folder, "." and ".."', {
      offset: 0,
      hint: 'check that this is the file you meant, and that it is whole',
    });
  }
  const cursor = new Cursor(bytes);
  const folder = DIRECTORY_ENTRY.read(cursor.take(HEADER_SIZE, 'the PSU header'));
  const count = folder.length - DOT_NAMES.length;
  if (count < 0) {
    throw new SavekitError('damaged', `the PSU's folder counts ${folder.length} entries, too few for "." and ".."`, {
      offset: DIRECTORY_ENTRY.fields.length.offset,
      hint: 'the file is damaged; export or download it again',
    });
  }
  assertWithinLimits(count, 0);
  const files = Array.from({ length: count }, () => readFile(cursor));
  assertWithinLimits(
    count,
    files.reduce((total, file) => total + file.data.length, 0),
  );
  return { ...entryOf(folder), files };
}

function recordOf(kind: 'file' | 'folder', entry: Ps2Entry, length: number): Uint8Array {
  const { name, mode, created, modified, attributes = 0 } = entry;
  return DIRECTORY_ENTRY.create({ name, mode: modeAs(kind, mode), created, modified, attributes, length });
}

/** A PSU as consecutive parts, for writing without a second copy in memory. File contents are the save's own arrays. */
export function writePsuParts(save: Ps2Save): Uint8Array[] {
  assertArchivable(save, 'a PSU');
  const { created, modified } = save;
  const padding = new Uint8Array(ALIGNMENT);
  return [
    recordOf('folder', save, save.files.length + DOT_NAMES.length),
    ...DOT_NAMES.map((name) => recordOf('folder', { name, mode: FOLDER_MODE, created, modified }, 0)),
    ...save.files.flatMap((file) => [
      recordOf('file', file, file.data.length),
      file.data,
      padding.subarray(0, roundUp(file.data.length, ALIGNMENT) - file.data.length),
    ]),
  ];
}

/** Writes a PSU, keeping the order, times and modes of the save. */
export function writePsu(save: Ps2Save): Uint8Array<ArrayBuffer> {
  return concatBytes(writePsuParts(save));
}
