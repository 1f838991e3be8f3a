import { type GameGroup, groupBit } from './game-group';
import MOVES from './moves.generated.json';

/** Whether a move can be used in a group of games. The Switch games each leave many out. */
export function hasMove(group: GameGroup, move: number): boolean {
  return (MOVES.groups[move - 1] & groupBit(group)) !== 0;
}

/** A move's full PP after `ppUps` PP Ups, each of which adds a fifth; 0 for a move that is newer than the group. */
export function movePp(group: GameGroup, move: number, ppUps = 0): number {
  const base = MOVES.pp[move - 1]?.find(([groups]) => groups & groupBit(group))?.[1] ?? 0;
  return base + Math.floor((base * ppUps) / 5);
}
