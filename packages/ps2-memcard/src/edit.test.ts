import { sizeOnCard } from '@ps2/filetypes';
import { misaligned } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import {
  cardWith,
  codesOf,
  comparable,
  isSame,
  LAST,
  makeFile,
  makeSave,
  namesOn,
  savesOn,
  surgeon,
} from './cards.testing';
import { addSaves, type CardDraft, editCard, listCard, readCard, removeSaves } from './index';

const [A, B, C] = [makeSave('A', [5000, 0, 1024]), makeSave('B', [1, 1025]), makeSave('C', [])];
const CARD = cardWith([A, B, C], true);
const failsWith = (code: string) => expect.objectContaining({ code });

test('order, times, modes, attributes and odd names survive', () => {
  const zero = { year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0 };
  const files = [{ ...makeFile('z', 9), mode: 0x8417, attributes: 7 }, makeFile('\udc83A', 2), makeFile('a', 3)];
  const save = { ...makeSave('X'.repeat(32), []), mode: 0xa42f, created: zero, files };
  const input = misaligned(CARD);
  expect(readCard(addSaves(input, [save])).saves[3]).toEqual(save);
  expect(isSame(input, CARD)).toBe(true);
});

test('a mode that lacks its kind gains it', () => {
  const image = cardWith([{ ...A, mode: 7, files: [{ ...A.files[0], mode: 0x27 }] }]);
  expect(readCard(image).saves).toMatchObject([{ mode: 0x8027, files: [{ mode: 0x8017 }] }]);
});

test('a replaced save keeps its place, and a deleted slot and its clusters are reused', () => {
  const bigger = makeSave('A', [90_000]);
  expect(savesOn(addSaves(CARD, [bigger], { replace: true }))).toEqual(comparable([bigger, B, C]));

  const image = addSaves(removeSaves(CARD, ['A']), [{ ...A, name: 'D' }]);
  expect(namesOn(image)).toEqual(['D', 'B', 'C']);
  expect(surgeon(image).chainOf(2, 2)).toEqual(surgeon(CARD).chainOf(2, 2));
  expect(listCard(image).freeBytes).toBe(listCard(CARD).freeBytes);
});

test('files and nested folders are added, replaced, renamed and removed in one batch', () => {
  const inner = { ...makeSave('IN', [70]), folders: [makeSave('DEEP', [2000])] };
  const image = editCard(CARD, (draft) => {
    draft.addSave(inner, { parent: 'C' });
    draft.addFile('C/IN/DEEP', makeFile('new', 5));
    draft.addFile('A', makeFile('f0', 1), { replace: true });
    draft.addFile('', makeFile('loose', 3));
    draft.remove('A/f1');
    draft.rename('A/f2', 'g');
    draft.rename('A', 'Z');
    draft.remove('B');
  });
  const deep = { ...inner.folders[0], files: [...inner.folders[0].files, makeFile('new', 5)] };
  expect(readCard(image)).toMatchObject({
    saves: [
      { ...A, name: 'Z', files: [makeFile('f0', 1), { ...A.files[2], name: 'g' }] },
      { ...C, folders: [{ ...inner, folders: [deep] }] },
    ],
    files: [makeFile('loose', 3)],
  });
  expect(codesOf(image)).toEqual([]);
  expect(codesOf(removeSaves(image, ['C']))).toEqual([]);
});

test('deleted entries with impossible times are no damage', () => {
  const odd = [A, B].map((save) => ({ ...save, created: { ...save.created, month: 200 } }));
  expect(codesOf(removeSaves(cardWith([...odd, C]), ['A', 'B']))).toEqual([]);
});

test('renaming keeps the unknown bytes of an entry', () => {
  const image = cardWith([A]);
  const at = surgeon(image).entryAt(2) + 0x100;
  image[at] = 0x5a;
  expect(editCard(image, (draft) => draft.rename('A', 'B'))[at]).toBe(0x5a);
});

describe('space', () => {
  // The root grows by one cluster, and the folder takes two.
  const FILLING = makeSave('BIG', [7997 * 1024]);

  test("a card fills to the console's 8,000 KB and no further", () => {
    const full = cardWith([FILLING]);
    expect(listCard(full)).toMatchObject({ availableBytes: 0, freeBytes: 134 * 1024 });
    expect(() => cardWith([makeSave('BIG', [7997 * 1024 + 1])])).toThrow('"BIG" needs 8001 KB, and 8000 KB is free');
    expect(namesOn(addSaves(full, [FILLING], { replace: true }))).toEqual(['BIG']);
  });

  test('a batch is measured as a whole', () => {
    const saves = ['X', 'Y', 'Z'].map((name) => makeSave(name, [3000 * 1024]));
    const needed = (3 * sizeOnCard(saves[0])) / 1024 + 2;
    expect(() => cardWith(saves)).toThrow(`the 3 saves need ${needed} KB, and 8000 KB is free`);
  });

  test('bad blocks are avoided, whether listed or marked, and are no damage', () => {
    const blank = cardWith([]);
    surgeon(blank).setWord(0xd0, 7);
    surgeon(blank).setFat(30, 0xfffffffd);
    const image = addSaves(blank, [makeSave('A', [50 * 1024])]);
    const block = (card: Uint8Array) => card.subarray(7 * 8192, 8 * 8192);
    expect(block(image)).toEqual(block(blank));
    expect(surgeon(image).chainOf(2, 2)).not.toContain(30);
    expect(savesOn(image)).toEqual(comparable([makeSave('A', [50 * 1024])]));
    expect(codesOf(image)).toEqual([]);
  });
});

describe('refusals', () => {
  const nested = (depth: number) => ({ ...C, name: 'N', folders: depth > 1 ? [nested(depth - 1)] : [] });

  test.each([
    ['duplicate-name', () => addSaves(CARD, [A])],
    ['duplicate-name', () => addSaves(CARD, [A, A], { replace: true })],
    ['duplicate-name', () => addSaves(CARD, [{ ...A, name: 'D', files: [A.files[0], A.files[0]] }])],
    ['duplicate-name', () => editCard(CARD, (draft) => draft.rename('A', 'B'))],
    ['bad-name', () => addSaves(CARD, [{ ...A, name: 'a/b' }])],
    ['bad-name', () => editCard(CARD, (draft) => draft.rename('A', 'x'.repeat(33)))],
    ['out-of-range', () => addSaves(CARD, [{ ...A, name: 'D', created: { ...A.created, day: 300 } }])],
    ['not-found', () => removeSaves(CARD, ['A', 'nope'])],
    ['not-found', () => editCard(CARD, (draft) => draft.remove(''))],
    ['not-found', () => editCard(CARD, (draft) => draft.addFile('A/f0', A.files[0]))],
    ['too-deep', () => addSaves(CARD, [nested(33)])],
  ])('%s (%#)', (code, change) => {
    expect(change).toThrow(failsWith(code));
  });

  test('the deepest folders that can be added can be read', () => {
    expect(codesOf(addSaves(CARD, [nested(32)]))).toEqual([]);
  });

  test('a change that fails inside a batch leaves no trace', () => {
    const badTime = { ...A.files[0], name: 'late', modified: { ...A.created, day: 300 } };
    const image = editCard(CARD, (draft) => {
      expect(() => draft.addSave(makeSave('A', [9_000_000]), { replace: true })).toThrow(failsWith('card-full'));
      expect(() => draft.addSave({ ...A, files: [badTime] }, { replace: true })).toThrow(failsWith('out-of-range'));
    });
    expect(isSame(image, CARD)).toBe(true);
  });

  test('a damaged card is not written to', () => {
    const image = cardWith([A]);
    surgeon(image).setFat(500, LAST);
    expect(() => addSaves(image, [B])).toThrow(failsWith('damaged-card'));
    expect(() => removeSaves(image, ['A'])).toThrow(failsWith('damaged-card'));
  });

  test('a draft cannot change the card once it has been returned', () => {
    let kept: CardDraft;
    editCard(CARD, (draft) => {
      kept = draft;
    });
    expect(() => kept.remove('A')).toThrow(failsWith('draft-closed'));
  });
});
