import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { readIconSys, writePsu } from '@ps2/filetypes';
import { formatClockTime } from '@savekit/bytes';
import { hasCorpus, readCorpusJson, repoPath, sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { buildProject, checkProject, createProject, ICON_SYS_PRESETS, memoryFolder } from '../index';

const icon = createProject({ name: 'A' }).find(({ name }) => name === 'icon.icn').data;
const folderOf = (files) =>
  memoryFolder(Object.entries(files).map(([name, data]) => ({ name, data: Buffer.from(data) })));
const build = (toml, files = {}, options = {}) =>
  buildProject(folderOf({ 'psu.toml': `[config]\nname = "A"\n${toml}`, ...files }), options);
const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const namesOf = ({ save }) => save.files.map(({ name }) => name);
const fileOf = ({ save }, wanted) => save.files.find(({ name }) => name === wanted).data;
const iconSysOf = (table, files) => readIconSys(fileOf(build(`[icon_sys]\ntitle = "T"\n${table}`, files), 'icon.sys'));

describe.skipIf(!hasCorpus)("psu-packer's archives", () => {
  test.each(readCorpusJson('packer/archives.json', { cases: [] }).cases)('$id is the same, byte for byte', (sample) => {
    const files = Object.entries(sample.files).map(([name, size]) => [
      name,
      Buffer.alloc(size, createHash('sha256').update(name).digest()),
    ]);
    const built = buildProject(folderOf({ 'psu.toml': sample.toml, ...Object.fromEntries(files) }));
    expect(namesOf(built)).toEqual(sample.order);
    expect(sha256(writePsu(built.save))).toBe(sample.sha256);
  });
});

describe('choosing files', () => {
  const files = empty(
    'b.icn',
    'a[1].bin',
    'a1.bin',
    'B.icn',
    '.hidden',
    'A.psu',
    '.DS_Store',
    '._b.icn',
    'thumbs.db',
    'desktop.ini',
    '.gitignore',
    '.git/HEAD',
  );

  test.each([
    ['', ['.hidden', 'a1.bin', 'a[1].bin', 'B.icn', 'b.icn']],
    ['include = []\nexclude = []', ['.hidden', 'a1.bin', 'a[1].bin', 'B.icn', 'b.icn']],
    ['include = ["*"]\nexclude = ["*.{bin,txt}", "absent"]', ['.hidden', 'B.icn', 'b.icn']],
    ['include = ["a[1].bin"]', ['a[1].bin']],
    ['include = ["a[0-9].bin", "./a1.bin", "psu.toml"]', ['a1.bin']],
    ['include = ["**/*.icn"]\nexclude = ["b.icn"]', ['B.icn']],
    ['include = ["b.icn", "a1.bin"]\nkeep_order = true', ['b.icn', 'a1.bin']],
    ['include = ["b.icn", "a1.bin"]\n[rename]\n"a1.bin" = "z:1"', ['b.icn', 'z:1']],
  ])('%j', (toml, names) => {
    expect(namesOf(build(toml, files))).toEqual(names);
  });

  test('a subfolder is skipped with a warning, unless it is excluded', () => {
    const codes = (toml) => build(toml, empty('src/main.c')).findings.map(({ code }) => code);
    expect(codes('')).toContain('subfolder');
    expect(codes('exclude = ["src/"]')).not.toContain('subfolder');
  });

  test('a missing include is an error with a suggestion, or a warning on request', () => {
    const problem = { code: 'missing-include', line: 3, hint: expect.stringContaining('has "boot.elf"') };
    expect(() => build('include = ["BOOT.ELF"]', empty('boot.elf'))).toThrow(expect.objectContaining(problem));
    expect(build('include = ["BOOT.ELF"]', empty('boot.elf'), { skipMissing: true }).findings[0]).toMatchObject(
      problem,
    );
  });

  test.each([
    ['', empty('x'.repeat(33)), 'bad-name'],
    ['[rename]\na = "b"', empty('a', 'b'), 'duplicate-name'],
    ['include = ["*a*a*a*a*a*a*b"]', empty('a'), 'bad-glob'],
  ])('%j with %j cannot be packed', (toml, contents, code) => {
    expect(checkProject(folderOf({ 'psu.toml': `[config]\nname = "A"\n${toml}`, ...contents }))).toMatchObject([
      { severity: 'error', code },
    ]);
  });

  test('a project over the limit is refused before any file is read', () => {
    const folder = folderOf({ 'psu.toml': '[config]\nname = "A"' });
    const entries = [...folder.entries, { name: 'big', kind: 'file', size: 2 ** 27 + 1, modified: 0 }];
    expect(checkProject({ ...folder, entries })).toMatchObject([{ code: 'too-large' }]);
  });
});

describe('the time', () => {
  const timeOf = (line, options) => {
    const files = [
      { name: 'psu.toml', data: Buffer.from(`[config]\nname = "OSDXMB"\nexclude = ["log"]\n${line}`), modified: 10 },
      { name: 'a', data: new Uint8Array(), modified: 20.9 },
      { name: 'log', data: new Uint8Array(), modified: 30 },
    ];
    const { save } = buildProject(memoryFolder(files), { now: 50, ...options });
    expect(save.files[0]).toMatchObject({ created: save.created, modified: save.created });
    return formatClockTime(save.modified);
  };

  test.each([
    ['timestamp = "2001-01-01"', { timestamp: '2002-02-02', sourceDateEpoch: 40 }, '2002-02-02 00:00:00'],
    ['timestamp = "2001-01-01"', { sourceDateEpoch: 40 }, '2001-01-01 00:00:00'],
    ['', { sourceDateEpoch: 40 }, '1970-01-01 09:00:40'],
    ['', {}, '1970-01-01 09:00:20'],
    ['timestamp = "now"', {}, '1970-01-01 09:00:50'],
    ['timestamp = "sas"', {}, '2098-12-31 16:03:20'],
  ])('%j with %j is %s', (line, options, time) => {
    expect(timeOf(line, options)).toBe(time);
  });
});

describe('[icon_sys]', () => {
  test.each([
    ['"PS2 Save File"', 0],
    ['"software(ps2)"', 1],
    ['"UNRECOGNIZED  DATA"', 2],
    ['"Software (PocketStation)"', 3],
    ['"settings_ps2"', 4],
    ['"System Driver"', 5],
    ['"0x1F"', 31],
    ['0x04', 4],
    ['"3"', 3],
    ['"save_file"', 0],
    ['"software"', 1],
    ['"Unrecognized"', 2],
    ['"data"', 2],
    ['"PocketStation"', 3],
    ['"settings"', 4],
    ['"driver"', 5],
  ])('flags = %s is %i', (typed, flags) => {
    expect(iconSysOf(`flags = ${typed}`).flags).toBe(flags);
  });

  test('given keys override the preset', () => {
    const made = iconSysOf('preset = "warm_sunset"\nambient_color = { r = 1, g = 0.5, b = 0 }');
    expect(made.backgroundColors).toEqual(ICON_SYS_PRESETS.warm_sunset.backgroundColors);
    expect(made.ambientColor).toEqual({ r: 1, g: 0.5, b: 0, a: 1 });
  });

  test('it is sorted in with the rest, replaces the old one, and may be included though absent', () => {
    expect(namesOf(build('[icon_sys]\ntitle = "T"', empty('z', 'ICON.SYS', 'a')))).toEqual(['a', 'icon.sys', 'z']);
    expect(namesOf(build('include = ["icon.sys"]\n[icon_sys]\ntitle = "T"'))).toEqual(['icon.sys']);
  });

  const own = iconSysOf('list_icon = "l"\ncopy_icon = "c"\ndelete_icon = "d"').original;
  test.each([
    ['copy_icon = "x"', { 'icon.sys': own, 'list.icn': icon }, ['l', 'x', 'd']],
    ['', { 'list.icn': icon, 'copy.icn': icon, 'del.icn': icon }, ['list.icn', 'copy.icn', 'del.icn']],
    ['', { 'model.bin': icon, 'windows.ico': '\0\0\x01\0\x01\0' }, ['model.bin', 'model.bin', 'model.bin']],
    ['', { 'a.icn': icon, 'b.icn': icon }, ['icon.icn', 'icon.icn', 'icon.icn']],
  ])('icons, case %#', (table, files, names) => {
    expect(Object.values(iconSysOf(table, files).icons)).toEqual(names);
  });

  test('a PNG is converted, and takes a free name', () => {
    const files = { 'art.png': Buffer.from('\x89PNG', 'latin1'), 'art.icn': 'other' };
    const built = build('[icon_sys]\ntitle = "T"\nlist_icon = "art.png"', files, { iconFromPng: () => icon });
    expect(namesOf(built)).toEqual(['art-2.icn', 'art.icn', 'icon.sys']);
    expect(Object.values(readIconSys(fileOf(built, 'icon.sys')).icons)).toEqual([
      'art-2.icn',
      'art-2.icn',
      'art-2.icn',
    ]);
  });

  test('a finding points at the key that fixes it', () => {
    expect(build('[icon_sys]\ntitle = "T"\ncopy_icon = "b.icn"', { 'a.icn': icon }).findings).toMatchObject([
      { code: 'missing-icon', path: 'psu.toml', line: 5 },
    ]);
  });
});

test('a title.cfg that OPL could not read is converted, and any other is left alone', () => {
  const packed = (data) => Buffer.from(fileOf(build('', { 'title.cfg': data }), 'title.cfg')).toString();
  expect(packed(Buffer.from('\ufefftitle=é\r\n', 'utf16le'))).toBe('title=é\r\n');
  expect(packed('title=A\rboot=B\r')).toBe('title=A\nboot=B\n');
  expect(packed('\ufefftitle=A\r\n')).toBe('\ufefftitle=A\r\n');
});

test.each([
  [{}, ['psu.toml', 'title.cfg', 'BOOT.ELF', 'icon.icn']],
  [{ 'app.elf': 'x', 'one.icn': icon }, ['psu.toml', 'title.cfg']],
  [{ 'a.icn': icon, 'copy.icn': icon }, ['psu.toml', 'title.cfg', 'BOOT.ELF']],
])('a new project, case %#, has no findings', (existing, made) => {
  const files = createProject({ name: 'APP_A.B', existing: Object.keys(existing) });
  expect(files.map(({ name }) => name)).toEqual(made);
  expect(
    checkProject(folderOf({ ...existing, ...Object.fromEntries(files.map(({ name, data }) => [name, data])) })),
  ).toEqual([]);
});

test('a rename of a file that is not there is a warning', () => {
  const [finding] = build('[rename]\nslot_2 = "slot:1"', empty('slot_1')).findings;
  expect(finding).toMatchObject({ code: 'unused-rename', line: 4, hint: 'did you mean "slot_1"?' });
});

test('an icon in a subfolder is refused as that', () => {
  expect(() => iconSysOf('list_icon = "art/icon.png"')).toThrow(/is in another folder/);
});

test('the example project has the icon that a new project gets', () => {
  expect(sha256(readFileSync(repoPath('fixtures/example/icon.icn')))).toBe(sha256(icon));
});
