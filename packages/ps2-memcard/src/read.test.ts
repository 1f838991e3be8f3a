import { expect, test } from 'vitest';
import { cardWith, comparable, isSame, makeSave, surgeon } from './cards.testing';
import { listCard, openCard, readCard } from './index';

const SAVES = [makeSave('A', [3000, 0]), makeSave('B', [2_000_000])];

test('listing reads the FAT and the folders, and no data', () => {
  const image = cardWith(SAVES, true);
  let bytesRead = 0;
  const read = (offset: number, length: number) => {
    bytesRead += length;
    return image.subarray(offset, offset + length);
  };
  const { saves } = listCard({ size: image.length, read });
  expect(saves).toMatchObject([
    { name: 'A', title: '', size: 5 * 1024, damaged: false, files: [{ name: 'f0', size: 3000 }, { size: 0 }] },
    { name: 'B', size: 1956 * 1024 },
  ]);
  expect(bytesRead).toBeLessThan(45_000);
});

test('a source may reuse one buffer', () => {
  const image = cardWith(SAVES, true);
  const buffer = new Uint8Array(2 ** 19);
  const read = (offset: number, length: number) => {
    buffer.set(image.subarray(offset, offset + length));
    return buffer.subarray(0, length);
  };
  expect(comparable(readCard({ size: image.length, read }).saves)).toEqual(comparable(SAVES));
});

test('openCard reads one file, as a copy, and names what is missing', () => {
  const image = cardWith(SAVES);
  const card = openCard(image);
  card.readFile('A/f0').data.fill(0);
  expect(card.readFile(['A', 'f0'])).toEqual(SAVES[0].files[0]);
  expect(() => card.readSave('a')).toThrow(expect.objectContaining({ code: 'not-found', hint: 'did you mean "A"?' }));
  expect(() => card.readFile('A')).toThrow('"A" on the card is a folder, not a file');
});

test('one flipped bit is corrected without touching the image; two make only that save unreadable', () => {
  const image = cardWith(SAVES, true);
  const { dataAt, chainOf } = surgeon(image);
  const at = dataAt(chainOf(2, 2)[1]);
  image[at + 9] ^= 4;
  const before = image.slice();
  expect(openCard(image).readSave('A')).toEqual(SAVES[0]);
  expect(isSame(image, before)).toBe(true);

  image[at + 10] ^= 4;
  const card = openCard(image);
  expect(() => card.readSave('A')).toThrow(expect.objectContaining({ code: 'damaged', offset: at }));
  expect(comparable([card.readSave('B')])).toEqual(comparable([SAVES[1]]));
  expect(() => readCard(image)).toThrow('"A/f0" is damaged');
});
