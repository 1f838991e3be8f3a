import { expect, test } from 'vitest';
import { hasValidChecksum, sealChecksum } from './cipher';
import { decryptPokemon, encryptPokemon } from './index';

/** A Machop with noise for most of its moves, efforts and origin. */
const GLITCHED_PK3 = [
  'e54855e9393031d4c7bbbdc2c9caff0000000202ccd9d8ff00000000433a00004200000000550000',
  '004600002100979ee1a1a1fcf90d9a0e0dda768f0f152bb37eea27af529de8eb028002a554dfefac',
].join('');

test('an encrypted PK3 that is plausible in neither state, and whose checksum fits both, is told by its species', () => {
  const plain = new Uint8Array(Buffer.from(GLITCHED_PK3, 'hex'));
  sealChecksum('pk3', plain);
  const encrypted = encryptPokemon(plain);
  expect(encrypted).not.toEqual(plain);
  expect(hasValidChecksum('pk3', encrypted)).toBe(true);
  expect(decryptPokemon(encrypted)).toEqual(plain);
});
