// Brilliant Diamond and Shining Pearl: arrays of 32-bit numbers, most of them booleans.
//
//   state   shiny male   shiny female   male   female      each for 493 species
//   for each species with forms: its forms, then its shiny forms
//   language flags for 493 species

import { readU32, u32 } from '@savekit/bytes';
import { expandRanges } from '../bag/ranges';
import type { Pokemon } from '../entity/index';
import { blockOf, type Container } from '../save/container';
import { FORMS } from './forms';
import { findForms, languageIndex, lookOf, type OpenPokedex, SPECIES, setFlag } from './sighting';

const WORD = 4;
const STATES = 0x7a328;
const STATE = { seen: 2, caught: 3 };
/** Male, then female. */
const GENDER_ARRAYS = { shiny: [0x7aadc, 0x7b290], plain: [0x7ba44, 0x7c1f8] };
const FORM_FLAGS = 0x7c9ac;
const LANGUAGE_FLAGS = 0x7cc24;
/** The spots of the first Spinda seen and caught, for each look. */
const SPINDA = { seen: 0xcea34, caught: 0xcea44 };
const GENDERLESS = 2;

function register(file: Uint8Array, pokemon: Pokemon): void {
  const { species, form, gender, shiny } = pokemon;
  const setWord = (array: number, index: number, value: number): void =>
    u32(array + index * WORD).write(file, 0, value, 'Pokédex');
  if (species === SPECIES.spinda) {
    const state = readU32(file, STATES + (species - 1) * WORD);
    if (state < STATE.seen) setWord(SPINDA.seen, lookOf(pokemon), pokemon.encryptionConstant ?? 0);
    if (state < STATE.caught) setWord(SPINDA.caught, lookOf(pokemon), pokemon.encryptionConstant ?? 0);
  }
  setWord(STATES, species - 1, STATE.caught);
  for (const [arrayGender, array] of GENDER_ARRAYS[shiny ? 'shiny' : 'plain'].entries()) {
    if (gender === arrayGender || gender === GENDERLESS) setWord(array, species - 1, 1);
  }
  const forms = findForms(FORMS.bdsp, species);
  if (forms && form < forms.count) setWord(FORM_FLAGS, 2 * forms.first + (shiny ? forms.count : 0) + form, 1);
  const language = languageIndex(pokemon.language);
  if (language !== undefined) setFlag(file, LANGUAGE_FLAGS + (species - 1) * WORD, language);
}

/** The Pokédex of Brilliant Diamond and Shining Pearl. */
export function openBdspPokedex(save: Container): OpenPokedex {
  const file = blockOf(save, 'file');
  const stateOf = (species: number): number => readU32(file, STATES + (species - 1) * WORD);
  return {
    species: expandRanges('1-493'),
    isSeen: (species) => stateOf(species) >= STATE.seen,
    isCaught: (species) => stateOf(species) >= STATE.caught,
    register: (pokemon) => register(file, pokemon),
  };
}
