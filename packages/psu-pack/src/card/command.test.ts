import { join } from 'node:path';
import { readSave, writePsu, writeSave } from '@ps2/filetypes';
import { listCard, readCard } from '@ps2/memcard';
import { commandPath, hasCorpus, readCorpus, readCorpusJson, repoPath, runCommand, runNode } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import {
  A,
  B,
  cardWith,
  codesOf,
  comparable,
  isSame,
  LAST,
  makeSave,
  namesOn,
  savesOn,
  surgeon,
  workspace,
} from './card.testing';

const CARD = cardWith([A, B], true);

function shortChainCard(): Uint8Array {
  const image = cardWith([A, B]);
  surgeon(image).setFat(surgeon(image).chainOf(2, 2)[1], LAST);
  return image;
}

describe('create and convert', () => {
  test.each([
    [['Mcd001.ps2'], 8, true],
    [['card.MC2', '--size', '16'], 16, false],
    [['card.ps2', '--no-ecc'], 8, false],
    [['card.vmc', '--ecc'], 8, true],
  ])('create %j', (args, megabytes, ecc) => {
    const { card, read } = workspace();
    expect(card('create', ...args).status).toBe(0);
    expect(listCard(read(args[0]))).toMatchObject({ megabytes, ecc, saves: [] });
  });

  test('create keeps an existing card, and refuses a size that no card has', () => {
    const { card, read } = workspace({ 'c.ps2': CARD });
    expect(card('create', 'c.ps2')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
    expect(card('create', 'd.ps2', '--size', '12')).toMatchObject({ status: 2 });
    expect(isSame(read('c.ps2'), CARD)).toBe(true);
  });

  test('convert goes by the extension, and keeps a backup when it replaces its source', () => {
    const { card, read } = workspace({ 'c.ps2': CARD });
    card('convert', 'c.ps2', '-o', 'c.mcd');
    expect(isSame(read('c.mcd'), cardWith([A, B]))).toBe(true);
    card('convert', 'c.ps2', 'c.ps2', '--size', '16', '--force');
    expect(readCard(read('c.ps2'))).toMatchObject({ megabytes: 16, ecc: true, saves: [A, B] });
    expect(isSame(read('c.ps2.bak'), CARD)).toBe(true);
  });
});

describe('add, ls, export and rm', () => {
  test('add takes archives, projects and other cards, and judges the image by its size', () => {
    const files = {
      'plain.ps2': cardWith([]),
      'b.max': writeSave(B, 'max'),
      'other.bin': cardWith([makeSave('C', [1])]),
    };
    const { card, read } = workspace(files);
    const result = card('add', 'plain.ps2', 'a.psu', 'b.max', repoPath('fixtures/example'), 'other.bin');
    expect(result).toMatchObject({ status: 0, stdout: 'Added 4 saves to plain.ps2\n' });
    const { ecc, saves } = listCard(read('plain.ps2'));
    expect([ecc, ...saves.map(({ name }) => name)]).toEqual([false, 'A', 'B', 'APP_EXAMPLE', 'C']);
    // MAX stores no times.
    expect(saves[1].modified.year).toBeGreaterThan(2020);
    expect(isSame(read('plain.ps2.bak'), files['plain.ps2'])).toBe(true);
    expect(card('ls', 'plain.ps2').stdout).toMatch(/^APP_EXAMPLE +Example App +\d+ KB {2}\d{4}-/m);
  });

  test("ls shows the console's free space, and no control character", () => {
    const image = cardWith([A]);
    image.set(Buffer.from('\x1b[2J'), surgeon(image).entryAt(2) + 0x40);
    expect(workspace({ 'c.bin': image }).card('ls', 'c.bin').stdout.split('\n')).toEqual([
      'Name       Title  Size  Modified',
      '\\u001b[2J         9 KB  2011-03-02 01:00:59',
      '1 save, 7,990 KB free of 8,000 KB (8 MB card without ECC)',
      '',
    ]);
  });

  test('export writes the named saves or all, and replaces nothing unless forced', () => {
    const { card, read, list } = workspace({ 'c.ps2': CARD });
    card('export', 'c.ps2', 'B', '-o', 'out');
    expect(card('export', 'c.ps2', '-o', 'out').status).toBe(1);
    expect(list('out')).toEqual(['B.psu']);
    card('export', 'c.ps2', '-o', 'out', '--force');
    expect(isSame(read('out/A.psu'), writePsu(A))).toBe(true);
    expect(card('export', 'c.ps2', 'A', '--to', 'max').stderr).toContain('MAX cannot keep the times');
    expect(isSame(readSave(read('A.max')).files[0].data, A.files[0].data)).toBe(true);
  });

  test('exported names stay in the folder and apart', () => {
    const saves = ['..\\up', 'same', 'SAME'].map((name) => makeSave(name, [1]));
    const { card, list } = workspace({ 'c.bin': cardWith(saves) });
    card('export', 'c.bin', '-o', 'out');
    expect(list('out')).toEqual(['.._up.psu', 'SAME-2.psu', 'same.psu']);
  });

  test('a removed save can be listed and exported with --deleted', () => {
    const { card, read, list } = workspace({ 'c.ps2': CARD });
    expect(card('rm', 'c.ps2', 'A', '--no-backup').status).toBe(0);
    expect(namesOn(read('c.ps2'))).toEqual(['B']);
    expect(list()).not.toContain('c.ps2.bak');
    expect(JSON.parse(card('ls', 'c.ps2', '--deleted', '--json').stdout).saves).toMatchObject([{ name: 'A' }]);
    card('export', 'c.ps2', '--deleted');
    expect(isSame(read('A.psu'), writePsu(A))).toBe(true);
  });
});

describe('nothing is lost', () => {
  const big = writePsu(makeSave('BIG', [8000 * 1024]));

  test.each([
    [['add', 'c.ps2', 'new.psu', 'big.psu'], 'c.ps2: not enough space: the 2 saves need 8006 KB, and 7986 KB is free'],
    [['add', 'c.ps2', 'new.psu', 'a.psu'], 'c.ps2: the card already has "A"\n  hint: pass --replace'],
    [['add', 'c.ps2', 'new.psu', 'cut.psu'], 'cut.psu: the data is cut off'],
    [['rm', 'c.ps2', 'A', 'b'], 'c.ps2: the card has no save named "b"\n  hint: did you mean "B"?'],
    [['add', 'damaged.bin', 'new.psu'], 'damaged.bin: the card is damaged, so nothing was written'],
  ])('%j changes nothing', (args, message) => {
    const { card, snapshot } = workspace({
      [args[1]]: args[1] === 'c.ps2' ? CARD : shortChainCard(),
      'new.psu': writePsu(makeSave('NEW', [1])),
      'cut.psu': writePsu(A).subarray(0, 3000),
      ...(args.includes('big.psu') && { 'big.psu': big }),
    });
    const before = snapshot();
    expect(card(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(`error: ${message}`) });
    expect(snapshot()).toEqual(before);
  });

  test.each([
    ['writeFileSync', ['A', 'B']],
    ['renameSync', ['B']],
  ])('a process killed in %s leaves a whole card', (call, names) => {
    const die = `const fs = require('node:fs');
      const real = fs.${call};
      fs.${call} = (first, second) => {
        real(first, typeof second === 'string' ? second : second.subarray(0, 50000));
        process.kill(process.pid, 'SIGKILL');
      };`;
    const { cwd, read } = workspace({ 'c.ps2': CARD, 'die.cjs': die });
    const { status } = runNode(['-r', './die.cjs', commandPath('psu-pack'), 'card', 'rm', 'c.ps2', 'A'], { cwd });
    expect(status).not.toBe(0);
    expect([namesOn(read('c.ps2')), codesOf(read('c.ps2'))]).toEqual([names, []]);
  });

  test.each([
    ['the card is unformatted', () => new Uint8Array(8650752).fill(0xff)],
    ['this is a PlayStation 1 memory card', () => Buffer.alloc(131072, 'MC')],
    ['the card image is cut off', () => CARD.subarray(0, 100_000)],
  ])('%s', (message, make) => {
    const { card } = workspace({ 'c.ps2': make() });
    expect(card('ls', 'c.ps2')).toMatchObject({ status: 1, stderr: expect.stringContaining(`c.ps2: ${message}`) });
  });
});

describe('a damaged card', () => {
  test('gives its sound saves, and fails for the others', () => {
    const { card, list } = workspace({ 'c.bin': shortChainCard() });
    const { status, stderr } = card('export', 'c.bin', '-o', 'out');
    expect([status, list('out')]).toEqual([1, ['B.psu']]);
    expect(stderr).toContain('cannot export "A"');
  });

  test('warns that an export may lack saves when the root is cut short', () => {
    const image = cardWith([A, B, makeSave('C', [1])]);
    surgeon(image).setFat(surgeon(image).chainOf()[1], LAST);
    const { stdout, stderr } = workspace({ 'c.bin': image }).card('export', 'c.bin');
    expect(stdout).toBe('A.psu\nB.psu\n');
    expect(stderr).toContain('warning: c.bin: the card is damaged, so saves may be missing');
  });

  test('fails its check until it is repaired, and what is taken off it is kept', () => {
    const { card, read } = workspace({ 'c.bin': shortChainCard() });
    const checked = card('check', 'c.bin', '--json');
    expect(checked.status).toBe(1);
    expect(JSON.parse(checked.stdout).results[0].findings.map(({ code }) => code)).toEqual([
      'lost-clusters',
      'short-chain',
    ]);

    const { status, stdout, stderr } = card('check', 'c.bin', '--repair');
    expect([status, stdout]).toEqual([0, expect.stringContaining('c.bin: no problems found after the repair')]);
    expect(stderr).toContain('the save was taken off the card; what is left of it is in c.bin.salvaged');
    expect(savesOn(read('c.bin'))).toEqual(comparable([B]));
    expect(isSame(read(join('c.bin.salvaged', 'A', 'f2')), A.files[2].data)).toBe(true);
    expect(isSame(read('c.bin.bak'), shortChainCard())).toBe(true);
  });
});

describe.skipIf(!hasCorpus)('real cards', () => {
  const cards = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind === 'card');

  test.each(cards)('info --json of $file', ({ file, kind, ecc, freeBytes, saves }) => {
    const { cwd } = workspace({ card: readCorpus(`ps2/${file}`) });
    const { stdout } = runCommand('psu-pack', ['info', 'card', '--json'], { cwd });
    expect(JSON.parse(stdout)).toMatchObject({ kind, ecc, freeBytes, saves });
  });
});
