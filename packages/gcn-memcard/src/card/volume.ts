import { isUnusedEntry, PLACEMENT } from '../save/entry';
import { BLOCK_SIZE } from '../save/save';
import { countFree, emptyTable, freeBlocksOf, freeChain, linkChain, walkChain } from './block-table';
import { BLOCK_TABLE, DIRECTORY, resetCopies } from './copies';
import { emptyDirectory, slotsOf } from './directory';
import { blockOf } from './header';

/** A private image under change. The directory and table are working copies, which reach the image last. */
export interface Volume {
  readonly image: Uint8Array<ArrayBuffer>;
  readonly directory: Uint8Array;
  readonly table: Uint8Array;
  /** The usable blocks that the image holds. */
  readonly blocks: number;
}

/** A volume with no saves, over an image of a card of this size. */
export function emptyVolume(image: Uint8Array<ArrayBuffer>, blocks: number): Volume {
  return { image, directory: emptyDirectory(), table: emptyTable(blocks), blocks };
}

/** The image, with the volume's directory and table in both copies. */
export function finishFreshVolume({ image, directory, table }: Volume): Uint8Array<ArrayBuffer> {
  resetCopies(image, DIRECTORY, directory);
  resetCopies(image, BLOCK_TABLE, table);
  return image;
}

/** Writes a save's data over its blocks. */
export function writeBlocks(image: Uint8Array<ArrayBuffer>, chain: readonly number[], data: Uint8Array): void {
  for (const [index, block] of chain.entries()) image.set(blockOf(data, index), block * BLOCK_SIZE);
}

/** The directory's unused slots, first to last. */
export function unusedSlots({ directory }: Volume): Uint8Array[] {
  return slotsOf(directory).filter(isUnusedEntry);
}

/** Records in `slot` a save whose data is already in these free blocks. */
export function claim({ table }: Volume, slot: Uint8Array, entry: Uint8Array, chain: readonly number[]): void {
  linkChain(table, chain);
  slot.set(entry);
  PLACEMENT.write(slot, 0, { firstBlock: chain[0] });
}

/** Stores a save in the next free blocks and records it in `slot`. The caller has made sure that it fits. */
export function store(volume: Volume, slot: Uint8Array, entry: Uint8Array, data: Uint8Array): void {
  const chain = freeBlocksOf(volume.table, volume.blocks).slice(0, data.length / BLOCK_SIZE);
  writeBlocks(volume.image, chain, data);
  claim(volume, slot, entry, chain);
}

/** Deletes the save in `slot` as the console does, leaving its data in the freed blocks. */
export function release({ table, blocks }: Volume, slot: Uint8Array): void {
  const { firstBlock, blockCount } = PLACEMENT.read(slot);
  freeChain(table, walkChain(table, blocks, firstBlock, blockCount).chain);
  slot.fill(0xff);
}

/** How many blocks a new save can take. */
export function availableBlocks({ table, blocks }: Volume): number {
  return countFree(table, blocks);
}
