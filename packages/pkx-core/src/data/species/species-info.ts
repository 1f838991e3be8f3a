import type { GameGroup } from '../game-group';
import { type BattleFacts, battleFacts } from './battle-facts';
import HATCHING from './hatching.generated.json';
import { lookUp } from './table';
import TYPES from './types.generated.json';

/** What a group of games records about one form of a species. */
export interface SpeciesInfo extends BattleFacts {
  /** Numbered as from Gen 5: 0 Normal, 1 Fighting … 17 Fairy. A single type is given twice. */
  readonly types: readonly [number, number];
  readonly baseFriendship: number;
  readonly hatchCycles: number;
}

/**
 * The facts of a form, by national number and the games' form number; undefined for a number that no species has.
 * It also answers for a species that the group lacks (see `hasSpecies`), and takes an unknown form as form 0.
 */
export function speciesInfo(group: GameGroup, species: number, form = 0): SpeciesInfo | undefined {
  const facts = battleFacts(group, species, form);
  if (!facts) return undefined;
  const [firstType, secondType] = lookUp(TYPES, group, species, form);
  const [baseFriendship, hatchCycles] = lookUp(HATCHING, group, species, form);
  return { ...facts, types: [firstType, secondType], baseFriendship, hatchCycles };
}
