// The header and each table carry two big-endian words: the sum of their other words, and the sum of
// those words' complements. A result of FFFF is stored as 0, so that erased flash never passes.

import { u32be, viewOf } from '@savekit/bytes';

/** Which bytes of a block are summed, and where the result goes. */
export interface Checksummed {
  readonly start: number;
  readonly end: number;
  readonly checksumOffset: number;
}

function checksumOf(block: Uint8Array, { start, end }: Checksummed): number {
  const view = viewOf(block);
  let sum = 0;
  // Two words a turn, since a listing is over before this loop is compiled. Only the low 16 bits of the sum count.
  for (let at = start; at < end; at += 4) {
    const pair = view.getInt32(at);
    sum = (sum + pair + (pair >> 16)) & 0xffff;
  }
  const complements = ((end - start) / 2) * 0xffff - sum;
  const stored = (total: number): number => (total & 0xffff) % 0xffff;
  return stored(sum) * 0x10000 + stored(complements);
}

/** Whether a block is all there and its checksum matches. */
export function isSealed(block: Uint8Array, area: Checksummed): boolean {
  if (block.length < Math.max(area.end, area.checksumOffset + 4)) return false;
  return u32be(area.checksumOffset).read(block, 0) === checksumOf(block, area);
}

/** Stores a block's checksum, in place. */
export function seal(block: Uint8Array, area: Checksummed): void {
  u32be(area.checksumOffset).write(block, 0, checksumOf(block, area), 'checksum');
}
