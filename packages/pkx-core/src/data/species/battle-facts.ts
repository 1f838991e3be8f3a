// What reading a Pokémon needs to know of its species. The rest is apart, so that a reader's bundle leaves it out.

import { GAME_GROUPS, type GameGroup } from '../game-group';
import ABILITIES from './abilities.generated.json';
import GROWTH from './growth.generated.json';
import STATS from './stats.generated.json';
import { LAST_SPECIES, lookUp } from './table';

/** The facts from which a Pokémon's level, stats, ability and gender follow. */
export interface BattleFacts {
  readonly baseStats: Readonly<Record<'hp' | 'atk' | 'def' | 'spa' | 'spd' | 'spe', number>>;
  /** First and second. A species with only one has it twice. */
  readonly abilities: readonly [number, number];
  /** 0 is always male, 254 always female and 255 neither; otherwise this many in 256 are female. */
  readonly genderRatio: number;
  /** For `levelAt` and `experienceAt`. */
  readonly growthRate: number;
}

/** No species has this many forms. */
const FORM_LIMIT = 32;

// Remembered, and frozen for sharing, because every Pokémon that is read asks for these.
const known = /* @__PURE__ */ new Map<number, BattleFacts>();

function gather(group: GameGroup, species: number, form: number): BattleFacts {
  const [hp, atk, def, spa, spd, spe] = lookUp(STATS, group, species, form);
  const [first, second] = lookUp(ABILITIES, group, species, form);
  const [genderRatio, growthRate] = lookUp(GROWTH, group, species, form);
  return Object.freeze({
    baseStats: Object.freeze({ hp, atk, def, spa, spd, spe }),
    abilities: Object.freeze([first, second || first] as const),
    genderRatio,
    growthRate,
  });
}

/** The facts of a form in a group of games; undefined for a number that no species has. An unknown form is form 0. */
export function battleFacts(group: GameGroup, species: number, form = 0): BattleFacts | undefined {
  if (!Number.isInteger(species) || species < 1 || species > LAST_SPECIES) return undefined;
  const knownForm = Number.isInteger(form) && form > 0 && form < FORM_LIMIT ? form : 0;
  const key = (species * FORM_LIMIT + knownForm) * GAME_GROUPS.length + GAME_GROUPS.indexOf(group);
  let facts = known.get(key);
  if (!facts) {
    facts = gather(group, species, knownForm);
    known.set(key, facts);
  }
  return facts;
}
