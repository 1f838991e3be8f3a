// A card image has no magic. It is a run of 8 KiB blocks, with big-endian numbers:
//
//   0 the header    1, 2 two copies of the directory    3, 4 two copies of the block table    5… saves

import { type ClockTime, layout, mapped, raw, SavekitError, u16be, u32be, viewOf } from '@savekit/bytes';
import { secondsSince2000 } from '../save/entry';
import { BLOCK_SIZE } from '../save/save';
import type { Encoding } from '../save/text';
import { type Checksummed, seal } from './checksum';

/** The blocks before the first that a save can use. */
export const SYSTEM_BLOCKS = 5;

/** The sizes in which cards come, as the blocks that saves can use: 4 to 128 megabits. */
export const CARD_SIZES: readonly number[] = [59, 123, 251, 507, 1019, 2043];

const BLOCKS_PER_MEGABIT = 16;
const SERIAL_SIZE = 12;
const TICKS_PER_SECOND = 40_500_000n;

/** The card's header. The rest of its block is FF. */
export const HEADER = layout('the card header', 0x200, {
  serial: raw(0x00, SERIAL_SIZE),
  formatTime: raw(0x0c, 8),
  clockBias: u32be(0x14),
  language: u32be(0x18),
  videoStatus: u32be(0x1c),
  slot: u16be(0x20),
  blocks: mapped(
    u16be(0x22),
    (megabits) => megabits * BLOCKS_PER_MEGABIT - SYSTEM_BLOCKS,
    (blocks) => (blocks + SYSTEM_BLOCKS) / BLOCKS_PER_MEGABIT,
  ),
  encoding: mapped(
    u16be(0x24),
    (stored): Encoding => (stored === 0 ? 'windows-1252' : 'shift-jis'),
    (encoding) => (encoding === 'windows-1252' ? 0 : 1),
  ),
});

/** What the header's checksum covers. */
export const HEADER_AREA: Checksummed = { start: 0, end: 0x1fc, checksumOffset: 0x1fc };

/** A view of one block of an image. */
export function blockOf(image: Uint8Array, block: number): Uint8Array {
  return image.subarray(block * BLOCK_SIZE, (block + 1) * BLOCK_SIZE);
}

/** The length of the image of a card with this many usable blocks. */
export function imageLength(blocks: number): number {
  return (SYSTEM_BLOCKS + blocks) * BLOCK_SIZE;
}

/** Throws `out-of-range` unless cards of this many blocks exist. */
export function assertCardSize(blocks: number): void {
  if (CARD_SIZES.includes(blocks)) return;
  const message = `blocks must be one of ${CARD_SIZES.join(', ')}, not ${blocks}`;
  throw new SavekitError('out-of-range', message, { key: 'blocks' });
}

/** The console ties an image to its flash chip: the serial is the chip's ID plus a stream seeded by the format time. */
function serialOf(flashId: Uint8Array, ticks: bigint): Uint8Array {
  const step = (state: bigint): bigint => BigInt.asUintN(64, state * 0x41c64e6dn + 0x3039n) >> 16n;
  const serial = new Uint8Array(SERIAL_SIZE);
  let state = ticks;
  for (let at = 0; at < SERIAL_SIZE; at++) {
    state = step(state);
    serial[at] = flashId[at] + Number(state & 0xffn);
    state = step(state) & 0x7fffn;
  }
  return serial;
}

/** The header block of a new card, without its size or checksum. */
export function newHeader(
  encoding: Encoding,
  time: ClockTime,
  flashId: Uint8Array = new Uint8Array(SERIAL_SIZE),
): Uint8Array {
  if (flashId.length !== SERIAL_SIZE) {
    const message = `flashId must be ${SERIAL_SIZE} bytes, not ${flashId.length}`;
    throw new SavekitError('wrong-length', message, { key: 'flashId' });
  }
  const ticks = BigInt(secondsSince2000(time, 'time')) * TICKS_PER_SECOND;
  const formatTime = new Uint8Array(HEADER.fields.formatTime.size);
  viewOf(formatTime).setBigUint64(0, ticks);
  const header = new Uint8Array(BLOCK_SIZE).fill(0xff);
  const serial = serialOf(flashId, ticks);
  HEADER.write(header, 0, { serial, formatTime, clockBias: 0, language: 0, videoStatus: 0, slot: 0, encoding });
  return header;
}

/** An image of a card of this size that starts with `start` and is erased from there on, with its header resealed. */
export function imageStartingWith(start: Uint8Array, blocks: number): Uint8Array<ArrayBuffer> {
  const image = new Uint8Array(imageLength(blocks)).fill(0xff, start.length);
  image.set(start.subarray(0, image.length));
  HEADER.write(image, 0, { blocks });
  seal(image, HEADER_AREA);
  return image;
}
