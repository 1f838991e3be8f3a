// Writing one save's folder as PCSX2 would.

import { join } from 'node:path';
import { FILE_MODE, FOLDER_MODE, type Ps2Entry, type Ps2Save } from '@ps2/filetypes';
import { type ClockTime, clockToUnix, isRealClockTime, SavekitError } from '@savekit/bytes';
import { readInput, safeFileName, writeOutput } from '@savekit/cli-kit';
import { assertName, DIRECTORY_ENTRY, entryOf } from '@savekit/ps2-internal';
import { type IndexEntry, ROOT_KEY, writeIndex } from './index-file';
import { FILE_META_FOLDER, FOLDER_META_FILE, hostNameOf, INDEX_FILE, RESERVED_PREFIX } from './names';

const LAST_YEAR = 9999;
const USE_AN_IMAGE = 'put this save on a card image instead';

/** Throws unless each name gets one on disk that is its own on every system, in a folder that holds `existing`. */
export function assertHostNames(names: readonly string[], existing: readonly string[] = []): void {
  const taken = new Map(existing.map((name) => [name.toLowerCase(), name]));
  for (const name of names) {
    assertName(name);
    const host = hostNameOf(name);
    // PCSX2 finds a file only under its own spelling of the name, so no other can be substituted.
    if (safeFileName(host) !== host || host.startsWith(RESERVED_PREFIX) || host === ROOT_KEY) {
      throw new SavekitError('bad-name', `a folder card cannot hold the name "${name}"`, { hint: USE_AN_IMAGE });
    }
    const rival = taken.get(host.toLowerCase());
    if (rival === name) {
      throw new SavekitError('duplicate-name', `"${name}" is given twice`, { hint: 'leave one of them out' });
    }
    if (rival !== undefined) {
      throw new SavekitError('duplicate-name', `"${rival}" and "${name}" would have the same name on disk`, {
        hint: USE_AN_IMAGE,
      });
    }
    taken.set(host.toLowerCase(), name);
  }
}

const fitsIndex = (time: ClockTime): boolean => isRealClockTime(time) && time.year <= LAST_YEAR;

function timesOf({ created, modified }: Ps2Entry): IndexEntry {
  const [timeCreated, timeModified] = [created, modified].map((time) => (fitsIndex(time) ? clockToUnix(time) : 0));
  return { timeCreated, timeModified };
}

function needsMeta({ name, mode, attributes, created, modified }: Ps2Entry, usualMode: number): boolean {
  const hasOddTime = !fitsIndex(created) || !fitsIndex(modified);
  return mode !== usualMode || Boolean(attributes) || hostNameOf(name) !== name || hasOddTime;
}

function writeChecked(path: string, bytes: Uint8Array): void {
  writeOutput(path, bytes);
  if (Buffer.compare(readInput(path, bytes.length), bytes) === 0) return;
  throw new SavekitError('cannot-write', 'the disk did not store what was written, so nothing was changed', { path });
}

/** Writes a save into a folder that does not exist yet. */
export function writeFolderSave(folder: string, save: Ps2Save): void {
  const { files, folders = [] } = save;
  assertHostNames([...files, ...folders].map(({ name }) => name));
  const writeMeta = (path: string, entry: Ps2Entry, length: number): void =>
    writeChecked(path, DIRECTORY_ENTRY.create({ ...entryOf(entry), length }));

  const index = new Map([[ROOT_KEY, timesOf(save)]]);
  for (const [at, file] of files.entries()) {
    const name = hostNameOf(file.name);
    index.set(name, { order: at + 1, ...timesOf(file) });
    writeChecked(join(folder, name), file.data);
    if (needsMeta(file, FILE_MODE)) writeMeta(join(folder, FILE_META_FOLDER, name), file, file.data.length);
  }
  writeChecked(join(folder, INDEX_FILE), Buffer.from(writeIndex(index)));
  if (needsMeta(save, FOLDER_MODE)) writeMeta(join(folder, FOLDER_META_FILE), save, files.length + folders.length + 2);
  for (const inner of folders) writeFolderSave(join(folder, hostNameOf(inner.name)), inner);
}
