import { existsSync, readdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { detectSave, FILE_MODE, FOLDER_MODE, readSave, writeSave } from '@ps2/filetypes';
import { corpusPath, hasCorpus, runCommand, runExamples, scratchFolder, sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';

const TIME = { year: 2004, month: 3, day: 2, hour: 1, minute: 30, second: 59 };
const entry = (name: string, mode: number) => ({ name, mode, created: TIME, modified: { ...TIME, day: 9 } });
const saveNamed = (name: string) => ({
  ...entry(name, FOLDER_MODE),
  files: ['z', 'a'].map((file) => ({ ...entry(file, FILE_MODE), data: new Uint8Array(99).fill(7) })),
});
const SAVE = saveNamed('GAME');
const PSU = writeSave(SAVE, 'psu');

const convert = (cwd: string, line: string) => runCommand('psu-pack', ['convert', ...line.split(' ')], { cwd });
const read = (...path: string[]) => new Uint8Array(readFileSync(join(...path)));

test.each([
  ['out.cbs', 'cbs'],
  ['OUT.SPS', 'xps'],
])('%s keeps everything, in silence', (output, format) => {
  const folder = scratchFolder({ 'in.bin': PSU });
  expect(convert(folder, `in.bin -o ${output}`)).toEqual({
    status: 0,
    stdout: `in.bin -> ${output} (GAME, 2 files)\n`,
    stderr: '',
  });
  expect(detectSave(read(folder, output))).toBe(format);
  expect(readSave(read(folder, output))).toEqual(SAVE);
});

test("times are lost to MAX, and come back as the file's own, with a warning each way", () => {
  const folder = scratchFolder({ 'in.psu': PSU });
  expect(convert(folder, 'in.psu -o a.max').stderr).toMatch(/MAX cannot keep the times of the folder and 2 files/);
  utimesSync(join(folder, 'a.max'), 1e9, 1e9);
  expect(convert(folder, 'a.max -o a.psu').stderr).toMatch(/stores no times.*2001-09-09 10:46:40/);
  expect(readSave(read(folder, 'a.psu')).files[1].created).toMatchObject({ year: 2001, hour: 10 });
});

test('inputs with one name get an output each, and a bad one does not stop the rest', () => {
  const folder = scratchFolder({
    'a/x.psu': PSU,
    'bad.psu': PSU.subarray(0, 2000),
    'b/X.cbs': writeSave(saveNamed('OTHER'), 'cbs'),
  });
  const { status, stderr } = convert(folder, 'a/x.psu bad.psu b/X.cbs --to XPS --out-dir out');
  expect(status).toBe(1);
  expect(stderr).toMatch(/error: bad.psu: the data is cut off.*b\/X.cbs: another input has the same name/s);
  expect(readdirSync(join(folder, 'out')).sort()).toEqual(['X-2.xps', 'x.xps']);
  expect(readSave(read(folder, 'out/X-2.xps')).name).toBe('OTHER');
});

test('an existing file needs --force, and an input is never replaced', () => {
  const folder = scratchFolder({ 'in.psu': PSU, 'old.cbs': 'old' });
  symlinkSync('in.psu', join(folder, 'link.max'));
  expect(convert(folder, 'in.psu -o old.cbs')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(convert(folder, 'in.psu -o old.cbs --force').status).toBe(0);
  expect(convert(folder, 'in.psu -o link.max --force').stderr).toMatch(/would replace the input in.psu/);
  expect(read(folder, 'in.psu')).toEqual(PSU);
});

test('a wrong checksum stops a conversion unless it is a rescue', () => {
  const folder = scratchFolder({ 'in.max': writeSave(SAVE, 'max').with(0x40, 1) });
  expect(convert(folder, 'in.max -o out.psu')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('checksum'),
  });
  expect(existsSync(join(folder, 'out.psu'))).toBe(false);
  expect(convert(folder, 'in.max -o out.psu --ignore-checksum').status).toBe(0);
});

test.each([
  ['in.psu -o out.psv', /PSV is read-only.*console key/],
  ['in.psu --to psv --out-dir out', /PSV is read-only/],
  ['in.psu --to zip --out-dir out', /not a format/],
  ['in.psu -o out.bin', /does not tell a format/],
  ['in.psu -o out.max --to cbs', /contradicts/],
  ['in.psu in.psu -o out.max', /2 inputs/],
  ['in.psu', /say where/],
])('"%s" is wrong usage', (line, message) => {
  const folder = scratchFolder({ 'in.psu': PSU });
  expect(convert(folder, line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(readdirSync(folder)).toEqual(['in.psu']);
});

test('the example in the manual works', () => {
  expect(runExamples('docs/ps2-archives.md', { 'game.cbs': writeSave(SAVE, 'cbs') })).toEqual([
    'cbs GAME z,a\nMAX cannot keep the times of the folder and 2 files\n',
  ]);
});

describe.skipIf(!hasCorpus)('real files', () => {
  test('every archive becomes a PSU with the same files', () => {
    const folder = scratchFolder();
    const inputs = readdirSync(corpusPath('ps2/archives')).map((name) => corpusPath(`ps2/archives/${name}`));
    const { status, stdout } = runCommand('psu-pack', ['convert', ...inputs, '--to', 'psu', '--out-dir', folder]);
    const outputs = [...stdout.matchAll(/ -> (.*\.psu) \(/g)].map(([, path]) => path);
    const files = (path: string) => readSave(read(path)).files.map(({ name, data }) => [name, sha256(data)]);
    expect(status).toBe(0);
    expect(outputs.map(files)).toEqual(inputs.map(files));
  });
});
