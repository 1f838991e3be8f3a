import { hasCorpus } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { ENTITIES } from './corpus.testing';
import { decryptPokemon, detectPokemon, encryptPokemon, readPokemon } from './index';

describe.skipIf(!hasCorpus)('real Pokémon', () => {
  test.each(ENTITIES)('$file gives its expected values', ({ file, bytes, pokemon, encrypted }) => {
    const read = readPokemon(bytes, { fileName: file });
    expect(read).toMatchObject(pokemon);
    expect(JSON.parse(JSON.stringify(read))).toStrictEqual(read);
    expect(detectPokemon(bytes, { fileName: file })).toMatchObject({ format: pokemon.format, encrypted });
  });

  test('each is told by its content alone', () => {
    const wrong = ENTITIES.filter(({ bytes, format }) => detectPokemon(bytes).format !== format);
    expect(wrong.map(({ file }) => file)).toEqual([]);
  });

  test('each survives the cipher, in both directions', () => {
    for (const { bytes, encrypted } of ENTITIES) {
      const [there, back] = encrypted ? [decryptPokemon, encryptPokemon] : [encryptPokemon, decryptPokemon];
      expect(detectPokemon(there(bytes)).encrypted).toBe(!encrypted);
      expect(back(there(bytes))).toEqual(bytes);
      expect(back(bytes)).toEqual(bytes);
    }
  });

  test('calculated stats are those that the games stored', () => {
    const read = ENTITIES.map(({ file, bytes }) => ({ file, ...readPokemon(bytes, { fileName: file }) }));
    const withStats = read.filter(({ party }) => party?.stats.hp);
    const differing = withStats.filter(({ party, stats }) => JSON.stringify(party.stats) !== JSON.stringify(stats));
    expect(withStats.length).toBeGreaterThan(60);
    expect(differing.map(({ file, party, stats }) => file+JSON.stringify([party, stats]))).toEqual([]);
  });
});
