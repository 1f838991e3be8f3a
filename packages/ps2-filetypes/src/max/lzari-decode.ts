import { assertReachable, cutOff, overflowing } from '../archive/errors';
import {
  distanceWeightsAfter,
  FIRST_COPY_SYMBOL,
  HALF,
  HISTORY_SIZE,
  MIN_COPY,
  PRECISION,
  QUARTER,
  SymbolModel,
  WHOLE,
} from './lzari-model';

const SPACE = 0x20;
/** The decoder reads 17 bits ahead, and some writers drop the last bytes. What is missing reads as zeros. */
const MISSING_BYTES_ALLOWED = 4;
/** The likeliest symbol still takes 1/72 of a bit. */
const MAX_RATIO = 1024;

/** The arithmetic decoder. Its products pass 2^31, so they are made in floating point and cut after dividing. */
class Decoder {
  private readonly stream: Uint8Array;
  private bitsRead = 0;
  private low = 0;
  private range = WHOLE;
  /** The code's value, less `low`. */
  private offset = 0;

  constructor(stream: Uint8Array) {
    this.stream = stream;
    for (let count = 0; count < PRECISION; count++) this.offset = (this.offset << 1) | this.nextBit();
  }

  get isExhausted(): boolean {
    return this.bitsRead >>> 3 > this.stream.length + MISSING_BYTES_ALLOWED;
  }

  /** Where the code lies among `total` equal parts of the interval. */
  locate(total: number): number {
    return (((this.offset + 1) * total - 1) / this.range) | 0;
  }

  /** Shrinks the interval to the parts from `start` to `end`, then widens it again by reading bits. */
  narrow(start: number, end: number, total: number): void {
    const skipped = ((this.range * start) / total) | 0;
    let range = (((this.range * end) / total) | 0) - skipped;
    let low = this.low + skipped;
    let offset = this.offset - skipped;
    for (;;) {
      if (low >= HALF) low -= HALF;
      else if (low >= QUARTER && low + range <= HALF + QUARTER) low -= QUARTER;
      else if (low + range > HALF) break;
      low <<= 1;
      range <<= 1;
      offset = (offset << 1) | this.nextBit();
    }
    this.low = low;
    this.range = range;
    this.offset = offset;
  }

  private nextBit(): number {
    const at = this.bitsRead >>> 3;
    const shift = 7 - (this.bitsRead++ & 7);
    return at < this.stream.length ? (this.stream[at] >> shift) & 1 : 0;
  }
}

function readSymbol(decoder: Decoder, model: SymbolModel): number {
  const { total } = model;
  const rank = model.rankAt(total - 1 - decoder.locate(total));
  const end = total - model.weightBefore(rank);
  decoder.narrow(end - model.weights[rank], end, total);
  const symbol = model.symbolAt[rank];
  model.update(rank);
  return symbol;
}

function readDistance(decoder: Decoder, after: Int32Array): number {
  const point = decoder.locate(after[0]);
  let before = 0;
  for (let step = HISTORY_SIZE >> 1; step > 0; step >>= 1) {
    if (after[before + step] > point) before += step;
  }
  decoder.narrow(after[before + 1], after[before], after[0]);
  return before + 1;
}

/** Unpacks exactly `length` bytes, throwing if the stream ends before them or a copy runs past them. */
export function decodeLzari(stream: Uint8Array, length: number): Uint8Array {
  assertReachable(length, stream.length, MAX_RATIO);
  const output = new Uint8Array(HISTORY_SIZE + length).fill(SPACE, 0, HISTORY_SIZE);
  const decoder = new Decoder(stream);
  const model = new SymbolModel();
  const distances = distanceWeightsAfter();
  for (let at = HISTORY_SIZE; at < output.length; ) {
    const symbol = readSymbol(decoder, model);
    if (decoder.isExhausted) throw cutOff(`the compressed data ends after ${at - HISTORY_SIZE} of ${length} bytes`);
    if (symbol < FIRST_COPY_SYMBOL) {
      output[at++] = symbol;
      continue;
    }
    const distance = readDistance(decoder, distances);
    const end = at + symbol - FIRST_COPY_SYMBOL + MIN_COPY;
    if (end > output.length) throw overflowing(length);
    for (; at < end; at++) output[at] = output[at - distance];
  }
  return output.subarray(HISTORY_SIZE);
}
