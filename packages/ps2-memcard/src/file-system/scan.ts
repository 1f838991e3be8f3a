// One walk over a card's folders and chains, on which listing, reading, editing, checking and repair all rest.
// It reads no file's data, and no damage makes it throw.

import { FOLDER_MODE } from '@ps2/filetypes';
import { imageSize } from '../flash/detect';
import type { CardImage } from '../flash/flash';
import { CLUSTER_PAGES } from '../flash/superblock';
import { DOT_NAMES, isDot, readSlots } from './directory';
import { addEccProblems } from './ecc-problems';
import { Scanner } from './scanner';
import { Strays } from './strays';
import { addProblem, type Node, newNode } from './tree';
import { type OpenedVolume, openVolume, type Volume } from './volume';

/** A card and all that is on it. Problems of the card as a whole are the root's. */
export interface Scan {
  readonly volume: OpenedVolume;
  readonly root: Node;
  /** The clusters that are in use, but by nothing that the root leads to. */
  readonly lost: readonly number[];
  /** Only if there are lost clusters. */
  readonly strays?: Strays;
}

function findRoot(volume: Volume, scanner: Scanner): Node {
  const cluster = volume.superblock.rootCluster;
  const [{ entry, page, fault }] = readSlots(volume, [cluster], 1);
  const hasCount = isDot(entry, 0) && fault !== 'failed' && entry.length >= DOT_NAMES.length;
  const length = hasCount ? entry.length : scanner.wholeChain(cluster).length * CLUSTER_PAGES;
  const root = newNode({ ...entry, mode: FOLDER_MODE, cluster, length }, undefined, 0, page);
  if (isDot(entry, 0) && !hasCount) addProblem(root, 'mendable', 'bad-dot-entry', 'its count of entries is lost');
  return root;
}

function addVolumeProblems(volume: OpenedVolume, root: Node): void {
  const { flash, superblock, fat } = volume;
  if (volume.wasInterrupted) addProblem(root, 'mendable', 'interrupted-write', 'the console left a write unfinished');
  if (fat.wasGuessed) addProblem(root, 'mendable', 'bad-fat-index', "the list of the FAT's clusters is wrong");
  addEccProblems(volume, root, volume.faults, 'mendable');
  const extra = flash.source.size - imageSize(superblock.clusters, flash.ecc);
  if (extra === 0) return;
  const message = `the image has ${extra} bytes after the end of the card, for which a device may refuse it`;
  root.problems.push({ harm: 'mendable', finding: { severity: 'warning', code: 'extra-bytes', message, path: '' } });
}

function walk(volume: OpenedVolume, scanner: Scanner): Scan {
  const root = findRoot(volume, scanner);
  addVolumeProblems(volume, root);
  scanner.scan(root);
  scanner.claims.addOverruns();
  const lost = scanner.claims.unclaimed(volume.fat);
  if (lost.length > 0) {
    addProblem(root, 'mendable', 'lost-clusters', `${lost.length} KB is marked as in use, but belongs to no file`);
  }
  return { volume, root, lost };
}

/** Opens an image and walks it. Throws only if it is not a card that can be opened. */
export function scanCard(image: CardImage): Scan {
  const volume = openVolume(image);
  const scan = walk(volume, new Scanner(volume));
  // A chain that has strayed leaves its own clusters lost. Without any, odd deleted entries are no sign of damage.
  if (scan.lost.length === 0) return scan;
  const strays = new Strays(volume, scan.root, scan.lost);
  return { ...walk(volume, new Scanner(volume, strays)), strays };
}
