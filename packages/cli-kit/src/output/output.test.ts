import { expect, test } from 'vitest';
import { formatDelimited, formatTable, printable } from '../index';

test('controls never reach the terminal', () => {
  expect(printable('a\x1b[2J\n\x9b\u202eあ')).toBe('a\\u001b[2J\\u000a\\u009b\\u202eあ');
});

test('a table lines up wide characters and numbers', () => {
  expect(
    formatTable(
      [
        ['Ｒｅｚ', 5, 'x'],
        ['abc', 120, ''],
      ],
      [1],
    ),
  ).toEqual(['Ｒｅｚ    5  x', 'abc     120']);
});

test('CSV keeps formulas as text and quotes what needs it', () => {
  expect(formatDelimited([['=1+1', -3, 'a,"b"', '@x', true]])).toBe(`'=1+1,-3,"a,""b""",'@x,true\r\n`);
});
