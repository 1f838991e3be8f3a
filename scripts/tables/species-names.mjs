// Species names in each game language.

import { upTo } from './games.mjs';
import { translations } from './pokeapi.mjs';
import { LAST_SPECIES } from './species.mjs';

const CORRECTIONS = { 'zh-Hans': { 312: '负电拍拍' } };
const LAST_OF_GEN3 = 386;
/** Moves katakana down into ASCII, which bundlers do not escape. */
const KATAKANA_SHIFT = 0x3081;

/** Every species' name in one language, from Bulbasaur on. */
export function speciesNames(language) {
  const names = translations('pokemon_species_names', language);
  return upTo(LAST_SPECIES).map((species) => CORRECTIONS[language]?.[species] ?? names.get(species).name);
}

/** The first 386 names in the languages that differ in Gen 3, in capitals. Reading a PK3 needs these and no others. */
export function gen3SpeciesNames() {
  const namesIn = (language) => speciesNames(language).slice(0, LAST_OF_GEN3).join('|').toUpperCase();
  const ja = namesIn('ja').replace(/[ァ-ー]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_SHIFT));
  return { ja, en: namesIn('en'), fr: namesIn('fr'), de: namesIn('de') };
}
