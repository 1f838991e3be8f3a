import { readFrozen } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { FROZEN_SAVE } from './frozen.testing';
import { readSave } from './index';

test.each(['psu', 'cbs', 'xps'])('the frozen %s gives the whole save', (format) => {
  expect(readSave(readFrozen(`ps2/save.${format}`))).toEqual(FROZEN_SAVE);
});

test('the frozen max gives its names and contents', () => {
  const files = FROZEN_SAVE.files.map(({ name, data }) => ({ name, data }));
  expect(readSave(readFrozen('ps2/save.max'))).toMatchObject({ name: FROZEN_SAVE.name, files });
});
