import { expect, test } from 'vitest';
import { cardWith, makeSave, namesOn } from '../cards.testing';
import { detectCard, repairCard } from '../index';
import { SUPERBLOCK } from './superblock';

test('a superblock that claims huge erase blocks is damaged, and repair keeps the saves', () => {
  const card = cardWith([makeSave('KEPT', [10])]);
  SUPERBLOCK.write(card, 0, { blockPages: 0xbf10, badBlocks: Array.from({ length: 32 }, (_, block) => block) });
  expect(detectCard(card)).toBe('damaged');
  expect(namesOn(repairCard(card).image)).toEqual(['KEPT']);
});
