import { askerOf } from '../controls/worker';
import type { Answer, Question } from './pokemon-worker';

/** What some bytes are to the Pokémon library. */
export const identifyPokemon = askerOf<Question, Answer>(
  () => new Worker(new URL('./pokemon-worker.ts', import.meta.url), { type: 'module' }),
);
