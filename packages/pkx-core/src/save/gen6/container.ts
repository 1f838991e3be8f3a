// The save of Gen 6 and 7, Let's Go included: blocks padded to 512 bytes, then a table.
//
//   table   two 64-bit times, "FEEB", then an entry for each block

import { copyBytes, hasMagic, isFilledWith, layout, readU32, roundUp, u16, u32 } from '@savekit/bytes';
import { type BlockId, type Container, type Game, missingPart } from '../container';
import { checksumSeal, type Seal, sealedContainer } from '../seals';

/** The table of blocks. */
export const TABLE = { size: 0x200, magic: 'FEEB', magicAt: 0x10, entriesAt: 0x14 };
/** One block's entry in the table. */
export const ENTRY = layout('a block entry', 8, { size: u32(0), id: u16(4), checksum: u16(6) });

const ALIGNMENT = 0x200;

/** Where one game keeps its blocks, and how it seals them. */
export interface BlockTableLayout {
  readonly game: Game;
  readonly blockSizes: readonly number[];
  checksum(block: Uint8Array, id: number): number;
  /** The seal on the table itself, if the game has one. */
  signature?(blocks: readonly Uint8Array[], table: Uint8Array): Seal;
}

/** The offset of the table, which follows the last block. */
export function tableOffset({ blockSizes }: BlockTableLayout): number {
  return blockSizes.reduce((total, size) => total + roundUp(size, ALIGNMENT), 0);
}

function splitBlocks(file: Uint8Array, { blockSizes }: BlockTableLayout): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  let at = 0;
  for (const size of blockSizes) {
    blocks.push(file.subarray(at, at + size));
    at += roundUp(size, ALIGNMENT);
  }
  return blocks;
}

/** On its first start, a game writes a save whose table has a 1 for each time, and nothing else. */
export function hasUnwrittenTable(save: BlockTableLayout, bytes: Uint8Array): boolean {
  const table = bytes.subarray(tableOffset(save));
  return table.length === TABLE.size && readU32(table, 0) === 1 && isFilledWith(table.subarray(TABLE.magicAt), 0);
}

/** Opens `bytes` if they are a save of this layout. */
export function openBlockTable(save: BlockTableLayout, bytes: Uint8Array): Container | undefined {
  const tableAt = tableOffset(save);
  const end = tableAt + TABLE.size;
  if (bytes.length < end || !hasMagic(bytes, TABLE.magic, tableAt + TABLE.magicAt)) return undefined;

  const file = copyBytes(bytes);
  const blocks = splitBlocks(file, save);
  const table = file.subarray(tableAt, end);
  const entries = blocks.map((_, id) => table.subarray(TABLE.entriesAt + id * ENTRY.size));
  const seals = blocks.map((block, id) =>
    checksumSeal(`block ${id}`, () => save.checksum(block, id), entries[id].subarray(ENTRY.fields.checksum.offset)),
  );
  const isListed = (id: number): boolean => ENTRY.fields.size.read(entries[id], 0) === blocks[id].length;
  const isTableWhole = blocks.every((_, id) => isListed(id));
  const signatures = save.signature && isTableWhole ? [save.signature(blocks, table)] : [];
  const views = new Map<BlockId, Uint8Array>(blocks.entries()).set('file', file.subarray(0, end));
  return sealedContainer({
    game: save.game,
    file,
    findBlock: (id) => views.get(id),
    // A block that has lost its entry has no checksum left to be wrong.
    seals: [...seals.filter((_, id) => isListed(id)), ...signatures],
    findings: isTableWhole ? [] : [missingPart('the block table')],
  });
}
