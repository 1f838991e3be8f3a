// The block table. After five words of its own, word n names the block that follows block n in its save:
// 0 if block n is free, FFFF if it is the save's last.

import { copyBytes, layout, readU16be, u16be, viewOf } from '@savekit/bytes';
import { BLOCK_SIZE } from '../save/save';
import { SYSTEM_BLOCKS } from './header';

const FREE = 0;
const LAST = 0xffff;

/** The table's own fields, apart from its checksum and counter. */
export const TABLE = layout('the block table', BLOCK_SIZE, {
  freeBlocks: u16be(0x06),
  lastAllocated: u16be(0x08),
});

const successor = (table: Uint8Array, block: number): number => readU16be(table, block * 2);

function addToFreeCount(table: Uint8Array, change: number): void {
  TABLE.write(table, 0, { freeBlocks: TABLE.read(table).freeBlocks + change });
}

/** The table of an empty card with this many usable blocks. */
export function emptyTable(blocks: number): Uint8Array {
  return TABLE.create({ freeBlocks: blocks, lastAllocated: SYSTEM_BLOCKS - 1 });
}

/** Whether the table marks a block as free. */
export function isFree(table: Uint8Array, block: number): boolean {
  return successor(table, block) === FREE;
}

/** How many of the first `blocks` usable blocks are free. */
export function countFree(table: Uint8Array, blocks: number): number {
  // A free block's word is zero in either byte order.
  const words = new Uint16Array(copyBytes(table, SYSTEM_BLOCKS * 2, (SYSTEM_BLOCKS + blocks) * 2).buffer);
  return blocks - words.filter(Boolean).length;
}

/** The free ones among the first `blocks` usable blocks, in the order that the console hands them out. */
export function freeBlocksOf(table: Uint8Array, blocks: number): number[] {
  const { lastAllocated } = TABLE.read(table);
  const usable = Array.from({ length: blocks }, (_, index) => SYSTEM_BLOCKS + index);
  const free = usable.filter((block) => isFree(table, block));
  return [...free.filter((block) => block > lastAllocated), ...free.filter((block) => block <= lastAllocated)];
}

/** Marks free blocks as one save's, in this order. */
export function linkChain(table: Uint8Array, chain: readonly number[]): void {
  const view = viewOf(table);
  for (const [index, block] of chain.entries()) view.setUint16(block * 2, chain[index + 1] ?? LAST);
  TABLE.write(table, 0, { lastAllocated: chain[chain.length - 1] });
  addToFreeCount(table, -chain.length);
}

/** Marks a save's blocks as free. Their data stays. */
export function freeChain(table: Uint8Array, chain: readonly number[]): void {
  const view = viewOf(table);
  for (const block of chain) view.setUint16(block * 2, FREE);
  addToFreeCount(table, chain.length);
}

/** How a chain can disagree with its directory entry. */
export type ChainFault = 'bad-entry' | 'short-chain' | 'long-chain' | 'chain-loop';

/** A save's blocks, as far as they could be followed and never more than its entry counts. */
export interface Walk {
  readonly chain: number[];
  readonly fault?: ChainFault;
}

/** Follows a save's chain through the table of a card with `blocks` usable blocks. */
export function walkChain(table: Uint8Array, blocks: number, firstBlock: number, blockCount: number): Walk {
  const isUsable = (block: number): boolean => block >= SYSTEM_BLOCKS && block < SYSTEM_BLOCKS + blocks;
  if (!isUsable(firstBlock) || blockCount < 1 || blockCount > blocks) return { chain: [], fault: 'bad-entry' };

  const visited = new Set<number>();
  let block = firstBlock;
  while (visited.size < blockCount) {
    if (visited.has(block)) return { chain: [...visited], fault: 'chain-loop' };
    if (!isUsable(block) || isFree(table, block)) return { chain: [...visited], fault: 'short-chain' };
    visited.add(block);
    block = successor(table, block);
  }
  if (block === LAST) return { chain: [...visited] };
  return { chain: [...visited], fault: visited.has(block) ? 'chain-loop' : 'long-chain' };
}
