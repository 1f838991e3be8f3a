// Each generation numbers its places anew, and a transfer keeps some numbers and rewrites others.

import { type GameGroup, generationOf } from '../data/game-group';
import { groupOfFormat, groupOfGame } from '../data/origin';
import type { PokemonFormat } from '../entity/pokemon';

/** A numbering of places. */
export type Numbering =
  'gen3' | 'colosseum' | 'xd' | 'gen4' | 'gen5' | 'gen6' | 'gen7' | 'lgpe' | 'swsh' | 'bdsp' | 'pla';

/** The fields of a Pokémon that decide which numbering its places are in. */
export interface Provenance {
  readonly format: PokemonFormat;
  readonly originalGame: number;
  readonly fateful?: boolean;
}

const GAMECUBE = 15;
const GO = 34;
/** Gen 3 arrives here at the Pal Park; Gen 3 and 4 arrive in the next at the Poké Transfer Lab. */
const LAST_GENERATION_TO_REWRITE = 5;

/** The numbering of places that a group of games uses. */
export function numberingOf(group: GameGroup): Numbering {
  if (group === 'lgpe' || group === 'swsh' || group === 'bdsp' || group === 'pla') return group;
  return `gen${generationOf(group)}` as Numbering;
}

/** The numbering of a Pokémon's met location. */
export function metNumbering({ format, originalGame, fateful }: Provenance): Numbering {
  const home = groupOfFormat(format);
  // The two games share an origin, but every Pokémon of XD is a fateful encounter.
  if (originalGame === GAMECUBE && generationOf(home) === 3) return fateful ? 'xd' : 'colosseum';
  if (originalGame === GO) return 'lgpe';
  const origin = originalGame === GAMECUBE ? 'rs' : (groupOfGame(originalGame) ?? home);
  if (generationOf(origin) >= LAST_GENERATION_TO_REWRITE) return numberingOf(origin);
  return numberingOf(generationOf(home) < LAST_GENERATION_TO_REWRITE ? home : 'bw');
}

/** The numbering of a Pokémon's egg location, which no transfer rewrites. */
export function eggNumbering({ format, originalGame }: Provenance): Numbering {
  return numberingOf(groupOfGame(originalGame) ?? groupOfFormat(format));
}
