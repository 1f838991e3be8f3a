import { crc16Ccitt, readU16, readU32 } from '@savekit/bytes';
import { hasCorpus } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GIFTS, realGift } from '../bag/corpus.testing';
import { readPokemon } from '../entity/index';
import { blankSave } from '../save/blank.testing';
import { blockOf } from '../save/container';
import { differences, realSave } from '../save/corpus.testing';
import { openContainer } from '../save/filled.testing';
import { checkSave, editSave, openSave } from '../save/index';
import { itemCard } from './cards.testing';
import { readGift } from './index';
import { pokemonState } from './pcd';
import { WC6 } from './wc6';
import { WC8 } from './wc8';

const today = { year: 2021, month: 3, day: 14 };
const failure = (code) => expect.objectContaining({ code });
const blockIn = (bytes, id) => blockOf(openContainer(bytes), id);

function seeded(state) {
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

function inject(save, cards, options = {}) {
  const receipts = [];
  const bytes = editSave(save, (draft) => {
    for (const card of cards) receipts.push(draft.addGift(card, { today, random: seeded(1), ...options }));
  });
  return { bytes, receipts, save: openSave(bytes) };
}

describe.each([
  ['dp', 'pgt', 8],
  ['pt', 'pcd', 8],
  ['hgss', 'wc4', 8],
  ['bw', 'pgf', 12],
  ['b2w2', 'wc5full', 12],
  ['xy', 'wc6', 24],
  ['oras', 'wc6full', 24],
  ['sm', 'wc7', 48],
  ['usum', 'wc7full', 48],
])('the album of %s', (game, format, capacity) => {
  // A blank Gen 5 album is not all zeros, but zeros encrypted.
  const blank = editSave(blankSave(game), ({ raw }) => {
    if (!game.startsWith('b')) return;
    for (let at = 0, state = 0; at < 0xa90; at += 2) {
      state = (Math.imul(state, 0x41c64e6d) + 0x6073) | 0;
      raw.setU16('file', 0x1c800 + at, state >>> 16);
    }
  });

  test('lists any cards in the order given', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 60 }), { maxLength: capacity }), (items) => {
        const { save } = inject(
          blank,
          items.map((item) => itemCard(format, { item, cardId: item })),
        );
        expect(save.getGifts()).toMatchObject(items.map((item, slot) => ({ item, slot, collected: false })));
        expect(save.findFreeGiftSlot()).toBe(items.length < capacity ? items.length : undefined);
      }),
      { numRuns: 4 },
    );
  });

  test('when full, takes a card only in place of another', () => {
    const full = inject(blank, Array(capacity).fill(itemCard(format))).bytes;
    expect(() => inject(full, [itemCard(format)])).toThrow(failure('album-full'));
    const { save } = inject(full, [itemCard(format, { item: 9 })], { slot: 5 });
    expect(save.getGifts().filter(({ item }) => item === 9)).toMatchObject([{ slot: 5 }]);
  });
});

test.each([
  ['xy', 'wc6', 0x1bc00, 20210314],
  ['usum', 'wc7', 0x66200, 210314],
])('%s flags the card as received, dates it, and makes it collectable again', (game, format, album, date) => {
  const card = itemCard(format, { cardId: 77 });
  WC6.write(card, 0, { collected: true });
  const file = blockIn(inject(blankSave(game), [card]).bytes, 'file');
  expect([file[album + 9], readU32(file, album + 0x14c), file[album + 0x152]]).toEqual([1 << 5, date, 0]);
});

test('Diamond marks the gift and its card as in use, links them, and unlocks the menu', () => {
  const general = blockIn(inject(blankSave('dp'), [itemCard('pgt'), itemCard('pcd')]).bytes, 'general');
  const marks = Array.from({ length: 11 }, (_, index) => readU32(general, 0xa7d0 + index * 4) === 0xedb88320);
  expect(marks.map(Number).join('')).toBe('11000000100');
  expect([general[0xa7fe], general[0xa7fe + 260], general[0xa7cf], general[0x48] & 1]).toEqual([3, 0, 0x80, 1]);
  expect(readU32(general, 0xb01c + 0x354)).toBe(7743);
});

test("Omega Ruby's Eon Ticket is marked as arrived", () => {
  const { bytes } = inject(blankSave('oras'), [itemCard('wc6', { cardId: 2048, item: 726 })]);
  expect(readU32(blockIn(bytes, 'file'), 0x319b8)).toBe(0x225d73c2);
});

test('Battle Points are added up to the limit', () => {
  const card = WC8.create({ type: 3, battlePoints: 600 });
  const { save, receipts } = inject(blankSave('swsh', { bp: 9500 }), [card]);
  expect(receipts).toEqual([{ delivered: 'battlePoints', battlePoints: 499, leftOver: 101 }]);
  expect(save.getTrainer().bp).toBe(9999);
});

test.each([
  ['wrong-game', 'sm', itemCard('wc6'), {}],
  ['wrong-game', 'bdsp', itemCard('wc8'), {}],
  ['wrong-game', 'e', itemCard('pgt'), {}],
  ['unknown-format', 'sm', new Uint8Array(264), {}],
  ['gift-unavailable', 'xy', itemCard('wc6', { item: 726 }), {}],
  ['gift-unavailable', 'sm', WC6.create({ title: 'Zeraora', species: 807 }), {}],
  ['gift-unavailable', 'hgss', itemCard('pgt').with(0, 10), {}],
  ['unsupported-gift', 'swsh', WC8.create({ type: 4 }), {}],
  ['missing-option', 'sm', itemCard('wc7'), { today: undefined }],
  ['missing-option', 'swsh', WC8.create({ type: 1, species: 25 }), { random: undefined }],
  ['out-of-range', 'sm', itemCard('wc7'), { today: { year: 2021, month: 2, day: 30 } }],
  ['out-of-range', 'sm', itemCard('wc7'), { slot: 1 }],
  ['out-of-range', 'pt', itemCard('pgt'), { slot: 8 }],
])('%s is refused by %s', (code, game, card, options) => {
  expect(() => inject(blankSave(game), [card], options)).toThrow(failure(code));
});

describe.skipIf(!hasCorpus)('real files', () => {
  const SAVE_FOR = { 4: 'pt-platinum', 5: 'b2w2-white2', 6: 'xy-y', 7: 'sm-sun' };
  const CARDS = GIFTS.filter(({ format }) => !/wb7|wc8/.test(format));

  test.each(CARDS)('$file joins the cards of a real save', ({ load, species, item }) => {
    const before = realSave(SAVE_FOR[readGift(load()).generation]);
    const { bytes, save, receipts } = inject(before, [load()]);
    const added = save.getGifts().find(({ slot }) => slot === receipts[0].slot);
    expect([added.species, added.item, added.collected]).toEqual([species, item, false]);
    expect(save.getGifts().filter(({ slot }) => slot !== added.slot)).toEqual(openSave(before).getGifts());
    expect(checkSave(bytes)).toEqual(checkSave(before));
  });

  test.each([
    ['dp-pearl.sav', 0, undefined],
    ['pt-platinum', 3, { slot: 10, cardId: 20, title: "Get Oak's Letter!", item: 452, collected: true }],
    ['hgss-heartgold', 1, { slot: 10, cardId: 182, species: 386, collected: true }],
    ['bw-black.sav', 11, { slot: 10, cardId: 149, collected: true }],
    ['b2w2-white2', 2, { title: 'The Mythical Pokémon Keldeo!', species: 647, collected: false }],
    ['oras', 1, { title: "It's an Eon Ticket!", item: 726 }],
    ['usum-ultra-moon', 24, { slot: 23, cardId: 1638 }],
  ])('%s lists its %i cards', (name, count, last) => {
    const gifts = openSave(realSave(name)).getGifts();
    expect(gifts).toHaveLength(count);
    if (last) expect(gifts.at(-1)).toMatchObject(last);
  });

  test.each([
    ['pt-starter', 0xb4c0, 0x132c],
    ['hgss-heartgold', 0x9d3c, 0x1680],
  ])("%s keeps the album's own checksum right, and stores a WC4 encrypted", (name, start, size) => {
    const before = realSave(name);
    const [old, fresh] = [before, inject(before, [realGift('wc4-22')]).bytes].map((bytes) =>
      blockIn(bytes, 'general').subarray(start),
    );
    for (const album of [old, fresh]) expect(readU16(album, size)).toBe(crc16Ccitt(album.subarray(0, size)));
    expect(pokemonState(fresh.subarray(0x100))).toBe('encrypted');
  });

  test.each([
    ['wc8-1024', 'swsh-shield-v1.3', { species: 251, level: 60, shiny: true, nature: 24, ribbons: ['wishing'] }],
    ['wb7full-2', 'lgpe-pikachu-2', { species: 150, level: 70, shiny: false, awakeningValues: { spe: 200 } }],
    ['wb7full-1', 'lgpe-eevee', { species: 113, language: 1, tid: 50044, moves: [1, 606, 0, 0] }],
  ])('%s is delivered as a Pokémon', (card, name, fields) => {
    const { bytes, save, receipts } = inject(realSave(name), [realGift(card)]);
    const pokemon = readPokemon(save.getBoxSlot(receipts[0].box, receipts[0].slot), { format: save.format });
    const handler = { name: save.getTrainer().name, isCurrent: true };
    expect(pokemon).toMatchObject({ ...fields, fateful: true, ball: 16, metDate: today, handler });
    expect(differences(bytes, inject(realSave(name), [realGift(card)]).bytes)).toEqual([]);
  });

  test('a card that promises three perfect IVs and a shiny gives them, whatever the luck', () => {
    editSave(blankSave('swsh'), (draft) => {
      fc.assert(
        fc.property(fc.nat(), (seed) => {
          const { box, slot } = draft.addGift(realGift('wc8-1024'), { today, random: seeded(seed) });
          const { ivs, shiny } = readPokemon(draft.getBoxSlot(box, slot), { format: 'pk8' });
          expect(shiny && Object.values(ivs).filter((iv) => iv === 31).length >= 3).toBe(true);
        }),
        { numRuns: 25 },
      );
    });
  });

  test("items go into the bag, and Let's Go flags the card", () => {
    const { bytes, save, receipts } = inject(realSave('lgpe-eevee'), [realGift('wb7full-3')]);
    expect(receipts).toEqual([{ delivered: 'items', items: [{ id: 4, count: 100 }], leftOver: [] }]);
    expect(save.getBag().find(({ name }) => name === 'catching').items).toEqual([{ id: 4, count: 149 }]);
    expect(blockIn(bytes, 'file')[0x46280]).toBe(1 << 3);
  });
});
