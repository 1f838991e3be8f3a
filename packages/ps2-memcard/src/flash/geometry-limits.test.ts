import { expect, test } from 'vitest';
import { cardWith, makeSave, namesOn } from '../cards.testing';
import { checkCard, detectCard, repairCard } from '../index';
import { SUPERBLOCK } from './superblock';

test('a superblock that claims huge erase blocks is damaged, and repair keeps the saves', () => {
  const card = cardWith([makeSave('KEPT', [10])]);
  SUPERBLOCK.write(card, 0, { blockPages: 0xbf10, badBlocks: Array.from({ length: 32 }, (_, block) => block) });
  expect(detectCard(card)).toBe('damaged');
  expect(namesOn(repairCard(card).bytes)).toEqual(['KEPT']);
});

function withIndirectCluster(index, cluster) {
  const card = cardWith([makeSave('KEPT', [10])]);
  SUPERBLOCK.write(card, 0, { indirectClusters: SUPERBLOCK.read(card).indirectClusters.with(index, cluster) });
  return card;
}

test('the unused part of the list of indirect clusters may hold anything', () => {
  expect(checkCard(withIndirectCluster(7, 9))).toEqual([]);
});

test.each([9, 40])('an indirect FAT said to be at cluster %d is mended without harm to the saves', (cluster) => {
  const repaired = repairCard(withIndirectCluster(0, cluster)).bytes;
  expect([checkCard(repaired), namesOn(repaired)]).toEqual([[], ['KEPT']]);
});
