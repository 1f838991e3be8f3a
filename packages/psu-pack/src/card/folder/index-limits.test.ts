import { expect, test } from 'vitest';
import { readIndex, writeIndex } from './index-file';

test.each([
  ['nested too deeply', 'a: '.repeat(20_000)],
  ['nested too deeply', '['.repeat(20_000)],
  ['has a YAML alias', 'a: {order: &self [*self]}'],
  ['more than a save can hold', '\n'.repeat(400_001)],
])('an index is refused as: %s', (cause, text) => {
  const refusal = { code: 'bad-index', message: expect.stringContaining(cause) };
  expect(() => readIndex(Buffer.from(text))).toThrow(expect.objectContaining(refusal));
});

test('the index of a save of 10,000 files is within the limits', () => {
  const entry = (order) => ({ order, timeCreated: 1_700_000_000, timeModified: 1_700_000_000 });
  const index = new Map(Array.from({ length: 10_000 }, (_, at) => [`file ${at}`, entry(at + 1)]));
  expect(readIndex(Buffer.from(writeIndex(index))).get('file 9999')).toEqual(entry(10_000));
});
