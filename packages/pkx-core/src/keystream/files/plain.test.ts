import { concatBytes } from '@savekit/bytes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectBackup, dumpPlainBoxes } from '../index';
import { plainFile } from '../simulator/files.testing';
import { makePokemon } from '../simulator/pokemon.testing';
import { Random } from '../simulator/random.testing';
import { formatStamp } from './stamp';

test.each([
  ['ramsav', 0x70000, 0x1ef38, 930, 6, 'xy'],
  ['ramsav', 0x70000, 0x2f794, 930, 6, 'oras'],
  ['box-dump', 0x34ad0, 0, 930, 6, undefined],
  ['box-dump', 0x36600, 4, 930, 6, undefined],
  ['box-dump', 0x36600, 8, 930, 6, undefined],
  ['box-dump', 0x36600, 0, 960, 7, undefined],
])('a %s of %i bytes with boxes at %i', (kind, size, offset, positions, generation, game) => {
  const entities = [];
  entities[positions - 1] = makePokemon(new Random(1), generation, 2);
  const file = plainFile(size, offset, positions, entities);
  expect(detectBackup(file)).toEqual({ kind, generation });
  const pokemon = [{ box: positions / 30 - 1, slot: 29, ghost: false, bytes: entities.at(-1) }];
  expect(dumpPlainBoxes(file)).toMatchObject({ kind, generation, game, pokemon, findings: [] });
});

test('a box dump may be decrypted, and its damage is named', () => {
  const entity = makePokemon(new Random(1), 6, 2);
  const file = concatBytes([entity, entity, entity, new Uint8Array(927 * 232)]);
  file[232 + 20] ^= 1;
  const { pokemon, findings } = dumpPlainBoxes(file);
  expect(pokemon.map(({ slot }) => slot)).toEqual([0, 2]);
  expect(findings[0].message).toContain('box 1 slot 2');
});

test('stamps are padded base64', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 16, maxLength: 16 }), (bytes) => {
      expect(formatStamp(bytes, 'video')).toBe(Buffer.from(bytes).toString('base64'));
      expect(formatStamp(bytes, 'save')).toBe(Buffer.from(bytes.subarray(0, 8)).toString('base64'));
    }),
  );
});
