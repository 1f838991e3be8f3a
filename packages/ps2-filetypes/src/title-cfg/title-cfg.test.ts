import { hasCorpus, readCorpus, readCorpusJson } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editTitleCfg, readTitleCfg, writeTitleCfg } from '../index';

const edit = (text, changes) => Buffer.from(editTitleCfg(Buffer.from(text), changes)).toString();

describe.skipIf(!hasCorpus)('real files', () => {
  const expected = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind === 'title-cfg');

  test.each(expected)('$file gives its expected values, and its own bytes back', ({ file, entries, lineEnding }) => {
    const bytes = readCorpus(`ps2/${file}`);
    const read = readTitleCfg(bytes);
    expect([read.entries, read.lineEnding]).toEqual([entries, lineEnding]);
    expect(writeTitleCfg(read)).toEqual(bytes);
  });
});

test('any text is written back as it was', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aB=# \r\né', '__proto__'), maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(text, fc.constantFrom('utf8', 'latin1', 'utf16le'), (typed, encoding) => {
      const bytes = new Uint8Array(Buffer.from(encoding === 'utf16le' ? `\ufeff${typed}` : typed, encoding));
      expect(writeTitleCfg(readTitleCfg(bytes))).toEqual(bytes);
    }),
  );
});

test('a value is split at the first "=", and the last of a repeated key counts', () => {
  expect(readTitleCfg(Buffer.from('a=1\r #b=2\r a = x=y \rA=3')).entries).toEqual({ a: 'x=y', A: '3' });
});

test('an edit keeps comments, stray lines and line ends', () => {
  const changes = { boot: 'B.ELF', old: undefined, Version: '2' };
  expect(edit('# hi\r\nboot=A.ELF\r\nstray\r\nold=1\r\nboot=A.ELF\r\nx = 1', changes)).toBe(
    '# hi\r\nboot=B.ELF\r\nstray\r\nboot=B.ELF\r\nx = 1\r\nVersion=2\r\n',
  );
});

test.each([{ title: 'a\nboot=x' }, { 'a=b': 'c' }, { '#a': 'b' }, { '': 'b' }])('%j would not read back', (changes) => {
  expect(() => edit('', changes)).toThrow(expect.objectContaining({ code: 'bad-entry' }));
});
