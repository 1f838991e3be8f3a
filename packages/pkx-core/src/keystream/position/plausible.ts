// Taking one empty content for the other alters two spots of a Pokémon: the head of the block stored second (by the
// word for egg) and the tail of the block stored last (by the location). The checksum misses that about once in 200
// times, but what lands in those spots is seldom something that a game would write.

import { readU16, readU32 } from '@savekit/bytes';
import { storedBlocks } from '../../entity/cipher';
import { isLanguage } from './blank';
import { ENTITY } from './entity';

type Check = (entity: Uint8Array) => boolean;

const HELD_ITEM = 0x0a;
const LAST_ITEM = 959;
const HANDLER_NAME = 0x78;
const IS_WITH_HANDLER = 0x93;
const TRAINER_NAME = 0xb0;
const LAST_CONSOLE_REGION = 6;
const LONGEST_EGG_WORD = 5;
const SPACE = 0x20;
const MEMORY_RIBBONS = { flags: 0x34, contest: 0x20, battle: 0x40 };
const LAST_MOVE = 728;

/** Whether a name starts with a character and has no control codes. Latin letters XORed together give those. */
function isName(entity: Uint8Array, at: number): boolean {
  for (let index = 0; index < LONGEST_EGG_WORD; index++) {
    const unit = readU16(entity, at + 2 * index);
    if (unit < SPACE) return unit === 0 && index > 0;
  }
  return true;
}

function hasHandlerOrNone(entity: Uint8Array): boolean {
  return isName(entity, HANDLER_NAME) || (readU16(entity, HANDLER_NAME) === 0 && entity[IS_WITH_HANDLER] === 0);
}

function hasLocation(entity: Uint8Array): boolean {
  const at = ENTITY.location;
  return entity[at] !== 0 && entity[at + 2] <= LAST_CONSOLE_REGION && isLanguage(entity[at + 3]);
}

/** The word counts contest and battle memory ribbons, and each kind has a flag too. */
function isRibbonCount(entity: Uint8Array, word: number): boolean {
  const flags = entity[MEMORY_RIBBONS.flags];
  const [contests, battles] = [word & 0xff, word >> 8];
  return (
    (contests === 0 || (flags & MEMORY_RIBBONS.contest) !== 0) &&
    (battles === 0 || (flags & MEMORY_RIBBONS.battle) !== 0)
  );
}

function isHandlerMemory(entity: Uint8Array, word: number): boolean {
  return word === 0 || readU16(entity, HANDLER_NAME) !== 0;
}

interface BlockChecks {
  /** Tests where the word for egg would land. */
  readonly head: Check;
  /** Tests where the language would land: in the first three blocks, on a byte that the games leave zero. */
  readonly tail: Check;
  /** Tests a value for the word on which the country and region would land. */
  readonly region: (entity: Uint8Array, word: number) => boolean;
}

/** Blocks A to D. */
const BLOCKS: readonly BlockChecks[] = [
  {
    head: (entity) => readU16(entity, HELD_ITEM) <= LAST_ITEM,
    tail: (entity) => entity[0x3b] === 0,
    region: isRibbonCount,
  },
  {
    head: (entity) => isName(entity, ENTITY.nickname),
    tail: (entity) => entity[0x73] === 0,
    region: (_, relearnMove) => relearnMove <= LAST_MOVE,
  },
  { head: hasHandlerOrNone, tail: (entity) => entity[0xab] === 0, region: isHandlerMemory },
  { head: (entity) => isName(entity, TRAINER_NAME), tail: hasLocation, region: () => true },
];

/** Whether a game could write `word` where a blank's country and region land when `block` is stored last. */
export function isPossibleTail(entity: Uint8Array, block: number, word: number): boolean {
  return BLOCKS[block].region(entity, word);
}

/** Whether a decrypted Pokémon looks natural in the two spots that the wrong empty content would alter. */
export function isPlausible(entity: Uint8Array): boolean {
  const blocks = storedBlocks(readU32(entity, 0));
  return BLOCKS[blocks[1]].head(entity) && BLOCKS[blocks[3]].tail(entity);
}
