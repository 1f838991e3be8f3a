import { expect, test } from 'vitest';
import { cardWith, makeFile, makeSave, surgeon } from '../cards.testing';
import { addSaves, editCard, readDeletedSaves, removeSaves } from '../index';

const A = { ...makeSave('A', [5000, 0]), folders: [makeSave('SUB', [9])] };
const [B, C] = [makeSave('B', [3000, 1]), makeSave('C', [2000])];

test('a deleted save comes back whole, and live ones are not listed', () => {
  expect(readDeletedSaves(cardWith([A, B]))).toEqual([]);
  expect(readDeletedSaves(removeSaves(cardWith([A, B, C], true), ['A', 'C']))).toEqual([A, C]);
});

test('a save deleted file by file, as the console does it, comes back', () => {
  const image = editCard(cardWith([B]), (draft) => {
    for (const path of ['B/f0', 'B/f1', 'B']) draft.remove(path);
  });
  expect(readDeletedSaves(image)).toEqual([B]);
});

test('a file deleted before its save stays deleted', () => {
  const image = editCard(cardWith([B]), (draft) => {
    draft.remove('B/f0');
    draft.remove('B');
  });
  expect(readDeletedSaves(image)).toEqual([{ ...B, files: [B.files[1]] }]);
});

test('a save whose clusters were reused is not offered, even once they are free again', () => {
  const reused = editCard(removeSaves(cardWith([A, B, C]), ['B']), (draft) => draft.addFile('A', makeFile('x', 3000)));
  expect(readDeletedSaves(reused)).toEqual([]);
  expect(readDeletedSaves(editCard(reused, (draft) => draft.remove('A/x')))).toEqual([]);

  const overlaid = addSaves(removeSaves(cardWith([C, B]), ['C', 'B']), [makeSave('D', [9000])]);
  expect(readDeletedSaves(removeSaves(overlaid, ['D']))).toEqual([makeSave('D', [9000])]);
});

test('two deleted saves that lead to the same data are both withheld', () => {
  const image = cardWith([C, { ...C, name: 'D' }]);
  const { entryAt, chainOf } = surgeon(image);
  const [entry, [first]] = [entryAt(3, 2), chainOf(2, 2)];
  const deleted = removeSaves(image, ['C', 'D']);
  surgeon(deleted).setWord(entry + 0x10, first);
  expect(readDeletedSaves(deleted)).toEqual([]);
});
