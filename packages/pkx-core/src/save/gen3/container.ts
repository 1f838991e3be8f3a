// A Game Boy Advance save: 128 KiB of flash in sectors of 4 KiB.
//
//   sectors 0-13, 14-27   two halves, written in turn. Each save moves every sector along by one,
//                         so a sector is known by the id in its footer, not by its place.
//   sectors 28-29         the Hall of Fame
//
// Sector ids 0, 1-4 and 5-13 hold three structures, cut into pieces: small, large and storage.

import {
  copyBytes,
  equalBytes,
  type Finding,
  isFilledWith,
  layout,
  readU32,
  SavekitError,
  u16,
  u32,
} from '@savekit/bytes';
import { type BlockId, type Container, type CopyChoice, missingPart } from '../container';
import { checkDumpSize, USING_BACKUP } from '../halves';
import { checksumSeal, type Seal, sealedContainer, verifySeals } from '../seals';

/** The handheld games of Gen 3. */
export type Gen3Game = 'rs' | 'e' | 'frlg';

/** The size of the flash chip. */
export const FLASH_SIZE = 0x20000;
/** The size of a sector, footer included. */
export const SECTOR_SIZE = 0x1000;
/** How many sectors make one copy of the save. */
export const SECTORS_PER_HALF = 14;
/** The mark of a sector that has been written. */
export const SIGNATURE = 0x08012025;
/** The end of every sector. */
export const FOOTER = layout('a sector', SECTOR_SIZE, {
  id: u16(0xff4),
  checksum: u16(0xff6),
  signature: u32(0xff8),
  counter: u32(0xffc),
});

const PIECE_SIZE = 0xf80;
const HALF_SIZE = SECTORS_PER_HALF * SECTOR_SIZE;
const HALL_OF_FAME_SECTORS = [28, 29];

/** Each structure's first sector, and its size in each game. The games neither load nor sum what lies past that. */
const STRUCTURES = {
  small: { first: 0, sizes: { rs: 0x890, e: 0xf2c, frlg: 0xf24 } },
  large: { first: 1, sizes: { rs: 0x3ac0, e: 0x3d88, frlg: 0x3d68 } },
  storage: { first: 5, sizes: { rs: 0x83d0, e: 0x83d0, frlg: 0x83d0 } },
};

/** Where Emerald and FireRed/LeafGreen keep the key that masks money and item counts, in the small structure. */
export const SECURITY_KEY_AT = { e: 0xac, frlg: 0xf20 };

interface Half {
  readonly index: number;
  /** Views of the sectors that are there, by id. */
  readonly sectors: Map<number, Uint8Array>;
  /** How many times the game had been saved. */
  readonly counter: number;
}

function sectorAt(file: Uint8Array, place: number): Uint8Array | undefined {
  const sector = file.subarray(place * SECTOR_SIZE, (place + 1) * SECTOR_SIZE);
  return sector.length === SECTOR_SIZE && FOOTER.fields.signature.read(sector, 0) === SIGNATURE ? sector : undefined;
}

function findHalf(file: Uint8Array, index: number): Half {
  const sectors = new Map<number, Uint8Array>();
  const counters: number[] = [];
  for (let place = 0; place < SECTORS_PER_HALF; place++) {
    const sector = sectorAt(file, index * SECTORS_PER_HALF + place);
    const footer = sector && FOOTER.read(sector);
    if (!footer || footer.id >= SECTORS_PER_HALF) continue;
    sectors.set(footer.id, sector);
    counters.push(footer.counter);
  }
  // The games go by the last sector. A half that was cut short is as new as the newest of its sectors.
  const counter = sectors.size === SECTORS_PER_HALF ? counters[SECTORS_PER_HALF - 1] : Math.max(-1, ...counters);
  return { index, sectors, counter };
}

/** The halves that hold anything, newest first. A second half that the dump cuts off does not count. */
function findHalves(file: Uint8Array): Half[] {
  const indexes = file.length >= 2 * HALF_SIZE ? [0, 1] : [0];
  const written = indexes.map((index) => findHalf(file, index)).filter((half) => half.sectors.size > 0);
  return written.sort((a, b) => b.counter - a.counter);
}

function sumSector(sector: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < PIECE_SIZE; at += 4) sum = (sum + readU32(sector, at)) | 0;
  return (sum + (sum >>> 16)) & 0xffff;
}

function sealsOf(half: Half, owner = ''): Seal[] {
  return [...half.sectors].map(([id, sector]) =>
    checksumSeal(`${owner}sector ${id}`, () => sumSector(sector), sector.subarray(FOOTER.fields.checksum.offset)),
  );
}

/** The Hall of Fame keeps its checksums where other sectors have their ids. */
function hallOfFameSeals(file: Uint8Array): Seal[] {
  return HALL_OF_FAME_SECTORS.flatMap((place) => sectorAt(file, place) ?? []).map((sector) =>
    checksumSeal('the Hall of Fame', () => sumSector(sector), sector.subarray(FOOTER.fields.id.offset)),
  );
}

function missingSectors(half: Half): Finding[] {
  const ids = Array.from({ length: SECTORS_PER_HALF }, (_, id) => id);
  return ids.filter((id) => !half.sectors.has(id)).map((id) => missingPart(`sector ${id}`));
}

function chooseHalf(halves: Half[], choice: CopyChoice): Half | undefined {
  const whole = halves.filter((half) => half.sectors.size === SECTORS_PER_HALF);
  const intact = choice === 'intact' ? whole.find((half) => sealsOf(half).every((seal) => seal.matches())) : undefined;
  return intact ?? whole[0] ?? halves.find((half) => half.sectors.has(0));
}

/**
 * No field names the game. Offset AC is 1 in FireRed and Emerald's key in Emerald, but in Ruby it is part
 * of a Battle Tower record and may be anything; so Ruby is told by the blank space after its smaller structure.
 */
function identify(small: Uint8Array): Gen3Game {
  const word = readU32(small, SECURITY_KEY_AT.e);
  const { sizes } = STRUCTURES.small;
  if (word === 1) return 'frlg';
  if (isFilledWith(small.subarray(sizes.rs, sizes.e), 0)) return 'rs';
  return word === 0 && readU32(small, SECURITY_KEY_AT.frlg) !== 0 ? 'frlg' : 'e';
}

/** Copies a half over the other one as the next save, as the game would on saving after loading it. */
function promote(file: Uint8Array, half: Half): Half {
  const start = (1 - half.index) * HALF_SIZE;
  file.copyWithin(start, half.index * HALF_SIZE, (half.index + 1) * HALF_SIZE);
  for (let at = start; at < start + HALF_SIZE; at += SECTOR_SIZE) {
    FOOTER.write(file, at, { counter: (half.counter + 1) >>> 0 });
  }
  return findHalf(file, 1 - half.index);
}

/** The three structures, put together from their pieces, and the means to keep them in step with the file. */
function joinSectors(file: Uint8Array, half: Half, game: Gen3Game): Required<Pick<Container, 'findBlock' | 'sync'>> {
  const joined = new Uint8Array(SECTORS_PER_HALF * PIECE_SIZE);
  const lastSynced = new Uint8Array(joined.length);
  const pieceOf = (bytes: Uint8Array, id: number): Uint8Array => bytes.subarray(id * PIECE_SIZE, (id + 1) * PIECE_SIZE);
  const sync = (): void => {
    for (const [id, sector] of half.sectors) {
      const piece = pieceOf(joined, id);
      if (equalBytes(piece, pieceOf(lastSynced, id))) piece.set(pieceOf(sector, 0));
      else sector.set(piece);
    }
    lastSynced.set(joined);
  };
  sync();

  const blocks = new Map<BlockId, Uint8Array>([['file', file.subarray(0, FLASH_SIZE)]]);
  for (const [name, { first, sizes }] of Object.entries(STRUCTURES)) {
    const structure = joined.subarray(first * PIECE_SIZE, first * PIECE_SIZE + sizes[game]);
    blocks.set(name, structure);
    for (let piece = 0; piece * PIECE_SIZE < structure.length; piece++) {
      blocks.set(first + piece, pieceOf(structure, piece));
    }
  }
  return { sync, findBlock: (id) => blocks.get(id) };
}

/** Opens `bytes` if they are a save of `game`. */
export function openGen3(game: Gen3Game, bytes: Uint8Array, choice: CopyChoice): Container | undefined {
  const halves = findHalves(bytes);
  const chosen = chooseHalf(halves, choice);
  const small = chosen?.sectors.get(0);
  if (!chosen || !small || identify(small) !== game) return undefined;

  const file = copyBytes(bytes);
  const [newest] = halves;
  const missing = missingSectors(chosen);
  const isBackup = chosen !== newest && missing.length === 0;
  const damage = isBackup ? [USING_BACKUP, ...missingSectors(newest), ...verifySeals(sealsOf(newest))] : missing;
  const current = isBackup ? promote(file, chosen) : findHalf(file, chosen.index);
  const previous = findHalf(file, 1 - current.index);
  const { sync, findBlock } = joinSectors(file, current, game);
  return sealedContainer({
    game,
    file,
    findBlock,
    sync,
    seals: sealsOf(current),
    spareSeals: [...sealsOf(previous, "the previous save's "), ...hallOfFameSeals(file)],
    findings: [...checkDumpSize(file.length, FLASH_SIZE, 2 * HALF_SIZE), ...damage],
    beforeSealing() {
      if (missing.length > 0)
        throw new SavekitError('beyond-repair', `cannot write a save whose ${missing[0].message}`);
      sync();
    },
  });
}
