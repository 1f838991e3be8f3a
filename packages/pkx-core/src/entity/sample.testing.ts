import { createPokemon, editPokemon, readPokemon } from './index';

export const TRAINER = { name: 'Red', tid: 12345, sid: 54321 };

export const [PIKACHU, MACHOP, MAGNEMITE, EEVEE, UNOWN] = [25, 66, 81, 133, 201];

/** A new Pokémon of a format. Machop is in every game, with two genders and two abilities. */
export const sample = (format, options = {}, species = MACHOP) => createPokemon(format, species, TRAINER, options);

/** What a record reads as after an edit. */
export const afterEdit = (bytes, edit, options?) => readPokemon(editPokemon(bytes, edit, options), options);

/** The error that `work` throws, as plain data. */
export function failure(work) {
  try {
    work();
  } catch (error) {
    return { code: error.code, key: error.key, message: error.message, hint: error.hint };
  }
  throw new Error('nothing was thrown');
}
