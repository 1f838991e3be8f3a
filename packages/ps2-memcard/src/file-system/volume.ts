// A card opened as far as its FAT: enough to follow chains and read what they hold.

import { readGeometry } from '../flash/detect';
import { PAGE_SIZE } from '../flash/ecc';
import { type CardImage, Flash, type PageFault, sourceOf } from '../flash/flash';
import { finishWrite, interruptedBlock } from '../flash/interrupted-write';
import { CLUSTER_PAGES, pageOfCluster, type Superblock } from '../flash/superblock';
import { Fat } from './fat';

/** A card's pages, geometry and FAT. */
export interface Volume<Pages extends Flash = Flash> {
  readonly flash: Pages;
  readonly superblock: Superblock;
  readonly fat: Fat;
}

/** A volume as it was found. */
export interface OpenedVolume extends Volume {
  /** ECC faults in the superblock and the FAT. */
  readonly faults: readonly PageFault[];
  /** Whether the console left a write unfinished. `flash` shows the card with it finished. */
  readonly wasInterrupted: boolean;
}

/** Opens an image, or throws an error that says what it is instead of a card. */
export function openVolume(image: CardImage): OpenedVolume {
  const source = sourceOf(image);
  const { superblock, ecc } = readGeometry(source);
  const stored = new Flash(source, ecc);
  const block = interruptedBlock(stored, superblock);
  const flash = block === undefined ? stored : finishWrite(stored, superblock, block);
  const faults: PageFault[] = [];
  flash.readPages(0, 1, faults);
  return { flash, superblock, fat: Fat.read(flash, superblock, faults), faults, wasInterrupted: block !== undefined };
}

/** Where on the card the page `index` of a chain is. In a folder, each page is one entry. */
export function pageInChain({ superblock }: Volume, clusters: readonly number[], index: number): number {
  return pageOfCluster(superblock, clusters[Math.floor(index / CLUSTER_PAGES)]) + (index % CLUSTER_PAGES);
}

/** Checks the pages that hold a chain's first `length` bytes, and puts them in `target` if there is one. */
export function checkChain(
  { flash, superblock }: Volume,
  clusters: readonly number[],
  length: number,
  target?: Uint8Array,
): PageFault[] {
  const faults: PageFault[] = [];
  flash.readClusters(clusters, superblock.firstDataCluster, length, faults, target);
  return faults;
}

/** A chain's first `length` bytes, or as many as it has. */
export function readChain(
  volume: Volume,
  clusters: readonly number[],
  length: number,
): { data: Uint8Array; faults: PageFault[] } {
  const pages = new Uint8Array(Math.min(Math.ceil(length / PAGE_SIZE), clusters.length * CLUSTER_PAGES) * PAGE_SIZE);
  const faults = checkChain(volume, clusters, length, pages);
  return { data: pages.subarray(0, length), faults };
}
