// Gen 5 and 6: rows of flags, with one bit for each species or form.
//
//   8 bytes   caught   seen × 4 looks   shown × 4 looks
//   forms: seen, seen shiny, shown, shown shiny   7 language flags a species   Spinda's spots
//
// "Shown" is the look or form that the entry displays: the first seen, until the player picks another.

import { u32 } from '@savekit/bytes';
import { expandRanges } from '../bag/ranges';
import type { Pokemon } from '../entity/index';
import { blockOf, type Container } from '../save/container';
import {
  type FormList,
  findForms,
  hasFlag,
  LOOKS,
  languageIndex,
  lookOf,
  type OpenPokedex,
  run,
  SPECIES,
  setFlag,
} from './sighting';

/** What differs between the Gen 5 and 6 Pokédexes. Offsets after the first count from the Pokédex's start. */
export interface Gen5Layout {
  readonly offset: number;
  /** The species with entries, as a range. */
  readonly species: string;
  /** The bytes in a row of species flags. */
  readonly rowSize: number;
  /** Gen 5 keeps no languages for its own new species. */
  readonly lastWithLanguages: number;
  readonly forms: FormList;
  readonly formRowSize: number;
  readonly spinda: number;
  /** X and Y flag Pokémon from earlier generations here, and not as caught. */
  readonly transferred?: number;
}

const HEADER_SIZE = 8;
const ROWS = { caught: 0, seen: 1, shown: 1 + LOOKS, end: 1 + 2 * LOOKS };
const FORM_ROWS = { seen: 0, shown: 2, end: 4 };
const LANGUAGES = 7;
const FIRST_GEN6_GAME = 24;
const LAST_GEN5_SPECIES = 649;

function rowAt({ rowSize }: Gen5Layout, row: number): number {
  return HEADER_SIZE + row * rowSize;
}

function formRowAt(layout: Gen5Layout, row: number): number {
  return rowAt(layout, ROWS.end) + row * layout.formRowSize;
}

function hasAnyLook(dex: Uint8Array, layout: Gen5Layout, firstRow: number, species: number): boolean {
  return run(firstRow, LOOKS).some((row) => hasFlag(dex, rowAt(layout, row), species - 1));
}

/** The rows of which any one marks a species as obtained. */
function ownedRows(layout: Gen5Layout, species: number): number[] {
  const caught = rowAt(layout, ROWS.caught);
  return layout.transferred && species <= LAST_GEN5_SPECIES ? [caught, layout.transferred] : [caught];
}

function registerForm(dex: Uint8Array, layout: Gen5Layout, { species, form, shiny }: Pokemon): void {
  const forms = findForms(layout.forms, species);
  if (!forms || form >= forms.count) return;
  const isShown = (flag: number): boolean =>
    run(FORM_ROWS.shown, 2).some((row) => hasFlag(dex, formRowAt(layout, row), flag));
  const rows = run(forms.first, forms.count).some(isShown) ? [FORM_ROWS.seen] : [FORM_ROWS.seen, FORM_ROWS.shown];
  for (const row of rows) setFlag(dex, formRowAt(layout, row + Number(shiny)), forms.first + form);
}

function register(dex: Uint8Array, layout: Gen5Layout, pokemon: Pokemon): void {
  const { species } = pokemon;
  if (species === SPECIES.spinda && !hasAnyLook(dex, layout, ROWS.seen, species)) {
    u32(layout.spinda).write(dex, 0, pokemon.encryptionConstant ?? pokemon.pid, 'spots');
  }
  const [caught, transferred = caught] = ownedRows(layout, species);
  setFlag(dex, pokemon.originalGame < FIRST_GEN6_GAME ? transferred : caught, species - 1);
  setFlag(dex, rowAt(layout, ROWS.seen + lookOf(pokemon)), species - 1);
  if (!hasAnyLook(dex, layout, ROWS.shown, species)) {
    setFlag(dex, rowAt(layout, ROWS.shown + lookOf(pokemon)), species - 1);
  }
  registerForm(dex, layout, pokemon);
  const language = languageIndex(pokemon.language) ?? LANGUAGES;
  if (language < LANGUAGES && species <= layout.lastWithLanguages) {
    setFlag(dex, formRowAt(layout, FORM_ROWS.end), (species - 1) * LANGUAGES + language);
  }
}

/** A Gen 5 or Gen 6 Pokédex. */
export function openGen5Pokedex(save: Container, layout: Gen5Layout): OpenPokedex {
  const dex = blockOf(save, 'file').subarray(layout.offset);
  return {
    species: expandRanges(layout.species),
    isSeen: (species) => hasAnyLook(dex, layout, ROWS.seen, species),
    isCaught: (species) => ownedRows(layout, species).some((row) => hasFlag(dex, row, species - 1)),
    register: (pokemon) => register(dex, layout, pokemon),
  };
}
