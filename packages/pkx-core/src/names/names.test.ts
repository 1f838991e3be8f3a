import { describe, expect, test } from 'vitest';
import { itemFromGen3, LANGUAGE_IDS } from '../data/index';
import { names as de } from './languages/de';
import { names as en } from './languages/en';
import { names as es } from './languages/es';
import { names as fr } from './languages/fr';
import { names as it } from './languages/it';
import { names as ja } from './languages/ja';
import { names as ko } from './languages/ko';
import { names as zhHans } from './languages/zh-Hans';
import { names as zhHant } from './languages/zh-Hant';
import { defaultNickname } from './species-name';

describe('every language', () => {
  const LANGUAGES = [
    [ja, 'リザードン', 'なみのり', 'いじっぱり', 'たべのこし'],
    [en, 'Charizard', 'Surf', 'Adamant', 'Leftovers'],
    [fr, 'Dracaufeu', 'Surf', 'Rigide', 'Restes'],
    [it, 'Charizard', 'Surf', 'Decisa', 'Avanzi'],
    [de, 'Glurak', 'Surfer', 'Hart', 'Überreste'],
    [es, 'Charizard', 'Surf', 'Firme', 'Restos'],
    [ko, '리자몽', '파도타기', '고집', '먹다남은음식'],
    [zhHans, '喷火龙', '冲浪', '固执', '吃剩的东西'],
    [zhHant, '噴火龍', '衝浪', '固執', '吃剩的東西'],
  ];

  test('is there', () => {
    expect(LANGUAGES.map(([names]) => names.language)).toEqual(Object.keys(LANGUAGE_IDS));
  });

  test.each(LANGUAGES)('%# names things', (names, ...expected) => {
    expect([names.species.name(6), names.moves.name(57), names.natures.name(3), names.items(8).name(234)]).toEqual(
      expected,
    );
    const counts = [names.species, names.abilities, names.natures, names.types].map((list) => list.entries().length);
    expect(counts).toEqual([905, 267, 25, 18]);
  });

  test.each(LANGUAGES)('%# finds each name under its own number, or an earlier one of that name', (names) => {
    for (const list of [names.species, names.moves, names.abilities, names.natures, names.items(3)]) {
      const lost = list.entries().filter(([, name]) => list.name(list.find(name)) !== name);
      expect(lost).toEqual([]);
    }
  });
});

describe('a list', () => {
  test('gives the number for a name that it lacks', () => {
    expect([en.species.name(0), en.moves.name(9999), en.moves.has(9999)]).toEqual(['0', '9999', false]);
    expect(en.species.find('Missingno')).toBeUndefined();
    expect(en.species.find('')).toBeUndefined();
  });

  test.each([
    ["farfetch'd", 83],
    ['MR MIME', 122],
    ['flabebe', 669],
    ['Nidoran-F', 29],
    ['nidoran♂', 32],
    ['type null', 772],
  ])('finds %s', (typed, species) => {
    expect(en.species.find(typed)).toBe(species);
  });

  test('tells voiced kana apart, and takes them at half width', () => {
    expect(['カラカラ', 'ガラガラ', 'ｶﾞﾗｶﾞﾗ'].map(ja.species.find)).toEqual([104, 105, 105]);
  });
});

describe("the games' own numbering", () => {
  test('of items', () => {
    expect([3, 4].map((generation) => en.items(generation).find('Leftovers'))).toEqual([200, 234]);
    expect([4, 5].map((generation) => en.items(generation).name(137))).toEqual(['Grass Mail', 'Greet Mail']);
    expect(['pt', 'bdsp'].map((group) => en.items(group).name(427))).toEqual(['HM08', 'TM100']);
    expect([261, 271].map(en.items(3).name)).toEqual(['Itemfinder', 'Basement Key']);
    expect([2, 227, 486, 1759].map(en.items(8).name)).toEqual([
      'Ultra Ball',
      'Deep Sea Scale',
      'Blue Apricorn',
      'Grit Dust',
    ]);
  });

  test('gives a Gen 3 item the same name as its later number', () => {
    const carried = en
      .items(3)
      .entries()
      .filter(([item]) => itemFromGen3(item));
    expect(carried).toHaveLength(232);
    expect(carried.map(([item]) => [item, en.items(4).name(itemFromGen3(item))])).toEqual(carried);
  });

  test('of balls', () => {
    expect([4, 17, 25, 26, 37].map(en.balls.name)).toEqual([
      'Poké Ball',
      'Fast Ball',
      'Dream Ball',
      'Beast Ball',
      'Origin Ball',
    ]);
  });

  test('of forms', () => {
    expect(['oras', 'usum'].map((group) => en.forms(25, group).name(1))).toEqual(['Pikachu Rock Star', 'Original Cap']);
    expect(['pt', 'bw'].map((group) => en.forms(493, group).find('Fire Type'))).toEqual([10, 9]);
    expect(['!', '?'].map(en.forms(201, 'e').find)).toEqual([26, 27]);
    expect(en.forms(26, 'oras').entries()).toEqual([]);
    expect(en.forms(869, 'swsh').name(1)).toBe('Ruby Cream');
  });

  test.each([
    ['pk3', 3, 16, 'Route 101'],
    ['pk3', 15, 16, 'Pyrite Town'],
    ['pk4', 3, 55, 'Pal Park'],
    ['pk7', 10, 30001, 'Poké Transfer Lab'],
    ['pk7', 20, 4, 'Nuvema Town'],
    ['pk7', 30, 8, 'Route 1'],
    ['pk7', 35, 30013, 'Kanto'],
    ['pb7', 34, 50, 'GO Park complex'],
    ['pk8', 42, 39, 'Viridian Forest'],
    ['pk8', 44, 122, 'Rolling Fields'],
    ['pb8', 48, 354, 'Route 201'],
    ['pa8', 47, 7, 'Obsidian Fieldlands'],
  ])('of places, in a %s from game %i', (format, originalGame, place, name) => {
    expect(en.metLocations({ format, originalGame }).name(place)).toBe(name);
  });

  test('of egg locations, which keep their first game’s numbers', () => {
    expect(en.eggLocations({ format: 'pk7', originalGame: 10 }).name(2000)).toBe('Day-Care Couple');
  });
});

test.each([
  [83, 2, 3, "FARFETCH'D"],
  [83, 2, 5, "Farfetch'd"],
  [83, 2, 6, 'Farfetch’d'],
  [133, 3, 4, 'EVOLI'],
  [133, 3, 5, 'Évoli'],
  [9, 5, 3, 'TURTOK'],
  [25, 7, 3, 'PIKACHU'],
  [6, 1, 3, 'リザードン'],
  [233, 1, 3, 'ポリゴン２'],
  [778, 9, 7, '谜拟Ｑ'],
  [778, 9, 8, '谜拟丘'],
  [0, 2, 3, 'タマゴ'],
  [0, 3, 4, 'Oeuf'],
  [387, 2, 3, undefined],
])('species %i in language %i is called by Gen %i: %s', (species, language, generation, name) => {
  expect(defaultNickname(species, language, generation)).toBe(name);
});

test('ribbons and marks are named in English', () => {
  expect(['kalos-champion', 'rare-mark'].map(ja.ribbon)).toEqual(['Kalos Champion Ribbon', 'Rare Mark']);
});
