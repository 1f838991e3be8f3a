// A wrong link can lead a folder's chain into another's, where the entries look as sound as its own, or into data
// that looks like unused entries. Two things then lead to one cluster, and what the folder left behind is lost.

import { CLUSTER_PAGES } from '../flash/superblock';
import { type Chain, isExact } from './chain';
import { clustersNeeded, exists, isDot, isFolder, isPlausible, readSlots, type Slot } from './directory';
import { type Node, subtree } from './tree';
import type { Volume } from './volume';

const placeOf = (folderCluster: number, slot: number): string => `${folderCluster}:${slot}`;

/** What a first scan of a card with lost clusters says about where its folders' chains went wrong. */
export class Strays {
  readonly #volume: Volume;
  /** For each cluster, how many links and entries lead to it. */
  readonly #ways: Uint32Array;
  /** The first cluster of each lost folder, by the place that its "." gives for its entry. */
  readonly #lostFolders = new Map<string, number>();

  constructor(volume: Volume, root: Node, lost: readonly number[]) {
    const { fat } = volume;
    this.#volume = volume;
    this.#ways = new Uint32Array(fat.length);
    for (let cluster = 0; cluster < fat.length; cluster++) if (fat.isInUse(cluster)) this.#addWay(fat.next(cluster));

    const entries = subtree(root).map(({ entry }) => entry);
    for (const cluster of lost) {
      const pair = readSlots(volume, [cluster], CLUSTER_PAGES).map(({ entry }) => entry);
      if (isDot(pair[0], 0)) this.#lostFolders.set(placeOf(pair[0].cluster, pair[0].slotInParent), cluster);
      entries.push(...pair.filter((entry) => exists(entry) && isPlausible(entry)));
    }
    for (const entry of entries) if (clustersNeeded(entry) > 0) this.#addWay(entry.cluster);
  }

  /** Whether a cluster is in use, and only one link or entry leads to it. */
  isUndisputed(cluster: number): boolean {
    return this.#ways[cluster] <= 1 && this.#volume.fat.isInUse(cluster);
  }

  /** The place in a folder's chain at which it has strayed into another folder's, or -1. */
  indexIn(folder: Node, chain: Chain, slots: readonly Slot[]): number {
    const ownWays = (cluster: number): number => (chain.ending === 'loop' && chain.next === cluster ? 2 : 1);
    const join = chain.clusters.findIndex((cluster, index) => index > 0 && this.#ways[cluster] > ownWays(cluster));
    if (join < 0) return -1;
    // The root is read first, so it would otherwise win every cluster that it strays into.
    if (!folder.parent && !isExact(chain)) return join;
    const rest = slots.slice(join * CLUSTER_PAGES);
    return rest.some((slot) => this.#isMisplaced(folder, slot)) ? join : -1;
  }

  /** Whether a lost folder says that this slot is its own, or the folder in it says that it belongs elsewhere. */
  #isMisplaced(folder: Node, { entry, index }: Slot): boolean {
    const parent = folder.entry.cluster;
    const claimant = this.#lostFolders.get(placeOf(parent, index));
    if (claimant !== undefined) return claimant !== entry.cluster;
    if (!exists(entry) || !isFolder(entry) || entry.cluster >= this.#ways.length) return false;
    const [{ entry: dot }] = readSlots(this.#volume, [entry.cluster], 1);
    return isDot(dot, 0) && dot.cluster !== parent;
  }

  #addWay(cluster: number): void {
    if (cluster < this.#ways.length) this.#ways[cluster]++;
  }
}
