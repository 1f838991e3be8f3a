import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyCipher, PAD } from './cipher';

/** The cipher a byte at a time, to audit the one that works in words. */
function plainCipher(body, key, at) {
  const step = (word) => {
    let next = word;
    next ^= next << 2;
    next ^= next >>> 15;
    next ^= next << 13;
    return next;
  };
  let word = key;
  for (const digit of key.toString(2)) word = digit === '1' ? step(word) : word;
  return body.map((byte, index) => {
    if (index > 0 && index % 4 === 0) word = step(word);
    return byte ^ (word >>> (8 * (index % 4))) ^ PAD[(at + index) % 127];
  });
}

test('the block cipher matches its plain version at every length and offset', () => {
  const bodies = fc.uint8Array({ maxLength: 400, size: 'max' });
  fc.assert(
    fc.property(bodies, fc.integer({ min: 0, max: 2 ** 32 - 1 }), fc.nat(2 ** 21), (body, key, at) => {
      const expected = plainCipher(body, key, at);
      applyCipher(body, key, at);
      expect(body).toEqual(expected);
    }),
  );
});
