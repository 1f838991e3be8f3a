import { hasCorpus } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sealChecksum } from '../cipher';
import { ENTITIES, entity } from '../corpus.testing';
import {
  checkPokemon,
  createPokemon,
  decryptPokemon,
  detectPokemon,
  editPokemon,
  encryptPokemon,
  POKEMON_FORMATS,
  readPokemon,
  resizePokemon,
  tradePokemon,
} from '../index';
import { afterEdit, EEVEE, failure, MAGNEMITE, PIKACHU, sample, TRAINER, UNOWN } from '../sample.testing';

const RATTATA = 19;
const word = (bytes, at) => bytes[at] | (bytes[at + 1] << 8);

describe('an edit stays consistent', () => {
  test('level sets experience, and the party stats follow', () => {
    const all = (value) => ({ hp: value, atk: value, def: value, spa: value, spd: value, spe: value });
    const edit = { level: 50, nature: 13, ivs: all(31), evs: { spe: 252 } };
    const stats = { hp: 110, atk: 75, def: 60, spa: 63, spd: 70, spe: 156 };
    expect(afterEdit(sample('pk7', {}, PIKACHU), edit)).toMatchObject({
      exp: 125_000,
      party: { level: 50, hp: 110, stats },
    });
  });

  test('a fainted Pokémon stays fainted', () => {
    const bytes = sample('pk7');
    bytes.set([0, 0], 0xf0);
    expect(afterEdit(bytes, { level: 60 }).party).toMatchObject({ level: 60, hp: 0 });
  });

  test('party data that was never filled in does not count as fainted', () => {
    const { party, stats } = afterEdit(sample('pk7').fill(0, 232), { level: 60 });
    expect(party).toMatchObject({ level: 60, hp: stats.hp });
  });

  test('a height and weight that were rounded otherwise stay until their own inputs change', () => {
    const [heightAt, weightAt, scaleAt] = [0xac, 0xb0, 0x52];
    const bytes = sample('pa8', {}, UNOWN);
    for (const at of [heightAt, weightAt, scaleAt]) bytes[at] ^= 1;
    sealChecksum('pa8', bytes);
    const isKept = (edit) => {
      const edited = editPokemon(bytes, edit);
      return [heightAt, weightAt, scaleAt].map((at) => word(edited, at) === word(bytes, at));
    };
    expect(isKept({ level: 70, form: 3, nickname: 'Bob' })).toEqual([true, true, true]);
    expect(isKept({ weight: 9 })).toEqual([true, false, true]);
    expect(isKept({ height: 9 })).toEqual([false, false, false]);
  });

  test('a new species keeps the level and the ability slot, and takes its own name and gender', () => {
    const bytes = sample('pk6', { level: 40, abilitySlot: 2, language: 5 });
    expect(afterEdit(bytes, { species: MAGNEMITE })).toMatchObject({
      nickname: 'Magnetilo',
      exp: 64_000,
      ability: 148,
      gender: 2,
    });
  });

  test.each(['pk3', 'pk7'])('a nickname in %s survives a new species, until it is taken away', (format) => {
    const named = editPokemon(sample(format), { nickname: 'Bob' });
    expect(afterEdit(named, { species: EEVEE })).toMatchObject({ nickname: 'Bob', isNicknamed: true });
    expect(afterEdit(named, { isNicknamed: false }).nickname).toMatch(/^machop$/i);
  });

  test('Gen 7 stores a Chinese species name in its own glyphs, and a Chinese nickname in Unicode', () => {
    const bytes = sample('pk7', { language: 9 }, 722);
    expect([readPokemon(bytes).nickname, word(bytes, 0x40)]).toEqual(['木木枭', 0xe93e]);
    expect(word(editPokemon(bytes, { nickname: '木头' }), 0x40)).toBe('木'.charCodeAt(0));
  });

  test('a Pokémon that was read can be changed and passed back', () => {
    const bytes = sample('pk7');
    const edit = { ...readPokemon(bytes), species: MAGNEMITE, level: 10, moves: [57] };
    expect(afterEdit(bytes, edit)).toMatchObject({ nickname: 'Magnemite', exp: 1000, gender: 2, pp: [15, 0, 0, 0] });
  });

  test("Meowstic's form and gender follow each other", () => {
    const female = editPokemon(sample('pk7', { abilitySlot: 2 }, 678), { gender: 1 });
    expect(readPokemon(female)).toMatchObject({ form: 1, gender: 1, ability: 172 });
    expect(afterEdit(female, { form: 0 })).toMatchObject({ gender: 0, ability: 158 });
  });

  test('a mint survives a new nature', () => {
    expect(afterEdit(sample('pk8', { nature: 1 }), { nature: 2 }).mintedNature).toBe(2);
    expect(afterEdit(sample('pk8', { nature: 1, mintedNature: 3 }), { nature: 2 }).mintedNature).toBe(3);
  });

  test('a new move has full PP', () => {
    expect(afterEdit(sample('pk5'), { moves: { 1: 57 }, ppUps: { 1: 3 } })).toMatchObject({
      moves: [33, 57, 0, 0],
      pp: [35, 24, 0, 0],
    });
  });

  test("HeartGold's places and balls leave stand-ins for Diamond", () => {
    const bytes = editPokemon(sample('pk4'), { metLocation: 126, ball: 21 });
    expect([word(bytes, 0x46), word(bytes, 0x80), bytes[0x86], bytes[0x83]]).toEqual([126, 3002, 21, 4]);
  });

  test('an egg takes the name of one, and gives it up on hatching', () => {
    const egg = editPokemon(sample('pk6', { language: 3 }), { isEgg: true });
    expect(readPokemon(egg)).toMatchObject({ nickname: 'Œuf', isNicknamed: true });
    expect(afterEdit(egg, { isEgg: false })).toMatchObject({ nickname: 'Machoc', isNicknamed: false });
  });

  test('the input is left alone, and its size and encryption are kept', () => {
    const bytes = Buffer.from([9, ...encryptPokemon(resizePokemon(sample('pk4'), 'box'))]).subarray(1);
    const copy = Buffer.from(bytes);
    expect(detectPokemon(editPokemon(bytes, { level: 9 }))).toMatchObject({ encrypted: true, isParty: false });
    expect(bytes).toEqual(copy);
  });
});

describe.each(['pk3', 'xk3', 'pk4', 'pk5'])('a %s PID', (format) => {
  const traitsOf = ({ nature, gender, abilitySlot, ability, shiny }) => ({
    nature,
    gender,
    abilitySlot,
    ability,
    shiny,
  });
  const change = fc.oneof(
    fc.record({ nature: fc.nat(24) }),
    fc.record({ gender: fc.nat(1) }),
    fc.record({ shiny: fc.boolean() }),
    fc.constantFrom({ ability: 50, abilitySlot: 0 }, { ability: 62, abilitySlot: 1 }),
  );

  test('gives the trait that is set and keeps the others, the same way each time', () => {
    fc.assert(
      fc.property(fc.nat(), fc.array(change, { maxLength: 5 }), (seed, changes) => {
        let bytes = sample(format, { seed }, RATTATA);
        for (const edit of changes) {
          const expected = { ...traitsOf(readPokemon(bytes)), ...edit };
          expect(editPokemon(bytes, edit).join()).toBe(editPokemon(bytes, edit).join());
          bytes = editPokemon(bytes, edit);
          const { pid, ...after } = readPokemon(bytes);
          expect(traitsOf(after)).toEqual(expected);
          expect((pid & 0xff) < 127 ? 1 : 0).toBe(expected.gender);
          expect((format === 'pk5' ? pid >>> 16 : pid) & 1).toBe(expected.abilitySlot);
        }
      }),
      { numRuns: 25 },
    );
  });
});

test('Unown keeps its letter when it turns shiny or changes nature in Gen 3', () => {
  for (let form = 0; form < 28; form++) {
    const bytes = editPokemon(sample('pk3', { form }, UNOWN), { shiny: true });
    expect(afterEdit(bytes, { nature: form % 25 })).toMatchObject({ form, shiny: true, nature: form % 25 });
  }
});

test.each([
  ['pk7', { ivs: { spe: 32 } }, 'ivs.spe must be a whole number from 0 to 31, not 32'],
  ['pk7', { evs: { hp: 253 } }, 'evs.hp must be a whole number from 0 to 252, not 253'],
  ['pk3', { moves: [1, 355] }, 'moves.1 must be a whole number from 0 to 354, not 355'],
  ['pk3', { moves: [1, 2, 3, 4, 5] }, 'moves has 5 entries, but at most 4 fit'],
  ['pk3', { species: 387 }, 'species must be a whole number from 1 to 386, not 387'],
  ['pk8', { species: RATTATA }, 'the games that use pk8 do not have species 19'],
  ['pk7', { form: 1 }, 'form must be one of 0 for species 66 in pk7, not 1'],
  ['pk4', { abilitySlot: 2 }, 'abilitySlot must be a whole number from 0 to 1, not 2'],
  ['pk3', { ability: 1 }, 'ability must be 62 for this species in Gen 3, not 1'],
  ['pk3', { language: 8 }, 'language must be one of 1, 2, 3, 4, 5, 7, not 8'],
  ['pk5', { nickname: 'Elevenchars' }, 'nickname has 11 characters, but at most 10 fit'],
  ['pk3', { nickname: 'ピカ' }, 'nickname holds "ピ" (U+30D4), which Western Gen 3 text lacks'],
  ['pk8', { otName: 'A😀' }, 'otName holds "😀" (U+1F600), which Switch text lacks'],
  ['pk6', { metDate: { month: 2, day: 30 } }, 'metDate must be a day on the calendar'],
  ['pk6', { ribbons: ['galar-champion'] }, 'ribbons cannot include "galar-champion" in pk6'],
  ['pk3', { ribbons: ['hoenn-cool-super'] }, 'without "hoenn-cool-normal"'],
  ['pk6', { handler: { language: 2 } }, 'pk6 has no handler.language'],
  ['pk6', { levle: 5 }, 'there is no field called levle'],
  ['pk3', { ability: 62, abilitySlot: 1 }, 'abilitySlot must be a whole number from 0 to 0, not 1'],
  ['pk6', { tsv: 5 }, 'tsv follows from other fields'],
  ['pk6', { level: 10, exp: 8000 }, 'exp 8000 is level 22, not level 10'],
  ['pk4', { pid: 0, nature: 1 }, 'pid 0 gives nature 0, not 1'],
])('%s refuses %j', (format, edit, message) => {
  expect(failure(() => editPokemon(sample(format), edit)).message).toContain(message);
});

describe.each(POKEMON_FORMATS)('a new %s', (format) => {
  test('is valid, is told by its content, and belongs to its trainer', () => {
    const bytes = createPokemon(format, PIKACHU, { ...TRAINER, gender: 1, language: 3 }, { level: 30 });
    expect(checkPokemon(bytes)).toEqual([]);
    const pokemon = readPokemon(encryptPokemon(bytes));
    expect(pokemon).toMatchObject({ format, otName: 'Red', tid: 12345, sid: 54321, otGender: 1, language: 3 });
    expect(pokemon).toMatchObject({ level: 30, metLevel: 30, isNicknamed: false, shiny: false, ability: 9 });
    expect(pokemon.nickname).toMatch(/^pikachu$/i);
    expect(pokemon.party).toMatchObject({ level: 30, hp: pokemon.stats.hp, stats: pokemon.stats });
  });
});

describe('a trade', () => {
  const friend = { name: 'Leaf', tid: 1, sid: 2, gender: 1, language: 5 };

  test('gives a handler, whom the Pokémon remembers when it is home again', () => {
    const away = tradePokemon(sample('pk8', { friendship: 200 }), friend);
    const handler = { name: 'Leaf', gender: 1, language: 5 };
    expect(readPokemon(away)).toMatchObject({ friendship: 50, handler: { ...handler, isCurrent: true } });
    const home = readPokemon(tradePokemon(away, TRAINER));
    expect(home).toMatchObject({ friendship: 200, handler: { ...handler, isCurrent: false } });
  });

  test('marks an egg as traded, and changes nothing else before Gen 6', () => {
    const date = { year: 2009, month: 3, day: 22 };
    const egg = readPokemon(tradePokemon(sample('pk4', { isEgg: true }), friend, { today: date }));
    expect(egg).toMatchObject({ metLocation: 2002, metDate: date });
    expect(tradePokemon(sample('pk4'), friend)).toEqual(sample('pk4'));
  });
});

describe.skipIf(!hasCorpus)('on real Pokémon', () => {
  test('an empty edit, or one that repeats every value, gives the same bytes', () => {
    for (const { file, bytes, format } of ENTITIES) {
      expect(editPokemon(bytes, {}).join(), file).toBe(bytes.join());
      expect(editPokemon(bytes, readPokemon(bytes, { format }), { format }).join(), file).toBe(bytes.join());
    }
  });

  test('what follows a terminator survives other edits', () => {
    const bytes = entity('pk3-056');
    expect(editPokemon(bytes, { level: 70, nature: 3 }).subarray(8, 27)).toEqual(bytes.subarray(8, 27));
  });

  test.each(['pb7-105', 'pb7-133', 'pa8-493', 'pa8-459'])('the size and CP of %s come back after a detour', (name) => {
    const bytes = decryptPokemon(entity(name));
    const { height, weight, ivs } = readPokemon(bytes);
    const detour = editPokemon(bytes, { height: height ^ 1, weight: weight ^ 1, ivs: { atk: ivs.atk ^ 16 } });
    expect(editPokemon(detour, { height, weight, ivs })).toEqual(bytes);
  });
});
