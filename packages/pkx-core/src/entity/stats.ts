// The three stat formulas: the usual one, Let's Go's and Legends: Arceus's.
// The last two work in 32-bit floats, and their rounding shows in the results.

import type { Pokemon, Stats } from './pokemon';

const { floor, fround } = Math;

const SHEDINJA = 292;
const MAX_IV = 31;
const MAX_COMBAT_POWER = 10_000;

/** The stats in the games' usual order. */
export const STAT_KEYS: readonly (keyof Stats)[] = ['hp', 'atk', 'def', 'spe', 'spa', 'spd'];

// A nature is five times the stat that it raises, plus the stat that it lowers, by these numbers.
const ATK = 0;
const DEF = 1;
const SPE = 2;
const SPA = 3;
const SPD = 4;

/** Whole-number division, in the form that engines compile without floats. */
const divide = (dividend: number, divisor: number): number => (dividend / divisor) | 0;

function withNature(value: number, nature: number, stat: number): number {
  const raised = divide(nature, 5);
  const lowered = nature - raised * 5;
  const tenths = 10 + Number(stat === raised) - Number(stat === lowered);
  return divide(value * tenths, 10);
}

function hasAny({ hp, atk, def, spa, spd, spe }: Stats<boolean>): boolean {
  return hp || atk || def || spa || spd || spe;
}

function effectiveIvs({ ivs, hyperTraining: trained }: Pokemon): Stats {
  if (!trained || !hasAny(trained)) return ivs;
  return {
    hp: trained.hp ? MAX_IV : ivs.hp,
    atk: trained.atk ? MAX_IV : ivs.atk,
    def: trained.def ? MAX_IV : ivs.def,
    spa: trained.spa ? MAX_IV : ivs.spa,
    spd: trained.spd ? MAX_IV : ivs.spd,
    spe: trained.spe ? MAX_IV : ivs.spe,
  };
}

function grown(base: number, iv: number, ev: number, level: number): number {
  return divide((2 * base + iv + (ev >> 2)) * level, 100);
}

function usualStats(pokemon: Pokemon, base: Stats, evs: Stats): Stats {
  const { level } = pokemon;
  const nature = pokemon.mintedNature ?? pokemon.nature;
  const ivs = effectiveIvs(pokemon);
  return {
    hp: pokemon.species === SHEDINJA ? 1 : grown(base.hp, ivs.hp, evs.hp, level) + level + 10,
    atk: withNature(grown(base.atk, ivs.atk, evs.atk, level) + 5, nature, ATK),
    def: withNature(grown(base.def, ivs.def, evs.def, level) + 5, nature, DEF),
    spa: withNature(grown(base.spa, ivs.spa, evs.spa, level) + 5, nature, SPA),
    spd: withNature(grown(base.spd, ivs.spd, evs.spd, level) + 5, nature, SPD),
    spe: withNature(grown(base.spe, ivs.spe, evs.spe, level) + 5, nature, SPE),
  };
}

/** Six values, each made from its stat's key. */
export function mapStats<T>(valueFor: (key: keyof Stats) => T): Stats<T> {
  return {
    hp: valueFor('hp'),
    atk: valueFor('atk'),
    def: valueFor('def'),
    spa: valueFor('spa'),
    spd: valueFor('spd'),
    spe: valueFor('spe'),
  };
}

/** The sum of six values. */
export function total(stats: Stats): number {
  return stats.hp + stats.atk + stats.def + stats.spa + stats.spd + stats.spe;
}

/** Let's Go ignores EVs, adds up to a tenth for friendship, and then adds the awakening values. */
function letsGoStats(pokemon: Pokemon, base: Stats, awakening: Stats): Stats {
  const percent = floor(fround(fround(fround(fround(pokemon.friendship / 255) / 10) + 1) * 100));
  const noEvs = mapStats(() => 0);
  const plain = usualStats(pokemon, base, noEvs);
  return mapStats((key) => awakening[key] + (key === 'hp' ? plain.hp : floor((plain[key] * percent) / 100)));
}

/** Let's Go's CP. */
export function combatPower({ stats, level }: Pokemon, awakeningValues: Stats): number {
  const awakening = total(awakeningValues);
  const fromStats = floor(fround(((total(stats) - awakening) * 6 * level) / 100));
  const fromCandy = floor(fround(awakening * fround(fround((level * 4) / 100) + 2)));
  return Math.min(MAX_COMBAT_POWER, fromStats + fromCandy);
}

const EFFORT_MULTIPLIERS = [0, 2, 3, 4, 7, 8, 9, 14, 15, 16, 25];

/** The IVs that are each worth one more effort level. */
const EFFORT_IVS = [20, 26, 31];

function effortBonus(base: number, iv: number, effortLevel: number, level: number): number {
  const fromIv = EFFORT_IVS.filter((threshold) => iv >= threshold).length;
  const multiplier = EFFORT_MULTIPLIERS[Math.min(effortLevel + fromIv, EFFORT_MULTIPLIERS.length - 1)];
  return Math.round(fround(fround(fround(Math.sqrt(base) * multiplier) + level) / 2.5));
}

function legendsStats(pokemon: Pokemon, base: Stats, effortLevels: Stats): Stats {
  const { level } = pokemon;
  const ivs = effectiveIvs(pokemon);
  const scaled = (key: keyof Stats, divisor: number): number => fround(fround(fround(level / divisor) + 1) * base[key]);
  const plain = (key: keyof Stats): number => {
    if (key === 'hp') return floor(fround(scaled(key, 100) + level));
    const stat = STAT_KEYS.indexOf(key) - 1;
    return withNature(floor(fround(scaled(key, 50) / 1.5)), pokemon.mintedNature ?? pokemon.nature, stat);
  };
  return mapStats((key) => plain(key) + effortBonus(base[key], ivs[key], effortLevels[key], level));
}

/** The stats that a Pokémon's game would give it. */
export function calculateStats(pokemon: Pokemon, base: Stats): Stats {
  if (pokemon.awakeningValues) return letsGoStats(pokemon, base, pokemon.awakeningValues);
  if (pokemon.effortLevels) return legendsStats(pokemon, base, pokemon.effortLevels);
  return usualStats(pokemon, base, pokemon.evs);
}
