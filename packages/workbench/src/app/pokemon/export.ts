import type { Names } from '@pkx/core';
import { download } from '../files/transfer';
import type { Occupant } from './storage/storage';

/** Downloads a Pokémon as, say, `025-Pikachu.pk7`. */
export function exportPokemon({ pokemon, bytes }: Occupant, names: Names, suffix = ''): void {
  const species = names.species.name(pokemon.species).replace(/[.:’]/g, '').replaceAll(' ', '-');
  download(`${String(pokemon.species).padStart(3, '0')}-${species}${suffix}.${pokemon.format}`, bytes);
}
