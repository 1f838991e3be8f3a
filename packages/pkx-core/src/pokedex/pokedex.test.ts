import { f32, readU32 } from '@savekit/bytes';
import { hasCorpus } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { heldPokemon, SAVES } from '../bag/corpus.testing';
import { blankSave } from '../save/blank.testing';
import { blockOf } from '../save/container';
import { differences, realSave } from '../save/corpus.testing';
import { openContainer } from '../save/filled.testing';
import { openSession } from '../save/session';
import { readPokedex, registerInPokedex } from './pokedex';

const GAMES = 'rs e frlg dp pt hgss bw b2w2 xy oras sm usum lgpe swsh bdsp pla'.split(' ');
const PLAIN = { form: 0, gender: 0, shiny: false, language: 2, pid: 7, encryptionConstant: 7, originalGame: 24 };
const blank = (game) => openContainer(blankSave(game));
const register = (save, pokemon, entity = new Uint8Array(360)) =>
  registerInPokedex(save, { ...PLAIN, ...pokemon }, entity);

function dexBytes(save) {
  const ids = ['small', 'large', 'general', 0x4716c404, 0x3f936ba9, 0x3c9366f0, 0x02168706];
  const blocks = ids.flatMap((id) => save.findBlock(id) ?? []);
  return Buffer.concat(blocks.length > 0 ? blocks : [blockOf(save, 'file')]);
}

/** The bits that registering sets, as `offset.bit` with the offset in hex from `start`. */
function bitsSetBy(game, start, pokemon) {
  const save = blank(game);
  const before = dexBytes(save);
  register(save, pokemon);
  const after = dexBytes(save);
  const bitsAt = (at) => [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => (after[at] ^ before[at]) & (1 << bit));
  return differences(before, after).flatMap((at) => bitsAt(at).map((bit) => `${(at - start).toString(16)}.${bit}`));
}

test.each(GAMES)('%s lists just the species registered, and registering again changes nothing', (game) => {
  const save = blank(game);
  const registered = new Set();
  const pokemon = fc.record({
    species: fc.constantFrom(25, 26, 35, 37, 41, 54, 63, 77, 92, 129, 133, 143),
    gender: fc.nat(1),
    shiny: fc.boolean(),
    language: fc.nat(255),
  });
  fc.assert(
    fc.property(pokemon, (fields) => {
      register(save, fields);
      const once = dexBytes(save);
      register(save, fields);
      expect(differences(once, dexBytes(save))).toEqual([]);
      const species = [...registered.add(fields.species)].sort((a, b) => a - b);
      expect(readPokedex(save)).toEqual({ seen: species, caught: species });
    }),
    { numRuns: 8 },
  );
});

test.each([
  ['an egg', 'xy', { species: 25, isEgg: true }],
  ['a species that no Galar Pokédex lists', 'swsh', { species: 150 }],
  ['a species from a later game', 'sm', { species: 803 }],
  ['a noble', 'pla', { species: 900, form: 1, isNoble: true }],
])('%s is not registered', (_, game, pokemon) => {
  expect(bitsSetBy(game, 0, pokemon)).toEqual([]);
});

test.each([
  ['rs', 0, { species: 327, pid: 1 }, '20.0 50.6 84.6 11f0.6 4344.6'],
  ['bw', 0x21600, { species: 423, form: 1, gender: 1, language: 8 }, '3c.6 e4.6 234.6 301.5 313.5 492.0'],
  ['xy', 0x15000, { species: 1, shiny: true, originalGame: 21 }, '128.0 2a8.0 3c8.1 64c.0'],
  ['sm', 0x2a00, { species: 19, form: 1, language: 10 }, '8a.2 155.0 385.0 565.2'],
  ['swsh', 0, { species: 811, gender: 1, shiny: true, language: 1 }, '48.0 50.0 50.2 53.5 53.7'],
  ['bdsp', 0x7a328, { species: 201, form: 2, gender: 2 }, '320.0 320.1 1a3c.0 21f0.0 268c.0 2c1c.1'],
])('%s sets the flags for gender, form and language', (game, start, pokemon, bits) => {
  expect(bitsSetBy(game, start, pokemon).join(' ')).toBe(bits);
});

test('Gen 4 lists genders and forms in the order seen', () => {
  const save = blank('hgss');
  const dex = blockOf(save, 'general').subarray(0x12b8);
  dex.fill(0xff, 0x108, 0x144).fill(0xff, 0x338, 0x33f);
  const genders = () => [dex[0x84 + 52], dex[0xc4 + 52]].map((byte) => (byte >> 5) & 1);
  register(save, { species: 422, form: 1, gender: 1 });
  expect([...genders(), dex[0x108]]).toEqual([1, 1, 0xff]);
  register(save, { species: 422, form: 0, gender: 0 });
  register(save, { species: 422, form: 1, gender: 1 });
  expect([...genders(), dex[0x108]]).toEqual([1, 0, 0xfd]);

  for (const form of [5, 0, 5]) register(save, { species: 201, form, gender: 2 });
  expect([...dex.subarray(0x10c, 0x10f), ...dex.subarray(0x128, 0x12b)]).toEqual([5, 0, 0xff, 5, 0, 0xff]);
  for (const form of [2, 0]) register(save, { species: 479, form, gender: 2 });
  expect(readU32(dex, 0x338)).toBe(0xffffffc2);
});

test('Legends keeps the least and greatest size, alphas aside', () => {
  const save = blank('pla');
  for (const [height, isAlpha] of [
    [40, false],
    [90, true],
    [35, false],
  ]) {
    const entity = new Uint8Array(360);
    f32(0xac).write(entity, 0, height, 'height');
    register(save, { species: 25, isAlpha }, entity);
  }
  expect([8, 12].map((at) => f32(0x151c0 + at).read(blockOf(save, 0x02168706), 0))).toEqual([35, 40]);
});

/** Saves that an editor has been at, and the Pokémon whose entries it left different from what the game writes. */
const EDITED = {
  // Caught but not seen, which the game never writes.
  'pt-platinum': ({ species }) => [198, 200, 387, 431, 434].includes(species),
  // Events and legendaries added with no entry at all.
  'xy-x': ({ species }, { caught }) => !caught.includes(species),
  // Added without their language's flag.
  'oras-alpha-sapphire': ({ language }) => language === 1 || language === 7,
  // Every core of Minior is in the boxes and none is flagged; the other Gen 7 saves flag them.
  'sm-moon-802': ({ species }) => species === 774,
  // A filled-in Pokédex that lost the partner's form; the other Let's Go, Pikachu! save has it.
  'lgpe-pikachu.': ({ species, form }) => species === 25 && form === 8,
  'bdsp-diamond.': ({ shiny, gender }) => shiny && gender === 1,
  // A filled-in Pokédex with the genderless as male alone; the other save has them as both.
  'bdsp-diamond-2': ({ gender }) => gender === 2,
  // Sizes that lie just outside the recorded range.
  'pla-v1.1': ({ isAlpha }) => !isAlpha,
};

describe.skipIf(!hasCorpus)('real saves', () => {
  test.each(SAVES)('registering what $file holds sets nothing that the game left clear', ({ file, load }) => {
    const session = openSession(load());
    const save = session.container;
    const [before, dex] = [dexBytes(save), readPokedex(save)];
    const isExcused = Object.entries(EDITED).find(([name]) => file.includes(name))?.[1];
    for (const { pokemon, entity } of heldPokemon(session)) {
      if (!isExcused?.(pokemon, dex)) registerInPokedex(save, pokemon, entity);
    }
    expect(differences(before, dexBytes(save))).toEqual([]);
  });

  test.each([
    ['hgss-first-save', 'hgss-soulsilver-symbols', 'general', 0x12b8 + 4, 0x33b],
    ['b2w2-first-save', 'b2w2-starter', 'file', 0x21400 + 8, 0x4d4],
  ])("registering a starter in %s gives the game's own bytes", (fresh, played, block, offset, size) => {
    const [save, session] = [openContainer(realSave(fresh)), openSession(realSave(played))];
    const [{ pokemon, entity }] = heldPokemon(session);
    registerInPokedex(save, pokemon, entity);
    const dexOf = (container) => blockOf(container, block).subarray(offset, offset + size);
    expect(dexOf(save)).toEqual(dexOf(session.container));
  });
});
