import { concatBytes } from '@savekit/bytes';
import { assertReachable, cutOff, overflowing } from '../archive/errors';
import {
  distanceWeightsAfter,
  FIRST_COPY_SYMBOL,
  HALF,
  HISTORY_SIZE,
  MIN_COPY,
  PRECISION,
  SymbolModel,
  WHOLE,
} from './lzari-model';

const SPACE = 0x20;
/** The decoder reads 17 bits ahead, and some writers drop the last bytes. What is missing reads as zeros. */
const MISSING_BYTES_ALLOWED = 4;
/** A copy and its distance, and the bytes that `readBits` looks ahead. */
const MAX_SYMBOL_BYTES = 8;
/** The likeliest symbol still takes 1/72 of a bit. */
const MAX_RATIO = 1024;

/** The arithmetic decoder. Its products pass 2^31, so they are made in floating point and cut after dividing. */
class Decoder {
  bitsRead = 0;
  /** The stream, then enough zeros to finish any symbol that starts in what is allowed to be missing. */
  private readonly bytes: Uint8Array;
  private low = 0;
  private range = WHOLE;
  /** The code's value, less `low`. */
  private offset = 0;

  constructor(stream: Uint8Array) {
    this.bytes = concatBytes([stream, new Uint8Array(MISSING_BYTES_ALLOWED + MAX_SYMBOL_BYTES)]);
    this.offset = this.readBits(PRECISION);
  }

  /** Where the code lies among `total` equal parts of the interval. */
  locate(total: number): number {
    return (((this.offset + 1) * total - 1) / this.range) | 0;
  }

  /**
   * Shrinks the interval to the parts from `start` to `end`, then widens it again by reading bits. The doublings are
   * counted rather than looped over, since a command spends most of its short life in code that is not yet optimised.
   */
  narrow(start: number, end: number, total: number): void {
    const skipped = ((this.range * start) / total) | 0;
    const range = (((this.range * end) / total) | 0) - skipped;
    const low = this.low + skipped;
    const last = low + range - 1;
    // The interval lies in one half for as long as its ends share their top bit.
    const settled = Math.clz32(low ^ last) - (32 - PRECISION);
    // After that it lies in the middle for as long as the second bit is 1 in its low end and 0 in its high end.
    const straddling = Math.clz32(~(((low & ~last) << settled) << (33 - PRECISION)));
    const doublings = settled + straddling;
    this.low = (low << doublings) & (HALF - 1);
    this.range = range << doublings;
    this.offset = ((this.offset - skipped) << doublings) | this.readBits(doublings);
  }

  /** Up to 17 bits, high bit first, which never span more than three bytes. */
  private readBits(count: number): number {
    const { bytes, bitsRead } = this;
    const at = bitsRead >> 3;
    const window = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    this.bitsRead = bitsRead + count;
    return (window >> (24 - (bitsRead & 7) - count)) & ((1 << count) - 1);
  }
}

function readSymbol(decoder: Decoder, model: SymbolModel): number {
  const { total } = model;
  const rank = model.rankAt(total - 1 - decoder.locate(total));
  const end = total - model.weightPassed;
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

/** Fills what follows the history in `output`. */
function decodeInto(output: Uint8Array, stream: Uint8Array): void {
  const length = output.length - HISTORY_SIZE;
  const decoder = new Decoder(stream);
  const model = new SymbolModel();
  const distances = distanceWeightsAfter();
  const lastBit = (stream.length + MISSING_BYTES_ALLOWED) * 8;
  for (let at = HISTORY_SIZE; at < output.length; ) {
    const symbol = readSymbol(decoder, model);
    if (decoder.bitsRead > lastBit) {
      throw cutOff(`the compressed data ends after ${at - HISTORY_SIZE} of ${length} bytes`);
    }
    if (symbol < FIRST_COPY_SYMBOL) {
      output[at++] = symbol;
      continue;
    }
    const distance = readDistance(decoder, distances);
    const end = at + symbol - FIRST_COPY_SYMBOL + MIN_COPY;
    if (end > output.length) throw overflowing(length);
    for (; at < end; at++) output[at] = output[at - distance];
  }
}

/** Unpacks exactly `length` bytes, throwing if the stream ends before them or a copy runs past them. */
export function decodeLzari(stream: Uint8Array, length: number): Uint8Array {
  assertReachable(length, stream.length, MAX_RATIO);
  const output = new Uint8Array(HISTORY_SIZE + length).fill(SPACE, 0, HISTORY_SIZE);
  decodeInto(output, stream);
  return output.subarray(HISTORY_SIZE);
}
