import { type GameGroup, generationOf } from '../game-group';
import { type BattleFacts, battleFacts } from './battle-facts';
import HATCHING from './hatching.generated.json';
import HIDDEN_ABILITIES from './hidden-abilities.generated.json';
import { lookUp } from './table';
import TYPES from './types.generated.json';

const FIRST_WITH_HIDDEN_ABILITIES = 5;

/** What a group of games records about one form of a species. */
export interface SpeciesInfo extends Omit<BattleFacts, 'abilities'> {
  /** First, second and hidden. One that the species lacks repeats the first. */
  readonly abilities: readonly [number, number, number];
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
  const [first, second] = facts.abilities;
  const [hidden] =
    generationOf(group) >= FIRST_WITH_HIDDEN_ABILITIES ? lookUp(HIDDEN_ABILITIES, group, species, form) : [];
  return {
    ...facts,
    abilities: [first, second, hidden || first],
    types: [firstType, secondType],
    baseFriendship,
    hatchCycles,
  };
}
