import { hasCorpus, readCorpus } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noise } from '../cards.testing';
import { correctPage, isPageSound, sealPage, wordsOf } from './ecc';

/** The code as its definition reads: each set bit toggles one parity of each of ten pairs. */
function plainCode(chunk: Uint8Array): number[] {
  const code = [0x77, 0x7f, 0x7f];
  for (let byte = 0; byte < 128; byte++) {
    for (let bit = 0; bit < 8; bit++) {
      if (((chunk[byte] >> bit) & 1) === 0) continue;
      code[0] ^= (~bit & 7) | (bit << 4);
      code[1] ^= ~byte & 0x7f;
      code[2] ^= byte;
    }
  }
  return code;
}

function sealed(data: Uint8Array): Uint8Array {
  const page = new Uint8Array(528).fill(0xaa);
  page.set(data);
  sealPage(page, wordsOf(page), 0);
  return page;
}

function flipped(page: Uint8Array, ...bits: number[]): Uint8Array {
  const copy = page.slice();
  for (const bit of bits) copy[bit >> 3] ^= 1 << (bit & 7);
  return copy;
}

const PAGE = sealed(noise(512, 1));

test('the tuned code equals the plain one', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 512, maxLength: 512 }), (data) => {
      const codes = [0, 128, 256, 384].flatMap((at) => plainCode(data.subarray(at)));
      expect([...sealed(data).subarray(512)]).toEqual([...codes, 0, 0, 0, 0]);
    }),
  );
});

test('any one flipped bit, in the data or the code, leaves the data right', () => {
  for (let bit = 0; bit < 524 * 8; bit++) {
    const page = flipped(PAGE, bit);
    if (!isPageSound(page, wordsOf(page), 0)) expect(correctPage(page)).toBe('corrected');
    expect(Buffer.compare(page.subarray(0, 512), PAGE.subarray(0, 512))).toBe(0);
  }
});

test('two flipped bits in a chunk are reported, and nothing is changed', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(1023), { minLength: 2, maxLength: 2 }), (bits) => {
      const page = flipped(PAGE, ...bits, 4000);
      expect(correctPage(page)).toBe('failed');
      expect(page).toEqual(flipped(PAGE, ...bits, 4000));
    }),
  );
});

test('an erased page is sound', () => {
  const page = new Uint8Array(528).fill(0xff);
  expect(isPageSound(page, wordsOf(page), 0)).toBe(true);
});

test.each([0x00, 0xff])('data under a spare filled with %i is never "corrected"', (fill) => {
  const page = new Uint8Array(528).fill(fill, 512);
  page[5] = 1;
  expect(correctPage(page)).toBe('missing');
  expect(page[5]).toBe(1);
});

describe.skipIf(!hasCorpus)('real cards', () => {
  test.each([
    ['mc01.ps2.gz', 208],
    ['mc02-empty.ps2.gz', 16352],
  ])('our ECC equals that stored in %s', (file, written) => {
    const image = readCorpus(`ps2/cards/${file}`);
    const ours = image.slice();
    const words = wordsOf(ours);
    // Page 1 of mc01 holds stray bytes that the console never sealed.
    for (let page = 0; page < written; page++) if (page !== 1) sealPage(ours, words, page * 528);
    expect(Buffer.compare(ours, image)).toBe(0);
  });
});
