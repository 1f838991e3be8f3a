import { hasSpecies } from '../data/forms';
import type { GameGroup } from '../data/game-group';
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
  /** Gen 3 has item numbers of its own, and Gen 4 its own mail. */
  items(generation: number): NameList;
  /** The forms of a species that a group of games has. A plain form often has no name. */
  forms(species: number, group: GameGroup): NameList;
  /** The places of a group of games. For a Pokémon that may have been transferred, use the next two. */
  locations(group: GameGroup): NameList;
  metLocations(pokemon: Provenance): NameList;
  eggLocations(pokemon: Provenance): NameList;
  /** The English name, in every language, of an entry of `Pokemon.ribbons`. */
  ribbon(id: string): string;
}

type Kind = 'moves' | 'abilities' | 'natures' | 'types' | 'balls' | 'games' | 'items' | 'gen3Items' | 'gen4Items';

interface NameTables extends Readonly<Record<Kind, NameRuns>> {
  readonly locations: Readonly<Record<Numbering, NameRuns>>;
  readonly forms: FormNames;
}

const listOf = (...runs: NameRuns[]): NameList => nameList(() => runs.flatMap(expandRuns));

/** One language's names, over its generated tables. */
export function createNames(language: LanguageCode, species: string, tables: NameTables): Names {
  const oldItems: Record<number, NameList | undefined> = {
    3: listOf(tables.gen3Items),
    4: listOf(tables.items, tables.gen4Items),
  };
  const items = listOf(tables.items);
  const places = new Map(Object.entries(tables.locations).map(([numbering, runs]) => [numbering, listOf(runs)]));
  const placesIn = (numbering?: Numbering): NameList => (numbering && places.get(numbering)) || listOf();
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
    items: (generation) => oldItems[generation] ?? items,
    forms: (number, group) => nameList(() => formsOf(number, group)),
    locations: (group) => placesIn(numberingOf(group)),
    metLocations: (pokemon) => placesIn(metNumbering(pokemon)),
    eggLocations: (pokemon) => placesIn(eggNumbering(pokemon)),
    ribbon: ribbonName,
  };
}
