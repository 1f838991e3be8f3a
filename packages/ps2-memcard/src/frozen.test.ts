import { readFrozen } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { FROZEN_CARD_SAVES } from '../../ps2-filetypes/src/frozen.testing';
import { checkCard, readCard } from './index';

test.each([
  ['card.ps2.gz', true],
  ['card.mc2.gz', false],
])('the frozen %s is sound, and gives its saves', (name, ecc) => {
  const image = readFrozen(`ps2/${name}`);
  const card = readCard(image);
  expect(card).toMatchObject({ megabytes: 8, ecc, files: [] });
  expect(card.saves).toEqual(FROZEN_CARD_SAVES);
  expect(checkCard(image)).toEqual([]);
});
