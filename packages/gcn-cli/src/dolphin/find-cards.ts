// The cards of a user folder. Dolphin keeps one for each slot and region:
//
//   GC/MemoryCardA.USA.raw, or MemoryCardA.USA.251.raw below full size      GC/USA/Card A/
//
// Dolphin.ini can move either kind. Its paths name one region, which the running game's replaces.

import { basename, dirname, extname, join, resolve } from 'node:path';
import { SavekitError } from '@savekit/bytes';
import { isFolder, listFolder, warn } from '@savekit/cli-kit';
import { readIni } from '@savekit/cli-kit/card';
import { currentHost } from './host';
import { type Host, namedUserFolder, programFolderOf, type UserFolder, userFolders } from './user-folders';

const SLOTS = ['A', 'B'];
const REGIONS = ['USA', 'EUR', 'JAP', 'JPN'];
const REGION_AND_SIZE = new RegExp(`(\\.(${REGIONS.join('|')})(\\.\\d+)?)?$`);

function filesIn(folder: string, isWanted: (name: string) => boolean): string[] {
  const wanted = listFolder(folder).filter((name) => !name.startsWith('._') && isWanted(name));
  return wanted.map((name) => join(folder, name)).filter((path) => !isFolder(path));
}

function usualCards({ data }: UserFolder): string[] {
  const root = join(data, 'GC');
  // SRAM.raw is the console's own settings.
  const images = filesIn(root, (name) => /\.(raw|gcp)$/i.test(name) && name.toUpperCase() !== 'SRAM.RAW');
  const folders = REGIONS.flatMap((region) => SLOTS.map((slot) => join(root, region, `Card ${slot}`)));
  return [...images, ...folders.filter(isFolder)];
}

function withoutRegion(name: string): string {
  return basename(name, extname(name)).replace(REGION_AND_SIZE, '') + extname(name);
}

function imagesLike(path: string): string[] {
  return filesIn(dirname(path), (name) => withoutRegion(name) === withoutRegion(basename(path)));
}

function foldersLike(path: string): string[] {
  const root = REGIONS.includes(basename(path)) ? dirname(path) : path;
  const folders = REGIONS.map((region) => join(root, region)).filter(isFolder);
  const holdsSaves = filesIn(path, (name) => /\.gci$/i.test(name)).length > 0;
  return holdsSaves ? [...folders, path] : folders;
}

function configuredCards(folder: UserFolder): string[] {
  const ini = readIni(folder.ini);
  const cardsAt = (key: string, expand: (path: string) => string[]): string[] => {
    const value = ini?.get('Core', key);
    if (value === undefined) return [];
    const path = resolve(programFolderOf(folder), value);
    const cards = expand(path);
    // Dolphin also records its usual paths, for cards that it may never have made.
    if (cards.length === 0 && !path.startsWith(resolve(folder.data, 'GC'))) {
      warn(`${key} is "${value}", but no card is there`, {
        path: folder.ini,
        hint: 'if that card exists, give its path to ls; Dolphin reads the rest of the line as the path, in UTF-8',
      });
    }
    return cards;
  };
  return SLOTS.flatMap((slot) => [
    ...cardsAt(`Memcard${slot}Path`, imagesLike),
    ...cardsAt(`GCIFolder${slot}Path`, foldersLike),
    ...cardsAt(`GCIFolder${slot}PathOverride`, (path) => [path].filter(isFolder)),
  ]);
}

const cardsOf = (folder: UserFolder): string[] => [...usualCards(folder), ...configuredCards(folder)];

/** The cards of every Dolphin on this computer, or of the one user folder named, and the folders that were searched. */
export function findCards(
  named: string | undefined,
  host: Host = currentHost(),
): { cards: string[]; searched: string[] } {
  if (named !== undefined && !isFolder(named)) {
    throw new SavekitError('cannot-read', 'there is no such folder', {
      path: named,
      hint: 'give the folder that holds GC and Config, or that of a portable Dolphin',
    });
  }
  const folders = named === undefined ? userFolders(host) : [namedUserFolder(named, host)];
  const distinct = (paths: readonly string[]): string[] => [...new Set(paths.map((path) => resolve(path)))];
  return { cards: distinct(folders.flatMap(cardsOf)), searched: distinct(folders.map(({ data }) => join(data, 'GC'))) };
}
