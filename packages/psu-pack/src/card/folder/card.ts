// A PCSX2 folder card as a whole. Its saves are apart on disk, so a damaged one does not hold back the others.

import { existsSync, mkdirSync, mkdtempSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { FOLDER_MODE, type Ps2Entry, type Ps2Save, sizeOnCard } from '@ps2/filetypes';
import { type Finding, roundUp, SavekitError, toFinding } from '@savekit/bytes';
import { isFolder, listFolder, readInput, withFileErrors } from '@savekit/cli-kit';
import type { Card, CardListing, Change, ChangeFlags } from '@savekit/cli-kit/card';
import { DIRECTORY_ENTRY, titleIn } from '@savekit/ps2-internal';
import { type ListedSave, listingOf } from '../listing';
import { byAge, contentNames, type HostFolder, loadFolder, readFolderSave, scanFolder } from './read';
import { readMegabytes, writeSuperblockFile } from './superblock';
import { swapSaves } from './swap';
import { assertHostNames } from './write';

/** A save's folder, or why it cannot be read. */
interface FoundSave extends HostFolder {
  readonly problem?: Finding;
}

const CLUSTER_SIZE = 1024;
const MAX_ICON_SYS_BYTES = 2 ** 16;
const NO_TIME = { year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0 };

function findSave(card: string, name: string): FoundSave {
  const path = join(card, name);
  try {
    return scanFolder(path);
  } catch (error) {
    const finding = toFinding(error, path);
    const entry: Ps2Entry = { name, mode: FOLDER_MODE, created: NO_TIME, modified: NO_TIME };
    return { entry, path, files: [], folders: [], problem: { ...finding, path: relative(card, finding.path) } };
  }
}

function scanCard(card: string): { megabytes: number; saves: FoundSave[] } {
  const megabytes = readMegabytes(card);
  const names = contentNames(card).filter((name) => isFolder(join(card, name)));
  return { megabytes, saves: names.map((name) => findSave(card, name)).sort(byAge) };
}

const pathsOf = (saves: readonly FoundSave[]): string[] => saves.map(({ path }) => path);

/** A save that could not be scanned is scanned again, for its error. */
const readFound = (save: FoundSave): Ps2Save => (save.problem ? readFolderSave(save.path) : loadFolder(save));

function sizeOf({ files, folders }: HostFolder): number {
  const entries = (2 + files.length + folders.length) * DIRECTORY_ENTRY.size;
  const sizes = [entries, ...files.map(({ size }) => size), ...folders.map(sizeOf)];
  return sizes.reduce((total, size) => total + roundUp(size, CLUSTER_SIZE), 0);
}

function listed(save: FoundSave): ListedSave {
  const iconSys = save.files.find(({ entry, size }) => entry.name === 'icon.sys' && size <= MAX_ICON_SYS_BYTES);
  const title = titleIn(iconSys && readInput(iconSys.path, MAX_ICON_SYS_BYTES));
  return { ...save.entry, title, size: sizeOf(save), damaged: save.problem !== undefined };
}

function list(card: string): CardListing {
  const { megabytes, saves } = scanCard(card);
  const space = { freeBytes: null, availableBytes: null, capacityBytes: null };
  const findings = saves.flatMap(({ problem }) => problem ?? []);
  return listingOf({ kind: 'folder-card', megabytes, ecc: false, ...space }, saves.map(listed), findings);
}

function check(card: string): Finding[] {
  try {
    return scanCard(card).saves.flatMap(({ problem }) => problem ?? []);
  } catch (error) {
    return [toFinding(error)];
  }
}

/** PCSX2 shows each game a card with only its own saves, so each need only fit an empty one. */
function assertFits(save: Ps2Save, megabytes: number): void {
  const [needed, free] = [sizeOnCard(save) / 1024 + 1, megabytes * 1000];
  if (needed <= free) return;
  throw new SavekitError('card-full', `not enough space: "${save.name}" needs ${needed} KB, and ${free} KB is free`, {
    hint: 'convert the card to a larger size',
  });
}

function add(card: string, incoming: readonly Ps2Save[], flags: ChangeFlags): Change {
  const { megabytes, saves } = scanCard(card);
  const names = incoming.map(({ name }) => name);
  const replaced = saves.filter(({ entry }) => names.includes(entry.name));
  if (replaced.length > 0 && !flags.replace) {
    throw new SavekitError('duplicate-name', `the card already has "${replaced[0].entry.name}"`, {
      hint: 'pass --replace to replace it',
    });
  }
  const staying = saves.filter((save) => !replaced.includes(save)).map(({ path }) => basename(path));
  assertHostNames(names, staying);
  for (const save of incoming) assertFits(save, megabytes);
  return swapSaves(card, pathsOf(replaced), incoming, flags);
}

/** Opens a folder card. The only thing that a repair can mend in one is a missing format. */
export function openFolderCard(card: string): Card<Ps2Save> {
  return {
    list: () => list(card),
    check: () => check(card),
    saves: () => scanCard(card).saves.map((save) => ({ name: save.entry.name, read: () => readFound(save) })),
    add: (saves, flags) => add(card, saves, flags),
    remove(names, flags) {
      const outgoing = scanCard(card).saves.filter(({ entry }) => names.includes(entry.name));
      return swapSaves(card, pathsOf(outgoing), [], flags);
    },
    repair() {
      const mended = check(card).filter(({ code }) => code === 'unformatted-card');
      if (mended.length > 0) writeSuperblockFile(card);
      return { mended, lost: [], backups: [] };
    },
  };
}

/** A folder card's size and every save on it. */
export function readFolderCard(card: string): { megabytes: number; saves: Ps2Save[] } {
  const { megabytes, saves } = scanCard(card);
  return { megabytes, saves: saves.map(readFound) };
}

/** Makes a folder card with these saves, whole or not at all. It never replaces anything but an empty folder. */
export function createFolderCard(path: string, saves: readonly Ps2Save[], megabytes?: number): void {
  const card = resolve(path);
  const isEmptyFolder = isFolder(card) && listFolder(card).length === 0;
  if (existsSync(card) && !isEmptyFolder) {
    throw new SavekitError('output-exists', 'it already exists', {
      hint: 'move it away first, since a folder card never replaces anything; or add saves to it with "card add"',
    });
  }
  withFileErrors('write', path, () => {
    mkdirSync(dirname(card), { recursive: true });
    const staging = mkdtempSync(join(dirname(card), '.savekit-tmp-'));
    try {
      const made = join(staging, 'card');
      writeSuperblockFile(made, megabytes);
      add(made, saves, {});
      if (isEmptyFolder) rmdirSync(card);
      renameSync(made, card);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}
