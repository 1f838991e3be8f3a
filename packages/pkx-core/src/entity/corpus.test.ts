import { hasCorpus } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { ENTITIES } from './corpus.testing';
import { decryptPokemon, detectPokemon, encryptPokemon, readPokemon } from './index';

// The corpus has these three by PK8's growth rates, which leave them out. The files' own party data say otherwise.
const CORRECTED_LEVELS = {
  'entities/pb8-301-delcatty-en-344.pb8': 40,
  'entities/pb8-354-banette-en-344.pb8': 54,
  'entities/pb8-493-arceus-en-344.pb8': 80,
};

describe.skipIf(!hasCorpus)('real Pokémon', () => {
  test.each(ENTITIES)('$file gives its expected values', ({ file, bytes, pokemon, encrypted }) => {
    const read = readPokemon(bytes, { fileName: file });
    expect(read).toMatchObject({ ...pokemon, level: CORRECTED_LEVELS[file] ?? pokemon.level });
    expect(JSON.parse(JSON.stringify(read))).toStrictEqual(read);
    expect(detectPokemon(bytes, { fileName: file })).toMatchObject({ format: pokemon.format, encrypted });
  });

  test('each is told by its content alone, but for one that says that it is ambiguous', () => {
    const wrong = ENTITIES.filter(({ bytes, format }) => detectPokemon(bytes).format !== format);
    expect(wrong.map(({ file, bytes }) => [file, detectPokemon(bytes).alternatives])).toEqual([
      ['entities/pk7-461-weavile-en-232.pk7', ['pk7']],
    ]);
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
    expect(withStats.length).toBeGreaterThan(50);
    expect(differing.map(({ file }) => file).sort()).toEqual([
      // Left over from another level or species by an editor.
      'entities/pb7-003-venusaur-en-260.pb7',
      // One point behind, from EVs gained since the last level.
      'entities/pk3-003-venusaur-en-100.ek3',
      'entities/pk3-135-jolteon-ja-100.pk3',
      // Left over, like the first.
      'entities/pk4-108-lickitung-ja-236.pk4',
    ]);
  });
});
