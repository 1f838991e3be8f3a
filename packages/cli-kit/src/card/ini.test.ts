import { join } from 'node:path';
import { scratchFolder } from '@savekit/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseIni, readIni } from './ini';

test.each([
  ['[Folders]\nCards = a b', 'a b'],
  ['  [ folders ] ; note\r\n\tCARDS="C:\\a=b #1; 2"  \r\n', 'C:\\a=b #1; 2'],
  ['[Folders]\rCards=old\rCards=new', 'new'],
  ['[Folders]\n; Cards = a\n# Cards = b\nCards\n[Other]\nCards = c', undefined],
  ['[Folders]\nCards =', undefined],
])('%j gives %j', (text, value) => {
  expect(parseIni(text).get('Folders', 'Cards')).toBe(value);
});

test('a value is read back whatever surrounds its line', () => {
  const value = fc.stringMatching(/^[\w/\\:#;=][\w /\\:#;=]*\w$/);
  fc.assert(
    fc.property(fc.string(), value, (before, path) => {
      expect(parseIni(`${before}\n[A]\nkey = ${path}\n[B]\nkey = ${before}`).get('A', 'key')).toBe(path);
    }),
  );
});

test('a file is read in any usual encoding, and a missing one is no error', () => {
  const text = '[A]\nkey = é';
  const files = {
    bom: `\ufeff${text}`,
    wide: Buffer.from(`\ufeff${text}`, 'utf16le'),
    old: Buffer.from(text, 'latin1'),
  };
  const folder = scratchFolder(files);
  for (const name of Object.keys(files)) expect(readIni(join(folder, name))?.get('A', 'key')).toBe('é');
  expect(readIni(join(folder, 'missing'))).toBeUndefined();
});
