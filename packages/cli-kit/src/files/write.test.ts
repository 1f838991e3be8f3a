import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { editInPlace, readInput, writeOutput } from '../index';

const bytes = (text) => Buffer.from(text);
const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

describe('writeOutput', () => {
  test('replaces a file only when forced', () => {
    const folder = scratchFolder({ out: 'old' });
    expect(() => writeOutput(join(folder, 'out'), 'new')).toThrow(/already exists/);
    writeOutput(join(folder, 'out'), [bytes('ne'), bytes(''), bytes('w')], { force: true });
    expect(contents(folder)).toEqual({ out: 'new' });
  });

  test.skipIf(process.platform === 'win32')('follows links, even dangling ones, and keeps the mode', () => {
    const folder = scratchFolder({ real: 'old' });
    chmodSync(join(folder, 'real'), 0o640);
    symlinkSync('real', join(folder, 'link'));
    symlinkSync('unborn', join(folder, 'dangling'));
    for (const name of ['link', 'dangling']) writeOutput(join(folder, name), 'new', { force: true });
    expect(contents(folder)).toEqual({ real: 'new', link: 'new', unborn: 'new', dangling: 'new' });
    expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
    expect(statSync(join(folder, 'real')).mode & 0o777).toBe(0o640);
  });

  test('refuses a folder', () => {
    expect(() => writeOutput(scratchFolder(), 'new', { force: true })).toThrow(/it is a folder/);
  });
});

describe('editInPlace', () => {
  test('keeps every older backup', () => {
    const folder = scratchFolder({ save: 'one' });
    editInPlace(join(folder, 'save'), bytes('two'), { original: bytes('one') });
    editInPlace(join(folder, 'save'), bytes('three'), { original: bytes('two') });
    editInPlace(join(folder, 'save'), bytes('four'), { original: bytes('three'), backup: false });
    expect(contents(folder)).toEqual({ save: 'four', 'save.bak': 'one', 'save.2.bak': 'two' });
  });

  test('a backup does not change with another name for the old file', () => {
    const folder = scratchFolder({ save: 'one' });
    linkSync(join(folder, 'save'), join(folder, 'twin'));
    editInPlace(join(folder, 'save'), bytes('two'), { original: bytes('one') });
    writeFileSync(join(folder, 'twin'), 'later');
    expect(contents(folder)).toEqual({ save: 'two', 'save.bak': 'one', twin: 'later' });
  });

  test('changes nothing when the result is unsound, or the file has changed meanwhile', () => {
    const folder = scratchFolder({ save: 'one' });
    const path = join(folder, 'save');
    const edit = (verify) => () => editInPlace(path, bytes('two'), { original: bytes('one'), verify });
    expect(edit(() => JSON.parse('{'))).toThrow(SyntaxError);
    expect(contents(folder)).toEqual({ save: 'one' });
    expect(edit(() => writeFileSync(path, 'uno'))).toThrow(/another program changed it/);
    expect(contents(folder)).toEqual({ save: 'uno' });
  });
});

test('readInput names what it cannot read', () => {
  const folder = scratchFolder({ big: new Uint8Array(2049) });
  expect(() => readInput(join(folder, 'big'), 2048)).toThrow(/over the limit of 2 KB/);
  expect(() => readInput(join(folder, 'none'), 1)).toThrow(/no such file/);
  expect(() => readInput(folder, 1)).toThrow(/folder/);
});
