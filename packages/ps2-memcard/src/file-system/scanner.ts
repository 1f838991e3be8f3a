// Reading folders into nodes, where any entry or chain may be damaged.

import { CLUSTER_PAGES } from '../flash/superblock';
import { type Chain, ChainWalker, isExact } from './chain';
import { addChainProblems, Claims } from './claims';
import {
  clustersNeeded,
  DOT_NAMES,
  exists,
  isBlank,
  isConvincing,
  isDot,
  isFolder,
  isPlausible,
  linksTo,
  MAX_DEPTH,
  readSlots,
  type Slot,
} from './directory';
import { addEccProblems } from './ecc-problems';
import type { Strays } from './strays';
import { addProblem, backlinkOf, harmOfGap, isInside, type Node, namesOf, newNode } from './tree';
import type { Volume } from './volume';

const faultsOf = ({ page, fault }: Slot) => (fault ? [{ page, fault }] : []);

/** How far a chain is from credible: exact, too long, or too short. */
const rankOf = (chain: Chain): number => Number(!isExact(chain)) + Number(!chain.isWhole);

/** Reads folders into nodes, and notes where they share clusters. */
export class Scanner {
  readonly claims: Claims;
  readonly #volume: Volume;
  readonly #walker: ChainWalker;
  readonly #strays: Strays | undefined;
  /** The files that have yet to claim their clusters, by `rankOf` their chains. */
  #filesByRank: { node: Node; chain: Chain }[][] = [[], [], []];

  /** With `strays`, even a folder whose chain has the right length must look like one all along it. */
  constructor(volume: Volume, strays?: Strays) {
    this.#strays = strays;
    this.#volume = volume;
    this.#walker = new ChainWalker(volume.fat);
    this.claims = new Claims(volume.fat);
  }

  /** Fills in a folder's node and all below it. */
  scan(folder: Node): void {
    this.#scanFolder(folder);
    for (const { node, chain } of this.#filesByRank.flat()) {
      addChainProblems(node, chain);
      this.claims.claim(node, chain);
    }
    this.#filesByRank = [[], [], []];
  }

  /** A chain as far as it goes, for a folder whose count is lost. */
  wholeChain(first: number): number[] {
    return this.#walker.follow(first, this.#volume.fat.length).clusters;
  }

  #scanFolder(folder: Node): void {
    if (namesOf(folder).length > MAX_DEPTH) {
      addProblem(folder, 'unreadable', 'too-deep', `folders nest more than ${MAX_DEPTH} deep`);
      return;
    }
    const { chain, slots } = this.#readFolder(folder);
    if (slots.length > 0 && this.#belongsToSibling(folder, slots[0])) {
      addProblem(folder, 'unreadable', 'cross-link', "its entry leads to another folder's contents");
      return;
    }
    addChainProblems(folder, chain);
    this.claims.claim(folder, chain);
    this.#checkDots(folder, slots.slice(0, DOT_NAMES.length));
    for (const slot of slots.slice(DOT_NAMES.length)) this.#addChild(folder, slot);
    this.#checkNames(folder);
    for (const node of folder.children) {
      if (isFolder(node.entry)) this.#scanFolder(node);
      else this.#followFile(node);
    }
  }

  #followFile(node: Node): void {
    const chain = this.#walker.follow(node.entry.cluster, clustersNeeded(node.entry));
    this.#filesByRank[rankOf(chain)].push({ node, chain });
  }

  /** A folder's chain and entries, up to where the chain plainly leaves the folder. */
  #readFolder(folder: Node): { chain: Chain; slots: Slot[] } {
    const { entry } = folder;
    const chain = this.#walker.follow(entry.cluster, clustersNeeded(entry));
    const slots = readSlots(this.#volume, chain.clusters, Math.max(entry.length, DOT_NAMES.length));
    const end = this.#departureOf(folder, chain, slots);
    if (end < 0) return { chain, slots };
    return {
      chain: { ...chain, clusters: chain.clusters.slice(0, end), isWhole: false, ending: 'end' },
      slots: slots.slice(0, end * CLUSTER_PAGES),
    };
  }

  /** The place in its chain of the first cluster that is not this folder's, or -1. Records a cross-link there. */
  #departureOf(folder: Node, chain: Chain, slots: readonly Slot[]): number {
    const strayIndex = this.#strays?.indexIn(folder, chain, slots);
    return chain.clusters.findIndex((cluster, index) => {
      const first = index * CLUSTER_PAGES;
      const owner = this.claims.ownerOf(cluster);
      // With a chain of the right length, the cluster may well be this folder's, and the other's chain astray.
      const isTaken = owner !== undefined && (index === 0 || !isExact(chain) || isInside(folder, owner));
      if (isTaken || index === strayIndex || (index > 0 && isDot(slots[first].entry, 0))) {
        addProblem(folder, harmOfGap(folder), 'cross-link', 'its chain enters another folder');
        return true;
      }
      if (index === 0 || (isExact(chain) && !this.#strays)) return false;
      const entries = slots.slice(first, first + CLUSTER_PAGES).map(({ entry }) => entry);
      const isUnused = isExact(chain) && this.#strays?.isUndisputed(cluster) && entries.every(isBlank);
      return !isUnused && !entries.some(isConvincing);
    });
  }

  #belongsToSibling(folder: Node, { entry: dot }: Slot): boolean {
    if (!folder.parent || !isDot(dot, 0) || dot.slotInParent === folder.slot) return false;
    const sibling = folder.parent.children.find(({ slot }) => slot === dot.slotInParent);
    return sibling?.entry.cluster === folder.entry.cluster;
  }

  #checkDots(folder: Node, dots: readonly Slot[]): void {
    const backlink = backlinkOf(folder);
    for (const { entry, index } of dots) {
      const isMisdirected = index === 0 && backlink !== undefined && !linksTo(entry, backlink);
      if (isDot(entry, index) && !isMisdirected) continue;
      addProblem(folder, 'mendable', 'bad-dot-entry', `its "${DOT_NAMES[index]}" entry is wrong`);
    }
    addEccProblems(this.#volume, folder, dots.flatMap(faultsOf), 'mendable');
    if (folder.entry.length < DOT_NAMES.length) {
      addProblem(folder, 'unreadable', 'bad-entry', `it counts ${folder.entry.length} entries, too few for a folder`);
    }
  }

  #addChild(folder: Node, slot: Slot): void {
    const { entry, index, page } = slot;
    if (exists(entry) && isPlausible(entry)) {
      const child = newNode(entry, folder, index, page);
      folder.children.push(child);
      addEccProblems(this.#volume, child, faultsOf(slot), 'doubtful');
      return;
    }
    const harm = harmOfGap(folder);
    if (exists(entry)) addProblem(folder, harm, 'bad-entry', `its entry ${index} is neither a file nor a folder`);
    addEccProblems(this.#volume, folder, faultsOf(slot), harm);
  }

  #checkNames(folder: Node): void {
    const names = new Set<string>();
    for (const child of folder.children) {
      if (names.has(child.entry.name)) addProblem(child, 'mendable', 'duplicate-name', 'its name is used twice');
      names.add(child.entry.name);
    }
  }
}
