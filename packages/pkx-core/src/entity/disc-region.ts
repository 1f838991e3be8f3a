// Japanese discs of Colosseum and XD store two things differently from Western ones.

import { viewOf } from '@savekit/bytes';
import { gameCubeText } from '../text/gen3';
import { LANGUAGE, writeText } from '../text/index';
import { FORMATS } from './formats';
import { DISC_REGION } from './layouts/gamecube';
import type { Layout } from './layouts/layout';
import type { Pokemon } from './pokemon';
import { readDecrypted } from './read';
import { storeSlot } from './slot';

function recodeWesternNames(layout: Layout, bytes: Uint8Array, pokemon: Pokemon, isJapaneseDisc: boolean): void {
  const { language, nickname, otName } = pokemon;
  // The Japanese codec gives a name back just as it is stored.
  const { decode } = gameCubeText(LANGUAGE.japanese);
  const isRecoded = decode(bytes, layout.otName.offset, layout.otName.units) !== otName;
  if (isRecoded === isJapaneseDisc) return;
  const codec = gameCubeText(language, isJapaneseDisc ? LANGUAGE.japanese : language);
  for (const slot of [layout.otName, layout.nickname, layout.gameCube?.shownName]) {
    if (!slot) continue;
    bytes.fill(0, slot.offset, slot.offset + slot.units * codec.unitSize);
    writeText(codec, bytes, slot.offset, slot.units, slot === layout.otName ? otName : nickname, 'the name');
  }
}

/** Fits a CK3 or XK3, in place, to a save from a disc of `region`. One that already fits is left as it is. */
export function moveToRegion(format: 'ck3' | 'xk3', bytes: Uint8Array, region: number): void {
  const { layout } = FORMATS[format];
  const pokemon = readDecrypted(format, bytes);
  const isJapaneseDisc = region === DISC_REGION.japan;
  if (pokemon.language !== LANGUAGE.japanese) recodeWesternNames(layout, bytes, pokemon, isJapaneseDisc);
  if (pokemon.fateful && layout.japaneseFateful) {
    storeSlot(viewOf(bytes), layout.japaneseFateful, Number(isJapaneseDisc));
    storeSlot(viewOf(bytes), layout.fateful, Number(!isJapaneseDisc));
  }
}
