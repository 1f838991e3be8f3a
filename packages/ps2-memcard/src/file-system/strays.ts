// A wrong link can lead one folder's chain into another's, where the entries look as sound as its own. The FAT
// then has two links to one cluster, and the subfolders that were cut off are lost, but still name their parent.

import { CLUSTER_PAGES } from '../flash/superblock';
import { type Chain, isExact } from './chain';
import { type Backlink, isDot, readSlots, type Slot } from './directory';
import type { Fat } from './fat';
import type { Node } from './tree';
import type { Volume } from './volume';

/** A lost folder's first cluster, and where it says that its entry is. */
interface LostFolder {
  readonly start: number;
  readonly dot: Backlink;
}

function countLinks(fat: Fat): Uint32Array {
  const links = new Uint32Array(fat.length);
  for (let cluster = 0; cluster < fat.length; cluster++) {
    if (fat.isInUse(cluster) && fat.next(cluster) < fat.length) links[fat.next(cluster)]++;
  }
  return links;
}

/** What the lost clusters of a card say about the folders that are left. */
export class Strays {
  /** For each cluster, how many lead to it. */
  readonly #links: Uint32Array;
  readonly #lostFolders: readonly LostFolder[];

  constructor(volume: Volume, lost: readonly number[]) {
    this.#links = countLinks(volume.fat);
    const starts = lost.filter((cluster) => this.#links[cluster] === 0);
    const firstEntries = starts.map((start) => ({ start, dot: readSlots(volume, [start], 1)[0].entry }));
    this.#lostFolders = firstEntries.filter(({ dot }) => isDot(dot, 0));
  }

  /** The place in a folder's chain at which it has strayed into another chain, or -1. */
  indexIn(folder: Node, chain: Chain, slots: readonly Slot[]): number {
    const ownLinks = (cluster: number): number => (chain.ending === 'loop' && chain.next === cluster ? 2 : 1);
    const join = chain.clusters.findIndex((cluster, index) => index > 0 && this.#links[cluster] > ownLinks(cluster));
    if (join < 0) return -1;
    const isCutOff = ({ start, dot: { cluster, slotInParent } }: LostFolder): boolean =>
      cluster === folder.entry.cluster &&
      slotInParent >= join * CLUSTER_PAGES &&
      slots[slotInParent]?.entry.cluster !== start;
    // The root is read first, so it would otherwise win every cluster that it strays into.
    const isRootAstray = !folder.parent && !isExact(chain);
    return isRootAstray || this.#lostFolders.some(isCutOff) ? join : -1;
  }
}
