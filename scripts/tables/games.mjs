// Pokémon Showdown's view of each group of games, through the @pkmn packages.

import { Generation } from '@pkmn/data';
import { Dex } from '@pkmn/sim';

const dexWith = async (mod) => Dex.mod(mod, { ...(await import(`@pkmn/mods/${mod}`)) });

// In the order of GAME_GROUPS in pkx-core, which gives each group its bit in the tables.
const GROUPS = {
  rs: { dex: Dex.forGen(3), lastSpecies: 386, lastMove: 354 },
  e: { dex: Dex.forGen(3), lastSpecies: 386, lastMove: 354 },
  frlg: { dex: Dex.forGen(3), lastSpecies: 386, lastMove: 354 },
  dp: { dex: Dex.forGen(4), lastSpecies: 493, lastMove: 467 },
  pt: { dex: Dex.forGen(4), lastSpecies: 493, lastMove: 467 },
  hgss: { dex: Dex.forGen(4), lastSpecies: 493, lastMove: 467 },
  bw: { dex: Dex.forGen(5), lastSpecies: 649, lastMove: 559 },
  b2w2: { dex: Dex.forGen(5), lastSpecies: 649, lastMove: 559 },
  xy: { dex: await dexWith('gen6xy'), lastSpecies: 721, lastMove: 617 },
  oras: { dex: Dex.forGen(6), lastSpecies: 721, lastMove: 621 },
  sm: { dex: await dexWith('gen7sm'), lastSpecies: 802, lastMove: 719 },
  usum: { dex: Dex.forGen(7), lastSpecies: 807, lastMove: 728 },
  lgpe: { dex: await dexWith('gen7letsgo'), lastSpecies: 809, lastMove: 742 },
  swsh: { dex: Dex.forGen(8), lastSpecies: 898, lastMove: 826 },
  bdsp: { dex: Dex.mod('gen8bdsp'), lastSpecies: 493, lastMove: 826 },
  pla: { dex: Dex.mod('gen8legends'), lastSpecies: 905, lastMove: 850 },
};

/** Every group of games, oldest first. `data` also answers for what the group lacks. */
export const GAMES = Object.entries(GROUPS).map(([id, group], index) => ({
  ...group,
  id,
  bit: 1 << index,
  generation: group.dex.gen,
  data: new Generation(group.dex, () => true),
}));

/** The newest data, which knows every species and form. */
export const LATEST = Dex;

/** The numbers from 1 to `last`. */
export const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);
