import { symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { readPsu, writePsu } from '@ps2/filetypes';
import { readCard } from '@ps2/memcard';
import { expect, test } from 'vitest';
import { A, B, cardWith, isSame, makeFile, makeSave, TIME, workspace } from '../card.testing';
import { readFolderSave } from './read';

const SUPERBLOCK = { 'F/_pcsx2_superblock': cardWith([]).subarray(0, 0x2000) };
const at = (second: number) => ({ year: 2001, month: 9, day: 9, hour: 1, minute: 46, second });

test('a save is read in the order and with the times of its index', () => {
  const { cwd } = workspace({
    'S/_pcsx2_index': `{%ROOT: {timeCreated: 1000000000, timeModified: 1000000001},
      a: {order: 2, timeCreated: 1000000002, timeModified: 1000000003},
      z: {order: 1, timeCreated: 1000000004, timeModified: 1000000005}, gone: {order: 3}}`,
    'S/a': 'A',
    'S/z': 'Z',
    'S/unlisted': '',
    'S/.DS_Store': '',
    'S/_pcsx2_deleted_old': '',
  });
  utimesSync(join(cwd, 'S/unlisted'), 1_000_000_009, 1_000_000_009);
  expect(readFolderSave(join(cwd, 'S'))).toMatchObject({
    name: 'S',
    mode: 0x8427,
    created: at(40),
    modified: at(41),
    files: [
      { name: 'unlisted', modified: at(49) },
      { name: 'z', mode: 0x8497, created: at(44), modified: at(45), data: Uint8Array.of(90) },
      { name: 'a', created: at(42), modified: at(43) },
    ],
  });
});

test('a link that leads back to its own folder is refused', () => {
  const { cwd } = workspace({ 'S/a': '' });
  symlinkSync(join(cwd, 'S'), join(cwd, 'S/again'), 'junction');
  expect(() => readFolderSave(join(cwd, 'S'))).toThrow('folders nest more than 32 deep');
});

test('an image goes to a folder card and back with nothing changed', () => {
  const files = [makeFile('z', 3), { ...makeFile('a:b.', 4), attributes: 5 }, makeFile('007', 0)];
  const noTime = { ...TIME, year: 0, month: 0, day: 0 };
  const odd = { ...B, name: 'ODD%', mode: 0xa427, modified: noTime, files, folders: [makeSave('SUB', [7])] };
  const { card, read, list } = workspace({ 'c.ps2': cardWith([A, odd], true) });
  expect(card('convert', 'c.ps2', 'F', '--folder').status).toBe(0);
  expect(list('F')).toEqual(['A', 'ODD_', '_pcsx2_superblock']);
  expect(list('F/A')).toEqual(['_pcsx2_index', 'f0', 'f1', 'f2']);
  expect(list('F/ODD_')).toEqual(['007', 'SUB', '_pcsx2_index', '_pcsx2_meta', '_pcsx2_meta_directory', 'a_b_', 'z']);
  expect([read('F/_pcsx2_superblock').length, read('F/_pcsx2_superblock')[0x16]]).toEqual([0x2000, 0x6f]);
  expect(card('ls', 'F').stdout).toMatch(/^ODD% +8 KB {2}-\n2 saves, in a PCSX2 folder card/m);

  card('convert', 'F', 'back.ps2');
  expect(readCard(read('back.ps2')).saves).toEqual([A, odd]);
});

test('replaced and removed saves are kept under the name that PCSX2 ignores', () => {
  const newer = makeSave('A', [9]);
  const { card, read, list } = workspace({ ...SUPERBLOCK, 'newer.psu': writePsu(newer) });
  card('add', 'F', 'a.psu', 'b.psu');
  card('add', 'F', 'newer.psu', '--replace');
  card('export', 'F', 'A', '-o', 'out');
  expect(readPsu(new Uint8Array(read('out/A.psu')))).toEqual(newer);
  card('rm', 'F', 'A');
  card('rm', 'F', 'B', '--no-backup');
  expect(list('F')).toEqual(['_pcsx2_deleted_A', '_pcsx2_deleted_A.2', '_pcsx2_superblock']);
  expect(isSame(read('F/_pcsx2_deleted_A/f0'), A.files[0].data)).toBe(true);
});

test.each([
  ['the card already has "OLD"', makeSave('OLD', [1])],
  ['"OLD" and "old" would have the same name on disk', makeSave('old', [1])],
  ['cannot hold the name "_pcsx2_index"', { ...A, files: [makeFile('_pcsx2_index', 1)] }],
  ['"BIG" needs 8003 KB, and 8000 KB is free', makeSave('BIG', [8000 * 1024])],
])('a batch is refused whole: %s', (message, save) => {
  const { card, snapshot } = workspace({ ...SUPERBLOCK, 'F/OLD/file': '', 'bad.psu': writePsu(save) });
  const before = snapshot();
  expect(card('add', 'F', 'b.psu', 'bad.psu')).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(snapshot()).toEqual(before);
});

test('create never replaces a folder, even with --force', () => {
  const { card, list } = workspace({ ...SUPERBLOCK, 'F/OLD/file': '' });
  expect(card('create', 'F', '--folder', '--force').status).toBe(1);
  expect(list('F/OLD')).toEqual(['file']);
});

test('check names an unformatted card, which repair formats, and a broken index, which it leaves', () => {
  const { card } = workspace({ 'F/_pcsx2_superblock': '', 'F/S/_pcsx2_index': 'a: {order: 1' });
  expect(card('check', 'F').stderr).toContain('F: the folder card is unformatted');
  const { status, stdout, stderr } = card('check', 'F', '--repair');
  expect([status, stdout]).toEqual([1, expect.stringContaining('Mended: the folder card is unformatted')]);
  expect(stderr).toContain(`F: ${join('S', '_pcsx2_index')}:1: the index is not valid YAML`);
});
