import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { formatCard } from '@ps2/memcard';
import { hasMagic, SavekitError, u32 } from '@savekit/bytes';
import { readInput, writeOutput } from '@savekit/cli-kit';
import { consoleNow } from '../clock';
import { SUPERBLOCK_FILE } from './names';

const BLOCK_SIZE = 0x2000;
const MAGIC = 'Sony PS2 Memory Card Format';
const KILOBYTES = u32(0x30);

/** A folder card's size in megabytes. Throws if the folder is no card, or an unformatted one. */
export function readMegabytes(card: string): number {
  const path = join(card, SUPERBLOCK_FILE);
  if (!existsSync(path)) {
    throw new SavekitError('unknown-format', `this folder is not a PCSX2 folder card: it has no ${SUPERBLOCK_FILE}`, {
      hint: 'give the path of the card itself, such as memcards/Mcd001.ps2',
    });
  }
  const block = readInput(path, 2 ** 20);
  if (block.length >= BLOCK_SIZE && hasMagic(block, MAGIC)) return KILOBYTES.read(block, 0) / 1024;
  throw new SavekitError('unformatted-card', 'the folder card is unformatted, so PCSX2 shows no saves on it', {
    hint: 'check it with --repair, which formats it and keeps any saves',
  });
}

/** Makes a folder a formatted card. */
export function writeSuperblockFile(card: string, megabytes?: number): void {
  const image = formatCard({ megabytes, ecc: false, time: consoleNow() });
  writeOutput(join(card, SUPERBLOCK_FILE), image.subarray(0, BLOCK_SIZE), { force: true });
}
