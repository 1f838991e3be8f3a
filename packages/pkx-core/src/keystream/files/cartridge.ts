// A Gen 7 cartridge spreads its save over 256 blocks of flash. The first is not encrypted, and says where the rest are:
//   0x008  255 pairs: bit 7 for in use and 7 bits that count the physical block's writes; that block's number
//   0x3FE  CRC-16/MODBUS of all before it
//   0x400  a journal of the moves made since, up to a record that starts with FF

import { crc16Arc, equalBytes, layout, raw, readU16, u8 } from '@savekit/bytes';
import { GENERATIONS } from '../games';

const BLOCK_SIZE = 0x1000;
const MAP = { offset: 8, blocks: 255, inUse: 0x80, crc: 0x3fe, journal: 0x400 };
const ERASED = 0xff;

/** Write counts wrap round at this. */
const WRITE_COUNTS = 0x80;

const MOVE = layout('a cartridge journal record', 0x20, {
  logical: u8(0),
  spare: u8(1),
  newPhysical: u8(2),
  oldPhysical: u8(3),
  firstCopy: raw(0, 14),
  secondCopy: raw(14, 14),
});

interface Block {
  physical: number;
  inUse: boolean;
  /** How often the physical block has been written. */
  writes: number;
}

/** A cartridge's save with its blocks in order. */
export interface Unlevelled {
  readonly body: Uint8Array;
  /** False if the journal contradicts itself, so that some blocks may be old ones. */
  readonly intact: boolean;
  /** By logical number. */
  readonly blocks: readonly Block[];
}

function readMap(dump: Uint8Array): Block[] | undefined {
  if (crc16Arc(dump.subarray(0, MAP.crc), 0xffff) !== readU16(dump, MAP.crc)) return undefined;
  const blocks = Array.from({ length: MAP.blocks }, (_, logical) => ({
    inUse: (dump[MAP.offset + 2 * logical] & MAP.inUse) !== 0,
    writes: dump[MAP.offset + 2 * logical] % WRITE_COUNTS,
    physical: dump[MAP.offset + 2 * logical + 1],
  }));
  // One Gen 6 save in 65,536 matches the CRC by chance, but its "map" would use blocks twice.
  const used = blocks.filter((block) => block.inUse).map((block) => block.physical);
  return new Set(used).size === used.length ? blocks : undefined;
}

/** Applies the journal to `blocks`, and says whether every record made sense. */
function replayJournal(dump: Uint8Array, blocks: Block[]): boolean {
  for (let at = MAP.journal; at < BLOCK_SIZE && dump[at] !== ERASED; at += MOVE.size) {
    const move = MOVE.read(dump, at);
    const fitsMap =
      blocks[move.logical].physical === move.oldPhysical && blocks[move.spare]?.physical === move.newPhysical;
    if (!fitsMap || !equalBytes(move.firstCopy, move.secondCopy)) return false;
    const [old, spare] = [blocks[move.logical], blocks[move.spare]];
    blocks[move.spare] = { ...old, inUse: false };
    blocks[move.logical] = { ...spare, inUse: true, writes: spare.writes + 1 };
  }
  return true;
}

/** The save in a 1 MiB dump, or undefined if the dump has no block map. */
export function unlevelCartridge(dump: Uint8Array): Unlevelled | undefined {
  const blocks = readMap(dump);
  if (!blocks) return undefined;
  const intact = replayJournal(dump, blocks);
  const body = new Uint8Array(GENERATIONS[7].saveSize).fill(ERASED);
  for (const [logical, { physical, inUse }] of blocks.slice(0, body.length / BLOCK_SIZE).entries()) {
    if (inUse) body.set(dump.subarray(physical * BLOCK_SIZE, (physical + 1) * BLOCK_SIZE), logical * BLOCK_SIZE);
  }
  return { body, intact, blocks };
}

/** Whether wear shows that `later` was dumped after `earlier`: no write count fell, and each changed block's rose. */
export function isWornMore(later: Unlevelled, earlier: Unlevelled): boolean {
  const before = new Map(earlier.blocks.map(({ physical, writes }) => [physical, writes]));
  return later.blocks.every(({ physical, writes }, logical) => {
    const rise = (writes - (before.get(physical) ?? writes)) & (WRITE_COUNTS - 1);
    if (rise > 0) return rise < WRITE_COUNTS / 2;
    const content = ({ body }: Unlevelled): Uint8Array =>
      body.subarray(logical * BLOCK_SIZE, (logical + 1) * BLOCK_SIZE);
    return equalBytes(content(later), content(earlier));
  });
}
