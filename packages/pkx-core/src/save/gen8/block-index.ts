// Under the cipher, the file is a run of blocks in order of their 32-bit keys. After the key:
//
//   flag     type (1 false, 2 true)
//   object   type 4, 32-bit size, bytes
//   array    type 5, 32-bit count, the elements' type, elements
//   number   its type, its bytes
//
// Finding the blocks means deciphering only these few header bytes of each.

import { firstWord, HASH_SIZE, nextWord, readUnpadded } from './cipher';

/** The types of block that are not numbers. */
export const TYPE = { false: 1, true: 2, object: 4, array: 5 };
/** The size of a block's key. */
const KEY_SIZE = 4;

/** The size of each type of element: flags, then unsigned and signed integers and floats. */
const ELEMENT_SIZES = [0, 0, 0, 1, 0, 0, 0, 0, 1, 2, 4, 8, 1, 2, 4, 8, 4, 8];
const HEADER_SIZE = { plain: 1, object: 5, array: 6 };

/** So many blocks in a row, with rising keys, do not appear in other data by chance. */
const CONVINCING_RUN = 8;
/** How far into a file to look for one, in case its very first blocks are damaged. */
const FIRST_RUN_WITHIN = 0x1000;

/** Where a block is. Its body starts with its header, just after the key. */
export interface BlockPlace {
  readonly key: number;
  readonly type: number;
  readonly bodyAt: number;
  readonly headerSize: number;
  readonly end: number;
}

/** The blocks of a file in order of key, and the offsets at which damage hides some. */
export interface BlockIndex {
  readonly places: readonly BlockPlace[];
  readonly gaps: readonly number[];
}

function readPlace(file: Uint8Array, at: number, previousKey: number): BlockPlace | undefined {
  const key = readUnpadded(file, at);
  const bodyAt = at + KEY_SIZE;
  const word = firstWord(key);
  const low = readUnpadded(file, bodyAt) ^ word;
  const type = low & 0xff;

  let headerSize = HEADER_SIZE.plain;
  let size = ELEMENT_SIZES[type];
  if (type === TYPE.object || type === TYPE.array) {
    const high = readUnpadded(file, bodyAt + 4) ^ nextWord(word);
    const count = ((low >>> 8) | (high << 24)) >>> 0;
    headerSize = type === TYPE.object ? HEADER_SIZE.object : HEADER_SIZE.array;
    size = type === TYPE.object ? count : count * ELEMENT_SIZES[(high >>> 8) & 0xff];
  } else if (!size && type !== TYPE.false && type !== TYPE.true) return undefined;

  const end = bodyAt + headerSize + size;
  return key > previousKey && end <= file.length - HASH_SIZE ? { key, type, bodyAt, headerSize, end } : undefined;
}

/** Adds to `places` the blocks that follow one another from `start`, up to `limit` in all. */
function readRun(file: Uint8Array, start: number, places: BlockPlace[], limit = Infinity): BlockPlace[] {
  let place = readPlace(file, start, -1);
  while (place && places.length < limit) {
    places.push(place);
    place = readPlace(file, place.end, place.key);
  }
  return places;
}

/** The first offset before `limit` at which a convincing run of blocks starts, or a shorter one that ends the file. */
function findRun(file: Uint8Array, from: number, limit: number): number | undefined {
  for (let at = from; at < limit; at++) {
    const run = readRun(file, at, [], CONVINCING_RUN);
    if (run.length === CONVINCING_RUN || (from > 0 && run.at(-1)?.end === file.length - HASH_SIZE)) return at;
  }
  return undefined;
}

/** Finds the blocks, or gives undefined if this is no such file. After a damaged header, it finds the next good one. */
export function indexBlocks(file: Uint8Array): BlockIndex | undefined {
  const end = file.length - HASH_SIZE;
  let start = findRun(file, 0, Math.min(end, FIRST_RUN_WITHIN));
  if (start === undefined) return undefined;
  const places: BlockPlace[] = [];
  const gaps = start > 0 ? [0] : [];
  while (start !== undefined) {
    readRun(file, start, places);
    const reached: number = places[places.length - 1].end;
    if (reached < end) gaps.push(reached);
    start = findRun(file, reached, end);
  }
  return { places, gaps };
}
