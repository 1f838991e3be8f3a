import { readCorpus, readCorpusJson } from '@savekit/test-kit';

/** The corpus's single Pokémon, each with the values that PKHeX reads from it. */
export const ENTITIES = readCorpusJson('pokemon/expected.json', [])
  .filter((entry) => entry.kind === 'entity')
  .map((entry) => ({ ...entry, bytes: readCorpus(`pokemon/${entry.file}`), format: entry.pokemon.format }));

/** The bytes of the corpus Pokémon whose file name starts with `prefix`. */
export const entity = (prefix) => ENTITIES.find(({ file }) => file.startsWith(`entities/${prefix}`)).bytes;
