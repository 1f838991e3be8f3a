import { readFrozen } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { dumpBattleVideo, dumpEncryptedSave, keyFileName, readBank, readKey, summarizeKey } from './index';

test('the frozen bank gives a Pokémon of each format', () => {
  const boxes = ['pk3', 'pk4', 'pk5', 'pk6', 'pk7', 'pb7', 'pk8']
    .map((format, index) => ({
      box: index % 2,
      slot: index * 4,
      format,
      species: 25 + index,
      level: 10 + index,
      nickname: format.toUpperCase(),
      otName: 'Robin',
      tid: 1234,
      sid: 5678,
    }))
    .sort((a, b) => a.box - b.box);
  expect(readBank(readFrozen('pokemon/bank.bnk.gz'))).toMatchObject({ version: 3, boxCount: 2, boxes, findings: [] });
});

test('the frozen save key keeps its name and all that it learned, and opens its backup', () => {
  const key = readKey(readFrozen('pokemon/save-key.bin.gz'));
  expect(keyFileName(key)).toBe('SAV Key - l4UilY0NPtM=.bin');
  expect(summarizeKey(key)).toMatchObject({ kind: 'save', game: 'usum', style: 'new', unlocked: 12 });
  const { pokemon } = dumpEncryptedSave(readFrozen('pokemon/backup.sav.gz'), key);
  expect(pokemon.filter(({ ghost }) => !ghost).map(({ box, slot, species }) => `${box}:${slot} ${species}`)).toEqual([
    '0:2 726',
    '0:3 365',
    '1:0 610',
    '1:1 264',
    '1:2 663',
    '1:3 529',
    '1:4 630',
    '1:5 199',
  ]);
});

test('the frozen video key keeps its name, and opens both teams of its video', () => {
  const key = readKey(readFrozen('pokemon/video-key.bin.gz'));
  expect(keyFileName(key)).toBe('BV Key - 3+wNh5B5-cR1CqH0DcsuDg==.bin');
  const { teams, findings } = dumpBattleVideo(readFrozen('pokemon/video.bin.gz'), key);
  expect(teams.map((team) => team.map(({ species }) => species))).toEqual([
    [151, 510, 478],
    [179, 712],
  ]);
  expect(findings).toEqual([]);
});
