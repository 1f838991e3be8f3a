import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  cardWith,
  codesOf,
  comparable,
  FREE,
  IN_USE,
  isSame,
  LAST,
  makeFile,
  makeSave,
  namesOn,
  savesOn,
  surgeon,
} from '../cards.testing';
import { checkCard, editCard, listCard, openCard, readCard, repairCard } from '../index';

// Root slots 2 to 6. In each save, f0 is slot 2.
const SAVES = [
  makeSave('A', [5000, 100, 0]),
  makeSave('B', [9000, 100]),
  { ...makeSave('C', [5000]), folders: [makeSave('SUB', [1500])] },
  makeSave('D', [2048]),
  makeSave('E', [700]),
];
const PLAIN = cardWith(SAVES);
const WITH_ECC = cardWith(SAVES, true);
const [LENGTH, CLUSTER, SLOT, NAME] = [0x04, 0x10, 0x14, 0x40];

type Damage = (cut: ReturnType<typeof surgeon>, image: Uint8Array) => unknown;

function damaged(damage: Damage, original = PLAIN): Uint8Array {
  const image = original.slice();
  damage(surgeon(image), image);
  return image;
}

function repaired(image: Uint8Array) {
  const before = image.slice();
  const result = repairCard(image);
  expect(isSame(image, before)).toBe(true);
  expect(checkCard(result.bytes)).toEqual([]);
  return result;
}

const wipe = (image: Uint8Array, at: number, fill = 0) => image.fill(fill, at, at + 512);

describe('damage that is mended with nothing lost', () => {
  test.each<[string, string, Damage]>([
    ['lost clusters', 'lost-clusters', (cut) => cut.setFat(900, LAST)],
    ['a loop after the last cluster', 'chain-loop', (c) => c.setFat(c.chainOf(2, 2)[4], IN_USE + c.chainOf(2, 2)[0])],
    ['a chain that runs on', 'long-chain', (cut) => cut.setFat(cut.chainOf(2, 2)[4], IN_USE + 900)],
    [
      'a chain that runs on into another',
      'cross-link',
      (c) => c.setFat(c.chainOf(2, 2)[4], IN_USE + c.chainOf(3, 2)[3]),
    ],
    ['a "." that points elsewhere', 'bad-dot-entry', (cut) => cut.setWord(cut.entryAt(3, 0) + SLOT, 9)],
    ['a wiped ".."', 'bad-dot-entry', (cut, image) => wipe(image, cut.entryAt(4, 3, 1))],
    ['a wiped "." in the root', 'bad-dot-entry', (cut, image) => wipe(image, cut.entryAt(0), 0xff)],
    ['a root count that is too low', 'lost-clusters', (cut) => cut.setWord(cut.entryAt(0) + LENGTH, 3)],
    ['a root count that is too high', 'short-chain', (cut) => cut.setWord(cut.entryAt(0) + LENGTH, 0xfffffff0)],
    ['a root chain that is cut', 'short-chain', (cut) => cut.setFat(cut.chainOf()[1], LAST)],
    ['a root chain that loops', 'chain-loop', (cut) => cut.setFat(cut.chainOf()[1], IN_USE)],
    ["a save that leads to another's folder", 'cross-link', (c) => c.setWord(c.entryAt(2) + CLUSTER, c.chainOf(3)[0])],
    ['a save that leads to the root', 'cross-link', (cut) => cut.setWord(cut.entryAt(3) + CLUSTER, 0)],
    ['a save that leads off the card', 'short-chain', (cut) => cut.setWord(cut.entryAt(3) + CLUSTER, 99_999)],
    ['a wiped indirect FAT', 'bad-fat-index', (_, image) => wipe(image, 16 * 512)],
    ['a wiped superblock', 'bad-superblock', (_, image) => wipe(image, 0)],
  ])('%s', (_, code, damage) => {
    const image = damaged(damage);
    expect(checkCard(image)).toContainEqual(expect.objectContaining({ severity: 'error', code }));
    const { bytes: result, lost, remains, mended } = repaired(image);
    expect({ lost, remains }).toEqual({ lost: [], remains: [] });
    expect(mended).not.toEqual([]);
    expect(savesOn(result)).toEqual(comparable(SAVES));
    expect(listCard(result).freeBytes).toBe(listCard(PLAIN).freeBytes);
  });

  test('flipped bits are put back, in data, entries, the FAT and the superblock', () => {
    const image = damaged((cut, bytes) => {
      for (const at of [cut.dataAt(cut.chainOf(3, 2)[2]), cut.entryAt(3, 2), cut.entryAt(0), 18 * 528, 3])
        bytes[at] ^= 8;
    }, WITH_ECC);
    expect(new Set(checkCard(image).map(({ code, severity }) => `${severity} ${code}`))).toEqual(
      new Set(['warning ecc-corrected']),
    );
    expect(isSame(repaired(image).bytes, WITH_ECC)).toBe(true);
  });

  test('a page that was written without its ECC gains one', () => {
    const at = surgeon(WITH_ECC).dataAt(surgeon(WITH_ECC).chainOf(3, 2)[0]);
    const image = damaged((_, bytes) => bytes.fill(0xff, at + 512, at + 528), WITH_ECC);
    expect(codesOf(image)).toEqual(['ecc-missing']);
    expect(isSame(repaired(image).bytes, WITH_ECC)).toBe(true);
  });

  test('a write that the console left unfinished is finished', () => {
    const image = damaged((cut, bytes) => {
      bytes.copyWithin(1023 * 8192, 6 * 8192, 7 * 8192).fill(0xff, 6 * 8192, 7 * 8192);
      for (const page of [0, 1]) cut.setWord(1022 * 8192 + page * 512, IN_USE + 6);
    });
    expect(codesOf(image)).toEqual(['interrupted-write']);
    expect(savesOn(image)).toEqual(comparable(SAVES));
    expect(savesOn(repaired(image).bytes)).toEqual(comparable(SAVES));
  });

  test('a save whose entry is wiped comes back under a new name', () => {
    const { bytes: image, mended } = repaired(damaged((cut, bytes) => wipe(bytes, cut.entryAt(2), 0xff)));
    expect(readCard(image).saves[0]).toEqual({ ...SAVES[0], name: 'RECOVERED-2' });
    expect(mended.map(({ code }) => code)).toEqual(['bad-entry', 'lost-clusters', 'lost-save']);
  });

  test('the second of two equal names is changed', () => {
    const image = damaged((cut) => cut.setWord(cut.entryAt(3) + NAME, 'A'.charCodeAt(0)));
    expect(codesOf(image)).toEqual(['duplicate-name']);
    expect(namesOn(repaired(image).bytes)).toEqual(['A', 'A~2', 'C', 'D', 'E']);
  });

  test('a sound card is left as it is', () => {
    const { bytes: image, ...report } = repaired(WITH_ECC);
    expect(report).toEqual({ mended: [], lost: [], remains: [] });
    expect(isSame(image, WITH_ECC)).toBe(true);
  });
});

describe('damage that costs save A', () => {
  const flipTwo: Damage = (cut, image) => {
    image[cut.dataAt(cut.chainOf(2, 2)[3])] ^= 3;
  };

  test.each<[string, string, Damage, Uint8Array]>([
    ['a short chain', 'short-chain', (cut) => cut.setFat(cut.chainOf(2, 2)[1], LAST), PLAIN],
    ['a link off the card', 'short-chain', (cut) => cut.setFat(cut.chainOf(2, 2)[1], IN_USE + 8135), PLAIN],
    ['a loop', 'chain-loop', (cut) => cut.setFat(cut.chainOf(2, 2)[2], IN_USE + cut.chainOf(2, 2)[1]), PLAIN],
    ['a link into a later file', 'cross-link', (c) => c.setFat(c.chainOf(2, 2)[1], IN_USE + c.chainOf(3, 2)[1]), PLAIN],
    [
      'a folder that runs into data',
      'short-chain',
      (c) => c.setFat(c.chainOf(2)[1], IN_USE + c.chainOf(6, 2)[0]),
      PLAIN,
    ],
    ['a huge length', 'short-chain', (cut) => cut.setWord(cut.entryAt(2, 2) + LENGTH, 0xffffffff), PLAIN],
    ['an erased entry', 'bad-entry', (cut, image) => wipe(image, cut.entryAt(2, 4), 0xff), PLAIN],
    ['two flipped bits', 'ecc-failed', flipTwo, WITH_ECC],
  ])('%s', (_, code, damage, original) => {
    const image = damaged(damage, original);
    expect(checkCard(image)).toContainEqual(expect.objectContaining({ code, path: expect.stringMatching(/^A/) }));
    expect(() => openCard(image).readSave('A')).toThrow(expect.objectContaining({ code: 'damaged' }));
    expect(openCard(image).readSave('B')).toEqual(SAVES[1]);

    const { bytes: result, lost, remains } = repaired(image);
    expect(savesOn(result)).toEqual(comparable(SAVES.slice(1)));
    expect(lost).toContainEqual(expect.objectContaining({ code, hint: 'the save was taken off the card' }));
    expect(remains.map(({ name }) => name)).toEqual(['A']);
    expect(remains[0].files[0].data.subarray(0, 2048)).toEqual(SAVES[0].files[0].data.subarray(0, 2048));
    expect(remains[0].files[1]).toEqual(SAVES[0].files[1]);
  });
});

describe('damage that leaves a save in doubt', () => {
  test('two files with one chain are both refused, and then both kept with a warning', () => {
    const image = damaged((cut) => cut.setWord(cut.entryAt(4, 2) + CLUSTER, cut.chainOf(2, 2)[0]));
    expect(listCard(image).saves.map((save) => save.damaged)).toEqual([true, false, true, false, false]);
    const { bytes: result, lost } = repaired(image);
    expect(lost.map(({ code, path }) => `${code} ${path}`)).toEqual(['cross-link A/f0', 'cross-link C/f0']);
    expect(namesOn(result)).toEqual(['A', 'B', 'C', 'D', 'E']);
    expect(openCard(result).readSave('A')).toEqual(SAVES[0]);
  });

  test('a file in the lost part of the root is kept with a warning', () => {
    const loose = makeFile('loose', 3000);
    const card = editCard(PLAIN, (draft) => draft.addFile('', loose));
    const { bytes: image, lost } = repaired(damaged((cut) => cut.setFat(cut.chainOf()[1], LAST), card));
    expect(lost).toMatchObject([{ severity: 'warning', code: 'lost-file', path: 'loose' }]);
    expect(readCard(image).files).toEqual([loose]);
    expect(savesOn(image)).toEqual(comparable(SAVES));
  });

  test('a file in a cluster that is marked free is kept with a warning', () => {
    const { bytes: image, lost } = repaired(damaged((cut) => cut.setFat(cut.chainOf(2, 2)[4], FREE)));
    expect(lost).toMatchObject([{ code: 'free-cluster', path: 'A/f0' }]);
    expect(savesOn(image)).toEqual(comparable(SAVES));
  });
});

describe("a folder's chain that strays into another chain", () => {
  const cut = surgeon(PLAIN);
  const laterClusters = [[2], [3], [4], [4, 3], [5], [6]].flatMap((slots) => cut.chainOf(...slots).slice(1));

  test.each([0, 1, 2])("costs nothing if it is the root's, after cluster %i", (from) => {
    for (const to of laterClusters) {
      const { bytes: image, lost } = repaired(damaged((c) => c.setFat(cut.chainOf()[from], IN_USE + to)));
      const { saves, files } = readCard(image);
      expect({ lost, files }).toEqual({ lost: [], files: [] });
      expect(comparable(saves)).toEqual(comparable(SAVES));
    }
  });

  test('is noticed when it enters a small file, whose padding looks like unused entries', () => {
    const card = cardWith([makeSave('A', [1]), makeSave('B', [1])]);
    for (const save of [2, 3]) {
      const image = damaged((c) => c.setFat(c.chainOf(2)[0], IN_USE + c.chainOf(save, 2)[0]), card);
      expect(listCard(image).saves.map(({ damaged }) => damaged)).toEqual([true, false]);
    }
  });

  test('is noticed when the other is its own subfolder, and the length is right', () => {
    const image = damaged((c) => c.setFat(cut.chainOf(4)[0], IN_USE + cut.chainOf(4, 3)[1]));
    expect(() => openCard(image).readSave('C')).toThrow(expect.objectContaining({ code: 'damaged' }));
    expect(repaired(image).lost).toContainEqual(expect.objectContaining({ code: 'cross-link', path: 'C' }));
  });
});

describe('random damage', () => {
  const USED = 43;
  const RUNS = 60;
  const link = fc.oneof(
    fc.nat(USED + 3).map((cluster) => IN_USE + cluster),
    fc.constantFrom(LAST, FREE, 0, 0xfffffffd),
  );

  test('after one wrong link in the FAT, each save is either intact or reported', () => {
    fc.assert(
      fc.property(fc.nat(USED), link, (cluster, value) => {
        const { bytes: image, lost } = repaired(damaged((cut) => cut.setFat(cluster, value)));
        const reported = lost.map(({ path }) => path.split('/')[0]);
        const unreported = (saves) => comparable(saves.filter(({ name }) => !reported.includes(name)));
        const kept = readCard(image).saves.toSorted((a, b) => a.name.localeCompare(b.name));
        expect(unreported(kept)).toEqual(unreported(SAVES));
      }),
      { numRuns: RUNS },
    );
  });

  test('whatever is done to the FAT and the entries, repair gives a sound card', () => {
    const field = fc.constantFrom(0, LENGTH, CLUSTER, SLOT, NAME);
    const value = fc.oneof(fc.nat(USED), fc.constantFrom(0x8427, 0x8497, 0x2e, 5000, LAST));
    const links = fc.array(fc.tuple(fc.nat(USED), link), { maxLength: 5 });
    const fields = fc.array(fc.tuple(fc.nat(USED * 2), field, value), { maxLength: 12 });
    fc.assert(
      fc.property(
        fc.constantFrom(PLAIN, WITH_ECC).map((card) => () => card),
        links,
        fields,
        (card, fat, entries) => {
          const image = damaged((cut) => {
            for (const [cluster, word] of fat) cut.setFat(cluster, word);
            for (const [page, offset, word] of entries) cut.setWord(cut.dataAt(0, page) + offset, word);
          }, card());
          expect(() => readCard(repaired(image).bytes)).not.toThrow();
        },
      ),
      { numRuns: RUNS },
    );
  });
});
