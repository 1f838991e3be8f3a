import { expect, test } from 'vitest';
import { parseShowdown } from './parse';

test('a text may have 10,000 sets, and no more', () => {
  expect(parseShowdown('Mew\n\n'.repeat(10_000))).toHaveLength(10_000);
  expect(() => parseShowdown('Mew\n\n'.repeat(10_001))).toThrow(expect.objectContaining({ code: 'too-large' }));
});

test('a line may have 500 characters, and no more', () => {
  const withMove = (length) => () => parseShowdown(`Mew\n${'- '.padEnd(length, 'a')}`);
  expect(withMove(500)()).toHaveLength(1);
  expect(withMove(501)).toThrow(expect.objectContaining({ code: 'bad-showdown-text', line: 2 }));
});
