import { expect, test } from 'vitest';
import { pickSaves } from './pick';

const SAVES = [
  { name: 'one', aliases: ['first', 'any'], read: () => 1 },
  { name: 'two', aliases: ['one', 'any'], read: () => 2 },
];

test('a name comes before an alias, and each save is picked once', () => {
  expect(pickSaves(SAVES, ['two', 'one', 'first']).map((save) => save.read())).toEqual([2, 1]);
});

test('an alias of several saves is refused, and a near miss gets a suggestion', () => {
  expect(() => pickSaves(SAVES, ['any'])).toThrow(expect.objectContaining({ code: 'ambiguous-name' }));
  expect(() => pickSaves(SAVES, ['TWO'])).toThrow(expect.objectContaining({ hint: 'did you mean "two"?' }));
});
