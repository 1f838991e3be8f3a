import { expect, test } from 'vitest';
import { parseShowdown } from './parse';

test('a text may have 10,000 sets, and no more', () => {
  expect(parseShowdown('Mew\n\n'.repeat(10_000))).toHaveLength(10_000);
  expect(() => parseShowdown('Mew\n\n'.repeat(10_001))).toThrow(expect.objectContaining({ code: 'too-large' }));
});
