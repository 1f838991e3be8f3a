import { sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { translucentPng } from '../project.testing';
import { readPng } from './png';

test('the browser’s decoder gives the pixels of the one in psu-pack', () => {
  const side = fc.integer({ min: 1, max: 255 });
  const property = fc.property(fc.constantFrom(8, 16), side, (depth, side) => {
    const png = translucentPng(depth, side);
    expect(sha256(readPng(Buffer.concat([png, Buffer.from('tail')])).data)).toBe(sha256(PNG.sync.read(png).data));
  });
  fc.assert(property, { numRuns: 10, examples: [[16, 255]] });
});

test.each([
  ['more rows than it says', translucentPng().fill(39, 23, 24), /does not unpack to 40 by 39/],
  ['fewer rows than it says', translucentPng().fill(41, 23, 24), /does not unpack to 40 by 41/],
  ['an impossible size', translucentPng().fill(0x7f, 16, 24), /over the limit/],
  ['no end', translucentPng().subarray(0, 100), /cut off/],
])('a PNG with %s is refused', (_, png, message) => {
  expect(() => readPng(png)).toThrow(message);
});
