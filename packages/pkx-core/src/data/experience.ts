const MAX_LEVEL = 100;

function erratic(level: number): number {
  if (level <= 50) return (level ** 3 * (100 - level)) / 50;
  if (level <= 68) return (level ** 3 * (150 - level)) / 100;
  if (level <= 98) return (level ** 3 * Math.floor((1911 - 10 * level) / 3)) / 500;
  return (level ** 3 * (160 - level)) / 100;
}

function fluctuating(level: number): number {
  if (level <= 15) return (level ** 3 * (24 + Math.floor((level + 1) / 3))) / 50;
  if (level <= 35) return (level ** 3 * (14 + level)) / 50;
  return (level ** 3 * (32 + Math.floor(level / 2))) / 50;
}

const mediumFast = (level: number): number => level ** 3;
const mediumSlow = (level: number): number => (6 * level ** 3) / 5 - 15 * level ** 2 + 100 * level - 140;
const fast = (level: number): number => (4 * level ** 3) / 5;
const slow = (level: number): number => (5 * level ** 3) / 4;

/** For each growth rate, in the games' order, the experience at each level from 1. */
const THRESHOLDS = /* @__PURE__ */ [mediumFast, erratic, fluctuating, mediumSlow, fast, slow].map((curve) =>
  Int32Array.from({ length: MAX_LEVEL }, (_, index) => (index === 0 ? 0 : Math.floor(curve(index + 1)))),
);

/** The least experience of a Pokémon at a level from 1 to 100. `growthRate` comes from `speciesInfo`. */
export function experienceAt(growthRate: number, level: number): number {
  return THRESHOLDS[growthRate][level - 1];
}

/** The level, from 1 to 100, of a Pokémon with this much experience. */
export function levelAt(growthRate: number, experience: number): number {
  const thresholds = THRESHOLDS[growthRate];
  let low = 1;
  let high = MAX_LEVEL;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (experience >= thresholds[middle - 1]) low = middle;
    else high = middle - 1;
  }
  return low;
}
