// LZARI, Haruhiko Okumura's 1989 scheme: LZSS whose output goes through an arithmetic coder.
//
//   symbols 0-255      a literal byte
//   symbols 256-313    copy 3 to 60 bytes; a distance from 1 to 4096 follows
//
// Symbols have an adaptive model and distances a fixed one. In both, the likeliest value owns the top of the
// coder's interval. The history starts as spaces. lzari.testing.ts has a plain version to audit this one by.

/** How far back a copy can reach. */
export const HISTORY_SIZE = 4096;
/** The shortest copy. */
export const MIN_COPY = 3;
/** The longest copy. */
export const MAX_COPY = 60;
/** The symbol of the shortest copy. */
export const FIRST_COPY_SYMBOL = 256;

/** The bits in the coder's interval. */
export const PRECISION = 17;
/** The top of the coder's first interval. */
export const WHOLE = 0x20000;
/** Half of the first interval. */
export const HALF = 0x10000;
/** A quarter of the first interval. */
export const QUARTER = 0x8000;

const SYMBOLS = FIRST_COPY_SYMBOL + MAX_COPY - MIN_COPY + 1;
const MAX_TOTAL = QUARTER - 1;
/** The least power of two above `SYMBOLS`, so that a search of the tree needs no bounds check. */
const TREE_SIZE = 512;

/** The symbols, ranked from 1 by falling weight. A Fenwick tree gives their running totals in nine steps, not 314. */
export class SymbolModel {
  total = SYMBOLS;
  /** The total weight of the ranks before the one that `rankAt` last found. */
  weightPassed = 0;
  readonly weights = new Int32Array(SYMBOLS + 1).fill(1, 1);
  readonly symbolAt = new Int32Array(SYMBOLS + 1);
  readonly rankOf = new Int32Array(SYMBOLS);
  private readonly tree = new Int32Array(TREE_SIZE);

  constructor() {
    for (let symbol = 0; symbol < SYMBOLS; symbol++) this.place(symbol, symbol + 1);
    this.rebuild();
  }

  /** The total weight of the ranks before `rank`. */
  weightBefore(rank: number): number {
    let sum = 0;
    for (let node = rank - 1; node > 0; node &= node - 1) sum += this.tree[node];
    return sum;
  }

  /** The rank whose share holds `point`, counting from the start of rank 1. */
  rankAt(point: number): number {
    const { tree } = this;
    let before = 0;
    let rest = point;
    for (let step = TREE_SIZE >> 1; step > 0; step >>= 1) {
      const weight = tree[before + step];
      if (weight > rest) continue;
      before += step;
      rest -= weight;
    }
    this.weightPassed = point - rest;
    return before + 1;
  }

  /** Counts one more use of the symbol at `rank`, moving it ahead of its equals. */
  update(rank: number): void {
    if (this.total >= MAX_TOTAL) this.halve();
    const { weights, symbolAt, tree } = this;
    let first = rank;
    while (weights[first - 1] === weights[rank]) first--;
    if (first !== rank) {
      const displaced = symbolAt[first];
      this.place(symbolAt[rank], first);
      this.place(displaced, rank);
    }
    weights[first]++;
    this.total++;
    for (let node = first; node < TREE_SIZE; node += node & -node) tree[node]++;
  }

  private place(symbol: number, rank: number): void {
    this.symbolAt[rank] = symbol;
    this.rankOf[symbol] = rank;
  }

  private halve(): void {
    this.total = 0;
    for (let rank = 1; rank <= SYMBOLS; rank++) {
      this.weights[rank] = (this.weights[rank] + 1) >> 1;
      this.total += this.weights[rank];
    }
    this.rebuild();
  }

  private rebuild(): void {
    const { tree } = this;
    tree.fill(0).set(this.weights);
    for (let node = 1; node < TREE_SIZE; node++) {
      const parent = node + (node & -node);
      if (parent < TREE_SIZE) tree[parent] += tree[node];
    }
  }
}

/** For each distance from 0, the total weight of all greater distances. */
export function distanceWeightsAfter(): Int32Array {
  const after = new Int32Array(HISTORY_SIZE + 1);
  for (let distance = HISTORY_SIZE; distance > 0; distance--) {
    after[distance - 1] = after[distance] + Math.floor(10_000 / (distance + 200));
  }
  return after;
}
