// A Gen 5 save: two equal copies at the start of 512 KiB. Each is a run of blocks, then a table.
//
//   block   data, 16-bit counter, 16-bit CRC, padding to 256 bytes
//   table   every block's CRC again, then the footer below

import { copyBytes, crc16Ccitt, layout, roundUp, u16, u32 } from '@savekit/bytes';
import type { BlockId, Container, CopyChoice } from '../container';
import { USING_BACKUP } from '../halves';
import { checksumSeal, type Seal, sealedContainer, verifySeals } from '../seals';

/** The size of the flash chip. */
export const FLASH_SIZE = 0x80000;
/** What follows the table. `end` is the offset at which the footer ends, and the checksum covers the table. */
export const FOOTER = layout('the footer', 0x10, { counter: u32(0), end: u32(4), magic: u32(8), checksum: u16(14) });

const ALIGNMENT = 0x100;
const BLOCK_TRAILER = { size: 4, checksumAt: 2 };

/** Where one game keeps its blocks. */
export interface Gen5Layout {
  readonly game: 'bw' | 'b2w2';
  readonly blockSizes: readonly number[];
  readonly tableAt: number;
  readonly footerAt: number;
}

function blockOffsets({ blockSizes }: Gen5Layout): number[] {
  const offsets = [0];
  for (const [id, size] of blockSizes.entries())
    offsets.push(roundUp(offsets[id] + size + BLOCK_TRAILER.size, ALIGNMENT));
  return offsets;
}

/** Views of the copies that the file has room for. */
function copiesIn(file: Uint8Array, { tableAt }: Gen5Layout): Uint8Array[] {
  const size = tableAt + ALIGNMENT;
  return [file.subarray(0, size), file.subarray(size, 2 * size)].filter((copy) => copy.length === size);
}

function sealsOf(copy: Uint8Array, save: Gen5Layout, owner = ''): Seal[] {
  const offsets = blockOffsets(save);
  const table = copy.subarray(save.tableAt, save.footerAt);
  const blockSeals = save.blockSizes.map((size, id) => {
    const data = copy.subarray(offsets[id], offsets[id] + size);
    const place = copy.subarray(offsets[id] + size + BLOCK_TRAILER.checksumAt);
    return checksumSeal(`${owner}block ${id}`, () => crc16Ccitt(data), place, table.subarray(2 * id));
  });
  const tablePlace = copy.subarray(save.footerAt + FOOTER.fields.checksum.offset);
  return [...blockSeals, checksumSeal(`${owner || 'the '}block table`, () => crc16Ccitt(table), tablePlace)];
}

/** Opens `bytes` if they are a save of this layout. */
export function openGen5(save: Gen5Layout, bytes: Uint8Array, choice: CopyChoice): Container | undefined {
  const hasFooter = (copy: Uint8Array): boolean => FOOTER.read(copy, save.footerAt).end === save.footerAt + FOOTER.size;
  if (!copiesIn(bytes, save).some(hasFooter)) return undefined;

  const file = copyBytes(bytes);
  const [main, ...others] = copiesIn(file, save);
  const backup = others.find(hasFooter);
  const seals = sealsOf(main, save);
  const spareSeals = backup ? sealsOf(backup, save, "the backup's ") : [];
  const damage = choice === 'intact' ? verifySeals(seals) : [];
  const isBackupBetter = damage.length > 0 && spareSeals.every((seal) => seal.matches());
  const usesBackup = backup !== undefined && (isBackupBetter || !hasFooter(main));
  if (usesBackup) main.set(backup);

  const offsets = blockOffsets(save);
  const blocks = new Map<BlockId, Uint8Array>(
    save.blockSizes.map((size, id) => [id, main.subarray(offsets[id], offsets[id] + size)]),
  ).set('file', file.subarray(0, FLASH_SIZE));
  return sealedContainer({
    game: save.game,
    file,
    findBlock: (id) => blocks.get(id),
    seals,
    spareSeals,
    findings: usesBackup ? [USING_BACKUP, ...damage] : [],
  });
}
