// A zlib stream is a 2-byte header, DEFLATE data and a big-endian Adler-32. fflate neither bounds its
// output nor verifies the checksum, so both are done here.

import { SavekitError } from '@savekit/bytes';
// The default entry point would load Node's worker threads.
import { Inflate, zlibSync } from 'fflate/browser';
import { assertReachable, cutOff, damaged, overflowing } from '../archive/errors';

const HEADER_SIZE = 2;
const MAX_RATIO = 1032;
/** Input is fed in pieces this small so that a stream which overflows is stopped within a few megabytes. */
const PIECE_SIZE = 4096;

const ADLER_MODULUS = 65_521;
/** The most bytes that can be summed before the second sum could pass 2^31. */
const ADLER_BLOCK = 2048;

/** The Adler-32 checksum with which a zlib stream of `data` ends. */
export function adler32(data: Uint8Array): number {
  let sum = 1;
  let sumOfSums = 0;
  for (let start = 0; start < data.length; start += ADLER_BLOCK) {
    const end = Math.min(data.length, start + ADLER_BLOCK);
    for (let at = start; at < end; at++) {
      sum += data[at];
      sumOfSums += sum;
    }
    sum %= ADLER_MODULUS;
    sumOfSums %= ADLER_MODULUS;
  }
  return ((sumOfSums << 16) | sum) >>> 0;
}

function push(inflater: Inflate, piece: Uint8Array): void {
  try {
    inflater.push(piece);
  } catch (error) {
    if (error instanceof SavekitError || !(error instanceof Error)) throw error;
    throw damaged(`the compressed data is not valid zlib: ${error.message}`);
  }
}

/** Unpacks a zlib stream to exactly `length` bytes, throwing if it holds more or fewer. */
export function inflateExactly(stream: Uint8Array, length: number): Uint8Array {
  assertReachable(length, stream.length, MAX_RATIO);
  const output = new Uint8Array(length);
  let done = 0;
  const inflater = new Inflate((part) => {
    if (done + part.length > length) throw overflowing(length);
    output.set(part, done);
    done += part.length;
  });
  // One piece after the last byte shows whether more would follow, without wading through any padding.
  for (let at = HEADER_SIZE, wasFull = false; at < stream.length && !wasFull; at += PIECE_SIZE) {
    wasFull = done === length;
    push(inflater, stream.subarray(at, at + PIECE_SIZE));
  }
  if (done < length) throw cutOff(`the compressed data ends after ${done} of ${length} bytes`);
  return output;
}

/** Packs bytes as a zlib stream. */
export function deflate(data: Uint8Array): Uint8Array {
  return zlibSync(data, { level: 9 });
}
