// Which file or folder each cluster belongs to, and what is wrong with a chain.

import { CLUSTER_PAGES } from '../flash/superblock';
import { type Chain, isExact } from './chain';
import { clustersNeeded, isFolder } from './directory';
import type { Fat } from './fat';
import { addProblem, harmOfGap, type Node, namesOf } from './tree';

const describe = (node: Node): string => (node.parent ? `"${namesOf(node).join('/')}"` : 'the root folder');

function holdsChild({ children, clusters }: Node, cluster: number): boolean {
  return children.some(({ slot }) => clusters[Math.floor(slot / CLUSTER_PAGES)] === cluster);
}

/** Records what is wrong with a node's chain, taken by itself. */
export function addChainProblems(node: Node, chain: Chain): void {
  const { clusters, isWhole, ending, free } = chain;
  if (isExact(chain) && free === 0) return;
  const progress = `after ${clusters.length} of ${clustersNeeded(node.entry)} clusters`;
  if (ending === 'loop') {
    addProblem(
      node,
      isWhole ? 'mendable' : harmOfGap(node),
      'chain-loop',
      `its chain loops back on itself ${progress}`,
    );
  } else if (!isWhole) {
    addProblem(node, harmOfGap(node), 'short-chain', `its chain ends ${progress}`);
  } else if (ending === 'stray') {
    addProblem(node, 'mendable', 'long-chain', 'its chain goes on past its last cluster');
  }
  if (isWhole && free > 0) {
    addProblem(node, node.parent ? 'doubtful' : 'mendable', 'free-cluster', 'the FAT marks part of it as free');
  }
}

/** The owner of each cluster. The first claim stands, so the most credible chains must claim first. */
export class Claims {
  readonly #owners: (Node | undefined)[];
  readonly #chains = new Map<Node, Chain>();
  /** At least this many clusters that are in use have an owner. */
  #surelyInUse = 0;

  constructor(fat: Fat) {
    this.#owners = new Array(fat.length);
  }

  /** Who has claimed a cluster. */
  ownerOf(cluster: number): Node | undefined {
    return this.#owners[cluster];
  }

  /** Gives a node the clusters of its chain, and records a cross-link if another has some of them. */
  claim(node: Node, chain: Chain): void {
    const { clusters } = chain;
    const owners = this.#owners;
    let contested: Map<Node, number> | undefined;
    for (let index = 0; index < clusters.length; index++) {
      const owner = owners[clusters[index]];
      if (owner === undefined) owners[clusters[index]] = node;
      else contested = (contested ?? new Map()).set(owner, clusters[index]);
    }
    node.clusters = clusters;
    this.#chains.set(node, chain);
    this.#surelyInUse += contested ? 0 : clusters.length - chain.free;
    contested?.forEach((cluster, rival) => {
      this.#blame(node, chain, rival, cluster);
    });
  }

  /** The clusters that are in use, but that nothing has claimed. */
  unclaimed(fat: Fat): number[] {
    if (this.#surelyInUse + fat.count().free === fat.length) return [];
    const { entries } = fat;
    const owners = this.#owners;
    const lost: number[] = [];
    for (let cluster = 0; cluster < entries.length; cluster++) {
      if (entries[cluster] < 0 && owners[cluster] === undefined && !fat.isBad(cluster)) lost.push(cluster);
    }
    return lost;
  }

  /** Records the chains that are whole, but then run on into another's clusters. */
  addOverruns(): void {
    this.#chains.forEach(({ isWhole, ending, next }, node) => {
      const owner = isWhole && ending === 'stray' ? this.#owners[next] : undefined;
      if (owner) addProblem(node, 'mendable', 'cross-link', `its chain runs on into ${describe(owner)}`);
    });
  }

  /** A chain of the wrong length has strayed into the other. Between equals there is no telling whose the data is. */
  #blame(node: Node, chain: Chain, rival: Node, cluster: number): void {
    const hasStrayed = !isExact(chain) && (!chain.isWhole || isExact(this.#chains.get(rival) as Chain));
    addProblem(
      node,
      hasStrayed ? 'unreadable' : 'doubtful',
      'cross-link',
      `it shares clusters with ${describe(rival)}`,
    );
    // Against a file, a folder's entries speak for themselves.
    const isRivalProven = !rival.parent || (holdsChild(rival, cluster) && !isFolder(node.entry));
    if (hasStrayed || isRivalProven) return;
    addProblem(rival, 'doubtful', 'cross-link', `it shares clusters with ${describe(node)}`);
  }
}
