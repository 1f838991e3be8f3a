// Each generation numbers its places anew, and a transfer keeps some numbers and rewrites others.

import { type GameGroup, generationOf } from '../data/game-group';
import { groupOfFormat, groupOfGame } from '../data/origin';

/** A numbering of places. */
export type Numbering = 'gen3' | 'gen4' | 'gen5' | 'gen6' | 'gen7' | 'lgpe' | 'swsh' | 'bdsp' | 'pla';

/** The fields of a Pokémon that decide which numbering its places are in. */
export interface Provenance {
  readonly format: Parameters<typeof groupOfFormat>[0];
  readonly originalGame: number;
}

const GAMECUBE = 15;
/** Gen 3 arrives here at the Pal Park; Gen 3 and 4 arrive in the next at the Poké Transfer Lab. */
const LAST_GENERATION_TO_REWRITE = 5;

/** The numbering of places that a group of games uses. */
export function numberingOf(group: GameGroup): Numbering {
  if (group === 'lgpe' || group === 'swsh' || group === 'bdsp' || group === 'pla') return group;
  return `gen${generationOf(group)}` as Numbering;
}

/** The numbering of a Pokémon's met location; undefined in Orre, whose places we cannot name. */
export function metNumbering({ format, originalGame }: Provenance): Numbering | undefined {
  const home = groupOfFormat(format);
  if (originalGame === GAMECUBE && generationOf(home) === 3) return undefined;
  const origin = originalGame === GAMECUBE ? 'rs' : (groupOfGame(originalGame) ?? home);
  if (generationOf(origin) >= LAST_GENERATION_TO_REWRITE) return numberingOf(origin);
  return numberingOf(generationOf(home) < LAST_GENERATION_TO_REWRITE ? home : 'bw');
}

/** The numbering of a Pokémon's egg location, which no transfer rewrites. */
export function eggNumbering({ format, originalGame }: Provenance): Numbering {
  return numberingOf(groupOfGame(originalGame) ?? groupOfFormat(format));
}
