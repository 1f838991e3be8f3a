// Gen 7 and Let's Go: rows of flags as in Gen 6, but the flags of later forms follow the species' in the same rows.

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

/** What differs between the Gen 7 Pokédexes. */
export interface Gen7Layout {
  readonly offset: number;
  /** The species with entries, as ranges. Form flags start after the last. */
  readonly species: string;
  readonly forms: FormList;
}

const SPINDA_LOOKS = 0x84;
const CAUGHT = 0x88;
const SEEN = 0xf0;
const ROW_SIZE = 0x8c;
const SHOWN = SEEN + LOOKS * ROW_SIZE;
const LANGUAGE_FLAGS = 0x550;
const LANGUAGES = 9;
const SPINDA_SPOTS = 0x8e8;

/** Forms that count as another, by species: those of Totems, meteors, and forms that differ only in ability. */
const FORM_ALIASES: Readonly<Record<number, readonly number[]>> = {
  20: [0, 1, 1], // Raticate
  105: [0, 1, 1], // Marowak
  718: [0, 1, 1, 0], // Zygarde
  774: [0, 0, 0, 0, 0, 0, 0], // Minior
  778: [0, 1, 0, 1], // Mimikyu
};
/** Species whose second form is a Totem's, or Rockruff's with Own Tempo. */
const ONE_FORM_SPECIES = [735, 738, 743, 744, 752, 754, 758, 777, 784];
/** How many forms are seen together, for the species that change in battle of their own accord. */
const BATTLE_FORMS: Readonly<Record<number, number>> = { 351: 4, 421: 2, 555: 2, 648: 2, 746: 2, 778: 2 };

/** The flag of each form of a species. */
function formFlags(layout: Gen7Layout, species: number): number[] {
  const forms = findForms(layout.forms, species, 1);
  if (!forms) return [species - 1];
  const lastSpecies = expandRanges(layout.species).at(-1) ?? 0;
  return [species - 1, ...run(lastSpecies + forms.first, forms.count - 1)];
}

function listedForm({ species, form }: Pokemon): number {
  return ONE_FORM_SPECIES.includes(species) ? 0 : (FORM_ALIASES[species]?.[form] ?? form);
}

function hasAnyLook(dex: Uint8Array, firstRow: number, flags: readonly number[]): boolean {
  return run(0, LOOKS).some((look) => flags.some((flag) => hasFlag(dex, firstRow + look * ROW_SIZE, flag)));
}

function registerSpinda(dex: Uint8Array, look: number, spots: number): void {
  if (hasFlag(dex, SPINDA_LOOKS, look)) return;
  setFlag(dex, SPINDA_LOOKS, look);
  u32(SPINDA_SPOTS + look * 4).write(dex, 0, spots, 'spots');
}

function register(dex: Uint8Array, layout: Gen7Layout, pokemon: Pokemon): void {
  const { species } = pokemon;
  const look = lookOf(pokemon);
  const flags = formFlags(layout, species);
  const flag = flags[listedForm(pokemon)] ?? flags[0];
  if (species === SPECIES.spinda) registerSpinda(dex, look, pokemon.encryptionConstant ?? 0);
  setFlag(dex, CAUGHT, species - 1);
  for (const seen of [flag, ...flags.slice(0, BATTLE_FORMS[species] ?? 0)]) setFlag(dex, SEEN + look * ROW_SIZE, seen);
  if (!hasAnyLook(dex, SHOWN, flags)) setFlag(dex, SHOWN + look * ROW_SIZE, flag);
  const language = languageIndex(pokemon.language);
  if (language !== undefined) setFlag(dex, LANGUAGE_FLAGS, (species - 1) * LANGUAGES + language);
}

/** A Gen 7 or Let's Go Pokédex. */
export function openGen7Pokedex(save: Container, layout: Gen7Layout): OpenPokedex {
  const dex = blockOf(save, 'file').subarray(layout.offset);
  return {
    species: expandRanges(layout.species),
    isSeen: (species) => hasAnyLook(dex, SEEN, formFlags(layout, species)),
    isCaught: (species) => hasFlag(dex, CAUGHT, species - 1),
    register: (pokemon) => register(dex, layout, pokemon),
  };
}
