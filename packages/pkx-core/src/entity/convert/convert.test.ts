import { hasCorpus } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { ENTITIES } from '../corpus.testing';
import { moveToRegion } from '../disc-region';
import { checkPokemon, convertPokemon, detectPokemon, POKEMON_FORMATS, readPokemon } from '../index';
import { failure, PIKACHU, sample, UNOWN } from '../sample.testing';

const inWords = ({ field, values }) => (values.length > 0 ? `${field} (${values.join(', ')})` : field);

function converted(bytes, to, options = {}) {
  const { bytes: result, dropped } = convertPokemon(bytes, to, options);
  return { ...readPokemon(result, { format: to }), dropped: dropped.map(inWords) };
}

const date = { year: 2011, month: 3, day: 6 };

describe('going up', () => {
  test('Pal Park renumbers the item, takes HM moves, and meets the Pokémon again', () => {
    const bytes = sample('pk3', { level: 30, metLevel: 4, heldItem: 200, moves: [70, 2, 15, 43], friendship: 255 });
    expect(converted(bytes, 'pk4', { today: date })).toMatchObject({
      heldItem: 234,
      moves: [2, 43, 0, 0],
      pp: [25, 30, 0, 0],
      metLocation: 55,
      metLevel: 30,
      metDate: date,
      friendship: 70,
      nickname: 'MACHOP',
      dropped: ['moves (70, 15)'],
    });
  });

  test('Poké Transfer leaves the item, stores the nature, and knows the event Celebi', () => {
    const bytes = sample('pk4', { nature: 15, heldItem: 234, eggLocation: 2011 });
    expect(converted(bytes, 'pk5')).toMatchObject({
      nature: 15,
      metLocation: 30001,
      eggLocation: 3002,
      dropped: ['heldItem (234)'],
    });
    expect(converted(sample('pk4', { fateful: true }, 251), 'pk5').metLocation).toBe(30010);
  });

  test('Poké Transporter merges ribbons, caps EVs, and keeps a near miss from turning shiny', () => {
    const pid = 12345 ^ 54321 ^ 8;
    const ribbons = ['hoenn-cool-normal', 'sinnoh-cute-great', 'winning', 'effort'];
    const bytes = sample('pk5', { pid, ribbons, evs: { atk: 255 } });
    expect(converted(bytes, 'pk6', { handler: { name: 'Calem' } })).toMatchObject({
      encryptionConstant: pid,
      pid: pid + 0x8000_0000,
      shiny: false,
      ribbons: ['effort', 'contest-memory', 'battle-memory'],
      contestMemoryCount: 2,
      battleMemoryCount: 1,
      handler: { name: 'Calem', isCurrent: true, memory: { id: 4 } },
      dropped: ['evs.atk (255)'],
    });
  });

  test('Poké Transporter puts a lone ability in the first slot, and curls apostrophes', () => {
    const bytes = sample('pk5', { pid: 0x1_0000, otName: "D'Art", nickname: "L'eclair" }, PIKACHU);
    expect(readPokemon(bytes).abilitySlot).toBe(1);
    expect(converted(bytes, 'pk6')).toMatchObject({ abilitySlot: 0, otName: 'D’Art', nickname: 'L’eclair' });
    expect(converted(sample('pk5', { abilitySlot: 1 }), 'pk6')).toMatchObject({ abilitySlot: 1, ability: 99 });
  });

  test('an item is listed by the number that it had', () => {
    expect(converted(sample('pk3', { heldItem: 200 }), 'pk5').dropped).toEqual(['heldItem (200)']);
  });

  test.each([
    ['Genesect without its Drive', 'pk5', 649, 2, 'pk6', 0],
    ['Silvally without its Memory', 'pk7', 773, 9, 'pk8', 0],
    ['Kyurem without its partner', 'pk6', 646, 1, 'pk7', 0],
    ['a Totem Marowak', 'pk7', 105, 2, 'pk8', 1],
    ['a Totem Mimikyu', 'pk7', 778, 2, 'pk8', 0],
  ])('%s arrives in its plain form', (_, from, species, form, to, expected) => {
    const result = converted(sample(from, { form }, species), to);
    expect([result.form, result.dropped[0]]).toEqual([expected, `form (${form})`]);
  });

  test('the moves after an empty first one arrive', () => {
    const bytes = sample('pk6', { moves: [0, 2, 0, 43] });
    expect(checkPokemon(bytes).map(({ code }) => code)).toEqual(['move-gap']);
    expect(converted(bytes, 'pk7')).toMatchObject({ moves: [2, 43, 0, 0], pp: [25, 30, 0, 0], dropped: [] });
  });

  test('an egg goes only on request', () => {
    const egg = sample('pk4', { isEgg: true });
    expect(failure(() => convertPokemon(egg, 'pk5')).code).toBe('lossy-conversion');
    expect(converted(egg, 'pk5', { allowLoss: true })).toMatchObject({ isEgg: true, originalGame: 20 });
  });

  test('a Gen 3 Pokémon reaches PK8 as itself', () => {
    const bytes = sample('pk3', { shiny: true, nature: 3, level: 60, moves: [85, 237], markings: [0, 1] }, PIKACHU);
    const { pid, ivs, gender } = readPokemon(bytes);
    expect(converted(bytes, 'pk8')).toMatchObject({
      ...{ pid, ivs, gender, shiny: true, nature: 3, mintedNature: 3, level: 60, originalGame: 3 },
      nickname: 'Pikachu',
      markings: [0, 1, 0, 0, 0, 0],
      moves: [85, 0, 0, 0],
      dropped: ['moves (237)'],
    });
  });
});

describe('going down or sideways', () => {
  test.each([
    ['pk7', 'pk6'],
    ['pk7', 'pb7'],
    ['pk8', 'pb8'],
    ['pa8', 'pk8'],
  ])('from %s to %s must be asked for', (from, to) => {
    expect(failure(() => convertPokemon(sample(from), to)).code).toBe('lossy-conversion');
  });

  test('lists what is dropped, and finds a PID that keeps the traits', () => {
    const edit = { nature: 7, gender: 1, shiny: true, abilitySlot: 2, dynamaxLevel: 3, nickname: 'Twelve chars' };
    const result = converted(sample('pk8', { ...edit, ribbons: ['effort', 'rare-mark'] }), 'pk3', { allowLoss: true });
    expect(result).toMatchObject({ nature: 7, gender: 1, shiny: true, nickname: 'MACHOP', ribbons: ['effort'] });
    expect(result.dropped).toEqual(
      expect.arrayContaining(['ability (80)', 'ribbons (rare-mark)', 'nickname (Twelve chars)', 'dynamaxLevel']),
    );
  });

  test('within Gen 8 follows HOME', () => {
    const bytes = sample('pk8', { heldItem: 538, relearnMoves: [2] });
    expect(converted(bytes, 'pb8', { allowLoss: true }).dropped).toEqual(['heldItem (538)', 'relearnMoves (2)']);
    expect(converted(sample('pa8', { form: 1 }, 483), 'pb8', { allowLoss: true }).form).toBe(0);
  });

  test('gives an average size to a Pokémon that had none', () => {
    expect(converted(sample('pk7'), 'pb7', { allowLoss: true })).toMatchObject({ height: 128, weight: 128 });
  });

  test("keeps Unown's letter and Arceus's type", () => {
    expect(converted(sample('pk7', { form: 27 }, UNOWN), 'pk3', { allowLoss: true }).form).toBe(27);
    expect(converted(sample('pk5', { form: 9 }, 493), 'pk4', { allowLoss: true }).form).toBe(10);
  });

  test.each([
    ['pk7', 19, 0, 'pk8'],
    ['pk7', 722, 0, 'pk6'],
    ['pk7', 26, 1, 'pk6'],
    ['pk6', PIKACHU, 1, 'pk7'],
    ['pk7', PIKACHU, 1, 'pk6'],
  ])('%s species %i form %i is refused by %s', (from, species, form, to) => {
    const bytes = sample(from, { form }, species);
    expect(failure(() => convertPokemon(bytes, to, { allowLoss: true })).code).toBe('species-unavailable');
  });
});

describe.each(['ck3', 'xk3'])('%s', (format) => {
  test('goes to and from PK3 with nothing lost', () => {
    const ribbons = ['hoenn-tough-normal', 'champion', 'world'];
    const bytes = sample('pk3', { language: 5, nickname: 'Größe', ribbons, fateful: true, pokerus: { strain: 2 } });
    const there = convertPokemon(bytes, format);
    expect(there.dropped).toEqual([]);
    expect(convertPokemon(there.bytes, 'pk3')).toEqual({ bytes, dropped: [] });
  });

  test('keeps a Shadow Pokémon until it is purified', () => {
    const bytes = sample(format, { shadow: format === 'ck3' ? { id: 5, heartGauge: 3000 } : { id: 5 } });
    expect(readPokemon(bytes).shadow.isShadow).toBe(true);
    expect(failure(() => convertPokemon(bytes, 'pk3')).message).toContain('purified');
    expect(convertPokemon(bytes, 'pk3', { allowLoss: true }).dropped).toEqual([{ field: 'shadow', values: [] }]);
  });

  test('reads the same on a Japanese disc, and comes back unchanged', () => {
    const original = sample(format, { fateful: true });
    const bytes = original.slice();
    moveToRegion(format, bytes, 1);
    expect(bytes).not.toEqual(original);
    expect(readPokemon(bytes)).toEqual(readPokemon(original));
    moveToRegion(format, bytes, 2);
    expect(bytes).toEqual(original);
  });
});

describe.skipIf(!hasCorpus)('every real Pokémon', () => {
  const identity = ({ species, tid, sid, level, nature, shiny, isEgg, ivs }) =>
    JSON.stringify({ species, tid, sid, level, nature, shiny, isEgg, ivs });

  test.each(POKEMON_FORMATS)('is itself in %s, or is refused for its species', (to) => {
    let count = 0;
    for (const { file, bytes, format } of ENTITIES) {
      let result = bytes;
      try {
        result = convertPokemon(bytes, to, { format, allowLoss: true }).bytes;
      } catch (error) {
        expect(error.code, `${file}: ${error.message}`).toBe('species-unavailable');
        continue;
      }
      const options = { fileName: `a.${to}` };
      expect(detectPokemon(result, options).format, file).toBe(to);
      expect(identity(readPokemon(result, options)), file).toBe(identity(readPokemon(bytes, { format })));
      expect(checkPokemon(result, options).filter(({ severity }) => severity === 'error')).toEqual([]);
      count++;
    }
    expect(count).toBeGreaterThan(20);
  });
});
