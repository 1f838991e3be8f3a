import { hasSpecies } from '../data/forms';
import { type GameGroup, generationOf } from '../data/game-group';
import type { LanguageCode } from '../data/language';
import { type FormNames, formList } from './form-list';
import { expandRuns, type NameList, type NameRuns, nameList } from './name-list';
import { eggNumbering, metNumbering, type Numbering, numberingOf, type Provenance } from './places';
import { ribbonName } from './ribbons';

/** What things are called in one language. Import it from `@pkx/core/names/CODE`. */
export interface Names {
  readonly language: LanguageCode;
  /** By national number. */
  readonly species: NameList;
  readonly moves: NameList;
  readonly abilities: NameList;
  readonly natures: NameList;
  readonly types: NameList;
  readonly balls: NameList;
  /** By the number that a Pokémon keeps of its original game. */
  readonly games: NameList;
  /** The items of a group of games or a generation. Gen 3 has its own numbers, Gen 4 its own mail, and BDSP its own TMs. */
  items(where: GameGroup | number): NameList;
  /** The forms of a species that a group of games has. A plain form often has no name. */
  forms(species: number, group: GameGroup): NameList;
  /** The places of a group of games. For a Pokémon that may have been transferred, use the next two. */
  locations(group: GameGroup): NameList;
  metLocations(pokemon: Provenance): NameList;
  eggLocations(pokemon: Provenance): NameList;
  /** The English name, in every language, of an entry of `Pokemon.ribbons`. */
  ribbon(id: string): string;
}

type Kind =
  'moves' | 'abilities' | 'natures' | 'types' | 'balls' | 'games' | 'items' | `${'gen3' | 'gen4' | 'bdsp'}Items`;

interface NameTables extends Readonly<Record<Kind, NameRuns>> {
  readonly locations: Readonly<Record<Numbering, NameRuns>>;
  readonly forms: FormNames;
}

const listOf = (...runs: NameRuns[]): NameList => nameList(() => runs.flatMap(expandRuns));

/** One language's names, over its generated tables. */
export function createNames(language: LanguageCode, species: string, tables: NameTables): Names {
  const gen3Items = listOf(tables.gen3Items);
  const gen4Items = listOf(tables.items, tables.gen4Items);
  const bdspItems = listOf(tables.items, tables.bdspItems);
  const laterItems = listOf(tables.items);
  const items = (where: GameGroup | number): NameList => {
    const generation = typeof where === 'number' ? where : generationOf(where);
    if (generation < 5) return generation === 4 ? gen4Items : gen3Items;
    return where === 'bdsp' ? bdspItems : laterItems;
  };
  const places = Object.fromEntries(Object.entries(tables.locations).map(([key, runs]) => [key, listOf(runs)]));
  const formsOf = (number: number, group: GameGroup): [number, string][] =>
    formList(tables.forms, number, group)
      .entries()
      .filter(([form]) => hasSpecies(group, number, form));
  return {
    language,
    species: listOf([[1, species]]),
    moves: listOf(tables.moves),
    abilities: listOf(tables.abilities),
    natures: listOf(tables.natures),
    types: listOf(tables.types),
    balls: listOf(tables.balls),
    games: listOf(tables.games),
    items,
    forms: (number, group) => nameList(() => formsOf(number, group)),
    locations: (group) => places[numberingOf(group)],
    metLocations: (pokemon) => places[metNumbering(pokemon)],
    eggLocations: (pokemon) => places[eggNumbering(pokemon)],
    ribbon: ribbonName,
  };
}
