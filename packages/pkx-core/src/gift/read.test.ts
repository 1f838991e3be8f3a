import { hasCorpus, misaligned } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GIFTS, realGift } from '../bag/corpus.testing';
import { ENTITIES } from '../entity/corpus.testing';
import { itemCard } from './cards.testing';
import { detectGift, readGift } from './index';
import { withEncryptedPokemon } from './pcd';
import { WC6 } from './wc6';

const SIZES = [204, 260, 264, 720, 784, 856];

test.each(['pgt', 'wc4', 'pgf', 'wc5full', 'wc6', 'wc6full', 'wc7', 'wc7full', 'wb7', 'wb7full', 'wc8'])(
  'a %s is told by its content, whatever its name',
  (format) => {
    const gift = readGift(misaligned(itemCard(format)), { fileName: 'gift.bin' });
    expect(gift).toMatchObject({ format, type: 'item', item: 4, items: [{ id: 4, count: 1 }] });
  },
);

test('the extension settles only what the content leaves open', () => {
  expect(detectGift(itemCard('pcd'), { fileName: 'A.PCD' })).toBe('pcd');
  expect(detectGift(WC6.create({ title: 'Undated', species: 25 }), { fileName: 'a.wc7' })).toBe('wc7');
  expect(detectGift(WC6.create({ title: 'Dated', species: 25, date: 20150101 }), { fileName: 'a.wc7' })).toBe('wc6');
});

test.each([0, 100, ...SIZES])('%i blank bytes are not a gift', (size) => {
  for (const fill of [0, 0xff]) {
    expect(() => readGift(new Uint8Array(size).fill(fill))).toThrow(
      expect.objectContaining({ code: 'unknown-format' }),
    );
  }
});

test('any bytes of a card size are refused, or read as plain data', () => {
  const sparseByte = fc.oneof(fc.nat(3), fc.nat(255));
  const bytes = fc.constantFrom(...SIZES).chain((size) => fc.array(sparseByte, { minLength: size, maxLength: size }));
  fc.assert(
    fc.property(bytes, (values) => {
      const card = Uint8Array.from(values);
      if (detectGift(card)) expect(JSON.parse(JSON.stringify(readGift(card)))).toEqual(readGift(card));
      else expect(() => readGift(card)).toThrow(expect.objectContaining({ code: 'unknown-format' }));
    }),
  );
});

describe.skipIf(!hasCorpus)('real files', () => {
  test.each(GIFTS)('$file has its values', ({ load, format, cardId, title, species, level, item }) => {
    const gift = readGift(load());
    const expected = { format, cardId, title, species, level, item };
    expect(Object.fromEntries(Object.keys(expected).map((key) => [key, gift[key]]))).toEqual(expected);
  });

  test.each([
    ['wc6-530', [{ id: 15, count: 10 }]],
    ['wc7full-1608', [762, 761].map((id) => ({ id, count: 1 }))],
    ['wb7full-3', [{ id: 4, count: 100 }]],
    [
      'wc8-3',
      [
        { id: 645, count: 1 },
        { id: 1588, count: 5 },
      ],
    ],
  ])('%s lists all its items', (name, items) => {
    expect(readGift(realGift(name)).items).toEqual(items);
  });

  test('a WC4 with its Pokémon encrypted is a PCD of the same gift', () => {
    const wc4 = realGift('wc4-22');
    expect(readGift(withEncryptedPokemon(wc4))).toEqual({ ...readGift(wc4), format: 'pcd' });
  });

  test('a card whose Pokémon is damaged is refused', () => {
    const card = realGift('pcd-7');
    card[0x20] ^= 1;
    expect(detectGift(card)).toBeUndefined();
  });

  test('no Pokémon is taken for a gift', () => {
    expect(ENTITIES.filter(({ bytes }) => detectGift(bytes)).map(({ file }) => file)).toEqual([]);
  });
});
