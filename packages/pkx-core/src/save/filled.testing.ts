import type { GameGroup } from '../data/index';
import { createPokemon, type PokemonEdit, type PokemonFormat } from '../entity/index';
import { blankSave } from './blank.testing';
import { identifySave } from './detect';
import { editSave } from './edit';

/** Pikachu, Eevee and others that every game has. */
export const COMMON_SPECIES = [25, 133, 26, 134, 135, 136, 35, 36, 41, 42, 63, 64];

/** A Pokémon of a trainer other than the blank saves' own. */
export function stranger(format: PokemonFormat, species = 25, edit: PokemonEdit = {}): Uint8Array {
  return createPokemon(format, species, { name: 'Alex', tid: 111, sid: 222 }, { level: 30, seed: species, ...edit });
}

const made = new Map<GameGroup, Uint8Array>();

/** A save of our own making, with the first three common species in the party and the next three in box 1. */
export function filledSave(game: GameGroup): Uint8Array {
  if (!made.has(game)) {
    const save = editSave(blankSave(game), (draft) => {
      const [party, boxed] = [COMMON_SPECIES.slice(0, 3), COMMON_SPECIES.slice(3, 6)];
      for (const [index, species] of party.entries()) draft.setPartySlot(index, stranger(draft.format, species));
      for (const species of boxed) draft.addPokemon(stranger(draft.format, species));
    });
    made.set(game, save);
  }
  return made.get(game).slice();
}

/** The blocks of a save. */
export const openContainer = (bytes: Uint8Array) => identifySave(bytes).container;

/** The code of the error that `work` throws. */
export function codeOf(work: () => unknown): string | undefined {
  try {
    work();
  } catch (error) {
    if (!error.code) throw error;
    return error.code;
  }
  return undefined;
}
