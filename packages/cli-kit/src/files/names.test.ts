import { win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { safeFileName, uniqueFileNames } from './names';

test.each([
  ['BESLES-50325 (a).00', 'BESLES-50325 (a).00'],
  ['../../x', '.._.._x'],
  ['..', '__'],
  ['C:\\x', 'C__x'],
  ['nul.txt', '_nul.txt'],
  ['a\x1b[2J. ', 'a_[2J__'],
  ['', '_'],
])('%j is written as %j', (name, safe) => {
  expect(safeFileName(name)).toBe(safe);
});

test('names never collide or leave their folder', () => {
  expect(uniqueFileNames(['a.bin', 'A.BIN', 'a:', 'a_', 'psu.toml'], ['PSU.toml'])).toEqual([
    'a.bin',
    'A-2.BIN',
    'a_',
    'a_-2',
    'psu-2.toml',
  ]);
  fc.assert(
    fc.property(fc.array(fc.string({ unit: fc.constantFrom(...'aA./\\:-2 '), maxLength: 4 })), (names) => {
      const unique = uniqueFileNames(names);
      expect(new Set(unique.map((name) => name.toLowerCase())).size).toBe(names.length);
      for (const name of unique) expect(win32.dirname(win32.resolve('C:\\out', name))).toBe('C:\\out');
    }),
  );
});
