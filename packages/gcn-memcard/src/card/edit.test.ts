import { misaligned, sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addSaves,
  BLOCK_SIZE,
  CARD_SIZES,
  checkCard,
  convertCard,
  editCard,
  formatCard,
  listCard,
  readCard,
  readSave,
  readSaves,
  replaceSaveData,
  writeSave,
} from '../index';
import { cardWith, fragmentedCard, hashesOf, idOf, makeSave, TIME, tampered, withCode } from '../samples.testing';
import { surveyCard } from './survey';

const names = (image) => listCard(image).saves.map(({ name }) => name);
const counters = (image) => [0x3ffa, 0x5ffa, 0x6004, 0x8004].map((at) => Buffer.from(image).readInt16BE(at));

describe('formatCard', () => {
  test.each(CARD_SIZES)('makes a sound card of %i blocks in both encodings', (blocks) => {
    for (const encoding of ['windows-1252', 'shift-jis']) {
      const image = formatCard({ blocks, encoding, time: TIME });
      expect(image.length).toBe((blocks + 5) * BLOCK_SIZE);
      expect(listCard(image)).toEqual({
        blocks,
        freeBlocks: blocks,
        availableBlocks: blocks,
        encoding,
        saves: [],
        findings: [],
      });
    }
  });

  test.each([
    [{ blocks: 60 }, 'blocks'],
    [{ encoding: 'utf-8' }, 'encoding'],
    [{ time: { ...TIME, year: 1999 } }, 'time'],
    [{ flashId: new Uint8Array(3) }, 'flashId'],
  ])('refuses %j', (options, key) => {
    expect(() => formatCard({ blocks: 59, time: TIME, ...options })).toThrow(expect.objectContaining({ key }));
  });
});

describe('the two copies of each table', () => {
  test('a change goes into the older copy, and the other keeps the old state', () => {
    const first = cardWith(makeSave('a'));
    const second = addSaves(first, [makeSave('b'), makeSave('c')]);
    expect([counters(first), counters(second)]).toEqual([
      [2, 1, 2, 1],
      [2, 3, 2, 3],
    ]);
    expect(sha256(second.subarray(0, 2 * BLOCK_SIZE))).toBe(sha256(first.subarray(0, 2 * BLOCK_SIZE)));
  });

  test('counters compare as signed numbers, and a tie goes to the first', () => {
    const image = cardWith(makeSave('a'));
    expect(names(tampered(image, 'directory', (view) => view.setInt16(0x1ffa, -5)))).toEqual([]);
    expect(names(tampered(image, 'directory', (view) => view.setInt16(0x1ffa, 1)))).toEqual(['a']);
  });

  test('a change survives a counter that would wrap', () => {
    const worn = tampered(cardWith(makeSave('a')), 'directory', (view) => view.setInt16(0x1ffa, 0x7fff));
    const image = addSaves(worn, [makeSave('b')]);
    expect([names(image), checkCard(image)]).toEqual([['a', 'b'], []]);
  });

  test('an edit that changes nothing gives the same bytes', () => {
    const image = cardWith(makeSave('a'));
    expect(sha256(editCard(image, () => {}))).toBe(sha256(image));
  });
});

describe('addSaves', () => {
  test('takes blocks onward from the last allocated, wrapping round', () => {
    expect(surveyCard(fragmentedCard()).saves.map(({ id, chain }) => [id, chain.slice(0, 4)])).toEqual([
      [idOf('split'), [62, 63, 5, 6]],
      [idOf('filler'), [8, 9, 10, 11]],
    ]);
  });

  test('counts the copy, up to 255', () => {
    const { saves } = readCard(cardWith(makeSave('a'), makeSave('b', 1, { copyCount: 255 })));
    expect(saves.map(({ copyCount }) => copyCount)).toEqual([1, 255]);
  });

  test('says how much room is needed and free, and leaves its argument alone', () => {
    const image = misaligned(cardWith(makeSave('a', 50)));
    const before = sha256(image);
    expect(() => addSaves(image, [makeSave('b', 4), makeSave('c', 6)])).toThrow('2 saves need 10 blocks, with 9 free');
    addSaves(image, [makeSave('b', 9)]);
    expect(sha256(image)).toBe(before);
  });

  test('holds 127 saves and no more, though one can still be replaced', () => {
    const many = Array.from({ length: 127 }, (_, index) => makeSave(`save${index}`));
    const image = addSaves(formatCard({ blocks: 251, time: TIME }), many);
    expect(() => addSaves(image, [makeSave('extra')])).toThrow(withCode('directory-full'));
    expect(listCard(addSaves(image, [makeSave('save5', 2)], { replace: true })).saves[5].blocks).toBe(2);
  });

  test('tells saves apart by maker, game and name', () => {
    const image = cardWith(
      makeSave('a'),
      makeSave('a', 1, { gameCode: 'GSKP' }),
      makeSave('a', 1, { makerCode: '02' }),
    );
    expect(() => addSaves(image, [makeSave('a')])).toThrow(withCode('duplicate-name'));
    expect(() => addSaves(image, [makeSave('b'), makeSave('b')], { replace: true })).toThrow('given twice');
  });

  test('a replacement can use the room that a later one frees', () => {
    const image = cardWith(makeSave('a', 9), makeSave('b', 50));
    const swapped = [makeSave('a', 50), makeSave('b', 9)];
    expect(hashesOf(readCard(addSaves(image, swapped, { replace: true })).saves)).toEqual(hashesOf(swapped));
  });

  test('a Japanese save keeps its name on a western card', () => {
    const save = makeSave('セーブ', 1, { gameCode: 'GSKJ', encoding: 'shift-jis' });
    expect(names(cardWith(save))).toEqual(['セーブ']);
  });
});

describe('convertCard', () => {
  test('packs a fragmented card into another size, and refuses one too small', () => {
    const large = convertCard(fragmentedCard(), { blocks: 123 });
    expect(hashesOf(readCard(large).saves)).toEqual(hashesOf([makeSave('split', 4), makeSave('filler', 54)]));
    expect(listCard(large)).toMatchObject({ freeBlocks: 65, findings: [] });
    expect(() => convertCard(addSaves(large, [makeSave('more', 2)]), { blocks: 59 })).toThrow(withCode('card-full'));
  });
});

describe('replaceSaveData', () => {
  const data = makeSave('split', 4).data.map((byte, at) => (at % BLOCK_SIZE === 100 ? 7 : byte));
  const files = { card: fragmentedCard() };
  for (const format of ['gci', 'gcs', 'sav']) files[format] = writeSave(makeSave('split', 4), format);

  test.each(Object.keys(files))('changes only the data in a %s', (kind) => {
    const file = files[kind];
    const edited = replaceSaveData(misaligned(file), idOf('split'), data);
    expect(sha256(readSaves(edited).saves[0].data)).toBe(sha256(data));
    expect(edited.filter((byte, at) => byte !== file[at])).toEqual(Uint8Array.of(7, 7, 7, 7));
    expect(() => replaceSaveData(file, idOf('other'), data)).toThrow(withCode('not-found'));
    expect(() => replaceSaveData(file, idOf('split'), data.subarray(1))).toThrow(withCode('wrong-length'));
  });
});

test('long runs of changes agree with a plain map, on cards that become fragmented', () => {
  const name = fc.constantFrom(...'abcdefghijklmnop');
  const step = fc.oneof(
    { weight: 2, arbitrary: fc.record({ name, blocks: fc.integer({ min: 1, max: 14 }), replace: fc.boolean() }) },
    { weight: 1, arbitrary: fc.record({ name }) },
  );
  let fragmented = 0;

  function expectedFailure(model, { name, blocks, replace }) {
    if (!blocks) return model.has(name) ? undefined : 'not-found';
    if (model.has(name) && !replace) return 'duplicate-name';
    const used = [...model].reduce((total, [other, size]) => total + (other === name ? 0 : size), 0);
    return used + blocks > 59 ? 'card-full' : undefined;
  }

  function apply(draft, { name, blocks, replace }) {
    if (blocks) draft.addSave(readSave(writeSave(makeSave(name, blocks))), { replace });
    else draft.remove(idOf(name));
  }

  const property = fc.property(fc.array(step, { minLength: 60, maxLength: 80 }), (steps) => {
    const model = new Map();
    let image = cardWith();
    for (const step of steps) {
      const failure = expectedFailure(model, step);
      image = editCard(image, (draft) => {
        if (failure) expect(() => apply(draft, step)).toThrow(withCode(failure));
        else apply(draft, step);
      });
      if (!failure && step.blocks) model.set(step.name, step.blocks);
      if (!failure && !step.blocks) model.delete(step.name);

      const card = readCard(image);
      const saves = [...model].map(([name, blocks]) => makeSave(name, blocks));
      expect(hashesOf(card.saves).sort()).toEqual(hashesOf(saves).sort());
      expect(card.freeBlocks).toBe([...model.values()].reduce((free, blocks) => free - blocks, 59));
      expect(card.findings).toEqual([]);
      fragmented += surveyCard(image).saves.filter(({ chain }) => chain.at(-1) - chain[0] !== chain.length - 1).length;
    }
  });
  fc.assert(property, { numRuns: 8 });
  expect(fragmented).toBeGreaterThan(100);
});

test('a draft cannot be used after its edit has returned', () => {
  const drafts = [];
  editCard(cardWith(makeSave('a')), (draft) => drafts.push(draft));
  expect(() => drafts[0].addSave(makeSave('b'))).toThrow(withCode('draft-closed'));
  expect(() => drafts[0].remove(idOf('a'))).toThrow(withCode('draft-closed'));
});
