import type { Ps2Entry, Ps2File, Ps2Save } from '@ps2/filetypes';
import type { Finding } from '@savekit/bytes';
import { entryOf, titleIn } from '@savekit/ps2-internal';
import { findingsIn } from './check';
import { clustersNeeded, isFolder } from './file-system/directory';
import { readItem, saveOfItem } from './file-system/item';
import { type Scan, scanCard } from './file-system/scan';
import { type CardPath, findNode, isDamaged, type Node } from './file-system/tree';
import { readChain, type Volume } from './file-system/volume';
import type { CardImage } from './flash/flash';
import { CLUSTER_SIZE, CLUSTERS_PER_MEGABYTE } from './flash/superblock';

/** A card's size, free space and state. */
export interface CardInfo {
  readonly megabytes: number;
  readonly ecc: boolean;
  /** What the FAT has free. The console will not use the last of it. */
  readonly freeBytes: number;
  /** The free space that the console shows, and that adding saves can use. */
  readonly availableBytes: number;
  /** `availableBytes` when the card is empty: 8,000 KB on an 8 MB card. */
  readonly capacityBytes: number;
  /** What is wrong with the folders and the FAT. Only `checkCard` also checks all the files' data. */
  readonly findings: readonly Finding[];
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
  /** As in a listing. With an `error` whose `path` is empty, `names` may lack some saves. */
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

function infoOf({ volume: { flash, superblock, fat }, root }: Scan): CardInfo {
  const { free, available, usable } = fat.count();
  return {
    megabytes: superblock.clusters / CLUSTERS_PER_MEGABYTE,
    ecc: flash.ecc,
    freeBytes: free * CLUSTER_SIZE,
    availableBytes: available * CLUSTER_SIZE,
    // The root always takes one cluster.
    capacityBytes: (usable - 1) * CLUSTER_SIZE,
    findings: findingsIn(root),
  };
}

function clustersUnder({ entry, children }: Node): number {
  return children.reduce((total, child) => total + clustersUnder(child), clustersNeeded(entry));
}

// Each summary is assigned onto a fresh entry, since spreading it again is a good part of a listing's time.
function summarizeFile({ entry }: Node): FileSummary {
  return Object.assign(entryOf(entry), { size: entry.length });
}

function summarizeFolder(node: Node): FolderSummary {
  return Object.assign(entryOf(node.entry), {
    size: clustersUnder(node) * CLUSTER_SIZE,
    files: filesIn(node).map(summarizeFile),
    folders: foldersIn(node).map(summarizeFolder),
  });
}

function titleOf(volume: Volume, save: Node): string {
  const iconSys = save.children.find(({ entry }) => entry.name === 'icon.sys' && !isFolder(entry));
  if (!iconSys || isDamaged(iconSys)) return '';
  const { data, faults } = readChain(volume, iconSys.clusters, Math.min(iconSys.entry.length, CLUSTER_SIZE));
  return faults.some(({ fault }) => fault === 'failed') ? '' : titleIn(data);
}

function listingOf(scan: Scan): CardListing {
  const { volume, root } = scan;
  const saves = foldersIn(root).map((save) =>
    Object.assign(summarizeFolder(save), { title: titleOf(volume, save), damaged: isDamaged(save) }),
  );
  return { ...infoOf(scan), saves, files: filesIn(root).map(summarizeFile) };
}

/** Opens a card, reading only its FAT and folders. A damaged card opens, and gives its sound saves. */
export function openCard(image: CardImage): CardReader {
  const scan = scanCard(image);
  const { volume, root } = scan;
  return {
    names: foldersIn(root).map(({ entry }) => entry.name),
    findings: findingsIn(root),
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
  const scan = scanCard(image);
  const { volume, root } = scan;
  return {
    ...infoOf(scan),
    saves: foldersIn(root).map((save) => saveOfItem(readItem(volume, save))),
    files: filesIn(root).map((file) => readFileAt(volume, file)),
  };
}
