import type { GameDescriptor } from './descriptor';
import { GAMECUBE_GAMES } from './gamecube/games';
import { GEN3_GAMES } from './gen3/games';
import { GEN4_GAMES } from './gen4/games';
import { GEN5_GAMES } from './gen5/games';
import { GEN6_GAMES } from './gen6/games';
import { GEN7_GAMES } from './gen7/games';
import { GEN8_GAMES } from './gen8/games';

/** Every game, in the order in which a file is tried. */
export const GAMES: readonly GameDescriptor[] = [
  ...GAMECUBE_GAMES,
  ...GEN3_GAMES,
  ...GEN4_GAMES,
  ...GEN5_GAMES,
  ...GEN6_GAMES,
  ...GEN7_GAMES,
  ...GEN8_GAMES,
];
