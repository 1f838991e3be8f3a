// Single files, coming in from the user and going out as downloads.

import type { Names } from '@pkx/core';
import { download, type PickedFile, readPicked } from '../files/transfer';
import type { Occupant } from './storage/storage';
import type { NamedBytes } from './storage/transfer';

/** The bytes of dropped or chosen files, in the order of their names. */
export function readAll(picked: readonly PickedFile[]): Promise<NamedBytes[]> {
  const sorted = picked.toSorted((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  return Promise.all(sorted.map(async ({ file }) => ({ name: file.name, bytes: await readPicked(file) })));
}

/** Downloads a Pokémon as, say, `025-Pikachu.pk7`. */
export function exportPokemon({ pokemon, bytes }: Occupant, names: Names, suffix = ''): void {
  const species = names.species.name(pokemon.species).replace(/[.:’]/g, '').replaceAll(' ', '-');
  download(`${String(pokemon.species).padStart(3, '0')}-${species}${suffix}.${pokemon.format}`, bytes);
}
