import { sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addSaves,
  BLOCK_SIZE,
  checkCard,
  detectCard,
  formatCard,
  listCard,
  readCard,
  readSaves,
  removeSaves,
  repairCard,
} from '../index';
import {
  cardWith,
  fragmentedCard,
  hashesOf,
  idOf,
  makeSave,
  TIME,
  tampered,
  withBadBlocks,
  withCode,
} from '../samples.testing';

// "a" lies in blocks 5 to 7 and "b" in 8 and 9. Blocks 1 and 3 are live; 2 and 4 are still empty.
const SAVES = [makeSave('a', 3), makeSave('b', 2)];
const CARD = cardWith(...SAVES);
const codes = (findings) => findings.map(({ severity, code }) => `${severity} ${code}`);
const link = (block, next, image = CARD) => tampered(image, 'table', (view) => view.setUint16(block * 2, next));
const moveB = (first) => tampered(CARD, 'directory', (view) => view.setUint16(0x40 + 0x36, first));
const withLostBlock = tampered(CARD, 'table', (view) => {
  view.setUint16(20 * 2, 0xffff);
  view.setUint16(6, 53);
});

describe('damage after which a repair gives every save back', () => {
  test.each([
    ['a bad spare directory', withBadBlocks(CARD, 2), ['warning bad-copy']],
    ['a bad spare block table', withBadBlocks(CARD, 4), ['warning bad-copy']],
    ['a bad live directory', withBadBlocks(CARD, 1), ['warning bad-copy', 'error lost-save', 'error lost-save']],
    ['a bad live block table', withBadBlocks(CARD, 3), ['warning bad-copy', 'error short-chain', 'error short-chain']],
    ['a bad copy of each', withBadBlocks(CARD, 2, 4), ['error bad-copy', 'error bad-copy']],
    ['two bad directories', withBadBlocks(CARD, 1, 2), ['error bad-table']],
    ['two bad block tables', withBadBlocks(CARD, 3, 4), ['error bad-table']],
    ['a bad header', withBadBlocks(CARD, 0), ['error bad-header']],
    [
      'a wrong free count',
      tampered(CARD, 'table', (view) => view.setUint16(6, 1)),
      ['warning bad-copy', 'error short-chain', 'error short-chain'],
    ],
    ['a lost block', withLostBlock, ['warning lost-blocks']],
    ['a chain that runs on', link(7, 8), ['error long-chain']],
    ['a chain that loops', link(6, 5), ['error chain-loop', 'warning lost-blocks']],
    ['a chain that stops', link(5, 0xffff), ['error short-chain', 'warning lost-blocks']],
    ['a short dump', CARD.subarray(0, 40 * BLOCK_SIZE), ['warning short-image']],
    ['a cut-off image', CARD.subarray(0, 40 * BLOCK_SIZE + 9), ['error truncated']],
    ['an overlong image', Buffer.concat([CARD, CARD]), ['warning extra-bytes']],
  ])('%s', (_, image, expected) => {
    expect(codes(checkCard(image))).toEqual(expected);
    const repair = repairCard(image);
    const card = readCard(repair.bytes);
    const codeSet = (findings) => findings.map(({ code }) => code).sort();
    expect(codeSet([...repair.mended, ...repair.lost])).toEqual(codeSet(checkCard(image)));
    expect(repair.remains).toEqual([]);
    expect([repair.bytes.length, card.freeBlocks, card.findings]).toEqual([CARD.length, 54, []]);
    expect(hashesOf(card.saves)).toEqual(hashesOf(SAVES));
  });
});

test('a save that was replaced just before its directory broke comes back in its newer form', () => {
  const newer = makeSave('a', 4);
  const image = withBadBlocks(addSaves(CARD, [newer], { replace: true }), 2);
  expect(codes(checkCard(image))).toEqual(['warning bad-copy', 'error lost-save']);
  expect(hashesOf(readCard(repairCard(image).bytes).saves)).toEqual(hashesOf([newer, SAVES[1]]));
});

describe('damage that costs something', () => {
  test('cross-linked saves each get blocks of their own, and a warning', () => {
    const image = moveB(6);
    expect(codes(checkCard(image))).toEqual(['error cross-link', 'error cross-link', 'warning lost-blocks']);
    const repair = repairCard(image);
    expect(codes(repair.lost)).toEqual(['warning cross-link', 'warning cross-link']);
    expect(() => readCard(image)).toThrow(withCode('damaged'));
    const borrowed = { ...SAVES[1], data: SAVES[0].data.subarray(BLOCK_SIZE) };
    expect(hashesOf(readCard(repair.bytes).saves)).toEqual(hashesOf([SAVES[0], borrowed]));
    expect(checkCard(repair.bytes)).toEqual([]);
  });

  test('a chain that strays into a sound save does not put that one in doubt', () => {
    const saves = [makeSave('a', 3), makeSave('b', 5)];
    const image = link(5, 8, cardWith(...saves));
    expect(hashesOf(readSaves(image).saves)).toEqual(hashesOf([saves[1]]));
    expect(hashesOf(readCard(repairCard(image).bytes).saves)).toEqual(hashesOf(saves));
  });

  test('after one wrong link, each save is either intact or reported', () => {
    const blocks = [5, 6, 7, 8, 9];
    for (const image of blocks.flatMap((block) => [...blocks, 0, 10, 0xffff].map((next) => link(block, next)))) {
      expect(hashesOf(SAVES)).toEqual(expect.arrayContaining(hashesOf(readSaves(image).saves)));
      const repair = repairCard(image);
      const unreported = (saves) => hashesOf(saves).filter(([id]) => !repair.lost.some(({ path }) => path === id));
      expect(unreported(readCard(repair.bytes).saves)).toEqual(unreported(SAVES));
    }
  });

  test('what is left of a dropped save is given back', () => {
    const { remains } = repairCard(CARD.subarray(0, 9 * BLOCK_SIZE));
    expect(hashesOf(remains)).toEqual(hashesOf([{ ...SAVES[1], data: SAVES[1].data.subarray(0, BLOCK_SIZE) }]));
  });

  test.each([
    ['an entry that points off the card', moveB(900)],
    ['a save past the end of the image', CARD.subarray(0, 9 * BLOCK_SIZE)],
  ])('%s is listed as damaged, then dropped', (_, image) => {
    expect(listCard(image).saves.map(({ damaged, blocks }) => [damaged, blocks])).toEqual([
      [false, 3],
      [true, 2],
    ]);
    expect(() => readCard(image)).toThrow(withCode('damaged'));
    expect(hashesOf(readSaves(image).saves)).toEqual(hashesOf([SAVES[0]]));
    const repair = repairCard(image);
    expect(repair.lost).toMatchObject([
      { severity: 'error', path: idOf('b'), hint: 'the save was taken off the card' },
    ]);
    expect(hashesOf(readCard(repair.bytes).saves)).toEqual(hashesOf([SAVES[0]]));
  });

  test('a guess is called one, and is not made against the evidence', () => {
    expect(codes(repairCard(link(5, 0xffff)).lost)).toEqual(['warning short-chain']);
    expect(codes(repairCard(link(5, 0xffff, fragmentedCard())).lost)).toEqual(['error short-chain']);
  });

  test('two saves of one name both survive', () => {
    const image = tampered(CARD, 'directory', (view) => view.setUint8(0x48, 'a'.charCodeAt(0)));
    expect(codes(checkCard(image))).toEqual(['warning duplicate-name']);
    expect(sha256(repairCard(image).bytes)).toBe(sha256(image));
  });
});

describe('using a damaged card', () => {
  test('one with an error is not written to', () => {
    expect(() => addSaves(link(7, 8), [makeSave('c')])).toThrow(withCode('damaged-card'));
    expect(() => removeSaves(withBadBlocks(CARD, 1), [])).toThrow(withCode('damaged-card'));
  });

  test('one with no sound header or directory is not read', () => {
    expect(() => listCard(withBadBlocks(CARD, 0))).toThrow('header is damaged');
    expect(() => listCard(withBadBlocks(CARD, 1, 2))).toThrow('both copies of the directory');
  });

  test('a change replaces one bad copy, as on the console', () => {
    expect(checkCard(addSaves(withBadBlocks(CARD, 2), [makeSave('c')]))).toEqual([]);
  });

  test('a Datel dump of 1000 blocks takes saves up to its end, and keeps its length', () => {
    const dump = formatCard({ blocks: 1019, time: TIME }).subarray(0, 1000 * BLOCK_SIZE);
    expect(listCard(dump)).toMatchObject({ blocks: 1019, freeBlocks: 1019, availableBlocks: 995 });
    expect(() => addSaves(dump, [makeSave('big', 996)])).toThrow(withCode('card-full'));
    const full = addSaves(dump, [makeSave('big', 995)]);
    expect([full.length, codes(checkCard(full))]).toEqual([dump.length, ['warning short-image']]);
  });

  test.each([
    [new Uint8Array(CARD.length).fill(0xff), 'unformatted', 'unformatted-card'],
    [new Uint8Array(CARD.length), 'unformatted', 'unformatted-card'],
    [new Uint8Array(CARD.length).fill(1), undefined, 'unknown-format'],
    [new Uint8Array(0), undefined, 'unknown-format'],
    [CARD.subarray(0, 2 * BLOCK_SIZE), 'gamecube', 'truncated'],
  ])('what is no usable card is named (%#)', (image, kind, code) => {
    expect([detectCard(image), codes(checkCard(image))]).toEqual([kind, [`error ${code}`]]);
  });
});

test('whatever the tables say, a repair gives a card without errors', () => {
  const word = fc.oneof(fc.integer({ min: 0, max: 70 }), fc.constant(0xffff));
  const links = fc.array(fc.tuple(fc.integer({ min: 3, max: 63 }), word), { maxLength: 6 });
  const placements = fc.array(fc.tuple(fc.constantFrom(0x36, 0x38, 0x76, 0x78, 0x80, 0xb6, 0xb8), word), {
    maxLength: 3,
  });
  const card = fragmentedCard();
  const property = fc.property(
    links,
    placements,
    fc.subarray([0, 1, 2, 3], { maxLength: 2 }),
    (links, placements, bad) => {
      const relinked = tampered(card, 'table', (view) => {
        for (const [block, next] of links) view.setUint16(block * 2, next);
      });
      const moved = tampered(relinked, 'directory', (view) => {
        for (const [at, value] of placements) view.setUint16(at, value);
      });
      const { bytes: image } = repairCard(withBadBlocks(moved, ...bad));
      expect(readCard(image).findings).toEqual([]);
    },
  );
  fc.assert(property, { numRuns: 80 });
});
