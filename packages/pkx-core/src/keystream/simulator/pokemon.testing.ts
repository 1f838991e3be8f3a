// Made-up Pokémon with the kinds of values that games write, which is what the weighing of candidates depends on.

import { sealChecksum } from '../../entity/cipher';
import type { Random } from './random.testing';

const LATIN = 'abcdefghiklmnoprstuvyéEHU';

/** By language: the word for egg, a country, region and console region that fit, and letters for names. */
export const LOCALES = {
  1: { egg: 'タマゴ', place: [1, 2, 0], letters: 'アイウカキサシタチナハマミラリルンゴー' },
  2: { egg: 'Egg', place: [49, 7, 1], letters: LATIN },
  3: { egg: 'Œuf', place: [77, 3, 2], letters: LATIN },
  4: { egg: 'Uovo', place: [83, 5, 2], letters: LATIN },
  5: { egg: 'Ei', place: [78, 4, 2], letters: LATIN },
  7: { egg: 'Huevo', place: [105, 2, 2], letters: LATIN },
  8: { egg: '알', place: [136, 2, 5], letters: '가나다라마바사피카츄이리' },
  9: { egg: '蛋', place: [144, 1, 6], letters: '皮卡丘小火龙妙蛙种子' },
  10: { egg: '蛋', place: [128, 2, 6], letters: '皮卡丘傑尼龜噴火龍' },
};

export type Language = keyof typeof LOCALES;
export const LANGUAGES = Object.keys(LOCALES).map(Number) as Language[];

function writeText(entity: Uint8Array, at: number, text: string): void {
  const view = new DataView(entity.buffer);
  for (let index = 0; index < text.length; index++) view.setUint16(at + 2 * index, text.charCodeAt(index), true);
}

function makeName(random: Random, language: Language): string {
  const name = Array.from({ length: 2 + random.below(5) }, () => random.pick([...LOCALES[language].letters])).join('');
  return name[0].toUpperCase() + name.slice(1);
}

/** A copy of a decrypted entity with some bytes changed, and its checksum made right. */
export function altered(entity: Uint8Array, at: number, bytes: number[]): Uint8Array {
  const copy = entity.slice();
  copy.set(bytes, at);
  sealChecksum('pk6', copy);
  return copy;
}

/** What the game writes in a position when its Pokémon leaves, decrypted. */
export function blankOf(language: Language): Uint8Array {
  const blank = new Uint8Array(232);
  writeText(blank, 0x40, LOCALES[language].egg);
  return altered(blank, 0xe0, [...LOCALES[language].place, language]);
}

/** A decrypted Pokémon first caught in a game of `language`. */
export function makePokemon(random: Random, generation: 6 | 7, language: Language, isTraded = false): Uint8Array {
  const entity = new Uint8Array(232);
  const view = new DataView(entity.buffer);
  view.setUint32(0x00, random.word(), true);
  view.setUint16(0x08, 1 + random.below(generation === 6 ? 721 : 802), true);
  view.setUint16(0x0a, random.below(4) === 0 ? random.below(640) : 0, true);
  view.setUint32(0x0c, random.word(), true);
  view.setUint32(0x10, random.below(600_000), true);
  entity.set([1 + random.below(190), 1], 0x14);
  view.setUint32(0x18, random.word(), true);
  entity[0x1c] = random.below(25);
  writeText(entity, 0x40, makeName(random, language));
  for (let move = 0; move < 4; move++) {
    view.setUint16(0x5a + 2 * move, 1 + random.below(600), true);
    if (random.below(5) === 0) view.setUint16(0x6a + 2 * move, 1 + random.below(600), true);
  }
  view.setUint32(0x74, random.word() >>> 2, true);
  if (isTraded) {
    writeText(entity, 0x78, makeName(random, random.pick(LANGUAGES)));
    entity[0x93] = 1;
    view.setUint16(0xa8, random.below(700), true);
  }
  writeText(entity, 0xb0, makeName(random, language));
  entity.set([17, 1 + random.below(12), 1 + random.below(28)], 0xd4);
  entity.set([4, 1 + random.below(70), 0, generation === 6 ? 24 : 30], 0xdc);
  return altered(entity, 0xe0, [...LOCALES[language].place, language]);
}
