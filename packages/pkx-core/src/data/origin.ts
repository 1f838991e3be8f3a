import type { PokemonFormat } from '../entity/pokemon';
import type { GameGroup } from './game-group';

/** The numbers by which a Pokémon records each group's games as its origin. */
const GAME_NUMBERS: Record<GameGroup, readonly number[]> = {
  rs: [1, 2],
  e: [3],
  frlg: [4, 5],
  dp: [10, 11],
  pt: [12],
  hgss: [7, 8],
  bw: [20, 21],
  b2w2: [22, 23],
  xy: [24, 25],
  oras: [26, 27],
  sm: [30, 31],
  usum: [32, 33],
  lgpe: [42, 43],
  swsh: [44, 45],
  bdsp: [48, 49],
  pla: [47],
};

/** The group of the game that a Pokémon names as its origin; undefined for GameCube, Virtual Console and GO. */
export function groupOfGame(game: number): GameGroup | undefined {
  return (Object.keys(GAME_NUMBERS) as GameGroup[]).find((group) => GAME_NUMBERS[group].includes(game));
}

const FORMAT_GROUPS: Record<PokemonFormat, GameGroup> = {
  pk3: 'e',
  ck3: 'e',
  xk3: 'e',
  pk4: 'hgss',
  pk5: 'b2w2',
  pk6: 'oras',
  pk7: 'usum',
  pb7: 'lgpe',
  pk8: 'swsh',
  pb8: 'bdsp',
  pa8: 'pla',
};

/** The newest group of games that stores Pokémon in a format. */
export function groupOfFormat(format: PokemonFormat): GameGroup {
  return FORMAT_GROUPS[format];
}
