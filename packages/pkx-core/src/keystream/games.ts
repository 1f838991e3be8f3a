// Where each game keeps its Pokémon. A "position" is one place in a box, counted through all boxes from 0.

import type { Words } from './words';

/** The generations whose backups are masked with a fixed keystream. */
export type BackupGeneration = 6 | 7;

/** A pair of games that share a save layout. */
export type BackupGame = 'xy' | 'oras' | 'sm' | 'usum';

export const BOX_POSITIONS = 30;
export const BOX_ENTITY_SIZE = 232;
export const POSITION_WORDS = BOX_ENTITY_SIZE / 4;
export const TEAM_PLACES = 6;
export const TEAM_ENTITY_SIZE = 260;
export const TEAM_SIZE = TEAM_PLACES * TEAM_ENTITY_SIZE;

export const GENERATIONS = {
  6: {
    format: 'pk6',
    positions: 31 * BOX_POSITIONS,
    saveSize: 0x100000,
    slotSize: 0x7f000,
    videoSize: 0x6e60,
    teamOffsets: [0x4e18, 0x5438],
  },
  7: {
    format: 'pk7',
    positions: 32 * BOX_POSITIONS,
    saveSize: 0xfe000,
    slotSize: 0x7e000,
    videoSize: 0x6bc0,
    teamOffsets: [0x4e41, 0x545e, 0x5a7b, 0x6098],
  },
} as const;

/** One game's layout. `boxOffset` is in the second slot of an encrypted save; `mainBoxes` is in a decrypted one. */
export interface GameLayout {
  readonly game: BackupGame;
  readonly generation: BackupGeneration;
  readonly boxOffset: number;
  readonly mainSize: number;
  readonly mainBoxes: number;
}

export const GAMES: readonly GameLayout[] = [
  { game: 'xy', generation: 6, boxOffset: 0xa6a00, mainSize: 0x65600, mainBoxes: 0x22600 },
  { game: 'oras', generation: 6, boxOffset: 0xb7400, mainSize: 0x76000, mainBoxes: 0x33000 },
  { game: 'sm', generation: 7, boxOffset: 0x88200, mainSize: 0x6be00, mainBoxes: 0x4e00 },
  { game: 'usum', generation: 7, boxOffset: 0x88600, mainSize: 0x6cc00, mainBoxes: 0x5200 },
];

/** The size in bytes of all of a generation's boxes. */
export function boxesSize(generation: BackupGeneration): number {
  return GENERATIONS[generation].positions * BOX_ENTITY_SIZE;
}

/** A view of one position in a run of boxes. */
export function positionIn(boxes: Words, position: number): Words {
  return boxes.subarray(position * POSITION_WORDS, (position + 1) * POSITION_WORDS);
}

/** Positions as a player counts them, such as "box 2 slot 5". Only the first few of many are spelled out. */
export function namePositions(positions: readonly number[]): string {
  const named = positions
    .slice(0, 3)
    .map((position) => `box ${Math.floor(position / BOX_POSITIONS) + 1} slot ${(position % BOX_POSITIONS) + 1}`);
  const others = positions.length - named.length;
  return named.join(', ') + (others > 0 ? ` and ${others} more` : '');
}
