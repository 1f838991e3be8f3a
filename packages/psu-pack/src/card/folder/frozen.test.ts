import { readCard } from '@ps2/memcard';
import { repoPath } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { FROZEN_CARD_SAVES } from '../../../../ps2-filetypes/src/frozen.testing';
import { workspace } from '../card.testing';

test('the frozen folder card gives its saves, with their names, order, times and modes', () => {
  const { card, read } = workspace();
  expect(card('convert', repoPath('fixtures/frozen/ps2/folder-card'), 'c.ps2')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(readCard(read('c.ps2')).saves).toEqual(FROZEN_CARD_SAVES);
});
