// Pokémon Box: two copies of 23 sectors from 0x2000, in the manner of the Game Boy Advance games but big-endian.
// Each save moves the sectors along by one, so a sector is known by its id. Their pieces join into the storage.
// Twelve more sectors follow the copies; they hold no boxes, and are left as they are.

import { copyBytes, isFilledWith, layout, readU16be, u16be, u32be } from '@savekit/bytes';
import { missingPart } from '../container';
import type { Seal } from '../seals';
import { type PlainCopy, type Scheme, storedChecksum } from './container';

const SECTOR_SIZE = 0x2000;
const SECTORS_PER_COPY = 23;
const SIGNATURE = 0x08012025;
const PIECE = { start: 0x0c, size: 0x1ff0 };

const SECTOR = layout('a sector', SECTOR_SIZE, { id: u32be(0x04), counter: u32be(0x08), signature: u32be(0x1ffc) });

/** A sector starts with the sum of its words from the id to the signature, then what that lacks of this total. */
const CHECKSUM = layout('a checksum', 4, { sum: u16be(0), rest: u16be(2) });
const CHECKSUM_TOTAL = 0xf004;

/** Views of the sectors that have been written. */
function sectorsOf(copy: Uint8Array): Uint8Array[] {
  const sectorAt = (place: number): Uint8Array => copy.subarray(place * SECTOR_SIZE, (place + 1) * SECTOR_SIZE);
  const sectors = Array.from({ length: SECTORS_PER_COPY }, (_, place) => sectorAt(place));
  return sectors.filter((sector) => SECTOR.read(sector).signature === SIGNATURE);
}

function sealOf(sector: Uint8Array): Seal {
  const compute = (): Uint8Array => {
    let sum = 0;
    for (let at = CHECKSUM.size; at < SECTOR.fields.signature.offset; at += 2) sum += readU16be(sector, at);
    return CHECKSUM.create({ sum: sum & 0xffff, rest: (CHECKSUM_TOTAL - sum) & 0xffff });
  };
  return storedChecksum(`sector ${SECTOR.read(sector).id}`, compute, sector.subarray(0, CHECKSUM.size));
}

function decipher(stored: Uint8Array): PlainCopy {
  const plain = copyBytes(stored);
  const sectors = sectorsOf(plain).filter((sector) => SECTOR.read(sector).id < SECTORS_PER_COPY);
  const ids = sectors.map((sector) => SECTOR.read(sector).id);
  const storage = new Uint8Array(SECTORS_PER_COPY * PIECE.size);
  const pieceOf = (id: number): Uint8Array => storage.subarray(id * PIECE.size, (id + 1) * PIECE.size);
  for (const [index, id] of ids.entries())
    pieceOf(id).set(sectors[index].subarray(PIECE.start, PIECE.start + PIECE.size));

  const absent = Array.from({ length: SECTORS_PER_COPY }, (_, id) => id).filter((id) => !ids.includes(id));
  const storedCounter = counterOf(stored);
  return {
    blocks: new Map([['storage', storage]]),
    missing: absent.map((id) => missingPart(`sector ${id}`)),
    seals: sectors.map(sealOf),
    prepare(counter) {
      for (const [index, sector] of sectors.entries()) {
        sector.set(pieceOf(ids[index]), PIECE.start);
        if (counter !== storedCounter) SECTOR.write(sector, 0, { counter });
      }
    },
    encipher: () => plain,
  };
}

/** A copy that was cut short is as new as the newest of its sectors. */
function counterOf(stored: Uint8Array): number {
  return Math.max(-1, ...sectorsOf(stored).map((sector) => SECTOR.read(sector).counter));
}

/** Box's copies. */
export const BOX: Scheme = {
  game: 'box',
  fileSize: 0x76000,
  firstCopy: 0x2000,
  copySize: SECTORS_PER_COPY * SECTOR_SIZE,
  copies: 2,
  isMarked: (stored) => sectorsOf(stored).length > 0,
  isUnused: (stored) => isFilledWith(stored, 0xff) || isFilledWith(stored, 0),
  counterOf,
  decipher,
};
