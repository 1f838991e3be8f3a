// The average height and weight of each form, from which Let's Go and Legends: Arceus work out a Pokémon's own.

import { pokeapiForm } from './form-names.mjs';
import { allFormsIn } from './forms.mjs';
import { GAMES } from './games.mjs';
import { rowsBy } from './pokeapi.mjs';

const POKEMON = rowsBy('pokemon', 'id');

/** Forms that PokéAPI measures otherwise, in centimetres and hectograms. */
const CORRECTIONS = { 'Dialga-Origin': [700, 8500], 'Palkia-Origin': [630, 6600] };

/** The content of sizes.generated.json: by species and form, `[height, weight]`. A form like the first is left out. */
export function sizeTable() {
  const sizes = {};
  for (const entry of GAMES.filter(({ id }) => id === 'lgpe' || id === 'pla').flatMap(allFormsIn)) {
    const pokemon = POKEMON.get(pokeapiForm(entry)?.pokemon_id ?? entry.species);
    const size = CORRECTIONS[entry.name] ?? [pokemon.height * 10, pokemon.weight];
    if (String(size) !== String(sizes[entry.species]?.[0])) {
      sizes[entry.species] = { ...sizes[entry.species], [entry.form]: size };
    }
  }
  return sizes;
}
