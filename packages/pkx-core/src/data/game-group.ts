/** The groups of games that share species data and a save layout, oldest first. */
export const GAME_GROUPS = [
  'rs',
  'e',
  'frlg',
  'dp',
  'pt',
  'hgss',
  'bw',
  'b2w2',
  'xy',
  'oras',
  'sm',
  'usum',
  'lgpe',
  'swsh',
  'bdsp',
  'pla',
] as const;

/** A pair of games, or a single one: `e` is Emerald, `pt` Platinum, `lgpe` Let's Go and `pla` Legends: Arceus. */
export type GameGroup = (typeof GAME_GROUPS)[number];

/** The highest number of each kind that a group of games knows. */
export interface GroupLimits {
  readonly species: number;
  readonly move: number;
  readonly item: number;
  readonly ability: number;
  readonly ball: number;
}

const GROUPS: Record<GameGroup, GroupLimits & { readonly generation: number }> = {
  rs: { generation: 3, species: 386, move: 354, item: 348, ability: 77, ball: 12 },
  e: { generation: 3, species: 386, move: 354, item: 376, ability: 77, ball: 12 },
  frlg: { generation: 3, species: 386, move: 354, item: 374, ability: 77, ball: 12 },
  dp: { generation: 4, species: 493, move: 467, item: 464, ability: 123, ball: 16 },
  pt: { generation: 4, species: 493, move: 467, item: 467, ability: 123, ball: 16 },
  hgss: { generation: 4, species: 493, move: 467, item: 536, ability: 123, ball: 24 },
  bw: { generation: 5, species: 649, move: 559, item: 632, ability: 164, ball: 25 },
  b2w2: { generation: 5, species: 649, move: 559, item: 638, ability: 164, ball: 25 },
  xy: { generation: 6, species: 721, move: 617, item: 717, ability: 188, ball: 25 },
  oras: { generation: 6, species: 721, move: 621, item: 775, ability: 191, ball: 25 },
  sm: { generation: 7, species: 802, move: 719, item: 920, ability: 232, ball: 26 },
  usum: { generation: 7, species: 807, move: 728, item: 959, ability: 233, ball: 26 },
  lgpe: { generation: 7, species: 809, move: 742, item: 1057, ability: 233, ball: 26 },
  swsh: { generation: 8, species: 898, move: 826, item: 1607, ability: 267, ball: 26 },
  bdsp: { generation: 8, species: 493, move: 826, item: 1822, ability: 267, ball: 37 },
  pla: { generation: 8, species: 905, move: 850, item: 1828, ability: 267, ball: 37 },
};

/** The generation of a group of games. Let's Go is 7; BDSP and Legends: Arceus are 8. */
export function generationOf(group: GameGroup): number {
  return GROUPS[group].generation;
}

/** The highest species, move, item, ability and ball numbers of a group. Not every lower number is in use. */
export function groupLimits(group: GameGroup): GroupLimits {
  const { generation: _, ...limits } = GROUPS[group];
  return limits;
}

/** The bit that stands for a group in the generated tables. */
export function groupBit(group: GameGroup): number {
  return 1 << GAME_GROUPS.indexOf(group);
}
