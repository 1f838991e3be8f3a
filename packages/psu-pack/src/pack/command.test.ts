import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { detectSave, readIconSys, readSave } from '@ps2/filetypes';
import { formatClockTime } from '@savekit/bytes';
import {
  commandPath,
  corpusPath,
  hasCorpus,
  readCorpusJson,
  repoPath,
  runCommand,
  scratchFolder,
  sha256,
} from '@savekit/test-kit';
import { PNG } from 'pngjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const toml = (name, rest = '') => `[config]\nname = "${name}"\n${rest}`;
const psuPack = (cwd, args, env) => runCommand('psu-pack', args, { cwd, env });
const saveAt = (cwd, path) => readSave(readFileSync(join(cwd, path)));
const namesAt = (cwd, path) => saveAt(cwd, path).files.map(({ name }) => name);

describe.skipIf(!hasCorpus)('beside psu-packer', () => {
  test.each(readCorpusJson('packer/archives.json', { cases: [] }).cases)(
    '$id is the same in any zone and locale',
    (sample) => {
      const files = Object.entries(sample.files).map(([name, size]) => [
        name,
        Buffer.alloc(size, createHash('sha256').update(name).digest()),
      ]);
      const cwd = scratchFolder({ 'psu.toml': sample.toml, ...Object.fromEntries(files) });
      for (const TZ of ['America/St_Johns', 'Pacific/Kiritimati']) {
        expect(psuPack(cwd, ['.', '-o', 'out.psu'], { TZ, LC_ALL: 'tr_TR.UTF-8' }).status).toBe(0);
        expect(sha256(readFileSync(join(cwd, 'out.psu')))).toBe(sample.sha256);
      }
    },
  );

  const readme = corpusPath('../reference/ps2suitcase-readme.txt');
  test.skipIf(!existsSync(readme))("its README's example packs as written, and its colours are cool_blue", () => {
    const [example] = /^\[config\].*^ambient_color[^\n]*/ms.exec(readFileSync(readme, 'utf8'));
    const preset = toml('B', '[icon_sys]\ntitle = "Example Save"\npreset = "cool_blue"');
    const cwd = scratchFolder({
      'a/psu.toml': example,
      'a/BOOT.ELF': 'x',
      'a/TITLE.DB': 'y',
      'a/debug.log': '',
      'b/psu.toml': preset,
    });
    expect(psuPack(cwd, ['a', 'b']).status).toBe(0);
    expect(namesAt(cwd, 'Example Save.psu')).toEqual(['BOOT.ELF', 'icon.sys', 'TITLE.DB']);
    const { data } = saveAt(cwd, 'Example Save.psu').files[1];
    expect(readIconSys(data).lines).toEqual(['Ｅｘａｍｐｌｅ\u3000Ｓａｖｅ', '']);
    expect(data).toEqual(saveAt(cwd, 'B.psu').files[0].data);
    expect(readdirSync(join(cwd, 'a'))).toHaveLength(4);
  });
});

test("the example project packs without a warning, in the format of the output's extension", () => {
  const cwd = scratchFolder();
  for (const format of ['psu', 'max', 'cbs', 'xps']) {
    const output = `out.${format.toUpperCase()}`;
    expect(psuPack(cwd, [repoPath('fixtures/example'), '-o', output, '--strict'])).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(detectSave(readFileSync(join(cwd, output)))).toBe(format);
  }
});

test('the time comes from the flag, the environment or the newest input', () => {
  const cwd = scratchFolder({ 'psu.toml': toml('A'), a: '' });
  utimesSync(join(cwd, 'psu.toml'), 1000, 1000);
  utimesSync(join(cwd, 'a'), 2000, 2000);
  const timeWith = (args, env) => {
    psuPack(cwd, ['.', ...args], { TZ: 'America/Lima', ...env });
    return formatClockTime(saveAt(cwd, 'A.psu').modified);
  };
  expect(timeWith(['--timestamp', '2020-02-02T02:02:02'], { SOURCE_DATE_EPOCH: '60' })).toBe('2020-02-02 02:02:02');
  expect(timeWith([], { SOURCE_DATE_EPOCH: '60' })).toBe('1970-01-01 09:01:00');
  expect(timeWith([])).toBe('1970-01-01 09:33:20');
  expect(psuPack(cwd, ['.'], { SOURCE_DATE_EPOCH: 'soon' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('SOURCE_DATE_EPOCH'),
  });
});

test('globs and a PNG icon work from disk', () => {
  const rest =
    'include = ["*.{bin,txt}", "a[1].dat"]\nexclude = ["b*"]\n[icon_sys]\ntitle = "T"\nlist_icon = "art.png"';
  const png = PNG.sync.write(new PNG({ width: 3, height: 2 }));
  const cwd = scratchFolder({
    'psu.toml': toml('A', rest),
    'a.bin': '',
    'b.bin': '',
    'a[1].dat': '',
    'a1.dat': '',
    'art.png': png,
  });
  expect(psuPack(cwd, ['.', '--strict']).status).toBe(0);
  expect(namesAt(cwd, 'A.psu')).toEqual(['a.bin', 'a[1].dat', 'art.icn', 'icon.sys']);
});

test('many projects keep their own contents, and one that fails does not stop the rest', () => {
  const cwd = scratchFolder({
    'a/psu.toml': toml('A'),
    'a/f': 'long one',
    'bad/psu.toml': '?',
    'check/psu.toml': toml('C'),
    'check/f': 'two',
  });
  const { status, stdout } = psuPack(cwd, ['a', 'bad', './check', '--out-dir', 'dist', '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).results.map(({ ok }) => ok)).toEqual([true, false, true]);
  expect(['dist/A.psu', 'dist/C.psu'].map((path) => String(saveAt(cwd, path).files[0].data))).toEqual([
    'long one',
    'two',
  ]);
});

test.each([
  [['app', '-o', 'out.psu', '--strict'], 1, /no icon\.sys/],
  [
    ['missing', '-o', 'out.psu'],
    1,
    /missing.psu\.toml:3: include lists "BOOT\.ELF", which is not in missing.\n {2}hint: .*"boot\.elf"/,
  ],
  [['app', 'twin'], 1, /would overwrite each other/],
  [['app', '-o', 'card.ps2'], 1, /card add/],
  [['app', '-o', 'app/data'], 1, /left alone/],
  [['nowhere'], 1, /nowhere: cannot read it/],
  [['.'], 1, /no psu\.toml/],
  [['app', 'twin', '-o', 'out.psu'], 2, /--out-dir/],
  [['app', '--timestamp', '1/2/2024'], 2, /ambiguous/],
  [['chekc'], 2, /did you mean "psu-pack check"/],
  [[], 2, /Examples:/],
])('%j exits %i and changes nothing', (args, status, message) => {
  const files = {
    'app/psu.toml': toml('A'),
    'app/data': 'old',
    'twin/psu.toml': toml('a'),
    'out.psu': 'old',
    'card.ps2': 'old',
    'missing/psu.toml': toml('M', 'include = ["BOOT.ELF"]'),
    'missing/boot.elf': '',
  };
  const cwd = scratchFolder(files);
  const before = readdirSync(cwd, { recursive: true });
  expect(psuPack(cwd, args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
});

test('findings become annotations under GitHub Actions', () => {
  const cwd = scratchFolder({ 'psu.toml': toml('A', 'incude = []') });
  const { stderr } = psuPack(cwd, ['.'], { GITHUB_ACTIONS: 'true' });
  expect(stderr).toMatch(/^::warning file=psu\.toml,line=3::.*%0Ahint: did you mean "include"\?$/m);
});

test('--watch packs again after a change, and outlives a mistake', async () => {
  const cwd = scratchFolder({ 'psu.toml': toml('A') });
  const watcher = spawn(process.execPath, [commandPath('psu-pack'), '.', '-o', 'out.psu', '--watch'], { cwd });
  onTestFinished(() => new Promise((done) => watcher.once('close', done).kill()));
  let stderr = '';
  watcher.stderr.on('data', (text) => {
    stderr += text;
  });
  const until = (check) => vi.waitFor(check, { timeout: 60_000 });
  await until(() => expect(namesAt(cwd, 'out.psu')).toEqual([]));
  writeFileSync(join(cwd, 'psu.toml'), 'oops');
  await until(() => expect(stderr).toContain('not valid TOML'));
  writeFileSync(join(cwd, 'new'), 'x');
  writeFileSync(join(cwd, 'psu.toml'), toml('A'));
  await until(() => expect(namesAt(cwd, 'out.psu')).toEqual(['new']));
});

test.each([
  ['--strict check .', 2, /--strict comes before the command "check"/],
  ['--json info psu.toml', 2, /--json comes before the command "info"/],
  ['. -o dist/', 2, /--out-dir/],
  ['. -o -', 2, /names no file/],
  ['. -o Mcd001.PS2', 1, /card add/],
])('"%s" is refused, and writes nothing', (line, status, message) => {
  const cwd = scratchFolder({ 'psu.toml': toml('A') });
  expect(psuPack(cwd, line.split(' '))).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(readdirSync(cwd)).toEqual(['psu.toml']);
});

test('"help check" shows the help of check', () => {
  expect(psuPack(scratchFolder(), ['help', 'check']).stdout).toMatch(/^Usage: psu-pack check.*--strict/s);
});
