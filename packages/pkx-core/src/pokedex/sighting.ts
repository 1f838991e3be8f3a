import { bit } from '@savekit/bytes';
import { parsedOnce } from '../bag/ranges';
import type { Pokemon } from '../entity/index';

/** The Pokédex of one save. */
export interface OpenPokedex {
  /** The species that have entries, by national number. */
  readonly species: readonly number[];
  isSeen(species: number): boolean;
  isCaught(species: number): boolean;
  /** Records a Pokémon of one of those species as obtained. `entity` is its decrypted bytes. */
  register(pokemon: Pokemon, entity: Uint8Array): void;
}

/** The species that the Pokédexes treat specially. */
export const SPECIES = { pichu: 172, unown: 201, spinda: 327, deoxys: 386, alcremie: 869, eternatus: 890 };

/** The games' language numbers in order. There is no 6. */
const LANGUAGES = [1, 2, 3, 4, 5, 7, 8, 9, 10];

/** A language's place among the games' nine, or undefined if it is not one of them. */
export function languageIndex(language: number): number | undefined {
  const index = LANGUAGES.indexOf(language);
  return index < 0 ? undefined : index;
}

/** How many looks the Pokédex tells apart from Gen 5: male, female, shiny male and shiny female. */
export const LOOKS = 4;

/** Which of the four looks a Pokémon has. One without gender counts as male. */
export function lookOf({ gender, shiny }: Pokemon): number {
  return (gender & 1) + (shiny ? 2 : 0);
}

/** Whether bit `index` of the flags at `offset` is set. */
export function hasFlag(bytes: Uint8Array, offset: number, index: number): boolean {
  return bit(offset, index).read(bytes, 0);
}

/** Sets, or with `false` clears, bit `index` of the flags at `offset`. */
export function setFlag(bytes: Uint8Array, offset: number, index: number, value = true): void {
  bit(offset, index).write(bytes, 0, value, 'flag');
}

/** The numbers from `first`, `count` of them. */
export function run(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

/** Species and how many of their forms a Pokédex has flags for, in order, as `201:28 492`; 2 if unsaid. */
export type FormList = string;

const parseForms = parsedOnce((list) => list.split(/\s+/).map((entry) => entry.split(':').map(Number)));

/** Where a species' forms start in a list and how many there are. Each species adds its count less `skipped`. */
export function findForms(list: FormList, species: number, skipped = 0): { first: number; count: number } | undefined {
  let first = 0;
  for (const [listed, count = 2] of parseForms(list)) {
    if (listed === species) return { first, count };
    first += count - skipped;
  }
  return undefined;
}
