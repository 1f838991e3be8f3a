// Page 0 gives the card's geometry. Two pages make a cluster and 16 an erase block. On an 8 MB card:
//
//   cluster 0      the superblock
//   8              the indirect FAT, which lists the FAT's clusters
//   9-40           the FAT
//   41-8175        folders and files; the FAT and directory entries number these from 0
//   8176-8191      two blocks through which the console makes its writes safe

import { layout, type RecordOf, repeat, SavekitError, text, u8, u16, u32, WINDOWS_1252 } from '@savekit/bytes';
import { ERASED, PAGE_SIZE } from './ecc';

/** What a formatted card starts with. */
export const MAGIC = 'Sony PS2 Memory Card Format ';

/** The pages in a cluster. */
export const CLUSTER_PAGES = 2;

/** The bytes in a cluster, the unit in which space is given out. */
export const CLUSTER_SIZE: number = CLUSTER_PAGES * PAGE_SIZE;

/** The clusters in a megabyte. */
export const CLUSTERS_PER_MEGABYTE: number = 2 ** 20 / CLUSTER_SIZE;

/** How many 32-bit numbers a cluster of the FAT or the indirect FAT holds. */
export const WORDS_PER_CLUSTER: number = CLUSTER_SIZE / 4;

/** The sizes, in megabytes, in which a card can be formatted. */
export const CARD_SIZES: readonly number[] = [8, 16, 32, 64, 128];

/** An unused place in a list of clusters or blocks, and the first cluster of an empty file. */
export const NONE = 0xffffffff;

const BLOCK_PAGES = 16;
/** More than this is damage. Believing it would make each bad block stand for thousands of clusters. */
const MAX_BLOCK_PAGES = 256;
const BLOCK_CLUSTERS = BLOCK_PAGES / CLUSTER_PAGES;
const LIST_LENGTH = 32;

/** The layout of the superblock. */
export const SUPERBLOCK = layout('the superblock', 0x152, {
  magic: text(0x00, 28, WINDOWS_1252),
  version: text(0x1c, 12, WINDOWS_1252),
  pageSize: u16(0x28),
  clusterPages: u16(0x2a),
  blockPages: u16(0x2c),
  reserved: u16(0x2e),
  clusters: u32(0x30),
  firstDataCluster: u32(0x34),
  dataClusters: u32(0x38),
  rootCluster: u32(0x3c),
  backupBlock: u32(0x40),
  markerBlock: u32(0x44),
  indirectClusters: repeat(u32(0x50), LIST_LENGTH),
  badBlocks: repeat(u32(0xd0), LIST_LENGTH),
  cardType: u8(0x150),
  cardFlags: u8(0x151),
});

/** The console's driver also leaves its working values in page 0, and some tools read them. */
const DRIVER_STATE = layout("the superblock's driver state", 0x17c, {
  clusterSize: u32(0x154),
  wordsPerCluster: u32(0x158),
  blockClusters: u32(0x15c),
  formatState: u32(0x160),
  clusterLimit: u32(0x170),
});

/** A card's geometry. */
export type Superblock = RecordOf<typeof SUPERBLOCK>;

/** How many good clusters the console will use, the root's included: 8,001 of an 8 MB card's 8,135. */
export function consoleClusterLimit({ clusters }: Superblock): number {
  return Math.floor(clusters / 1000) * 1000 + 1;
}

/** The first page of a data cluster. */
export function pageOfCluster({ firstDataCluster }: Superblock, cluster: number): number {
  return (firstDataCluster + cluster) * CLUSTER_PAGES;
}

/** The geometry that the console gives a card of this size. */
export function standardSuperblock(megabytes: number): Superblock {
  if (!CARD_SIZES.includes(megabytes)) {
    throw new SavekitError('out-of-range', `a card cannot be formatted to ${megabytes} MB`, {
      key: 'megabytes',
      hint: `choose from ${CARD_SIZES.join(', ')}`,
    });
  }
  const clusters = megabytes * CLUSTERS_PER_MEGABYTE;
  const blocks = clusters / BLOCK_CLUSTERS;
  const fatClusters = clusters / WORDS_PER_CLUSTER;
  const indirectCount = Math.ceil(fatClusters / WORDS_PER_CLUSTER);
  const firstDataCluster = BLOCK_CLUSTERS + indirectCount + fatClusters;
  return {
    magic: MAGIC,
    version: '1.2.0.0',
    pageSize: PAGE_SIZE,
    clusterPages: CLUSTER_PAGES,
    blockPages: BLOCK_PAGES,
    reserved: 0xff00,
    clusters,
    firstDataCluster,
    dataClusters: (blocks - 2) * BLOCK_CLUSTERS - firstDataCluster,
    rootCluster: 0,
    backupBlock: blocks - 1,
    markerBlock: blocks - 2,
    indirectClusters: Array.from({ length: LIST_LENGTH }, (_, at) => (at < indirectCount ? BLOCK_CLUSTERS + at : 0)),
    badBlocks: Array.from({ length: LIST_LENGTH }, () => NONE),
    cardType: 2,
    cardFlags: 0x2b,
  };
}

/** Page 0 as the console writes it. */
export function writeSuperblock(superblock: Superblock): Uint8Array {
  const page = new Uint8Array(PAGE_SIZE).fill(ERASED, DRIVER_STATE.size);
  SUPERBLOCK.write(page, 0, superblock);
  DRIVER_STATE.write(page, 0, {
    clusterSize: CLUSTER_SIZE,
    wordsPerCluster: WORDS_PER_CLUSTER,
    blockClusters: BLOCK_CLUSTERS,
    formatState: NONE,
    clusterLimit: Math.min(consoleClusterLimit(superblock), superblock.dataClusters),
  });
  return page;
}

/** How many clusters of the FAT, and of the indirect FAT, a card needs. */
export function fatExtent({ dataClusters }: Superblock): { fat: number; indirect: number } {
  const fat = Math.ceil(dataClusters / WORDS_PER_CLUSTER);
  return { fat, indirect: Math.ceil(fat / WORDS_PER_CLUSTER) };
}

function isUsable(superblock: Superblock): boolean {
  const { pageSize, clusterPages, blockPages, clusters, firstDataCluster, dataClusters, rootCluster } = superblock;
  const { fat, indirect } = fatExtent(superblock);
  // A FAT whose list is lost is looked for, and mended, straight after the list. That must not be among the saves.
  const leavesRoomForFat = (cluster: number, index: number, list: number[]): boolean =>
    cluster > (list[index - 1] ?? 0) && cluster + fat < firstDataCluster;
  return (
    pageSize === PAGE_SIZE &&
    clusterPages === CLUSTER_PAGES &&
    blockPages > 0 &&
    blockPages <= MAX_BLOCK_PAGES &&
    rootCluster < dataClusters &&
    fat + indirect < firstDataCluster &&
    firstDataCluster + dataClusters <= clusters &&
    indirect <= LIST_LENGTH &&
    superblock.indirectClusters.slice(0, indirect).every(leavesRoomForFat)
  );
}

/** The geometry in page 0, or undefined if it is not one that a card can have. */
export function readSuperblock(page: Uint8Array): Superblock | undefined {
  const superblock = SUPERBLOCK.read(page);
  // Version 1.1 counted the data area's end from the start of the card.
  const markerCluster = (superblock.markerBlock * superblock.blockPages) / CLUSTER_PAGES;
  if (superblock.version.startsWith('1.1') && superblock.dataClusters === markerCluster) {
    superblock.dataClusters -= superblock.firstDataCluster;
  }
  return superblock.magic === MAGIC && isUsable(superblock) ? superblock : undefined;
}
