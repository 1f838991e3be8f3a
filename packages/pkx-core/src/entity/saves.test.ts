// Detection and the stat formulas, on the thousands of Pokémon inside the corpus's saves.

import { hasCorpus, readCorpus, readCorpusJson } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { openSave, readSave } from '../save/index';
import { detectPokemon, encryptPokemon } from './index';

const SAVES = readCorpusJson('pokemon/expected.json', []).filter(({ kind }) => kind === 'save');

/** An editor put PK4 records into this Gen 5 save as they were, with Gen 4's text and places. */
const UNCONVERTED = { 'saves/b2w2-white2.sav.gz': 6 };

describe.skipIf(!hasCorpus)('the Pokémon in real saves', () => {
  test.each(SAVES)('$file: each is told by its content, or by its extension if that is ambiguous', ({ file }) => {
    const bytes = readCorpus(`pokemon/${file}`);
    const save = openSave(bytes);
    const options = { fileName: `a.${save.format}` };
    const isMistaken = ({ box, slot }) => {
      const plain = save.getBoxSlot(box, slot);
      const [decrypted, encrypted] = [plain, encryptPokemon(plain)].map((record) => detectPokemon(record, options));
      return decrypted.format !== save.format || decrypted.encrypted || !encrypted.encrypted;
    };
    expect(readSave(bytes).boxes.filter(isMistaken).length).toBe(UNCONVERTED[file] ?? 0);
  });

  // Stale stats are lower than the IVs and training now give, as when an editor raises those in a box.
  test.each([
    ['lgpe-pikachu.bin.gz', 4],
    ['bdsp-diamond.bin.gz', 28],
  ])('the boxes of %s store the stats that we calculate, but for %i stale ones', (name, count) => {
    const { boxes } = readSave(readCorpus(`pokemon/saves/${name}`));
    const stale = boxes.filter(({ party, stats }) => JSON.stringify(party.stats) !== JSON.stringify(stats));
    expect(boxes.length).toBeGreaterThan(150);
    expect(stale.length).toBe(count);
  });
});
