import { addSaves, BLOCK_SIZE, formatCard, listCard, readSave, writeSave } from '@gcn/memcard';
import { sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { cardWith, gci, hashesOf, idOf, makeSave, TIME, tampered, withBadBlocks, workspace } from '../commands.testing';

const SAVES = [makeSave('alpha', 3), makeSave('beta', 2)];
const CARD = cardWith(...SAVES);
const JAPANESE = { gameCode: 'GSKJ', encoding: 'shift-jis' };

test('a card is created, filled from each format, listed, exported and emptied', () => {
  const { run, list, saves } = workspace({ 'a.bin': writeSave(SAVES[0], 'sav'), 'b.gci': writeSave(SAVES[1], 'gcs') });
  expect(run('create', 'card.raw', '--size', '59').status).toBe(0);
  expect(run('add', 'card.raw', 'a.bin', 'b.gci').stdout).toBe('Added 2 saves to card.raw\n');
  expect(run('ls', 'card.raw').stdout).toBe(
    [
      'Name           Blocks  Modified             Title',
      '01-GSKE-alpha       3  2004-03-22 12:30:05  alpha 0/3',
      '01-GSKE-beta        2  2004-03-22 12:30:05  beta 0/2',
      '2 saves, 54 of 59 blocks free\n',
    ].join('\n'),
  );
  run('export', 'card.raw', '-o', 'out', '--to', 'sav');
  expect(list('out').flatMap((file) => saves(`out/${file}`))).toEqual(hashesOf(SAVES));
  expect(run('rm', 'card.raw', 'alpha', idOf('beta')).status).toBe(0);
  expect([saves('card.raw'), saves('card.raw.2.bak')]).toEqual([[], hashesOf(SAVES)]);
});

test.each([
  [['card.raw'], 2043, 'windows-1252'],
  [['MemoryCardB.JAP.251.raw'], 251, 'shift-jis'],
  [['card.gcp', '--size', '8', '--encoding', 'shift-jis'], 123, 'shift-jis'],
])('create %j makes %i blocks', (args, blocks, encoding) => {
  const { run, read } = workspace();
  run('create', ...args);
  expect(listCard(read(args[0]))).toMatchObject({ blocks, encoding, findings: [] });
});

describe('nothing is lost', () => {
  const crowded = addSaves(
    formatCard({ blocks: 251, time: TIME }),
    Array.from({ length: 127 }, (_, index) => makeSave(`save${index}`)),
  );
  const files = { 'new.gci': gci('new'), 'big.gci': gci('big', 55), 'dup.gci': gci('beta'), 'bad.gci': 'text' };

  test.each([
    [CARD, ['add', 'card.raw', 'new.gci', 'big.gci'], 'the 2 saves need 56 blocks, with 54 free'],
    [crowded, ['add', 'card.raw', 'new.gci'], 'the directory is full'],
    [CARD, ['add', 'card.raw', 'new.gci', 'dup.gci'], 'already has "01-GSKE-beta"'],
    [CARD, ['add', 'card.raw', 'new.gci', 'bad.gci'], 'bad.gci: this is not a GameCube card'],
    [CARD, ['rm', 'card.raw', 'alpha', 'GSKE'], 'more than one save answers to "GSKE"'],
    [CARD, ['create', 'card.raw'], 'it already exists'],
    [CARD, ['convert', 'new.gci', 'card.raw'], 'it already exists'],
    [withBadBlocks(CARD, 1), ['add', 'card.raw', 'new.gci'], 'the card is damaged, so it was left alone'],
    [new Uint8Array(CARD.length), ['add', 'card.raw', 'new.gci'], 'card.raw: the card is not formatted'],
    [gci('single'), ['add', 'card.raw', 'new.gci'], 'this is a single save, not a card'],
  ])('refusal %# leaves the file as it was', (image, args, message) => {
    const { run, hash, list } = workspace({ ...files, 'card.raw': image });
    expect(run(...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
    expect([hash('card.raw'), list().length]).toEqual([sha256(image), 5]);
  });

  test('awkward names are exported under safe and distinct ones', () => {
    const saves = [makeSave('4:a/../b'), makeSave('表\x1b', 1, JAPANESE), makeSave('Case'), makeSave('case')];
    const { run, list } = workspace({ 'card.raw': cardWith(...saves) });
    expect(run('export', 'card.raw', '-o', 'out').status).toBe(0);
    expect(list('out')).toEqual([
      '01-GSKE-4__3a__a__2f__..__2f__b.gci',
      '01-GSKE-Case.gci',
      '01-GSKE-case-2.gci',
      '01-GSKJ-表__1b__.gci',
    ]);
    expect(run('ls', 'card.raw').stdout).not.toContain('\x1b');
  });

  test('a save for the other region is added with a warning', () => {
    const { run } = workspace({ 'card.raw': CARD, 'j.gci': gci('j', 1, JAPANESE) });
    expect(run('add', 'card.raw', 'j.gci')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('is Japanese'),
    });
  });
});

describe('damaged cards', () => {
  test.each([
    [withBadBlocks(CARD, 3), 'the block table in block 3 is damaged'],
    [CARD.subarray(0, 40 * BLOCK_SIZE), 'it is a short dump'],
  ])('case %# is listed and exported with a warning, then repaired', (image, warning) => {
    const { run, json, list, saves } = workspace({ 'card.raw': image });
    const warned = { status: 0, stderr: expect.stringContaining(`warning: card.raw: ${warning}`) };
    expect(run('ls', 'card.raw')).toMatchObject(warned);
    expect(run('export', 'card.raw', '-o', 'out')).toMatchObject(warned);
    expect(list('out')).toHaveLength(2);
    expect(json('check', 'card.raw', '--repair')).toMatchObject({
      ok: true,
      results: [{ path: 'card.raw', findings: [], lost: [] }],
    });
    expect(saves('card.raw')).toEqual(hashesOf(SAVES));
  });

  test('a repair keeps what is left of a save that it takes off', () => {
    const { run, read } = workspace({ 'card.raw': cardWith(makeSave('cut', 3)).subarray(0, 7 * BLOCK_SIZE) });
    expect(run('check', 'card.raw', '--repair').stderr).toContain('what is left of it is in card.raw.salvaged');
    expect(readSave(read('card.raw.salvaged/01-GSKE-cut.gci')).data).toHaveLength(2 * BLOCK_SIZE);
  });

  test('an unreadable save fails check and export, without holding back the others', () => {
    const image = tampered(CARD, 'directory', (view) => view.setUint16(0x36, 900));
    const { run, list, json } = workspace({ 'card.raw': image });
    expect([run('check', 'card.raw').status, run('export', 'card.raw', '-o', 'out').status]).toEqual([1, 1]);
    expect(list('out')).toEqual(['01-GSKE-beta.gci']);
    expect(json('info', 'card.raw').saves.map((save) => save.sha256)).toEqual([undefined, sha256(SAVES[1].data)]);
  });
});

test('check gives a cut-off single save as a finding', () => {
  const { json } = workspace({ 'cut.gci': gci('a', 2).subarray(0, 9000) });
  expect(json('check', 'cut.gci', '--repair')).toMatchObject({
    ok: false,
    results: [{ findings: [{ code: 'truncated' }] }],
  });
});

describe('convert', () => {
  test('resizes a card and keeps its serial', () => {
    const { run, read, saves } = workspace({ 'card.raw': CARD });
    run('convert', 'card.raw', '-o', 'big.raw', '--size', '123');
    expect([listCard(read('big.raw')).blocks, saves('big.raw')]).toEqual([123, hashesOf(SAVES)]);
    expect([...read('big.raw').subarray(0, 32)]).toEqual([...CARD.subarray(0, 32)]);
  });

  test('keeps a backup when the output is the card itself', () => {
    const { run, read, hash } = workspace({ 'card.raw': CARD });
    expect(run('convert', 'card.raw', './card.raw', '--size', '123', '--force').status).toBe(0);
    expect([listCard(read('card.raw')).blocks, hash('card.raw.bak')]).toEqual([123, sha256(CARD)]);
  });

  test('goes between single-save formats, and from one to a card of its region', () => {
    const { run, read, hash } = workspace({ 'j.gci': gci('j', 1, JAPANESE), 'card.raw': CARD });
    run('convert', 'j.gci', 'j.SAV');
    run('convert', 'j.SAV', 'j.bin', '--to', 'gcs');
    run('convert', 'j.bin', 'j.raw', '--size', '59');
    expect(hash('j.bin')).toBe(sha256(writeSave(readSave(read('j.gci')), 'gcs')));
    expect(listCard(read('j.raw'))).toMatchObject({ encoding: 'shift-jis', freeBlocks: 58 });
    expect(run('convert', 'card.raw', 'all.gci').stderr).toContain('it holds 2 saves');
  });
});

test.each([
  [['create', 'a.raw', '--size', '60']],
  [['create', 'a.gci']],
  [['convert', 'a.raw', 'b.gci', '--size', '59']],
  [[]],
])('%j is wrong usage', (args) => {
  const { run, list } = workspace();
  expect([run(...args).status, list()]).toEqual([2, []]);
});

test('not even --force lets an export or a picture replace the card that it comes from', () => {
  const name = '01-GSKE-beta.gci';
  const image = cardWith(makeSave('beta', 2, { imageOffset: 0, bannerFlags: 2 }));
  const { run, hash } = workspace({ [name]: image });
  expect(run('export', name, '--force').stderr).toContain('would replace the input');
  expect(run('icon', name, '--banner', '-o', name, '--force').stderr).toContain('would replace the input');
  expect(hash(name)).toBe(sha256(image));
});
