// An empty position holds enciphered zeros or the game's "blank": zeros but for the word for egg, the player's
// location and language, and the checksum. Both have an encryption constant of 0.

import { sealChecksum } from '../../entity/cipher';
import { BOX_ENTITY_SIZE } from '../games';
import { ENTITY, encrypted, LOCATION_SIZE } from './entity';

const EGG_BY_LANGUAGE: Readonly<Record<number, string>> = {
  1: 'タマゴ',
  2: 'Egg',
  3: 'Œuf',
  4: 'Uovo',
  5: 'Ei',
  7: 'Huevo',
  8: '알',
  9: '蛋',
  10: '蛋',
};

/** Whether the games have a language of this number. */
export function isLanguage(language: number): boolean {
  return language in EGG_BY_LANGUAGE;
}

/** An all-zero entity of `size` bytes, enciphered. */
export function encryptedZeros(size: number): Uint8Array {
  return encrypted(new Uint8Array(size));
}

/** The enciphered blank for four location bytes, or undefined if they end in no language. */
export function makeBlank(location: Uint8Array): Uint8Array | undefined {
  const egg = EGG_BY_LANGUAGE[location[LOCATION_SIZE - 1]];
  if (egg === undefined) return undefined;
  const blank = new Uint8Array(BOX_ENTITY_SIZE);
  for (let index = 0; index < egg.length; index++) {
    const unit = egg.charCodeAt(index);
    blank.set([unit & 0xff, unit >> 8], ENTITY.nickname + 2 * index);
  }
  blank.set(location, ENTITY.location);
  sealChecksum('pk6', blank);
  return encrypted(blank);
}
