import { readSave } from '@ps2/filetypes';
import { hasCorpus, misaligned, readCorpus, readCorpusJson, sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { codesOf, comparable, isSame, savesOn, TIME } from './cards.testing';
import { addSaves, convertCard, formatCard, listCard, readCard, repairCard } from './index';

const cards = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind === 'card');
const mc01 = () => readCorpus('ps2/cards/mc01.ps2.gz');

describe.skipIf(!hasCorpus)('real cards', () => {
  test.each(cards)('$file gives its expected values, and is sound', (expected) => {
    const image = misaligned(readCorpus(`ps2/${expected.file}`));
    const { ecc, freeBytes, saves } = readCard(image);
    const described = saves.map(({ name, files }) => ({
      name,
      files: files.map((file) => ({ name: file.name, size: file.data.length, sha256: sha256(file.data) })),
    }));
    expect({ ecc, freeBytes, saves: described }).toEqual({
      ecc: expected.ecc,
      freeBytes: expected.freeBytes,
      saves: expected.saves,
    });
    expect(codesOf(image)).toEqual([]);
    expect(isSame(repairCard(image).bytes, image)).toBe(true);
  });

  test("mc01's listing has its titles, and the free space that ps2vmc-tool gives", () => {
    const { saves, availableBytes } = listCard(mc01());
    expect(availableBytes).toBe(8_131_584);
    expect(saves.map(({ title, size, mode }) => [title.normalize('NFKC'), size / 1024, mode])).toEqual([
      ['Your System Configuration', 5, 0xa027],
      ['Rez', 53, 0x8427],
    ]);
  });

  test("a card that we format and fill with mc01's saves has mc01's geometry and free space", () => {
    const real = mc01();
    const ours = addSaves(formatCard({ time: TIME }), readCard(real).saves);
    // The superblock with its ECC, and the indirect FAT.
    expect(ours.subarray(0, 528)).toEqual(real.subarray(0, 528));
    expect(ours.subarray(16 * 528, 18 * 528)).toEqual(real.subarray(16 * 528, 18 * 528));
    expect(ours.length).toBe(real.length);
    expect(listCard(ours)).toEqual(listCard(real));
    expect(savesOn(ours)).toEqual(savesOn(real));
  });

  test('stripping and adding ECC gives back every page of mc01 that is in use', () => {
    const real = mc01();
    const again = convertCard(convertCard(real, { ecc: false }), { ecc: true });
    expect(isSame(again.subarray(2 * 528, 202 * 528), real.subarray(2 * 528, 202 * 528))).toBe(true);
  });

  test.each(cards)('$file takes a real save', ({ file }) => {
    const save = readSave(readCorpus('ps2/archives/timesplitters-2-europe.psu'));
    const image = addSaves(readCorpus(`ps2/${file}`), [save]);
    expect(savesOn(image).at(-1)).toEqual(comparable([save])[0]);
    expect(codesOf(image)).toEqual([]);
  });
});
