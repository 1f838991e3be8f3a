import { END, type Fat } from './fat';

/** The clusters that an entry leads to. */
export interface Chain {
  /** No more than the entry needs, and none twice. */
  readonly clusters: number[];
  /** Whether these are all that the entry needs. */
  readonly isWhole: boolean;
  /** What the FAT has after them: the chain's end, one of these again, or anything else. */
  readonly ending: 'end' | 'loop' | 'stray';
  /** The cluster number that follows them. */
  readonly next: number;
  /** How many of them the FAT marks as free. */
  readonly free: number;
}

/** On a sound card each cluster is visited once. This many times that is given up on, so that no card takes long. */
const MAX_VISITS_PER_CLUSTER = 16;

/** Follows chains through a FAT that may be damaged. */
export class ChainWalker {
  readonly #fat: Fat;
  /** For each cluster, the number of the last walk that passed through it. */
  readonly #visitedBy: Uint32Array;
  #walk = 0;
  #visitsLeft: number;

  constructor(fat: Fat) {
    this.#fat = fat;
    this.#visitedBy = new Uint32Array(fat.length);
    this.#visitsLeft = fat.length * MAX_VISITS_PER_CLUSTER;
  }

  /** The first `needed` clusters from `first` on. */
  follow(first: number, needed: number): Chain {
    const { entries } = this.#fat;
    const visitedBy = this.#visitedBy;
    const walk = ++this.#walk;
    const limit = Math.min(needed, this.#visitsLeft);
    const clusters: number[] = [];
    let free = 0;
    // An empty file has no chain, and writers differ in what they leave as its first cluster.
    let next = needed === 0 ? END : first;
    while (clusters.length < limit && next < entries.length && visitedBy[next] !== walk) {
      visitedBy[next] = walk;
      clusters.push(next);
      if (entries[next] >= 0) free++;
      next = entries[next] & END;
    }
    this.#visitsLeft -= clusters.length;
    const isLoop = next < entries.length && visitedBy[next] === walk;
    const ending = next === END ? 'end' : isLoop ? 'loop' : 'stray';
    return { clusters, isWhole: clusters.length === needed, ending, next, free };
  }
}

/** Whether a chain is just as long as its entry needs. */
export function isExact({ isWhole, ending }: Chain): boolean {
  return isWhole && ending === 'end';
}
