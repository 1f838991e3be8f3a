// Flash is erased a block at a time, so the console first copies a block's new contents to the backup block,
// and names the block in the first two pages of the marker block. If both still name it when the card is
// next inserted, the write was cut short, and the console finishes it.

import { readU32 } from '@savekit/bytes';
import { ERASED } from './ecc';
import type { Flash, WritableFlash } from './flash';
import type { Superblock } from './superblock';

const MARKED = 0x80000000;

/** The erase block that the console was writing when it lost power, if any. */
export function interruptedBlock(flash: Flash, superblock: Superblock): number | undefined {
  const { blockPages, backupBlock, markerBlock } = superblock;
  const blocks = Math.floor(flash.source.size / flash.stride / blockPages);
  if (backupBlock >= blocks || markerBlock >= blocks || blockPages < 2) return undefined;
  const [first, second] = [0, 1].map((page) => readU32(flash.readPage(markerBlock * blockPages + page), 0) - MARKED);
  return first === second && first >= 0 && first < blocks ? first : undefined;
}

/** A copy of the card with the write to `block` finished, as the console would leave it. */
export function finishWrite(flash: Flash, superblock: Superblock, block: number): WritableFlash {
  const { blockPages, backupBlock, markerBlock } = superblock;
  const finished = flash.copy();
  const size = blockPages * flash.stride;
  finished.image.copyWithin(block * size, backupBlock * size, (backupBlock + 1) * size);
  finished.image.fill(ERASED, markerBlock * size, (markerBlock + 1) * size);
  return finished;
}
