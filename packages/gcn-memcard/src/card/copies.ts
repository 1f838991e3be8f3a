// The directory and the block table are each kept twice, so that pulling the card during a write leaves
// one whole. Each copy has a counter; the higher is live, and a change goes into the other.

import { type Field, i16be } from '@savekit/bytes';
import { BLOCK_SIZE } from '../save/save';
import { type Checksummed, isSealed, seal } from './checksum';
import { blockOf } from './header';

/** One of the two structures that a card keeps twice. */
export interface Doubled extends Checksummed {
  readonly name: string;
  readonly blocks: readonly [first: number, second: number];
  readonly counter: Field<number>;
}

/** 127 entries, then padding. */
export const DIRECTORY: Doubled = {
  name: 'directory',
  blocks: [1, 2],
  counter: i16be(0x1ffa),
  start: 0,
  end: 0x1ffc,
  checksumOffset: 0x1ffc,
};

/** Which block follows which; see block-table.ts. */
export const BLOCK_TABLE: Doubled = {
  name: 'block table',
  blocks: [3, 4],
  counter: i16be(0x04),
  start: 4,
  end: BLOCK_SIZE,
  checksumOffset: 0,
};

const MAX_COUNTER = 0x7fff;

/** One copy of a doubled structure. */
export interface Copy {
  readonly block: number;
  /** A view of the image. */
  readonly bytes: Uint8Array;
  readonly isSound: boolean;
}

/** Both copies, by their roles. */
export interface Copies {
  readonly live: Copy;
  readonly spare: Copy;
}

/** Chooses as the console does: a sound copy over a bad one, then the higher signed counter, then the first. */
export function chooseCopies(
  image: Uint8Array,
  doubled: Doubled,
  isConsistent: (bytes: Uint8Array) => boolean = () => true,
): Copies {
  const [first, second] = doubled.blocks.map((block): Copy => {
    const bytes = blockOf(image, block);
    return { block, bytes, isSound: isSealed(bytes, doubled) && isConsistent(bytes) };
  });
  const isSecondNewer = doubled.counter.read(second.bytes, 0) > doubled.counter.read(first.bytes, 0);
  const isSecondLive = first.isSound === second.isSound ? isSecondNewer : second.isSound;
  return isSecondLive ? { live: second, spare: first } : { live: first, spare: second };
}

function writeCopy(image: Uint8Array, doubled: Doubled, block: number, content: Uint8Array, counter: number): void {
  const copy = blockOf(image, block);
  copy.set(content);
  doubled.counter.write(copy, 0, counter, 'counter');
  seal(copy, doubled);
}

/** Stores `content` in both copies, with the counters of a newly formatted card. */
export function resetCopies(image: Uint8Array, doubled: Doubled, content: Uint8Array): void {
  for (const [counter, block] of doubled.blocks.entries()) writeCopy(image, doubled, block, content, counter);
}

/** Stores `content` in the spare copy, which makes it live. The other keeps the state before the change. */
export function updateCopies(image: Uint8Array, doubled: Doubled, { live, spare }: Copies, content: Uint8Array): void {
  const counter = doubled.counter.read(live.bytes, 0);
  // No reader allows for a counter that wraps: it would go back to the old copy, and lose the change.
  if (counter === MAX_COUNTER) resetCopies(image, doubled, content);
  else writeCopy(image, doubled, spare.block, content, counter + 1);
}
