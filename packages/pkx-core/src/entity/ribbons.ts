// The names of ribbons and marks, in the orders in which the games store them.

import { readSlot, type Slot } from './slot';

const words = (text: string): string[] => text.trim().split(/\s+/);

const CONDITIONS = words('cool beauty cute smart tough');

function contestRibbons(region: string, ranks: string): string[][] {
  return CONDITIONS.map((condition) => words(ranks).map((rank) => `${region}-${condition}-${rank}`));
}

/** The four ranks of each Gen 3 contest. */
export const HOENN_CONTEST_RIBBONS: readonly string[][] = contestRibbons('hoenn', 'normal super hyper master');

/** The four ranks of each Gen 4 contest. */
export const SINNOH_CONTEST_RIBBONS: readonly string[][] = contestRibbons('sinnoh', 'normal great ultra master');

/** Gen 3's other ribbons. */
export const HOENN_RIBBONS: readonly string[] = words(`
  champion winning victory artist effort battle-champion regional-champion national-champion
  country national earth world`);

/** The ribbons that Gen 4 added, apart from those for contests. */
export const SINNOH_RIBBONS: readonly string[] = words(`
  sinnoh-champion ability great-ability double-ability multi-ability pair-ability world-ability alert
  shock downcast careless relax snooze smile gorgeous royal
  gorgeous-royal footprint record event legend world-champion birthday special
  souvenir wishing classic premier`);

const MARKS = words(`
  lunchtime sleepy-time dusk dawn cloudy rainy stormy snowy blizzard dry sandstorm
  misty destiny fishing curry uncommon rare rowdy absent-minded jittery excited charismatic calmness intense zoned-out
  joyful angry smiley teary upbeat peeved intellectual ferocious crafty scowling kindly flustered pumped-up zero-energy
  prideful unsure humble thorny vigor slump`);

/** The one list that Gen 6 began and later games extend. */
export const MODERN_RIBBONS: readonly string[] = [
  ...words(`
    kalos-champion champion sinnoh-champion best-friends training skillful-battler expert-battler effort
    alert shock downcast careless relax snooze smile gorgeous
    royal gorgeous-royal artist footprint record legend country national
    earth world classic premier event birthday special souvenir
    wishing battle-champion regional-champion national-champion world-champion contest-memory battle-memory
    hoenn-champion contest-star coolness-master beauty-master cuteness-master cleverness-master toughness-master
    alola-champion battle-royal-master battle-tree-great battle-tree-master galar-champion tower-master master-rank`),
  ...MARKS.map((mark) => `${mark}-mark`),
  ...words('hisui twinkling-star'),
];

/** The name of every ribbon and mark that some format can hold. */
export const RIBBONS: readonly string[] = [
  ...new Set([
    ...MODERN_RIBBONS,
    ...HOENN_RIBBONS,
    ...SINNOH_RIBBONS,
    ...HOENN_CONTEST_RIBBONS.flat(),
    ...SINNOH_CONTEST_RIBBONS.flat(),
  ]),
];

/** Ribbons that share a slot: a bit each, or if `isRank`, a count of how many of them have been won. */
export interface RibbonGroup {
  readonly slot: Slot;
  readonly names: readonly string[];
  readonly isRank: boolean;
}

/** Ribbons with a bit each, from the slot's lowest. */
export function ribbonBits(slot: Slot, names: readonly string[]): RibbonGroup {
  return { slot, names, isRank: false };
}

/** Gen 3's contest ribbons, which are stored as the rank reached in each condition. */
export function ribbonRanks(slotAt: (condition: number) => Slot): RibbonGroup[] {
  return HOENN_CONTEST_RIBBONS.map((names, condition) => ({ slot: slotAt(condition), names, isRank: true }));
}

/** The names of the ribbons that a record holds. */
export function readRibbons(view: DataView, groups: readonly RibbonGroup[]): string[] {
  const held: string[] = [];
  for (let group = 0; group < groups.length; group++) {
    const stored = readSlot(view, groups[group].slot);
    if (stored === 0) continue;
    const { names, isRank } = groups[group];
    for (let index = 0; index < names.length; index++) {
      if (isRank ? index < stored : (stored >> index) & 1) held.push(names[index]);
    }
  }
  return held;
}
