// The fields that `field=value` can set in a Pokémon, and how each is typed.

import { groupOfFormat, type NameList, type Names, type PokemonEdit, type PokemonFormat } from '@pkx/core';
import { names as english } from '@pkx/core/names/en';
import { findShowdownSpecies } from '@pkx/core/showdown';
import { MARKINGS, STATS } from '../show/named';
import * as value from './values';

/** What names are looked up against: the Pokémon as it will be after the edit. */
export interface Subject {
  readonly format: PokemonFormat;
  readonly species: number;
  readonly originalGame: number;
  readonly fateful?: boolean;
}

/** A field with parts, which are set as `field.part=value`, or all together as a list or as one value for all. */
export interface Group {
  /** Each part by its typed name, with its key in the edit. */
  readonly parts: Readonly<Record<string, readonly [key: string | number, Field]>>;
  /** Whether the whole is a list, of which one value alone is the first and only entry. */
  readonly isList?: boolean;
}

/** How a field is typed. */
export type Field = value.Parser | Group;

function record(fields: Readonly<Record<string, Field>>): Group {
  return { parts: Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, [name, field]])) };
}

const alike = (names: readonly string[], parser: value.Parser): Group =>
  record(Object.fromEntries(names.map((name) => [name, parser])));

function list(names: readonly string[], parser: value.Parser): Group {
  return { parts: Object.fromEntries(names.map((name, index) => [name, [index, parser]])), isList: true };
}

const FOUR = ['1', '2', '3', '4'];
const MEMORY = alike(['id', 'intensity', 'feeling', 'variable'], value.integer);

/** The form that Showdown's word for it names, such as "Alola" for what the games call "Alolan Form". */
function showdownForm(typed: string, { format, species }: Subject): number | undefined {
  const found = findShowdownSpecies(`${english.species.name(species)}-${typed}`, groupOfFormat(format));
  return found?.species === species ? found.forms[0] : undefined;
}

/** Other spellings of fields. */
export const ALIASES: Readonly<Record<string, keyof PokemonEdit>> = {
  item: 'heldItem',
  ot: 'otName',
  experience: 'exp',
  egg: 'isEgg',
  alpha: 'isAlpha',
  gigantamax: 'canGigantamax',
};

/** Every field but `ribbons`, whose parts are its values. */
export function pokemonFields(
  subject: Subject,
  languages: readonly Names[],
): Record<Exclude<keyof PokemonEdit, 'ribbons'>, Field> {
  const group = groupOfFormat(subject.format);
  const numbers = (kind: string, pick: (names: Names) => NameList, typed: string): number[] =>
    value.numbersNamed(kind, languages.map(pick), typed);
  const named =
    (kind: string, pick: (names: Names) => NameList): value.Parser<number> =>
    (typed) =>
      numbers(kind, pick, typed)[0];
  const optional =
    (parser: value.Parser<number>): value.Parser<number> =>
    (typed, field) =>
      value.isNone(typed) ? 0 : parser(typed, field);
  const moves = list(FOUR, optional(named('move', (names) => names.moves)));
  const nature = named('nature', (names) => names.natures);
  const form = optional(named('form of this species', (names) => names.forms(subject.species, group)));
  const stats = alike(STATS, value.integer);

  return {
    species: named('species', (names) => names.species),
    form: (typed, field) => (value.isInteger(typed) ? undefined : showdownForm(typed, subject)) ?? form(typed, field),
    nickname: value.text,
    isNicknamed: value.flag,
    level: value.integer,
    exp: value.integer,
    gender: value.gender,
    shiny: value.flag,
    isEgg: value.flag,
    nature,
    mintedNature: nature,
    ability: named('ability', (names) => names.abilities),
    abilitySlot: value.abilitySlot,
    heldItem: optional(named('item', (names) => names.items(group))),
    moves,
    pp: list(FOUR, value.integer),
    ppUps: list(FOUR, value.integer),
    relearnMoves: moves,
    ivs: stats,
    evs: stats,
    hyperTraining: alike(STATS, value.flag),
    awakeningValues: stats,
    effortLevels: stats,
    friendship: value.integer,
    pid: value.integer,
    encryptionConstant: value.integer,
    otName: value.text,
    otGender: value.gender,
    otFriendship: value.integer,
    otMemory: MEMORY,
    tid: value.integer,
    sid: value.integer,
    handler: record({
      name: value.text,
      gender: value.gender,
      friendship: value.integer,
      language: value.language,
      isCurrent: value.flag,
      memory: MEMORY,
    }),
    language: value.language,
    originalGame: named('game', (names) => names.games),
    // Hisui's own balls come last, and repeat four older names.
    ball: (typed) => numbers('ball', (names) => names.balls, typed).at(group === 'pla' ? -1 : 0),
    metLevel: value.integer,
    metLocation: named('place in its game', (names) => names.metLocations(subject)),
    metDate: value.date,
    eggLocation: optional(named('place in its game', (names) => names.eggLocations(subject))),
    eggDate: value.date,
    fateful: value.flag,
    country: value.integer,
    subregion: value.integer,
    consoleRegion: value.integer,
    pokerus: alike(['strain', 'days'], value.integer),
    markings: list(MARKINGS, value.marking),
    contest: alike(['cool', 'beauty', 'cute', 'smart', 'tough', 'sheen'], value.integer),
    contestMemoryCount: value.integer,
    battleMemoryCount: value.integer,
    canGigantamax: value.flag,
    dynamaxLevel: value.integer,
    formArgument: value.integer,
    height: value.integer,
    weight: value.integer,
    isAlpha: value.flag,
    isNoble: value.flag,
    shadow: record({ id: value.integer, isShadow: value.flag, heartGauge: value.integer }),
  };
}
