import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  experienceAt,
  formCount,
  GAME_GROUPS,
  groupLimits,
  hasMove,
  hasSpecies,
  isBattleForm,
  itemFromGen3,
  itemToGen3,
  levelAt,
  movePp,
  speciesFromGen3,
  speciesInfo,
  speciesToGen3,
} from './index';
import { speciesSize } from './size';

const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

describe('species', () => {
  test('gives all the facts of one', () => {
    expect(speciesInfo('usum', 1)).toEqual({
      baseStats: { hp: 45, atk: 49, def: 49, spa: 65, spd: 65, spe: 45 },
      types: [11, 3],
      abilities: [65, 65, 34],
      genderRatio: 31,
      growthRate: 3,
      baseFriendship: 70,
      hatchCycles: 20,
    });
  });

  test.each([
    ['Pikachu gained Defense in Gen 6', 25, (info) => info.baseStats.def, { b2w2: 30, xy: 40 }],
    ['Aegislash lost Defense in Gen 8', 681, (info) => info.baseStats.def, { usum: 150, swsh: 140 }],
    ['Deoxys follows its Gen 3 game', 386, (info) => info.baseStats.spe, { rs: 150, e: 180, dp: 150 }],
    ['Clefairy became a Fairy', 35, (info) => info.types[0], { bw: 0, xy: 17 }],
    ['Pidgey gained a second ability in Gen 4', 16, (info) => info.abilities[1], { e: 51, dp: 77 }],
    ['hidden abilities came with Gen 5', 25, (info) => info.abilities[2], { hgss: 9, bw: 31, lgpe: 31 }],
    ['Gengar lost Levitate', 94, (info) => info.abilities[0], { oras: 26, sm: 130 }],
    ['friendship starts lower in Gen 8', 25, (info) => info.baseFriendship, { usum: 70, swsh: 50, bdsp: 50 }],
  ])('%s', (_, species, pick, expected) => {
    const found = Object.keys(expected).map((group) => [group, pick(speciesInfo(group, species))]);
    expect(Object.fromEntries(found)).toEqual(expected);
  });

  test("numbers forms as each game does, and takes an unknown one as that game's first", () => {
    expect(speciesInfo('lgpe', 25, 8)).toMatchObject({ baseStats: { spe: 120 }, growthRate: 3 });
    expect(speciesInfo('hgss', 493, 10).types).toEqual([9, 9]);
    expect(speciesInfo('bw', 493, 9).types).toEqual([9, 9]);
    expect(speciesInfo('usum', 718, 3).abilities[0]).toBe(211);
    expect(speciesInfo('e', 25, 200)).toEqual(speciesInfo('e', 25));
  });

  test.each([0, 906, -1, 1.5, Number.NaN])('has nothing for species %s', (species) => {
    expect(speciesInfo('swsh', species)).toBeUndefined();
    expect(hasSpecies('swsh', species)).toBe(false);
  });

  test('knows how many species each game has', () => {
    const counts = GAME_GROUPS.map((group) => upTo(905).filter((species) => formCount(group, species) > 0).length);
    expect(counts).toEqual([386, 386, 386, 493, 493, 493, 649, 649, 721, 721, 802, 807, 153, 664, 493, 242]);
  });

  test('knows which forms each game has', () => {
    expect(['dp', 'pt'].map((group) => formCount(group, 479))).toEqual([1, 6]);
    expect(['xy', 'oras', 'sm', 'usum', 'swsh'].map((group) => formCount(group, 25))).toEqual([1, 7, 7, 8, 10]);
    expect([0, 1].map((form) => hasSpecies('pla', 58, form))).toEqual([false, true]);
    expect([0, 1, 2].map((form) => hasSpecies('swsh', 80, form))).toEqual([true, false, true]);
    expect([0, 1, 2].map((form) => isBattleForm(80, form))).toEqual([false, true, false]);
  });

  test('gives no game an ability that is newer than it', () => {
    for (const group of GAME_GROUPS) {
      const present = upTo(905).filter((species) => hasSpecies(group, species));
      const abilities = present.flatMap((species) => speciesInfo(group, species).abilities);
      expect(Math.min(...abilities)).toBeGreaterThan(0);
      expect(Math.max(...abilities)).toBeLessThanOrEqual(groupLimits(group).ability);
    }
  });

  test('gives sizes by form', () => {
    expect([0, 1].map((form) => speciesSize(103, form).height)).toEqual([200, 1090]);
  });
});

describe('experience', () => {
  test('follows the six curves', () => {
    const rates = [0, 1, 2, 3, 4, 5];
    expect(rates.map((rate) => experienceAt(rate, 1))).toEqual([0, 0, 0, 0, 0, 0]);
    expect(rates.map((rate) => experienceAt(rate, 2))).toEqual([8, 15, 4, 9, 6, 10]);
    expect(rates.map((rate) => experienceAt(rate, 70))).toEqual([343000, 276458, 459620, 344960, 274400, 428750]);
    expect(rates.map((rate) => experienceAt(rate, 100))).toEqual([1000000, 600000, 1640000, 1059860, 800000, 1250000]);
  });

  test('a level starts exactly at its experience', () => {
    const property = fc.property(fc.nat(5), fc.integer({ min: 2, max: 100 }), (rate, level) => {
      expect(levelAt(rate, experienceAt(rate, level))).toBe(level);
      expect(levelAt(rate, experienceAt(rate, level) - 1)).toBe(level - 1);
    });
    fc.assert(property);
    expect(levelAt(0, 2 ** 32 - 1)).toBe(100);
  });
});

describe('moves', () => {
  test('have the PP of each game', () => {
    expect(['e', 'dp', 'xy'].map((group) => movePp(group, 22))).toEqual([10, 15, 25]);
    expect(['swsh', 'pla'].map((group) => movePp(group, 33))).toEqual([35, 30]);
    expect([0, 1, 2, 3].map((ups) => movePp('swsh', 33, ups))).toEqual([35, 42, 49, 56]);
    expect([0, 355].map((move) => movePp('e', move))).toEqual([0, 0]);
  });

  test('are missing from some Switch games', () => {
    expect(['usum', 'lgpe', 'swsh', 'bdsp', 'pla'].map((group) => hasMove(group, 237))).toEqual([
      true,
      false,
      false,
      true,
      true,
    ]);
  });
});

describe('Gen 3 numbers', () => {
  test('translate species both ways', () => {
    expect([251, 252, 277, 410, 411, 412].map(speciesFromGen3)).toEqual([251, 0, 252, 386, 358, 0]);
    expect(upTo(386).map(speciesToGen3).map(speciesFromGen3)).toEqual(upTo(386));
    expect(speciesToGen3(387)).toBe(0);
  });

  test('translate the items that carry over', () => {
    expect([13, 200, 121, 339].map(itemFromGen3)).toEqual([17, 234, 0, 0]);
    const carried = upTo(376).filter(itemFromGen3);
    expect(carried.map(itemFromGen3).map(itemToGen3)).toEqual(carried);
  });
});
