// Gathers one language's names, other than those of species.

import { GAME_COLUMNS, GAME_NAMES, TYPE_NAMES } from './fixed-names.mjs';
import { formNames } from './form-names.mjs';
import { upTo } from './games.mjs';
import { itemNames } from './items.mjs';
import { locationNames } from './locations.mjs';
import { LAST_MOVE } from './moves.mjs';
import { translator } from './numbered.mjs';
import { translations } from './pokeapi.mjs';

const LAST_ABILITY = 267;
/** From here on PokéAPI's Traditional Chinese moves are in Simplified characters. */
const FIRST_MISSPELT_MOVE = 827;

/** The natures in the games' order, which runs through the raised stat and then the lowered one. */
const NATURES = `Hardy Lonely Brave Adamant Naughty Bold Docile Relaxed Impish Lax Timid Hasty Serious Jolly Naive
  Modest Mild Quiet Bashful Rash Calm Gentle Sassy Careful Quirky`.split(/\s+/);

function namesById(tableName, language, last) {
  const names = translations(tableName, language);
  return new Map(upTo(last).map((id) => [id, names.get(id)?.name]));
}

/** A map from number to name as runs `[firstNumber, 'name|name|…']`, leaving out the names that we lack. */
function toRuns(names) {
  const runs = [];
  const known = [...names].filter(([, name]) => name).sort(([a], [b]) => a - b);
  for (const [number, name] of known) {
    const run = runs.at(-1);
    if (run && run.first + run.names.length === number) run.names.push(name);
    else runs.push({ first: number, names: [name] });
  }
  return runs.map(({ first, names: list }) => [first, list.join('|')]);
}

const eachToRuns = (entries) => Object.fromEntries(entries.map(([key, names]) => [key, toRuns(names)]));

/** The content of names/tables/LANGUAGE.generated.json. */
export function nameTables(language) {
  const column = GAME_COLUMNS.indexOf(language);
  const lists = {
    moves: namesById('move_names', language, language === 'zh-Hant' ? FIRST_MISSPELT_MOVE - 1 : LAST_MOVE),
    abilities: namesById('ability_names', language, LAST_ABILITY),
    natures: NATURES.map(translator('nature_names', language)).entries(),
    types: TYPE_NAMES[language].split(' ').entries(),
    games: Object.entries(GAME_NAMES).map(([game, names]) => [Number(game), names.split('|')[column]]),
    ...itemNames(language),
  };
  return {
    ...eachToRuns(Object.entries(lists)),
    locations: eachToRuns(locationNames(language)),
    forms: formNames(language),
  };
}
