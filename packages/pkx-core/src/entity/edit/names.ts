import { SavekitError } from '@savekit/bytes';
import { defaultNickname } from '../../names/species-name';
import { type GameText, LANGUAGE, writeText } from '../../text/index';
import { gen7SpeciesText } from '../../text/utf16';
import type { Pokemon, PokemonEdit } from '../pokemon';
import { type OpenRecord, pokemonIn } from '../record';
import { assertBoolean, readSlot, storeSlot } from '../slot';
import { readLanguage, textOf } from '../stored';

/** What a Japanese Gen 3 game keeps of a nickname. */
const JAPANESE_GEN3_LENGTH = 5;

/** The name that the game gives a Pokémon with no nickname. */
export function speciesNameOf({ species, isEgg, language }: Pokemon, generation: number): string {
  // Gen 3's own eggs are Japanese, and its Western text has no kana.
  if (isEgg && generation === 3 && language !== LANGUAGE.japanese) return 'EGG';
  return defaultNickname(isEgg ? 0 : species, language, generation) ?? '';
}

function nicknameText({ spec, view }: OpenRecord): GameText {
  const language = readLanguage(spec, view);
  const isSpeciesName = spec.layout.isNicknamed && !readSlot(view, spec.layout.isNicknamed);
  const needsGlyphs = spec.id === 'pk7' && isSpeciesName && language >= LANGUAGE.simplifiedChinese;
  return needsGlyphs ? gen7SpeciesText(language === LANGUAGE.traditionalChinese) : textOf(spec, view);
}

/** The most characters that a record's nickname can have. */
export function nicknameLength({ spec, view }: OpenRecord): number {
  const isShort = spec.generation === 3 && readLanguage(spec, view) === LANGUAGE.japanese;
  return isShort ? JAPANESE_GEN3_LENGTH : spec.layout.nickname.maxLength;
}

/** Stores the name alone. The language and `isNicknamed` decide how, so they must be stored first. */
export function writeNickname(record: OpenRecord, nickname: string): void {
  const { nickname: slot, gameCube } = record.spec.layout;
  for (const { offset, units } of gameCube ? [slot, gameCube.shownName] : [slot]) {
    writeText(nicknameText(record), record.bytes, offset, units, nickname, 'nickname', nicknameLength(record));
  }
}

function decideIsNicknamed(before: Pokemon, edit: PokemonEdit, now: Pokemon, generation: number): boolean {
  if (edit.isNicknamed !== undefined) return edit.isNicknamed;
  const isRenamed = edit.nickname !== undefined && edit.nickname !== before.nickname;
  if (isRenamed && edit.nickname !== speciesNameOf(now, generation)) return true;
  // From Gen 5 on, the games count an egg's name as a nickname.
  if (now.isEgg && (isRenamed || !before.isEgg)) return generation >= 5;
  if (isRenamed || (before.isEgg && !now.isEgg)) return false;
  return before.isNicknamed;
}

function shouldFollowSpecies(before: Pokemon, edit: PokemonEdit, now: Pokemon, isNicknamed: boolean): boolean {
  if (now.isEgg !== before.isEgg) return true;
  if (now.isEgg) return now.language !== before.language;
  if (isNicknamed) return false;
  const isReset = edit.isNicknamed === false && (before.isNicknamed || before.nickname === '');
  return isReset || now.species !== before.species || now.language !== before.language;
}

/** Applies `nickname` and `isNicknamed`, and lets a name that is no nickname follow the species and the language. */
export function editNickname(record: OpenRecord, before: Pokemon, edit: PokemonEdit): void {
  const { generation, layout } = record.spec;
  const now = pokemonIn(record);
  const isNicknamed = decideIsNicknamed(before, edit, now, generation);
  assertBoolean('isNicknamed', isNicknamed);
  if (layout.isNicknamed) storeSlot(record.view, layout.isNicknamed, Number(isNicknamed));

  const follows = shouldFollowSpecies(before, edit, now, isNicknamed);
  const kept = follows ? speciesNameOf(now, generation) : before.nickname;
  const nickname = edit.nickname === undefined ? kept : edit.nickname;
  if (nickname !== now.nickname) writeNickname(record, nickname);

  if (edit.isNicknamed !== undefined && !now.isEgg && pokemonIn(record).isNicknamed !== isNicknamed) {
    throw new SavekitError('conflicting-edit', `isNicknamed cannot be ${isNicknamed} with the name "${nickname}"`, {
      key: 'isNicknamed',
      hint: 'Gen 3 has no such flag, and goes by the name; set nickname instead',
    });
  }
}
