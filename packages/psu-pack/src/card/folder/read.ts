// Reading one save's folder as PCSX2 does: a raw entry comes before the index, and the index before the disk.

import { existsSync, readdirSync, type Stats, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { FILE_MODE, FOLDER_MODE, type Ps2Entry, type Ps2Save, SAVE_LIMITS } from '@ps2/filetypes';
import { clockFromUnix, clockToUnix, SavekitError, withDetails } from '@savekit/bytes';
import { parseInput, readInput, withFileErrors } from '@savekit/cli-kit';
import { assertName, assertWithinLimits, DIRECTORY_ENTRY, entryOf } from '@savekit/ps2-internal';
import { type Index, type IndexEntry, ROOT_KEY, readIndex } from './index-file';
import { FILE_META_FOLDER, FOLDER_META_FILE, INDEX_FILE, RESERVED_PREFIX } from './names';

/** A file of a save, not yet read. */
export interface HostFile {
  readonly entry: Ps2Entry;
  readonly path: string;
  readonly size: number;
}

/** A save's folder, with its files in the card's order but not yet read. */
export interface HostFolder {
  readonly entry: Ps2Entry;
  readonly path: string;
  readonly files: readonly HostFile[];
  readonly folders: readonly HostFolder[];
}

const MAX_DEPTH = 32;
const MAX_INDEX_BYTES = 2 ** 21;
const MAX_META_BYTES = 4096;

/** What file managers leave in any folder that they show. */
const LITTER = /^(\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

const statOf = (path: string): Stats => withFileErrors('read', path, () => statSync(path));

/** The names in a folder that are content, sorted. */
export function contentNames(folder: string): string[] {
  const names = withFileErrors('read', folder, () => readdirSync(folder));
  return names.filter((name) => !name.startsWith(RESERVED_PREFIX)).sort();
}

/** Orders folders by when they were made, which is how a card that has lost none would have them. */
export function byAge(a: { readonly entry: Ps2Entry }, b: { readonly entry: Ps2Entry }): number {
  return clockToUnix(a.entry.created) - clockToUnix(b.entry.created);
}

function readMeta(path: string, hostName: string): Ps2Entry {
  const stored = readInput(path, MAX_META_BYTES).subarray(0, DIRECTORY_ENTRY.size);
  // Older versions stored only the part before the name.
  if (stored.length < DIRECTORY_ENTRY.fields.name.offset) {
    throw new SavekitError('truncated', 'the directory entry is cut off', {
      path,
      hint: "delete it: the save will then have the usual mode, and the index's times",
    });
  }
  const whole = new Uint8Array(DIRECTORY_ENTRY.size);
  whole.set(stored);
  const entry = entryOf(DIRECTORY_ENTRY.read(whole));
  return { ...entry, name: entry.name || hostName };
}

function entryFor(path: string, metaPath: string, stats: Stats, indexed: IndexEntry = {}): Ps2Entry {
  const hostName = basename(resolve(path));
  const { timeModified = stats.mtimeMs / 1000, timeCreated = timeModified } = indexed;
  const mode = stats.isDirectory() ? FOLDER_MODE : FILE_MODE;
  const entry = existsSync(metaPath)
    ? readMeta(metaPath, hostName)
    : { name: hostName, mode, created: clockFromUnix(timeCreated), modified: clockFromUnix(timeModified) };
  withDetails({ path }, () => assertName(entry.name));
  return entry;
}

function indexOf(folder: string): Index {
  const path = join(folder, INDEX_FILE);
  return existsSync(path) ? parseInput(path, MAX_INDEX_BYTES, readIndex) : new Map();
}

/** Reads all that describes a save's folder, but no file's data. */
export function scanFolder(path: string, depth = 1): HostFolder {
  if (depth > MAX_DEPTH) {
    throw new SavekitError('too-deep', `folders nest more than ${MAX_DEPTH} deep`, {
      path,
      hint: 'look for a link that leads back to its own folder',
    });
  }
  const index = indexOf(path);
  const orderOf = (name: string): number => index.get(name)?.order ?? 0;
  const names = contentNames(path).filter((name) => index.has(name) || !LITTER.test(name));
  const files: HostFile[] = [];
  const folders: HostFolder[] = [];
  for (const name of names.sort((a, b) => orderOf(a) - orderOf(b))) {
    const child = join(path, name);
    const stats = statOf(child);
    if (stats.isDirectory()) {
      folders.push(scanFolder(child, depth + 1));
    } else {
      const entry = entryFor(child, join(path, FILE_META_FOLDER, name), stats, index.get(name));
      files.push({ entry, path: child, size: stats.size });
    }
  }
  const entry = entryFor(path, join(path, FOLDER_META_FILE), statOf(path), index.get(ROOT_KEY));
  return { entry, path, files, folders: folders.sort(byAge) };
}

/** A scanned folder with its files' data. */
export function loadFolder({ entry, path, files, folders }: HostFolder): Ps2Save {
  const bytes = files.reduce((total, { size }) => total + size, 0);
  withDetails({ path }, () => assertWithinLimits(files.length, bytes));
  return {
    ...entry,
    files: files.map((file) => ({ ...file.entry, data: readInput(file.path, SAVE_LIMITS.bytes) })),
    ...(folders.length > 0 && { folders: folders.map(loadFolder) }),
  };
}

/** Reads the save in one folder of a folder card. */
export function readFolderSave(path: string): Ps2Save {
  return loadFolder(scanFolder(path));
}
