// A folder is a chain of 512-byte entries, one a page. The first two are "." and "..". A folder's count of
// entries is in its parent's entry for it, except the root's, which is in its own ".".

import { FOLDER_MODE, MODE, type Ps2Entry } from '@ps2/filetypes';
import { concatBytes } from '@savekit/bytes';
import { DIRECTORY_ENTRY, type DirectoryEntry } from '@savekit/ps2-internal';
import type { EccFault } from '../flash/ecc';
import { CLUSTER_PAGES, CLUSTER_SIZE } from '../flash/superblock';
import { pageInChain, readChain, type Volume } from './volume';

/** The names of a folder's first entries. */
export const DOT_NAMES = ['.', '..'] as const;

/** How deep folders may nest. */
export const MAX_DEPTH = 32;

const ROOT_PARENT_MODE = 0xa426;
const ERASED_MODE = 0xffff;

/** One place in a folder. */
export interface Slot {
  readonly entry: DirectoryEntry;
  readonly index: number;
  readonly page: number;
  readonly fault: EccFault | undefined;
}

/** Where a folder's entry is, as its "." records it. */
export interface Backlink {
  readonly cluster: number;
  readonly slotInParent: number;
}

/** Whether an entry is a folder's. */
export function isFolder({ mode }: Ps2Entry): boolean {
  return (mode & MODE.folder) !== 0;
}

/** Whether an entry has not been deleted. */
export function exists({ mode }: Ps2Entry): boolean {
  return (mode & MODE.exists) !== 0;
}

/** Whether an entry, deleted or not, could be a file's or a folder's. */
export function isPlausible(entry: Ps2Entry): boolean {
  const isFile = (entry.mode & MODE.file) !== 0;
  return isFile !== isFolder(entry) && entry.name !== '' && entry.name !== '.' && entry.name !== '..';
}

/** Whether an entry shows that its cluster is a folder's. A quarter of all noise would pass for a deleted one. */
export function isConvincing(entry: Ps2Entry): boolean {
  return isPlausible(entry) && (exists(entry) || (entry.created.month <= 12 && entry.modified.month <= 12));
}

/** Whether an entry has been zeroed or erased. */
export function isBlank({ mode, name }: Ps2Entry): boolean {
  return mode === 0 || name === '' || (mode | MODE.exists) === ERASED_MODE;
}

/** Whether an entry is the "." or ".." that belongs at `index`. */
export function isDot(entry: Ps2Entry, index: number): boolean {
  return entry.name === DOT_NAMES[index] && isFolder(entry);
}

/** Whether a "." entry points back at this place. */
export function linksTo(dot: Backlink, place: Backlink): boolean {
  return dot.cluster === place.cluster && dot.slotInParent === place.slotInParent;
}

/** The clusters that a folder of so many entries takes. */
export function clustersForSlots(count: number): number {
  return Math.ceil(count / CLUSTER_PAGES);
}

/** The clusters that an entry's chain must have. */
export function clustersNeeded(entry: DirectoryEntry): number {
  if (isFolder(entry)) return clustersForSlots(Math.max(entry.length, DOT_NAMES.length));
  return Math.ceil(entry.length / CLUSTER_SIZE);
}

/** A folder's first `count` entries, or as many as its chain holds. */
export function readSlots(volume: Volume, clusters: readonly number[], count: number): Slot[] {
  const { data, faults } = readChain(volume, clusters, count * DIRECTORY_ENTRY.size);
  const faultAt = new Map(faults.map(({ page, fault }) => [page, fault]));
  const slots: Slot[] = [];
  for (let index = 0, at = 0; at < data.length; index++, at += DIRECTORY_ENTRY.size) {
    const page = pageInChain(volume, clusters, index);
    slots.push({ entry: DIRECTORY_ENTRY.read(data, at), index, page, fault: faultAt.get(page) });
  }
  return slots;
}

/** The first cluster, "." and "..", of a folder whose entry is at `place`, or of the root if there is none. */
export function dotEntries(
  folder: Pick<DirectoryEntry, 'created' | 'modified' | 'length'>,
  place?: Backlink,
): Uint8Array {
  const times = { created: folder.created, modified: folder.modified };
  return concatBytes([
    DIRECTORY_ENTRY.create({ ...times, name: '.', mode: FOLDER_MODE, ...(place ?? { length: folder.length }) }),
    DIRECTORY_ENTRY.create({ ...times, name: '..', mode: place ? FOLDER_MODE : ROOT_PARENT_MODE }),
  ]);
}
