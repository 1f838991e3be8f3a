import { SavekitError } from '@savekit/bytes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIndex, writeIndex } from './index-file';

const BLOCK = '$ROOT:\n  timeCreated: 5\n  timeModified: 6\n007:\n  order: 1\n  timeCreated: 7\n  timeModified: 8\n';
const EXPECTED = new Map([
  ['$ROOT', { timeCreated: 5, timeModified: 6 }],
  ['007', { order: 1, timeCreated: 7, timeModified: 8 }],
]);

test.each([
  ['block style', Buffer.from(BLOCK)],
  [
    'flow style',
    Buffer.from('{$ROOT: {timeCreated: 5,timeModified: 6},007: {order: 1,timeCreated: 7,timeModified: 8}}'),
  ],
  ['an unquoted %ROOT', Buffer.from(BLOCK.replace('$', '%'))],
  ['a quoted %ROOT', Buffer.from(BLOCK.replace('$ROOT', '"%ROOT"'))],
  ['UTF-16 with CRLF', Buffer.from(`\ufeff${BLOCK.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('reads %s', (_, bytes) => {
  expect(readIndex(bytes)).toEqual(EXPECTED);
});

test('an empty index lists nothing', () => {
  expect(readIndex(new Uint8Array(0)).size).toBe(0);
});

test.each([
  'a: {order: first}',
  'a: {timeCreated: 1524348612000}',
  'caf\xe9: {order: 1}',
  'a: 5',
  '- a',
  'a: *b',
  'a: {',
])('refuses %s', (text) => {
  expect(() => readIndex(Buffer.from(text, 'latin1'))).toThrow(expect.objectContaining({ code: 'bad-index' }));
});

test('any file name survives', () => {
  const name = fc.oneof(fc.string({ minLength: 1, maxLength: 32 }), fc.constantFrom('null', '1e3', '__proto__', '<<'));
  const entry = fc.record({ order: fc.nat(), timeCreated: fc.integer(), timeModified: fc.nat() });
  fc.assert(
    fc.property(fc.array(fc.tuple(name, entry)), (entries) => {
      const index = new Map(entries);
      expect([...readIndex(Buffer.from(writeIndex(index)))]).toEqual([...index]);
    }),
  );
});

test('any text is either read or refused', () => {
  const unit = fc.constantFrom('a', ': ', '{', '}', '\n', '  ', '1', 'order', '%ROOT', '"', ',', '&x ', '*x', '? ');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      try {
        expect(readIndex(Buffer.from(text))).toBeInstanceOf(Map);
      } catch (error) {
        expect(error).toBeInstanceOf(SavekitError);
      }
    }),
  );
});
