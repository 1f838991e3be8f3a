import { readU16, readU32 } from '@savekit/bytes';
import { hasCorpus } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blankSave } from '../save/blank.testing';
import { blockOf } from '../save/container';
import { differences, realSave } from '../save/corpus.testing';
import { openContainer } from '../save/filled.testing';
import { securityKey } from '../save/gen3/games';
import { addItem, pouchLimits, readBag, setItemCount, writePouch } from './bag';
import { SAVES } from './corpus.testing';
import { BAGS } from './games';
import { expandRanges } from './ranges';

const blank = (game) => openContainer(blankSave(game));
const itemsIn = (save, name) => readBag(save).find((pouch) => pouch.name === name).items;
const failure = (code) => expect.objectContaining({ code });

const HANDHELD_GAMES = Object.keys(BAGS).filter((game) => game !== 'colosseum' && game !== 'xd');

describe.each(HANDHELD_GAMES)('the bag of %s', (game) => {
  test('any contents read back in order, and leave the other pouches alone', () => {
    const save = blank(game);
    const limits = pouchLimits(save);
    const singles = expandRanges(BAGS[game].singles ?? '0');
    const contents = fc.oneof(
      ...BAGS[game].pouches.map(({ name, accepts, maxCount }, index) => {
        const stack = fc
          .record({ id: fc.constantFrom(...expandRanges(accepts)), count: fc.integer({ min: 1, max: maxCount }) })
          .map(({ id, count }) => ({ id, count: singles.includes(id) ? 1 : count }));
        const items = fc.uniqueArray(stack, { selector: ({ id }) => id, maxLength: limits[index].capacity });
        return fc.record({ name: fc.constant(name), items });
      }),
    );
    fc.assert(
      fc.property(contents, ({ name, items }) => {
        const expected = readBag(save).map((pouch) => (pouch.name === name ? { ...pouch, items } : pouch));
        writePouch(save, name, items);
        expect(readBag(save)).toEqual(expected);
      }),
      { numRuns: 20 },
    );
  });
});

test.each(['rs', 'e', 'frlg', 'dp', 'pt', 'hgss', 'bw', 'xy', 'oras', 'sm', 'usum', 'lgpe', 'swsh'])(
  'each pouch of %s ends where the next begins',
  (game) => {
    const pouches = BAGS[game].pouches.toSorted((a, b) => a.offset - b.offset);
    const ends = pouches.map(({ offset, capacity }) => offset + capacity * 4);
    expect(pouches.map(({ offset }) => offset)).toEqual([0, ...ends.slice(0, -1)]);
  },
);

test('Emerald masks counts in the bag, emptied slots too, but not in the PC', () => {
  const save = blank('e');
  const [large, key] = [blockOf(save, 'large'), securityKey(save) & 0xffff];
  setItemCount(save, 13, 7);
  setItemCount(save, 13, 9, 'pc');
  expect([readU16(large, 0x560), readU16(large, 0x562), readU16(large, 0x49a)]).toEqual([13, 7 ^ key, 9]);
  setItemCount(save, 13, 0);
  expect([readU16(large, 0x560), readU16(large, 0x562)]).toEqual([0, key]);
});

test('a favourite keeps its mark as it moves, an item that ran out keeps its slot, and an added one is new', () => {
  const save = blank('swsh');
  const slots = new DataView(blockOf(save, 0x1177c2c4).buffer, blockOf(save, 0x1177c2c4).byteOffset);
  const [favourite, isNew, one] = [2 ** 31, 2 ** 30, 2 ** 15];
  for (const [index, slot] of [17 + one, 18, 19 + one + favourite].entries()) slots.setUint32(index * 4, slot, true);
  writePouch(save, 'medicine', [
    { id: 19, count: 2 },
    { id: 20, count: 1 },
  ]);
  const stored = [0, 4, 8, 12].map((at) => slots.getUint32(at, true));
  expect(stored).toEqual([19 + 2 * one + favourite, 18, 20 + one + isNew, 0]);
});

test('Brilliant Diamond gives an added item the next place in its pouch', () => {
  const save = blank('bdsp');
  for (const id of [4, 2]) addItem(save, id, 5);
  const record = (id) => [0, 12].map((at) => readU32(blockOf(save, 'file'), 0x563c + id * 16 + at));
  expect([record(4), record(2)]).toEqual([
    [5, 1],
    [5, 2],
  ]);
});

test('Gen 4 keeps TMs in order, and other items as they came', () => {
  const save = blank('pt');
  for (const id of [340, 330, 20, 17]) addItem(save, id, 1);
  expect(['tms', 'medicine'].flatMap((name) => itemsIn(save, name).map(({ id }) => id))).toEqual([330, 340, 20, 17]);
});

test('adding stops at the largest stack, and says how many fitted', () => {
  const save = blank('swsh');
  expect([addItem(save, 4, 990), addItem(save, 4, 20), addItem(save, 4, 1), addItem(save, 328, 5)]).toEqual([
    990, 9, 0, 1,
  ]);
  expect(itemsIn(save, 'balls')).toEqual([{ id: 4, count: 999 }]);
});

test('the satchel grows with the slots bought', () => {
  const save = blank('pla');
  blockOf(save, 0x75ce2cf6)[0] = 7;
  expect(pouchLimits(save)[0]).toMatchObject({ name: 'satchel', capacity: 27 });
});

test.each([
  ['wrong-pouch', 'medicine', [{ id: 4, count: 1 }]],
  ['item-unavailable', 'items', [{ id: 900, count: 1 }]],
  ['out-of-range', 'medicine', [{ id: 17, count: 1000 }]],
  ['out-of-range', 'medicine', [{ id: 17, count: 1.5 }]],
  ['out-of-range', 'tms', [{ id: 420, count: 2 }]],
  ['duplicate-item', 'medicine', Array(2).fill({ id: 17, count: 1 })],
  ['pouch-full', 'balls', expandRanges('1-16').map((id) => ({ id, count: 1 }))],
  ['not-found', 'zCrystals', []],
])('%s is refused in %s, and nothing is written', (code, name, items) => {
  const save = blank('pt');
  expect(() => writePouch(save, name, items)).toThrow(failure(code));
  expect(differences(blankSave('pt'), save.seal())).toEqual([]);
});

describe.skipIf(!hasCorpus)('real saves', () => {
  test.each(SAVES)('$file has its items, and edits to them touch nothing else', ({ load, items, game }) => {
    const save = openContainer(load());
    const bag = readBag(save);
    const samples = (pouches) => pouches.map((pouch) => JSON.stringify(pouch.slice(0, 3))).sort();
    expect(samples(bag.map((pouch) => pouch.items))).toEqual(samples(Object.values(items)));

    const blocks = new Set(BAGS[game].pouches.map(({ block }) => blockOf(save, block ?? BAGS[game].block)));
    const snapshot = () => Buffer.concat([...blocks]);
    const before = snapshot();
    for (const { name, items } of bag) writePouch(save, name, items);
    expect(differences(before, snapshot())).toEqual([]);

    const pouch = bag.find(({ items, maxCount }) => maxCount > 1 && items[0]?.count > 1);
    if (!pouch) return;
    writePouch(save, pouch.name, pouch.items.with(0, { id: pouch.items[0].id, count: 1 }));
    const changed = differences(before, snapshot());
    expect(changed.at(-1) - changed[0]).toBeLessThan(4);
  });

  test('an item that another editor misplaced stays editable where it is', () => {
    const save = openContainer(realSave('hgss-desmume'));
    setItemCount(save, 77, 5);
    expect(itemsIn(save, 'medicine')[0]).toEqual({ id: 77, count: 5 });
  });

  test("Sword and Shield's first release has no place for an expansion's item", () => {
    expect(() => addItem(openContainer(realSave('swsh-shield-v1.0')), 1604, 1)).toThrow(failure('item-unavailable'));
  });
});
