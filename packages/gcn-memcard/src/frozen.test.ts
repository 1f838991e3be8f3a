import { readFrozen } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { BLOCK_SIZE, readCard, readComments, readSave } from './index';

const data = new Uint8Array(2 * BLOCK_SIZE);
data.set(Buffer.from('Frozen sample'));
data.set(Buffer.from('Two blocks'), 32);
data.set(Buffer.from('second block'), BLOCK_SIZE);

const SAVE = {
  gameCode: 'GSKE',
  makerCode: '01',
  name: 'frozen:1',
  modified: { year: 2024, month: 10, day: 31, hour: 10, minute: 30, second: 0 },
  permissions: 4,
  imageOffset: null,
  data,
};

test.each(['gci', 'gcs', 'sav'])('the frozen %s gives the whole save', (format) => {
  const save = readSave(readFrozen(`gamecube/save.${format}.gz`));
  expect(save).toMatchObject(SAVE);
  expect(readComments(save)).toEqual(['Frozen sample', 'Two blocks']);
});

test('the frozen card is sound, and gives its save', () => {
  const card = readCard(readFrozen('gamecube/card.raw.gz'));
  expect(card).toMatchObject({ blocks: 59, freeBlocks: 57, encoding: 'windows-1252', findings: [], saves: [SAVE] });
});
