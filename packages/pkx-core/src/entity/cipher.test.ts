import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blockOrder, computeChecksum, decryptInPlace, encryptInPlace } from './cipher';
import { FORMATS } from './formats';

// The cipher as it is usually described, one 16-bit word at a time, to audit the tuned one.
const ORDERS = `ABCD ABDC ACBD ACDB ADBC ADCB BACD BADC BCAD BCDA BDAC BDCA
  CABD CADB CBAD CBDA CDAB CDBA DABC DACB DBAC DBCA DCAB DCBA`.split(/\s+/);

function xorRandom(words, seed) {
  let state = BigInt(seed);
  return words.map((word) => {
    state = (state * 0x41c64e6dn + 0x6073n) & 0xffffffffn;
    return word ^ Number(state >> 16n);
  });
}

function referenceEncrypt({ generation, blockSize }, plain) {
  const words = Array.from({ length: plain.length / 2 }, (_, at) => plain[at * 2] + plain[at * 2 + 1] * 256);
  const key = words[0] + words[1] * 65536;
  const [start, length] = [generation === 3 ? 16 : 4, blockSize / 2];
  const block = (letter) => words.slice(start + 'ABCD'.indexOf(letter) * length).slice(0, length);
  const blocks = [...ORDERS[(generation === 3 ? key : (key >>> 13) & 31) % 24]].flatMap(block);
  const party = words.slice(start + 4 * length);
  const body =
    generation === 3
      ? [...blocks.map((word, at) => word ^ words[at % 2] ^ words[2 + (at % 2)]), ...party]
      : [...xorRandom(blocks, generation < 6 ? words[3] : key), ...xorRandom(party, key)];
  return Uint8Array.from([...words.slice(0, start), ...body].flatMap((word) => [word & 0xff, word >> 8]));
}

describe.each(Object.values(FORMATS).filter(({ blockSize }) => blockSize > 0))('the $id cipher', (spec) => {
  const records = fc
    .constantFrom(spec.boxSize, spec.partySize)
    .chain((size) => fc.uint8Array({ minLength: size, maxLength: size }));

  test('agrees with the reference at any alignment, and touches nothing around the record', () => {
    fc.assert(
      fc.property(records, fc.nat(7), (plain, at) => {
        const surround = (record) => Uint8Array.from([...Array(at).fill(1), ...record, 2, 2]);
        const bytes = surround(plain);
        encryptInPlace(spec.id, bytes, at, plain.length);
        expect(bytes.join()).toBe(surround(referenceEncrypt(spec, plain)).join());
        decryptInPlace(spec.id, bytes, at, plain.length);
        expect(bytes.join()).toBe(surround(plain).join());
      }),
      { numRuns: 60 },
    );
  });

  test('sums the words of the four blocks', () => {
    const ones = new Uint8Array(spec.partySize).fill(0xff);
    expect(computeChecksum(spec.id, ones)).toBe(0x10000 - 2 * spec.blockSize);
  });
});

test('blockOrder gives the position of each block', () => {
  for (let index = 0; index < 32; index++) {
    expect(blockOrder(index << 13)).toEqual([...'ABCD'].map((letter) => ORDERS[index % 24].indexOf(letter)));
  }
});
