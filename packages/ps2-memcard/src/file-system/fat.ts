// The file allocation table has a 32-bit entry for each data cluster: the top bit says that the cluster is in
// use, and the rest names the next one. Deleting clears only the top bit, so a deleted chain can be followed.

import { roundUp } from '@savekit/bytes';
import { PAGE_SIZE, wordsOf } from '../flash/ecc';
import type { Flash, PageFault, WritableFlash } from '../flash/flash';
import {
  CLUSTER_PAGES,
  consoleClusterLimit,
  fatExtent,
  NONE,
  type Superblock,
  WORDS_PER_CLUSTER,
} from '../flash/superblock';

// Entries are held as signed numbers, which the engine need not box, so one in use is negative.
const IN_USE = 0x80000000 | 0;
/** The entry of a cluster that failed when the card was formatted. */
const BAD = 0xfffffffd | 0;
const WORDS_PER_PAGE = PAGE_SIZE / 4;

/** The successor of a chain's last cluster. */
export const END = 0x7fffffff;

interface Counts {
  readonly free: number;
  readonly available: number;
  readonly usable: number;
}

/** The page that holds word `index` of a table spread over `clusters`. */
function pageOfWord(clusters: ArrayLike<number>, index: number): number {
  const page = Math.floor(index / WORDS_PER_PAGE);
  return clusters[Math.floor(page / CLUSTER_PAGES)] * CLUSTER_PAGES + (page % CLUSTER_PAGES);
}

function readTable(flash: Flash, clusters: ArrayLike<number>, count: number, faults: PageFault[]): Int32Array {
  const bytes = new Uint8Array(roundUp(count * 4, PAGE_SIZE));
  flash.readClusters(clusters, 0, bytes.length, faults, bytes);
  return wordsOf(bytes).subarray(0, count);
}

/** Writes the page of a table that starts at word `first`. What lies past the table's end is kept. */
function writeTablePage(flash: WritableFlash, clusters: ArrayLike<number>, words: Int32Array, first: number): void {
  flash.editPage(pageOfWord(clusters, first), (page) =>
    wordsOf(page).set(words.subarray(first, first + WORDS_PER_PAGE)),
  );
}

/** Where formatting puts the FAT: straight after the indirect FAT. */
function usualPlaces(superblock: Superblock, count: number): Int32Array {
  const first = superblock.indirectClusters[fatExtent(superblock).indirect - 1] + 1;
  return Int32Array.from({ length: count }, (_, index) => first + index);
}

function arePossiblePlaces(superblock: Superblock, places: Int32Array): boolean {
  const indirectClusters = superblock.indirectClusters.slice(0, fatExtent(superblock).indirect);
  const isPossible = (cluster: number): boolean =>
    cluster > 0 && cluster < superblock.firstDataCluster && !indirectClusters.includes(cluster);
  return places.every(isPossible) && new Set(places).size === places.length;
}

function clustersInBadBlocks({ badBlocks, blockPages, firstDataCluster }: Superblock): Set<number> {
  const length = Math.ceil(blockPages / CLUSTER_PAGES);
  const clustersOf = (block: number): number[] =>
    Array.from({ length }, (_, index) => block * length + index - firstDataCluster);
  return new Set(badBlocks.filter((block) => block !== NONE).flatMap(clustersOf));
}

function countFree(entries: Int32Array, start: number, end: number): number {
  let free = 0;
  for (let cluster = start; cluster < end; cluster++) if (entries[cluster] >= 0) free++;
  return free;
}

/** The FAT in memory. Changes reach an image only through `flush`. */
export class Fat {
  /** Whether the indirect FAT made no sense, so that the FAT was read from its usual place. */
  readonly wasGuessed: boolean;
  /** The table itself, for loops over many clusters. Only this class changes it. */
  readonly entries: Int32Array;
  readonly #superblock: Superblock;
  readonly #places: Int32Array;
  /** The clusters in the blocks that the superblock lists as bad. */
  readonly #bad = new Set<number>();
  /** The console gives out no cluster from here on. */
  readonly #limit: number;
  readonly #changedPages = new Set<number>();
  #counts: Counts | undefined;
  #searchFrom = 0;

  private constructor(superblock: Superblock, places: Int32Array, entries: Int32Array, wasGuessed: boolean) {
    this.wasGuessed = wasGuessed;
    this.#superblock = superblock;
    this.#places = places;
    this.entries = entries;

    // The console's limit counts good clusters only, so each listed bad one below it moves it up.
    let limit = consoleClusterLimit(superblock);
    for (const cluster of [...clustersInBadBlocks(superblock)].sort((a, b) => a - b)) {
      if (cluster < 0 || cluster >= entries.length) continue;
      this.#bad.add(cluster);
      if (cluster < limit) limit++;
    }
    this.#limit = Math.min(limit, entries.length);
  }

  /** Reads a card's FAT, adding its pages' ECC faults to `faults`. */
  static read(flash: Flash, superblock: Superblock, faults: PageFault[]): Fat {
    const listed = readTable(flash, superblock.indirectClusters, fatExtent(superblock).fat, faults);
    const isSound = arePossiblePlaces(superblock, listed);
    const places = isSound ? listed : usualPlaces(superblock, listed.length);
    return new Fat(superblock, places, readTable(flash, places, superblock.dataClusters, faults), !isSound);
  }

  /** The FAT of a new card, with every cluster free. */
  static empty(superblock: Superblock): Fat {
    const places = usualPlaces(superblock, superblock.clusters / WORDS_PER_CLUSTER);
    const fat = new Fat(superblock, places, new Int32Array(superblock.dataClusters).fill(END), true);
    for (let first = 0; first < fat.length; first += WORDS_PER_PAGE) fat.#changedPages.add(first);
    return fat;
  }

  /** How many data clusters there are. */
  get length(): number {
    return this.entries.length;
  }

  /** The cluster after this one, whether in use or deleted. */
  next(cluster: number): number {
    return this.entries[cluster] & END;
  }

  /** Whether the FAT marks a cluster as taken. */
  isInUse(cluster: number): boolean {
    return this.entries[cluster] < 0;
  }

  /** Whether a cluster is known to be unreliable. */
  isBad(cluster: number): boolean {
    return this.#bad.has(cluster) || this.entries[cluster] === BAD;
  }

  /** Whether the console would give out this cluster when it is free. */
  isUsable(cluster: number): boolean {
    return cluster < this.#limit && !this.isBad(cluster);
  }

  /** How many clusters the FAT has free, how many of those the console would use, and how many it ever would. */
  count(): Counts {
    this.#counts ??= this.#recount();
    return this.#counts;
  }

  #recount(): Counts {
    const limit = this.#limit;
    const freeBelowLimit = countFree(this.entries, 0, limit);
    const bad = this.#badClusters().filter((cluster) => cluster < limit);
    return {
      free: freeBelowLimit + countFree(this.entries, limit, this.length),
      available: freeBelowLimit - bad.filter((cluster) => !this.isInUse(cluster)).length,
      usable: limit - bad.length,
    };
  }

  /** Takes the lowest `count` available clusters as a chain. The caller has made sure that there are enough. */
  allocate(count: number): number[] {
    const clusters: number[] = [];
    for (; clusters.length < count; this.#searchFrom++) {
      if (this.#searchFrom >= this.#limit) throw new RangeError('more clusters were allocated than were counted');
      if (this.entries[this.#searchFrom] >= 0 && this.isUsable(this.#searchFrom)) clusters.push(this.#searchFrom);
    }
    this.link(clusters);
    return clusters;
  }

  /** Makes these clusters one chain, in use. */
  link(clusters: readonly number[]): void {
    for (let index = 0; index < clusters.length; index++) {
      this.#set(clusters[index], IN_USE | (clusters[index + 1] ?? END));
    }
  }

  /** Frees a cluster, keeping its link as the console does. */
  release(cluster: number): void {
    this.#set(cluster, this.next(cluster));
    this.#searchFrom = Math.min(this.#searchFrom, cluster);
  }

  /** Writes the pages that changed, and the indirect FAT if it could not be relied on. */
  flush(flash: WritableFlash): void {
    for (const first of this.#changedPages) writeTablePage(flash, this.#places, this.entries, first);
    if (!this.wasGuessed) return;
    for (let first = 0; first < this.#places.length; first += WORDS_PER_PAGE) {
      writeTablePage(flash, this.#superblock.indirectClusters, this.#places, first);
    }
  }

  #badClusters(): number[] {
    const bad = new Set(this.#bad);
    for (let at = this.entries.indexOf(BAD); at >= 0; at = this.entries.indexOf(BAD, at + 1)) bad.add(at);
    return [...bad];
  }

  #set(cluster: number, entry: number): void {
    this.entries[cluster] = entry;
    this.#counts = undefined;
    this.#changedPages.add(cluster - (cluster % WORDS_PER_PAGE));
  }
}
