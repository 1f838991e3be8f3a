// Base stats, types, abilities and breeding facts of each form in each group of games.

import { TYPE_NAMES } from './fixed-names.mjs';
import { allFormsIn, baseName, formsIn, showdownName } from './forms.mjs';
import { GAMES, LATEST, upTo } from './games.mjs';
import { rowsBy } from './pokeapi.mjs';

export const LAST_SPECIES = 905;

const TYPES = TYPE_NAMES.en.split(' ');

/** The games' growth rate for each of PokéAPI's. */
const GROWTH_RATES = { 1: 5, 2: 0, 3: 4, 4: 3, 5: 1, 6: 2 };
const FIXED_GENDERS = { M: 0, F: 254, N: 255 };

/** Gen 3 stores no form for Deoxys: each game gives it one. */
const DEOXYS_IN = { e: 'Deoxys-Speed', frlg: 'Deoxys-Attack' };

/** Showdown lists the abilities that a player can obtain; the games give these forms those of the form they vary. */
const ABILITIES_OF_PLAIN_FORM = /-Totem$|-Zen$|(?<=^(Pikachu|Vivillon|Pumpkaboo|Gourgeist))-.+/;

/** Where the games differ from both sources, as `[groups, species or form, facts]`. */
const CORRECTIONS = [
  ['sm usum', /^Tapu /, { hiddenAbility: 'Telepathy' }],
  ['xy oras sm usum', /^(Litleo|Pyroar)$/, { genderRatio: 225 }],
  ['lgpe', /-Starter$/, { growthRate: 3 }],
  ['swsh', /^(Timburr|Stunfisk)$/, { friendship: 70 }],
  ['swsh', /^(Articuno|Zapdos|Moltres)-Galar$/, { hatchCycles: 120 }],
  ['pla', /^Sneasler$/, { friendship: 35 }],
  ['pla', /^Enamorus/, { friendship: 90 }],
  ['pla', /^Cherrim-Sunshine$/, { baseStats: { hp: 70, atk: 90, def: 70, spa: 87, spd: 117, spe: 85 } }],
];

const POKEAPI_SPECIES = rowsBy('pokemon_species', 'id');
const POWER_CONSTRUCT_FORMS = [2, 3];

function correctionsFor(game, name) {
  const matches = CORRECTIONS.filter(([groups, pattern]) => groups.split(' ').includes(game.id) && pattern.test(name));
  return Object.assign({}, ...matches.map(([, , facts]) => facts));
}

function abilitiesOf(game, { name, form }) {
  if (name.startsWith('Zygarde') && POWER_CONSTRUCT_FORMS.includes(form)) return { 0: 'Power Construct' };
  // Let's Go has no abilities in battle, yet stores those of Gen 7.
  const { data } = game.id === 'lgpe' ? GAMES.find(({ id }) => id === 'usum') : game;
  return data.species.get(showdownName(name).replace(ABILITIES_OF_PLAIN_FORM, '')).abilities;
}

function factsOf(game, entry) {
  const name = (entry.name === 'Deoxys' && DEOXYS_IN[game.id]) || showdownName(entry.name);
  const { baseStats, types, gender, genderRatio } = game.data.species.get(name);
  const abilities = abilitiesOf(game, entry);
  const { growth_rate_id: growth, base_happiness: friendship, hatch_counter } = POKEAPI_SPECIES.get(entry.species);
  return {
    baseStats,
    types,
    abilities,
    hiddenAbility: abilities.H,
    genderRatio: FIXED_GENDERS[gender] ?? genderRatio.F * 256 - 1,
    growthRate: GROWTH_RATES[growth],
    // Gen 8 lowered the usual starting friendship.
    friendship: game.generation === 8 && friendship === 70 ? 50 : friendship,
    hatchCycles: hatch_counter,
    ...correctionsFor(game, entry.name),
  };
}

const abilityNumber = (name) => (name ? LATEST.abilities.get(name).num : 0);

const COLUMNS = {
  stats: ({ baseStats: { hp, atk, def, spa, spd, spe } }) => [hp, atk, def, spa, spd, spe],
  types: ({ types }) => [types[0], types.at(-1)].map((type) => TYPES.indexOf(type)),
  abilities: ({ abilities }) => [abilities[0], abilities[1]].map(abilityNumber),
  'hidden-abilities': ({ hiddenAbility }) => [abilityNumber(hiddenAbility)],
  growth: (facts) => [facts.genderRatio, facts.growthRate],
  hatching: (facts) => [facts.friendship, facts.hatchCycles],
};

const sameValues = (a, b) => a.join() === b.join();

/** A species' usual values, and the forms and groups that have others. See `SpeciesTable` in pkx-core. */
function compress(species, valuesOf) {
  // Before Gen 5 the reader asks for no hidden ability.
  const games = GAMES.filter(({ generation }) => generation >= 5 || valuesOf !== COLUMNS['hidden-abilities']);
  const cases = games.flatMap((game) =>
    formsIn(game, species).map((entry) => ({ game, form: entry.form, values: valuesOf(factsOf(game, entry)) })),
  );
  const firstForms = cases.filter(({ form }) => form === 0);
  const usual = (firstForms.findLast(({ game }) => game.id === 'usum') ?? firstForms[0]).values;
  const exceptions = [];
  for (const { game, form, values } of cases) {
    const inherited = (form > 0 && firstForms.find((first) => first.game === game)?.values) || usual;
    if (sameValues(values, inherited)) continue;
    const known = exceptions.find((row) => row.form === form && sameValues(row.values, values));
    if (known) known.groups |= game.bit;
    else exceptions.push({ species, groups: game.bit, form, values });
  }
  return { usual, exceptions };
}

/** The first character that needs no escape after the double quote. */
const FIRST_SYMBOL = 35;

/** Rows of numbers as one character each, the commonest first. Gzip makes far less of this than of digits. */
function pack(rows) {
  const width = rows[0].length;
  const cells = rows.flat();
  const counts = new Map();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const values = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  return {
    width,
    values,
    rows: cells.map((cell) => String.fromCharCode(FIRST_SYMBOL + values.indexOf(cell))).join(''),
  };
}

function columnTable(valuesOf) {
  const all = upTo(LAST_SPECIES).map((species) => compress(species, valuesOf));
  const exceptions = all.flatMap((one) => one.exceptions);
  return {
    ...pack([...all.map(({ usual }) => usual), ...exceptions.map(({ values }) => values)]),
    ...Object.fromEntries(['species', 'groups', 'form'].map((key) => [key, exceptions.map((row) => row[key])])),
  };
}

/** The tables of data/species, by name. */
export function speciesTables() {
  return Object.fromEntries(Object.entries(COLUMNS).map(([name, valuesOf]) => [name, columnTable(valuesOf)]));
}

/** The content of forms.generated.json: the groups that have each form, and the forms that exist only in battle. */
export function formTables() {
  const groups = upTo(LAST_SPECIES).map(() => []);
  const battleOnly = {};
  for (const game of GAMES) {
    for (const { species, form, name } of allFormsIn(game)) {
      groups[species - 1][form] |= game.bit;
      const isBattleOnly = LATEST.species.get(showdownName(name)).battleOnly || name === 'Eternatus-Eternamax';
      if (isBattleOnly && !battleOnly[species]?.includes(form)) {
        battleOnly[species] = [...(battleOnly[species] ?? []), form];
      }
    }
  }
  const gap = groups.findIndex((forms) => forms.includes(undefined));
  if (gap >= 0) throw new Error(`no game has one of the forms of ${baseName(gap + 1)}`);
  return { groups, battleOnly };
}
