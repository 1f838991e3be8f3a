// Putting right, in place, the bookkeeping of the files and folders that stay where they are.

import { DIRECTORY_ENTRY } from '@savekit/ps2-internal';
import { DOT_NAMES, dotEntries, exists, isFolder, readSlots } from '../file-system/directory';
import { backlinkOf, type Node, subtree } from '../file-system/tree';
import { checkChain, pageInChain, type Volume } from '../file-system/volume';
import { PAGE_SIZE } from '../flash/ecc';
import type { PageFault, WritableFlash } from '../flash/flash';
import { CLUSTER_PAGES } from '../flash/superblock';

type Writable = Volume<WritableFlash>;

/** Writes pages again as they read, which stores any correction and renews their ECC. */
export function renewPages(flash: WritableFlash, faults: readonly PageFault[]): void {
  for (const { page } of faults) flash.writePage(page, flash.readPage(page));
}

function mendDots(volume: Writable, folder: Node): void {
  const dots = dotEntries(folder.entry, backlinkOf(folder));
  for (const index of DOT_NAMES.keys()) {
    const page = dots.subarray(index * PAGE_SIZE, (index + 1) * PAGE_SIZE);
    volume.flash.writePage(pageInChain(volume, folder.clusters, index), page);
  }
}

/** Cuts the root's count to what its chain holds, and blanks each entry that is not one of its children. */
function mendRoot(volume: Writable, root: Node): void {
  const length = Math.min(root.entry.length, root.clusters.length * CLUSTER_PAGES);
  root.entry = { ...root.entry, length };
  volume.flash.editPage(root.page, (page) => DIRECTORY_ENTRY.write(page, 0, { length }));

  const kept = new Set(root.children.map(({ slot }) => slot));
  for (const { entry, index, page, fault } of readSlots(volume, root.clusters, length).slice(DOT_NAMES.length)) {
    const isStale = exists(entry) || fault === 'failed';
    if (isStale && !kept.has(index)) volume.flash.writePage(page, DIRECTORY_ENTRY.create({}));
  }
}

/** Makes the card agree with the tree under `root`, and frees every other cluster. */
export function mendInPlace(volume: Writable, root: Node): void {
  const { fat, flash } = volume;
  for (let cluster = 0; cluster < fat.length; cluster++) {
    if (fat.isInUse(cluster) && !fat.isBad(cluster)) fat.release(cluster);
  }
  mendRoot(volume, root);
  for (const node of subtree(root)) {
    const { entry, clusters, problems } = node;
    fat.link(clusters);
    const hasBadDot = problems.some(({ finding }) => ['bad-dot-entry', 'ecc-failed'].includes(finding.code));
    if (hasBadDot && isFolder(entry)) mendDots(volume, node);
    renewPages(flash, checkChain(volume, clusters, isFolder(entry) ? entry.length * PAGE_SIZE : entry.length));
  }
}
