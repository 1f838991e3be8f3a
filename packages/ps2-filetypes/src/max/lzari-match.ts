import { HISTORY_SIZE, MAX_COPY, MIN_COPY } from './lzari-model';

/** The original coder keeps its look-ahead inside the history, so it never reaches further than this. Nor do we. */
const MAX_DISTANCE = HISTORY_SIZE - MAX_COPY;
/** Bounds the work for each byte, so that time stays linear whatever the data. */
const MAX_CANDIDATES = 256;
const HASH_BITS = 15;
const NONE = -HISTORY_SIZE;

/** Finds earlier copies of the bytes at a position, through chains of positions whose first three bytes hash alike. */
export class MatchFinder {
  /** How far back the last match that was found starts. */
  distance = 0;
  private readonly data: Uint8Array;
  private readonly newest = new Int32Array(1 << HASH_BITS).fill(NONE);
  private readonly previous = new Int32Array(HISTORY_SIZE);
  private indexed = 0;

  constructor(data: Uint8Array) {
    this.data = data;
  }

  /** The length of the longest match at `at`, the nearest of equals; 0 if none is long enough. `at` must not fall. */
  find(at: number): number {
    const { data, previous } = this;
    const limit = Math.min(MAX_COPY, data.length - at);
    if (limit < MIN_COPY) return 0;
    this.indexUpTo(at);
    let best = MIN_COPY - 1;
    let candidate = this.newest[this.hash(at)];
    for (let tries = 0; tries < MAX_CANDIDATES && at - candidate <= MAX_DISTANCE && best < limit; tries++) {
      // Only a candidate that also matches one byte further can beat the best.
      if (data[candidate + best] === data[at + best]) {
        let length = 0;
        while (length < limit && data[candidate + length] === data[at + length]) length++;
        if (length > best) {
          best = length;
          this.distance = at - candidate;
        }
      }
      candidate = previous[candidate % HISTORY_SIZE];
    }
    return best < MIN_COPY ? 0 : best;
  }

  private indexUpTo(end: number): void {
    for (let at = this.indexed; at < end; at++) {
      const hash = this.hash(at);
      this.previous[at % HISTORY_SIZE] = this.newest[hash];
      this.newest[hash] = at;
    }
    this.indexed = end;
  }

  private hash(at: number): number {
    const { data } = this;
    return Math.imul(data[at] | (data[at + 1] << 8) | (data[at + 2] << 16), 0x9e3779b1) >>> (32 - HASH_BITS);
  }
}
