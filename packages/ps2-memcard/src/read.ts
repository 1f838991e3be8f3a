import { type Ps2Entry, type Ps2File, type Ps2Save, readIconSys } from '@ps2/filetypes';
import { type Finding, SavekitError } from '@savekit/bytes';
import { entryOf } from '@savekit/ps2-internal';
import { findingsIn } from './check';
import { clustersNeeded, isFolder } from './file-system/directory';
import { readItem, saveOfItem } from './file-system/item';
import { type Scan, scanCard } from './file-system/scan';
import { type CardPath, damageIn, findNode, type Node } from './file-system/tree';
import type { Volume } from './file-system/volume';
import type { CardImage } from './flash/flash';
import { CLUSTER_SIZE, CLUSTERS_PER_MEGABYTE } from './flash/superblock';

/** A card's size and free space. */
export interface CardInfo {
  readonly megabytes: number;
  readonly ecc: boolean;
  /** What the FAT has free. The console will not use the last of it. */
  readonly freeBytes: number;
  /** The free space that the console shows, and that adding saves can use. */
  readonly availableBytes: number;
  /** `availableBytes` when the card is empty: 8,000 KB on an 8 MB card. */
  readonly capacityBytes: number;
}

/** A file without its data. */
export interface FileSummary extends Ps2Entry {
  readonly size: number;
}

/** A folder without its files' data. */
export interface FolderSummary extends Ps2Entry {
  /** The bytes that it takes on the card. */
  readonly size: number;
  readonly files: readonly FileSummary[];
  readonly folders: readonly FolderSummary[];
}

/** A save as a list shows it. */
export interface SaveSummary extends FolderSummary {
  /** The lines of its icon.sys title, joined by a space; empty if it has none. */
  readonly title: string;
  /** Whether its entries or chains are too damaged for it to be read. */
  readonly damaged: boolean;
}

/** What is on a card, without any file's data. */
export interface CardListing extends CardInfo {
  readonly saves: readonly SaveSummary[];
  /** Files in the root, outside any save. */
  readonly files: readonly FileSummary[];
  /** What is wrong with the folders and the FAT. Only `checkCard` also checks the files' data. */
  readonly findings: readonly Finding[];
}

/** All that is on a card. */
export interface CardContents extends CardInfo {
  readonly saves: readonly Ps2Save[];
  /** Files in the root, outside any save. */
  readonly files: readonly Ps2File[];
}

/** A card whose files are read when asked for. The image must not change meanwhile. Results are copies. */
export interface CardReader {
  /** The saves' names, in the card's order. */
  readonly names: readonly string[];
  /** What is wrong with the card as a whole. With an `error` here, `names` may lack some saves. */
  readonly findings: readonly Finding[];
  list(): CardListing;
  /** Throws `not-found`, or `damaged` rather than give data that may be wrong. */
  readSave(name: string): Ps2Save;
  /** One file, such as `BESCES-50501REZ/icon.sys`. Throws as `readSave` does. */
  readFile(path: CardPath): Ps2File;
}

const foldersIn = ({ children }: Node): Node[] => children.filter(({ entry }) => isFolder(entry));
const filesIn = ({ children }: Node): Node[] => children.filter(({ entry }) => !isFolder(entry));
const readFileAt = (volume: Volume, node: Node): Ps2File => readItem(volume, node) as Ps2File;

function infoOf({ flash, superblock, fat }: Volume): CardInfo {
  const { free, available, usable } = fat.count();
  return {
    megabytes: superblock.clusters / CLUSTERS_PER_MEGABYTE,
    ecc: flash.ecc,
    freeBytes: free * CLUSTER_SIZE,
    availableBytes: available * CLUSTER_SIZE,
    // The root always takes one cluster.
    capacityBytes: (usable - 1) * CLUSTER_SIZE,
  };
}

function clustersUnder({ entry, children }: Node): number {
  return children.reduce((total, child) => total + clustersUnder(child), clustersNeeded(entry));
}

function summariseFile({ entry }: Node): FileSummary {
  return { ...entryOf(entry), size: entry.length };
}

function summariseFolder(node: Node): FolderSummary {
  return {
    ...entryOf(node.entry),
    size: clustersUnder(node) * CLUSTER_SIZE,
    files: filesIn(node).map(summariseFile),
    folders: foldersIn(node).map(summariseFolder),
  };
}

function titleOf(volume: Volume, save: Node): string {
  const iconSys = filesIn(save).find(({ entry }) => entry.name === 'icon.sys');
  if (!iconSys) return '';
  try {
    const { lines } = readIconSys(readFileAt(volume, iconSys).data);
    return lines
      .map((line) => line.trim())
      .join(' ')
      .trim();
  } catch (error) {
    if (error instanceof SavekitError) return '';
    throw error;
  }
}

function listingOf({ volume, root }: Scan): CardListing {
  const saves = foldersIn(root).map((save) => ({
    ...summariseFolder(save),
    title: titleOf(volume, save),
    damaged: damageIn(save).length > 0,
  }));
  return { ...infoOf(volume), saves, files: filesIn(root).map(summariseFile), findings: findingsIn(root) };
}

/** Opens a card, reading only its FAT and folders. A damaged card opens, and gives its sound saves. */
export function openCard(image: CardImage): CardReader {
  const scan = scanCard(image);
  const { volume, root } = scan;
  return {
    names: foldersIn(root).map(({ entry }) => entry.name),
    findings: root.problems.map(({ finding }) => finding),
    list: () => listingOf(scan),
    readSave: (name) => saveOfItem(readItem(volume, findNode(root, [name], 'folder'))),
    readFile: (path) => readFileAt(volume, findNode(root, path, 'file')),
  };
}

/** Lists a card. It reads the FAT, the folders and each save's icon.sys, and nothing else. */
export function listCard(image: CardImage): CardListing {
  return listingOf(scanCard(image));
}

/** Reads every save, in the card's order. Throws `damaged` if one cannot be read; `openCard` gives the others. */
export function readCard(image: CardImage): CardContents {
  const { volume, root } = scanCard(image);
  return {
    ...infoOf(volume),
    saves: foldersIn(root).map((save) => saveOfItem(readItem(volume, save))),
    files: filesIn(root).map((file) => readFileAt(volume, file)),
  };
}
