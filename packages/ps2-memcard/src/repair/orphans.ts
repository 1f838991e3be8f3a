// A save whose entry in the root is gone leaves its folder among the lost clusters, where its "." gives it away.

import { FOLDER_MODE } from '@ps2/filetypes';
import type { DirectoryEntry } from '@savekit/ps2-internal';
import { ChainWalker, isExact } from '../file-system/chain';
import { clustersNeeded, exists, isDot, isFolder, isPlausible, readSlots } from '../file-system/directory';
import type { Scan } from '../file-system/scan';
import { Scanner } from '../file-system/scanner';
import { addProblem, type Node, newNode, subtree } from '../file-system/tree';
import { CLUSTER_PAGES } from '../flash/superblock';

/** An entry for a folder whose own is gone. Its last page may never have held an entry. */
function inventEntry({ volume }: Scan, scanner: Scanner, dot: DirectoryEntry, cluster: number): DirectoryEntry {
  const clusters = scanner.wholeChain(cluster);
  const [, last] = readSlots(volume, clusters.slice(-1), CLUSTER_PAGES);
  const isLastUnused = clusters.length > 1 && !isPlausible(last.entry);
  const length = clusters.length * CLUSTER_PAGES - Number(isLastUnused);
  return { ...dot, name: `RECOVERED-${dot.slotInParent}`, mode: FOLDER_MODE, length, cluster };
}

/** The saves that the root no longer leads to, under their own names where those survive. */
export function findOrphans(scan: Scan): Node[] {
  const { volume, root, lost } = scan;
  const lostSet = new Set(lost);
  const starts: { cluster: number; dot: DirectoryEntry }[] = [];
  const entryLeadingTo = new Map<number, DirectoryEntry>();
  for (const cluster of [...root.clusters, ...lost]) {
    const entries = readSlots(volume, [cluster], CLUSTER_PAGES).map(({ entry }) => entry);
    const isSave = entries.every(isDot) && entries[0].cluster === root.entry.cluster;
    if (isSave && lostSet.has(cluster)) starts.push({ cluster, dot: entries[0] });
    for (const entry of entries) {
      if (exists(entry) && isFolder(entry) && isPlausible(entry)) entryLeadingTo.set(entry.cluster, entry);
    }
  }

  const scanner = new Scanner(volume, scan.strays);
  return starts.map(({ cluster, dot }) => {
    const misled = root.children.find(({ slot, children }) => slot === dot.slotInParent && children.length === 0);
    const known = entryLeadingTo.get(cluster) ?? (misled && isFolder(misled.entry) ? misled.entry : undefined);
    const entry = known ? { ...known, cluster } : inventEntry(scan, scanner, dot, cluster);
    const orphan = newNode(entry, root, dot.slotInParent, misled?.page ?? root.page);
    scanner.scan(orphan);
    if (subtree(orphan).some(({ clusters }) => clusters.some((each) => !lostSet.has(each)))) {
      addProblem(orphan, 'unreadable', 'cross-link', 'its clusters have been reused or freed');
    }
    return orphan;
  });
}

/** The files that the lost part of the root may have listed. Unlike a folder, a file does not say where it belongs. */
export function findOrphanFiles({ volume, root, lost, strays }: Scan, orphans: readonly Node[]): Node[] {
  const isWhole = root.clusters.length >= clustersNeeded(root.entry);
  if (isWhole && root.clusters.every((cluster) => strays?.isUndisputed(cluster))) return [];
  const unowned = new Set(lost);
  for (const cluster of orphans.flatMap((orphan) => subtree(orphan)).flatMap(({ clusters }) => clusters)) {
    unowned.delete(cluster);
  }
  const walker = new ChainWalker(volume.fat);
  const slots = [...unowned].flatMap((cluster) => readSlots(volume, [cluster], CLUSTER_PAGES));
  return slots.flatMap(({ entry, page }) => {
    if (!exists(entry) || !isPlausible(entry) || isFolder(entry)) return [];
    const chain = walker.follow(entry.cluster, clustersNeeded(entry));
    if (!isExact(chain) || !chain.clusters.every((cluster) => unowned.has(cluster))) return [];
    const file = { ...newNode(entry, root, 0, page), clusters: chain.clusters };
    addProblem(file, 'doubtful', 'lost-file', 'no folder listed it, so it was taken to be in the root');
    return [file];
  });
}
