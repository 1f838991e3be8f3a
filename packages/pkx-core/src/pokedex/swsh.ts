// Sword and Shield: a block for each regional Pokédex, with a 48-byte entry for each of its species.
// An entry starts with 64 flags for each of the four looks, one a form.
// A species in several Pokédexes is kept in the first.

import { bit, bits, isFilledWith, layout, u32 } from '@savekit/bytes';
import { expandRanges, parsedOnce } from '../bag/ranges';
import type { Pokemon } from '../entity/index';
import { blockOf, type Container } from '../save/container';
import { SWSH_DEXES } from './regional';
import { LOOKS, languageIndex, lookOf, type OpenPokedex, SPECIES, setFlag } from './sighting';

const ENTRY = layout('a Pokédex entry', 0x30, {
  caught: bit(0x20, 0),
  languages: bits(u32(0x20), 2, 13),
  shownForm: bits(u32(0x20), 15, 13),
  shownGender: bits(u32(0x20), 29, 2),
  shownShiny: bit(0x20, 31),
});
const LOOK_SIZE = 8;
/** Alcremie has a flag for each of its creams with each of these sweets. */
const SWEETS = 7;

const speciesOf = parsedOnce((ranges) => [...new Set(expandRanges(ranges))].sort((a, b) => a - b));

function formFlag({ species, form, formArgument }: Pokemon): number {
  if (species === SPECIES.alcremie) return form * SWEETS + ((formArgument ?? 0) % SWEETS);
  return species === SPECIES.eternatus ? 0 : form;
}

function register(entry: Uint8Array, pokemon: Pokemon): void {
  const { caught, languages } = ENTRY.read(entry);
  const form = formFlag(pokemon);
  if (form < LOOK_SIZE * 8) setFlag(entry, lookOf(pokemon) * LOOK_SIZE, form);
  if (!caught) ENTRY.write(entry, 0, { shownForm: form, shownGender: pokemon.gender, shownShiny: pokemon.shiny });
  const language = languageIndex(pokemon.language);
  ENTRY.write(entry, 0, { caught: true, languages: language === undefined ? languages : languages | (1 << language) });
}

/** The Pokédexes of Sword and Shield, as one, unless a damaged save has lost them. */
export function openSwshPokedex(save: Container): OpenPokedex | undefined {
  // The expansions' blocks come with the game's updates.
  const dexes = SWSH_DEXES.filter(({ block }) => save.findBlock(block)?.length);
  if (dexes.length === 0) return undefined;
  const entryOf = (species: number): Uint8Array => {
    const [{ block, order }] = dexes.filter((dex) => expandRanges(dex.order).includes(species));
    return blockOf(save, block).subarray(expandRanges(order).indexOf(species) * ENTRY.size);
  };
  return {
    species: speciesOf(dexes.map(({ order }) => order).join(' ')),
    isSeen: (species) => !isFilledWith(entryOf(species).subarray(0, LOOKS * LOOK_SIZE), 0),
    isCaught: (species) => ENTRY.read(entryOf(species)).caught,
    register: (pokemon) => register(entryOf(pokemon.species), pokemon),
  };
}
