import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sealChecksum } from './cipher';
import {
  checkPokemon,
  convertPokemon,
  decryptPokemon,
  detectPokemon,
  editPokemon,
  encryptPokemon,
  POKEMON_FORMATS,
  pokemonChecksum,
  pokemonSizes,
  readPokemon,
  resizePokemon,
} from './index';
import { readStored } from './read';
import { failure, sample } from './sample.testing';

const codes = (bytes, options?) => checkPokemon(bytes, options).map(({ code }) => code);

describe.each(POKEMON_FORMATS)('%s', (format) => {
  const sizes = pokemonSizes(format);
  const hasCipher = !['ck3', 'xk3'].includes(format);

  test('is told at either size, in either state, as an egg or not', () => {
    const options = fc.record({ seed: fc.nat(), isEgg: fc.boolean(), language: fc.constantFrom(1, 2, 7) });
    fc.assert(
      fc.property(options, fc.constantFrom('box', 'party'), fc.boolean(), (edit, size, encrypt) => {
        const plain = resizePokemon(sample(format, edit), size);
        const bytes = encrypt ? encryptPokemon(plain) : plain;
        expect(bytes.length).toBe(sizes[size]);
        expect(detectPokemon(bytes)).toEqual({
          format,
          encrypted: encrypt && hasCipher,
          isParty: bytes.length === sizes.party,
          alternatives: [],
        });
      }),
      { numRuns: 20 },
    );
  });

  test('gets its party data back after a stay in a box', () => {
    expect(resizePokemon(resizePokemon(sample(format), 'box'), 'party')).toEqual(sample(format));
  });

  test('is read from a slot inside a save', () => {
    const save = Uint8Array.from([7, ...encryptPokemon(sample(format)), 7]);
    expect(readStored(format, save, 1, sizes.party)).toEqual(readPokemon(sample(format)));
    for (const filler of [0, 0xff]) expect(readStored(format, save.fill(filler), 1, sizes.box)).toBe('empty');
  });

  test('survives any bytes of its size, even with a good checksum', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: sizes.party, maxLength: sizes.party }), (noise) => {
        expect(checkPokemon(noise)).not.toEqual([]);
        expect(detectPokemon(noise.map((byte, at) => byte ^ (at * 37)))).toBeUndefined();
        const speciesAt = format === 'pk3' ? 0x20 : hasCipher ? 8 : 0;
        noise.set(sample(format).subarray(speciesAt, speciesAt + 2), speciesAt);
        sealChecksum(format, noise);
        expect(codes(noise, { format })).not.toContain('bad-checksum');
      }),
      { numRuns: 15 },
    );
  });
});

test('the extension decides only where the content cannot, and the check says so', () => {
  const { bytes } = convertPokemon(sample('pk6'), 'pk7');
  expect(detectPokemon(bytes)).toMatchObject({ format: 'pk7', alternatives: ['pk6'] });
  expect(detectPokemon(bytes, { fileName: 'A.EK6' })).toMatchObject({ format: 'pk6', alternatives: ['pk7'] });
  expect(codes(bytes)).toEqual(['ambiguous-format']);
  expect(detectPokemon(sample('pk7'), { fileName: 'a.pk6' }).format).toBe('pk7');
});

test('one thing that a sibling cannot have settles the format', () => {
  const handler = { name: 'Leaf', isCurrent: true };
  const told = (bytes) => {
    const { format, alternatives } = detectPokemon(bytes);
    return [format, ...alternatives].sort().join();
  };
  const gengar = sample('pk6', { handler }, 94);
  expect(told(gengar)).toBe('pk6,pk7');
  expect(told(editPokemon(gengar, { ability: 130 }))).toBe('pk7');
  gengar[0x72] = 1;
  sealChecksum('pk6', gengar);
  expect(told(gengar)).toBe('pk6');

  expect(told(sample('pk8', { handler, eggLocation: 60002 }))).toBe('pb8,pk8');
  expect(told(sample('pk8', { handler, eggLocation: 60002, relearnMoves: [2] }))).toBe('pk8');
});

test('a PK3 whose stream is zero is told by the order of its blocks', () => {
  for (let pid = 1; pid < 24; pid++) {
    const plain = sample('pk3', { pid, tid: pid, sid: 0 });
    expect(encryptPokemon(plain)).not.toEqual(plain);
    expect(decryptPokemon(encryptPokemon(plain))).toEqual(plain);
  }
});

test.each([false, true])('a damaged record is recognised but not read (encrypted: %s)', (encrypted) => {
  const bytes = encrypted ? encryptPokemon(sample('pk7')) : sample('pk7');
  const checksum = pokemonChecksum(bytes);
  bytes[6] ^= 1;
  expect(detectPokemon(bytes)).toMatchObject({ format: 'pk7', encrypted });
  expect(pokemonChecksum(bytes)).toBe(checksum);
  expect(failure(() => readPokemon(bytes)).code).toBe('bad-checksum');
  expect(codes(bytes)).toEqual(['bad-checksum']);
});

test('an empty slot, a wrong size and a Gen 9 record each get their own error', () => {
  expect(codes(new Uint8Array(232))).toEqual(['empty-slot']);
  expect(codes(encryptPokemon(new Uint8Array(136)))).toEqual(['empty-slot']);
  expect(codes(new Uint8Array(231))).toEqual(['unknown-format']);
  expect(codes(sample('pk7'), { format: 'pk8' })).toEqual(['unknown-format']);
  const gen9 = sample('pk8');
  gen9[0x11f] = 5;
  sealChecksum('pk8', gen9);
  expect(codes(gen9)).toEqual(['unsupported-format']);
});

test('the check warns of values that no game gives', () => {
  const bytes = sample('pk8', { evs: { hp: 252, atk: 252, def: 8 }, ability: 1, moves: [237] });
  expect(codes(bytes)).toEqual(['foreign-ability', 'unknown-move', 'too-many-evs']);
});

test('derived values match known ones', () => {
  const ivs = { hp: 31, atk: 30, def: 31, spa: 30, spd: 31, spe: 30 };
  expect(readPokemon(sample('pk5', { ivs })).hiddenPower).toEqual({ type: 9, power: 70 });
  const pokemon = readPokemon(sample('pk7', { ivs, pid: 0x12345678, encryptionConstant: 3 }));
  expect(pokemon).toMatchObject({ hiddenPower: { type: 9, power: 60 }, tsv: 3648, esv: 1092, characteristic: 26 });
  expect(pokemon).toMatchObject({ displayTid: 993401, displaySid: 3559 });
});

test.each([
  ['GO', 'pb7', 34, 993401],
  ['the Virtual Console', 'pk7', 35, 12345],
  ['X', 'pk8', 24, 12345],
])('the ID that a Pokémon from %s shows', (_, format, originalGame, displayTid) => {
  expect(readPokemon(sample(format, { originalGame })).displayTid).toBe(displayTid);
});

test('six IVs of 0 give the phrase for HP from Gen 5 on', () => {
  const edit = { pid: 2, ivs: { hp: 0, atk: 0, def: 0, spa: 0, spd: 0, spe: 0 } };
  expect(['pk4', 'pk5'].map((format) => readPokemon(sample(format, edit)).characteristic)).toEqual([10, 0]);
});
