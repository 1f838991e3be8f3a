// Deleting clears one bit in each entry and one in each of its FAT entries, and leaves all else in place.

import { MODE, type Ps2Save } from '@ps2/filetypes';
import { type DirectoryEntry, entryOf } from '@savekit/ps2-internal';
import { ChainWalker, isExact } from '../file-system/chain';
import {
  clustersNeeded,
  DOT_NAMES,
  exists,
  isDot,
  isFolder,
  isPlausible,
  linksTo,
  MAX_DEPTH,
  readSlots,
  type Slot,
} from '../file-system/directory';
import { type Item, saveOfItem } from '../file-system/item';
import { scanCard } from '../file-system/scan';
import { readChain, type Volume } from '../file-system/volume';
import type { CardImage } from '../flash/flash';

interface Search {
  readonly volume: Volume;
  readonly walker: ChainWalker;
  /** Every cluster that the save being recovered leads to. */
  readonly clusters: number[];
}

/** An entry's clusters, if they are all still free and still linked as it left them. */
function intactChain(search: Search, entry: DirectoryEntry): number[] | undefined {
  const chain = search.walker.follow(entry.cluster, clustersNeeded(entry));
  if (!isExact(chain) || chain.free < chain.clusters.length) return undefined;
  for (const cluster of chain.clusters) search.clusters.push(cluster);
  return chain.clusters;
}

function recoverChildren(search: Search, folder: Slot, parentCluster: number, depth: number): Item[] | undefined {
  const { entry, index } = folder;
  const clusters = depth <= MAX_DEPTH && entry.length >= DOT_NAMES.length ? intactChain(search, entry) : undefined;
  if (!clusters) return undefined;
  const [dot, , ...slots] = readSlots(search.volume, clusters, entry.length);
  if (!isDot(dot.entry, 0) || !linksTo(dot.entry, { cluster: parentCluster, slotInParent: index })) return undefined;

  // We delete only the folder's own entry, which tells its last files from older ones. The console deletes them all.
  const live = slots.filter((slot) => exists(slot.entry));
  const children = (live.length > 0 ? live : slots).map((slot) => recover(search, slot, entry.cluster, depth + 1));
  return children.every((child) => child !== undefined) ? children : undefined;
}

function recover(search: Search, slot: Slot, parentCluster: number, depth: number): Item | undefined {
  if (slot.fault === 'failed' || !isPlausible(slot.entry)) return undefined;
  const entry = { ...entryOf(slot.entry), mode: slot.entry.mode | MODE.exists };
  if (isFolder(entry)) {
    const children = recoverChildren(search, slot, parentCluster, depth);
    return children && { ...entry, children };
  }
  const clusters = intactChain(search, slot.entry);
  if (!clusters) return undefined;
  const { data, faults } = readChain(search.volume, clusters, slot.entry.length);
  return faults.some(({ fault }) => fault === 'failed') ? undefined : { ...entry, data };
}

/** The deleted saves whose entries and clusters are all still intact. `addSaves` puts them back. */
export function readDeletedSaves(image: CardImage): Ps2Save[] {
  const { volume, root } = scanCard(image);
  const walker = new ChainWalker(volume.fat);
  const slots = readSlots(volume, root.clusters, root.entry.length).slice(DOT_NAMES.length);
  const claims = new Uint32Array(volume.fat.length);
  const found = slots
    .filter(({ entry }) => !exists(entry) && isFolder(entry))
    .flatMap((slot) => {
      const search: Search = { volume, walker, clusters: [] };
      const item = recover(search, slot, root.entry.cluster, 1);
      if (!item) return [];
      for (const cluster of search.clusters) claims[cluster]++;
      return [{ item, clusters: search.clusters }];
    });
  // Where two deleted files lead to one cluster, one has overwritten the other, and nothing says which.
  const unshared = found.filter(({ clusters }) => clusters.every((cluster) => claims[cluster] === 1));
  return unshared.map(({ item }) => saveOfItem(item));
}
