// What archives record about files and folders, where they record less than a card does.

import { type ClockTime, clockToUnix, isRealClockTime, SavekitError } from '@savekit/bytes';
import { entryOf } from '../save/directory-entry';
import { assertWithinLimits, SAVE_LIMITS } from '../save/limits';
import { FILE_MODE, FOLDER_MODE, MODE, type Ps2Entry, type Ps2File, type Ps2Save } from '../save/save';

/** Stands for a time that the archive does not store. Real files use it in the same way. */
export const NO_TIME: ClockTime = Object.freeze({ year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0 });

/** Whether a time is all zeros. */
export function isMissingTime(time: ClockTime): boolean {
  return Object.values(time).every((part) => part === 0);
}

/** An entry for a format that stores only names. */
export function bareEntry(name: string, mode: number): Ps2Entry {
  return { name, mode, created: NO_TIME, modified: NO_TIME };
}

/** A file from its record. Some tools leave the mode blank, and it becomes the usual one. */
export function fileFrom(record: Ps2Entry, data: Uint8Array): Ps2File {
  if (record.mode & MODE.folder) {
    throw new SavekitError('subfolder', `the archive lists a subfolder, "${record.name}", which it cannot hold`, {
      hint: 'export the save again without its subfolders',
    });
  }
  return { ...entryOf(record), mode: record.mode & MODE.file ? record.mode : FILE_MODE, data };
}

/** A save from its folder's record, once it is within limits. A blank mode becomes the usual one. */
export function saveFrom(record: Ps2Entry, files: readonly Ps2File[]): Ps2Save {
  assertWithinLimits(
    files.length,
    files.reduce((total, file) => total + file.data.length, 0),
  );
  return { ...entryOf(record), mode: record.mode & MODE.folder ? record.mode : FOLDER_MODE, files };
}

/** Throws `too-large` if `length` unpacked bytes are more than any save takes, at `recordSize` extra bytes a file. */
export function assertUnpackedLength(length: number, recordSize: number): void {
  if (length > SAVE_LIMITS.bytes + SAVE_LIMITS.files * recordSize) assertWithinLimits(0, length);
}

/**
 * Replaces the all-zero times of a save, which some programs cannot open. They become the latest real time
 * in the save, or `fallback` if it has none, as after reading a MAX file.
 */
export function fillMissingTimes(save: Ps2Save, fallback: ClockTime): Ps2Save {
  const known = [save, ...save.files].map((entry) => entry.modified).filter(isRealClockTime);
  const latest = known.sort((a, b) => clockToUnix(a) - clockToUnix(b)).at(-1) ?? fallback;
  const fill = <T extends Ps2Entry>(entry: T): T => {
    const modified = isMissingTime(entry.modified) ? latest : entry.modified;
    return { ...entry, modified, created: isMissingTime(entry.created) ? modified : entry.created };
  };
  return { ...fill(save), files: save.files.map(fill) };
}
