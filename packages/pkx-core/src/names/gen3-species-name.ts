// Apart from the other names, because reading a PK3 needs these: only its name tells whether it has a nickname.

import { languageCode } from '../data/language';
import NAMES from './species/gen3.generated.json';

/** Eggs are Japanese in every Gen 3 game. */
const EGG = 'タマゴ';
/** The table has its katakana moved down into ASCII, which bundlers do not escape. */
const KATAKANA_SHIFT = 0x3081;

/** A name as Gen 3 and 4 spell it: in capitals, with a straight apostrophe and no accent on E or I. */
export function inOldSpelling(name: string): string {
  return name.toUpperCase().replaceAll('’', "'").replace(/[ÈÉÊ]/g, 'E').replaceAll('Ï', 'I');
}

// Remembered, because every PK3 that is read asks for a name.
const lists = /* @__PURE__ */ new Map<number, readonly string[]>();

function listIn(languageId: number): readonly string[] {
  const language = languageCode(languageId);
  const toKana = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) + KATAKANA_SHIFT);
  // The Italian and Spanish games use the English names.
  const western = language === 'fr' || language === 'de' ? NAMES[language] : NAMES.en;
  return [EGG, ...(language === 'ja' ? NAMES.ja.replace(/[ -{]/g, toKana) : inOldSpelling(western)).split('|')];
}

/** The name that a Gen 3 game gives a Pokémon with no nickname; species 0 is an egg. Undefined for a newer species. */
export function gen3SpeciesName(species: number, languageId: number): string | undefined {
  if (!lists.has(languageId)) lists.set(languageId, listIn(languageId));
  return lists.get(languageId)?.[species];
}
