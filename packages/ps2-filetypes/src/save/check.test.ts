import { hasCorpus, readCorpus, readCorpusJson } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import {
  checkSave,
  createIcon,
  FILE_MODE,
  FOLDER_MODE,
  layOutTitle,
  readIconSys,
  readSave,
  sizeOnCard,
  writeIcon,
  writeIconSys,
} from '../index';

const time = { year: 2024, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
const icon = writeIcon(createIcon({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 255) }));
const blank = readIconSys(Buffer.from('PS2D'.padEnd(964, '\0')));
const iconSys = (title = 'Demo', name = 'a.icn') =>
  writeIconSys({ ...blank, ...layOutTitle(title), icons: { list: name, copy: name, delete: name } });

function saveWith(changes) {
  const contents = {
    'icon.sys': iconSys(),
    'a.icn': icon,
    'title.cfg': 'title=Demo\nboot=A.ELF\n',
    'A.ELF': 'x',
    ...changes,
  };
  const files = Object.entries(contents)
    .filter(([, data]) => data !== undefined)
    .map(([name, data]) => ({ name, mode: FILE_MODE, created: time, modified: time, data: Buffer.from(data) }));
  return { name: 'APP', mode: FOLDER_MODE, created: time, modified: time, files };
}

test.each([
  [{}, []],
  [{ 'title.cfg': undefined }, []],
  [{ 'icon.sys': iconSys('System', '_SCE8') }, []],
  [{ 'icon.sys': undefined }, ['no-icon-sys']],
  [{ 'icon.sys': 'PS2D' }, ['unreadable-file']],
  [{ 'a.icn': undefined }, ['missing-icon']],
  [{ 'a.icn': icon.subarray(0, 100) }, ['unreadable-icon']],
  [{ 'icon.sys': iconSys('A\nSeventeen letters') }, ['long-title']],
  [{ 'A.ELF': undefined }, ['missing-boot-file']],
  [{ 'title.cfg': 'Title=Demo\n' }, ['no-title', 'no-boot']],
  [{ 'title.cfg': 'title=Demo\nboot = A.ELF\n' }, ['stray-blank']],
  [{ 'title.cfg': Buffer.from('\ufefftitle=Demo\nboot=A.ELF', 'utf16le') }, ['title-cfg-encoding']],
  [{ 'title.cfg': undefined, 'TITLE.CFG': '' }, ['no-title-cfg']],
  [{ 'a?': '' }, ['bad-name']],
])('case %# finds %j', (changes, codes) => {
  expect(checkSave(saveWith(changes)).map(({ code }) => code)).toEqual(codes);
});

test('a boot file in another letter case is pointed out, with its line', () => {
  expect(checkSave(saveWith({ 'A.ELF': undefined, 'a.elf': 'x' }))).toMatchObject([
    { path: 'title.cfg', line: 2, hint: expect.stringContaining('"a.elf"') },
  ]);
});

test('the largest save for an 8 MB card takes 7,999 KB', () => {
  const room = 7999 * 1024 - sizeOnCard(saveWith({ big: '' }));
  expect(checkSave(saveWith({ big: new Uint8Array(room) }))).toEqual([]);
  expect(checkSave(saveWith({ big: new Uint8Array(room + 1) }))).toMatchObject([{ code: 'too-large-for-card' }]);
});

describe.skipIf(!hasCorpus)('real files', () => {
  const games = readCorpusJson('ps2/expected.json', []).filter(
    ({ file, saves }) => file.startsWith('archives/') && /^B[A-Z]S/.test(saves[0].name),
  );

  test.each(games)('$file, which a game wrote, has no findings', ({ file }) => {
    expect(checkSave(readSave(readCorpus(`ps2/${file}`)))).toEqual([]);
  });

  test('Rez takes the 53 KB that it does on a real card', () => {
    expect(sizeOnCard(readSave(readCorpus('ps2/archives/rez.psu')))).toBe(53 * 1024);
  });
});
