import { expect, test } from 'vitest';
import { cardWith, codesOf, comparable, isSame, makeFile, makeSave, savesOn, surgeon, TIME } from './cards.testing';
import { addSaves, convertCard, editCard, formatCard, readCard, readDeletedSaves, removeSaves } from './index';

const [A, B] = [{ ...makeSave('A', [5000, 0]), folders: [makeSave('SUB', [9])] }, makeSave('B', [70_000])];

test('stripping and adding ECC gives the card that would have been made that way', () => {
  const blankData = { ...B, name: 'FF', files: [{ ...B.files[0], data: new Uint8Array(4096).fill(0xff) }] };
  const [withEcc, plain] = [cardWith([A, blankData], true), cardWith([A, blankData])];
  expect(isSame(convertCard(withEcc, { ecc: false }), plain)).toBe(true);
  expect(isSame(convertCard(plain, { ecc: true }), withEcc)).toBe(true);
});

test('stripping corrects a flipped bit, and refuses to hide two', () => {
  const image = cardWith([B], true);
  const at = surgeon(image).dataAt(10);
  image[at] ^= 1;
  expect(savesOn(convertCard(image, { ecc: false }))).toEqual(comparable([B]));
  image[at] ^= 2;
  expect(() => convertCard(image, { ecc: false })).toThrow(expect.objectContaining({ code: 'damaged-card' }));
});

test('stripping leaves no erased page 1, which mymc could take for the ECC of page 0', () => {
  const erased = cardWith([A], true).fill(0xff, 528, 2 * 528);
  expect(isSame(convertCard(erased, { ecc: false }), cardWith([A]))).toBe(true);
});

test('deleted saves outlive a change of ECC', () => {
  expect(readDeletedSaves(convertCard(removeSaves(cardWith([A]), ['A']), { ecc: true }))).toEqual([A]);
});

test('everything moves to a larger card and back', () => {
  const small = editCard(cardWith([A, B], true), (draft) => draft.addFile('', makeFile('loose', 7)));
  const large = convertCard(small, { megabytes: 16 });
  expect(readCard(large)).toMatchObject({ megabytes: 16, ecc: true, files: [makeFile('loose', 7)] });
  expect(savesOn(large)).toEqual(comparable([A, B]));
  expect(codesOf(large)).toEqual([]);
  expect(savesOn(convertCard(large, { megabytes: 8, ecc: false }))).toEqual(comparable([A, B]));
});

test('a 128 MB card uses its second indirect cluster, and will not shrink below its contents', () => {
  const data = new Uint8Array(66 * 2 ** 20);
  data.set(B.files[0].data, data.length - 70_000);
  const huge = { ...B, name: 'HUGE', files: [{ ...B.files[0], data }] };
  const image = addSaves(formatCard({ megabytes: 128, ecc: false, time: TIME }), [huge, A]);
  const { saves } = readCard(image);
  expect(isSame(saves[0].files[0].data, data)).toBe(true);
  expect(saves[1]).toEqual(A);
  expect(() => convertCard(image, { megabytes: 8 })).toThrow(/need 675\d\d KB, and 8000 KB is free/);
});
