// Every writable field of every format: it reads back, and only its own bits and those of its dependants change.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sealChecksum } from '../cipher';
import { FORMATS } from '../formats';
import { editPokemon, readPokemon } from '../index';
import { EEVEE, failure, MAGNEMITE, PIKACHU, sample } from '../sample.testing';
import { READ_ONLY_KEYS } from './edit';
import { ribbonsOf } from './ribbons';
import { formsOf } from './species';
import { languagesOf } from './store';

const between = (min, max) => fc.integer({ min, max });
const NAME = fc.stringMatching(/^[A-Za-z0-9é♂♀]{1,7}$/);
const DATE = fc.record({ year: between(2000, 2255), month: between(1, 12), day: between(1, 28) });

/** Any value that some slots can take. */
function anyIn(slots, max?) {
  if (slots === null) return fc.constant(null);
  if ('mask' in slots) return slots.isFlag ? fc.boolean() : between(0, max ?? slots.max);
  if ('units' in slots) return NAME;
  if (Array.isArray(slots)) return fc.tuple(...slots.map((slot) => anyIn(slot, max)));
  return fc.record(Object.fromEntries(Object.entries(slots).map(([key, slot]) => [key, anyIn(slot, max)])));
}

function valuesFor(spec, key) {
  const { layout, generation } = spec;
  const { limits } = spec;
  const special = {
    species: () => fc.constantFrom(PIKACHU, MAGNEMITE, EEVEE),
    form: () => fc.constantFrom(...formsOf(spec, speciesWithForms(spec))),
    isNicknamed: () => (generation === 3 ? fc.constant(false) : fc.boolean()),
    exp: () => between(0, 1_000_000),
    level: () => between(1, 100),
    nature: () => between(0, 24),
    ability: () => (generation === 3 ? fc.constant(62) : between(0, limits.ability)),
    abilitySlot: () => between(0, generation === 3 ? 0 : generation === 4 ? 1 : 2),
    gender: () => between(0, 1),
    shiny: () => fc.boolean(),
    heldItem: () => between(0, limits.item),
    ball: () => between(0, limits.ball),
    language: () => fc.constantFrom(...languagesOf(generation)),
    originalGame: () => (generation === 3 ? fc.constantFrom(1, 2, 3, 4, 5, 15) : anyIn(layout.originalGame)),
    friendship: () => between(0, 255),
    metDate: () => fc.option(DATE),
    eggDate: () => fc.option(DATE),
    moves: () => anyIn(layout.moves, limits.move),
    relearnMoves: () => anyIn(layout.relearnMoves, limits.move),
    ribbons: () => fc.subarray(ribbonsOf(layout).filter((name) => generation > 3 || !/super|hyper|master/.test(name))),
    shadow: () => fc.record({ id: between(0, 83) }),
  };
  return special[key]?.() ?? anyIn(layout[key]);
}

const speciesWithForms = (spec) => (spec.id === 'pb7' || spec.id === 'pk8' ? 26 : 201);

const STATS = ['party', 'combatPower'];
const ABILITY = ['ability', 'abilitySlot', 'secondAbility', 'hiddenAbility', 'abilityBits'];
const NAMING = ['nickname', 'isNicknamed', 'gameCube'];
const PID = ['pid', ...STATS];

/** For each field, the other fields and slots that may change with it. */
const DEPENDANTS = {
  species: [...STATS, ...ABILITY, ...NAMING, 'exp', 'gender', 'measures'],
  form: [...PID, ...ABILITY, 'measures'],
  nickname: NAMING,
  isNicknamed: NAMING,
  tid: ['shiny'],
  sid: ['shiny'],
  pid: [...STATS, ...ABILITY, 'nature', 'gender', 'shiny'],
  exp: [...STATS, 'level'],
  level: [...STATS, 'exp'],
  nature: [...PID, 'mintedNature'],
  mintedNature: STATS,
  ability: [...ABILITY, 'pid'],
  abilitySlot: [...ABILITY, 'pid'],
  gender: ['pid'],
  shiny: ['pid'],
  isEgg: [...NAMING, 'header', 'language', 'otName'],
  ball: ['extended'],
  metLocation: ['extended'],
  eggLocation: ['extended'],
  language: [...NAMING, 'otName'],
  originalGame: ['abilitySlot'],
  friendship: [...STATS, 'otFriendship'],
  otFriendship: [...STATS, 'friendship'],
  handler: [...STATS, 'friendship'],
  moves: ['pp'],
  ppUps: ['pp'],
  ivs: STATS,
  evs: STATS,
  hyperTraining: STATS,
  awakeningValues: STATS,
  effortLevels: STATS,
  contestMemoryCount: ['ribbons'],
  battleMemoryCount: ['ribbons'],
  height: ['measures', 'scale'],
  weight: ['measures'],
};

/** Calls `claim(offset, bits)` for each byte that some slots take up. */
function visitBits(slots, claim, unitSize) {
  if (slots === null || slots === undefined || typeof slots === 'string' || typeof slots === 'boolean') return;
  const claimRun = (start, size) => Array.from({ length: size }, (_, index) => claim(start + index, 0xff));
  if (typeof slots === 'number') claimRun(slots, 4);
  else if ('units' in slots) claimRun(slots.offset, slots.units * unitSize);
  else if ('mask' in slots) {
    for (let byte = 0; byte < 4; byte++) {
      claim(slots.word + (slots.isLittleEndian ? byte : 3 - byte), ((slots.mask << slots.shift) >>> (byte * 8)) & 0xff);
    }
  } else for (const inner of Object.values(slots)) visitBits(inner, claim, unitSize);
}

/** The bits that belong to some keys of a layout, or to the checksum. */
function bitsOf(spec, keys) {
  const mask = new Uint8Array(spec.partySize);
  if (spec.blockSize > 0) mask.set([0xff, 0xff], spec.generation === 3 ? 0x1c : 6);
  const claim = (at, bits) => {
    if (bits) mask[at] |= bits;
  };
  for (const key of keys) visitBits(spec.layout[key], claim, spec.id === 'pk3' ? 1 : 2);
  return mask;
}

/** A Pokémon in which every bit that no field claims is set, as a later game or another tool might have left it. */
function withUnknownBits(spec, key) {
  const claimed = bitsOf(spec, Object.keys(spec.layout));
  const species = key === 'form' ? speciesWithForms(spec) : undefined;
  const bytes = sample(spec.id, { level: 50 }, species).map((byte, at) => byte | ~claimed[at]);
  sealChecksum(spec.id, bytes);
  return bytes;
}

describe.each(Object.values(FORMATS))('$id', (spec) => {
  const options = { format: spec.id };
  const template = readPokemon(sample(spec.id, spec.layout.eggDate ? { eggDate: { year: 2010 } } : {}));
  const writable = Object.keys(template).filter((key) => !READ_ONLY_KEYS.includes(key));

  test('no two fields share a bit', () => {
    const claimed = new Uint8Array(spec.partySize);
    const shared = [];
    const claim = (at, bits) => {
      if (claimed[at] & bits || (bits && at >= claimed.length)) shared.push(at);
      claimed[at] |= bits;
    };
    visitBits(spec.layout, claim, spec.id === 'pk3' ? 1 : 2);
    expect(shared).toEqual([]);
  });

  test.each(writable.filter((key) => template[key] !== null))('%s reads back and changes nothing else', (key) => {
    const bytes = withUnknownBits(spec, key);
    const before = readPokemon(bytes, options);
    const related = [key, ...(DEPENDANTS[key] ?? []), ...(key === 'fateful' ? ['japaneseFateful'] : [])];
    const mayChange = bitsOf(spec, related);
    const unrelated = (pokemon) => JSON.stringify(writable.map((other) => related.includes(other) || pokemon[other]));
    fc.assert(
      fc.property(valuesFor(spec, key), (value) => {
        const edited = editPokemon(bytes, { [key]: value }, options);
        const after = readPokemon(edited, options);
        expect(after).toMatchObject({ [key]: value });
        expect(unrelated(after)).toBe(unrelated(before));
        expect(edited.findIndex((byte, at) => (byte ^ bytes[at]) & ~mayChange[at])).toBe(-1);
      }),
      { numRuns: 12 },
    );
  });

  test('a field that it lacks is refused by name', () => {
    for (const key of writable.filter((other) => template[other] === null)) {
      const error = failure(() => editPokemon(sample(spec.id), { [key]: 1 }));
      expect(error).toMatchObject({ code: 'field-unavailable', key, message: `${spec.id} has no ${key}` });
    }
  });

  test('a value of the wrong kind is refused by name', () => {
    const bytes = sample(spec.id);
    for (const key of writable.filter((other) => template[other] !== null)) {
      const isNumber = typeof template[key] === 'number';
      const wrong = isNumber ? [-1, 0.5, 2 ** 32, Number.NaN, '1', null] : [-1, key.endsWith('Date') ? 'x' : null];
      for (const value of wrong) expect(failure(() => editPokemon(bytes, { [key]: value })).key, `${value}`).toBe(key);
    }
  });
});
