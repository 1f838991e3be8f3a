// Taking one empty content for the other alters two spots of a Pokémon: the head of the block stored second (by the
// word for egg) and the tail of the block stored last (by the location). The checksum misses that about once in 200
// times, but what lands in those spots is seldom something that a game would write.

import { readU16, readU32 } from '@savekit/bytes';
import { blockOrder } from '../../entity/cipher';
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

/** Blocks A to D. In the first three, the language would land on a byte that the games leave zero. */
const BLOCKS: readonly { head: Check; tail: Check }[] = [
  { head: (entity) => readU16(entity, HELD_ITEM) <= LAST_ITEM, tail: (entity) => entity[0x3b] === 0 },
  { head: (entity) => isName(entity, ENTITY.nickname), tail: (entity) => entity[0x73] === 0 },
  { head: hasHandlerOrNone, tail: (entity) => entity[0xab] === 0 },
  { head: (entity) => isName(entity, TRAINER_NAME), tail: hasLocation },
];

/** Whether a decrypted Pokémon looks natural in the two spots that the wrong empty content would alter. */
export function isPlausible(entity: Uint8Array): boolean {
  const order = blockOrder(readU32(entity, 0));
  return BLOCKS[order.indexOf(1)].head(entity) && BLOCKS[order.indexOf(3)].tail(entity);
}
