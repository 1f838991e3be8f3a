import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { cardWith, gci, hashesOf, idOf, makeSave, withCode, workspace } from '../commands.testing';
import { folderSource } from './folder';

test('a folder is read as Dolphin reads it', () => {
  const { json } = workspace({
    'A/any name.GCI': gci('a'),
    'A/second.gci': gci('a', 2),
    'A/._any name.gci': 'a macOS sidecar',
    'A/b.gci.deleted': gci('b'),
    'A/c.sav': 'not loaded',
    'A/empty.gci': '',
    'A/MC_SYSTEM_AREA': 'a header',
  });
  expect(json('ls', 'A')).toMatchObject({
    kind: 'folder-card',
    saves: [{ id: idOf('a'), blocks: 1, file: 'any name.GCI' }],
    findings: [
      { path: 'c.sav', code: 'not-loaded' },
      { path: 'empty.gci', code: 'unknown-format' },
      { path: 'second.gci', code: 'duplicate-name' },
    ],
  });
});

test('a card becomes a folder and a card again', () => {
  const saves = [makeSave('a:1', 2), makeSave('b')];
  const { run, list, saves: savesOf } = workspace({ 'card.raw': cardWith(...saves) });
  run('convert', 'card.raw', 'Card A', '--folder');
  expect(list('Card A')).toEqual(['01-GSKE-a__3a__1.gci', '01-GSKE-b.gci']);
  run('convert', 'Card A', 'again.raw', '--size', '59');
  expect(savesOf('again.raw')).toEqual(hashesOf(saves));
  expect(run('convert', 'card.raw', 'Card A').stderr).toContain('the folder already holds saves');
});

test("a new save whose file name is another's gets a 0, and a replacement keeps its file", () => {
  const { run, list, hash } = workspace({ 'A/01-gske-a.gci': gci('b'), 'a.gci': gci('a'), 'b.gci': gci('b', 2) });
  expect(run('add', 'A', 'a.gci', 'b.gci').stderr).toContain('already has "01-GSKE-b"');
  expect(list('A')).toEqual(['01-gske-a.gci']);
  run('add', 'A', 'a.gci', 'b.gci', '--replace');
  expect(Object.fromEntries(list('A').map((file) => [file, hash(`A/${file}`)]))).toEqual({
    '01-GSKE-a0.gci': hash('a.gci'),
    '01-gske-a.gci': hash('b.gci'),
    '01-gske-a.gci.bak': sha256(gci('b')),
  });
});

test('rm renames every file of a save, and never over an earlier one', () => {
  const { run, list } = workspace({
    'A/a.gci': gci('a'),
    'A/a.gci.deleted': '',
    'A/a0.gci': gci('a'),
    'A/b.gci': gci('b'),
  });
  run('rm', 'A', 'a.gci');
  run('rm', 'A', 'b', '--no-backup');
  expect(list('A')).toEqual(['a.gci.2.deleted', 'a.gci.deleted', 'a0.gci.deleted']);
});

test('a batch that fails part of the way is taken back', () => {
  const { folder, list, hash } = workspace({ 'a.gci': gci('a'), 'b.gci': gci('b') });
  const source = folderSource(folder);
  rmSync(join(folder, 'b.gci'));
  const saves = [makeSave('new'), makeSave('a', 2), makeSave('b', 2)];
  expect(() => source.add(saves, { replace: true, backup: false })).toThrow(
    withCode(expect.stringMatching(/^cannot-/)),
  );
  expect([list(), hash('a.gci')]).toEqual([['a.gci'], sha256(gci('a'))]);
});
