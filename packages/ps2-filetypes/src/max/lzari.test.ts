import { hasCorpus, readCorpus, sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noise, refusal } from '../archive/archive.testing';
import { plainDecode, plainEncode } from './lzari.testing';
import { decodeLzari } from './lzari-decode';
import { encodeLzari } from './lzari-encode';

const repetitive = fc
  .array(fc.tuple(fc.uint8Array({ maxLength: 8 }), fc.integer({ min: 1, max: 40 })), { maxLength: 12 })
  .map((runs) =>
    Uint8Array.from(
      runs.flatMap(([bytes, times]) =>
        Array(times)
          .fill([...bytes])
          .flat(),
      ),
    ),
  );

test('both decoders read what the encoder writes', () => {
  const property = fc.property(repetitive, (data) => {
    const stream = encodeLzari(data);
    expect(decodeLzari(stream, data.length)).toEqual(data);
    expect(plainDecode(stream, data.length)).toEqual(data);
  });
  fc.assert(property, { numRuns: 40 });
});

test('the decoder agrees with the plain one on every length and distance', () => {
  const copy = fc.record({ length: fc.integer({ min: 3, max: 60 }), distance: fc.integer({ min: 1, max: 4096 }) });
  const property = fc.property(fc.array(fc.oneof(fc.nat(255), copy), { maxLength: 120, size: 'max' }), (tokens) => {
    const length = tokens.reduce((total, token) => total + (typeof token === 'number' ? 1 : token.length), 0);
    const stream = plainEncode(tokens);
    expect(sha256(decodeLzari(stream, length))).toBe(sha256(plainDecode(stream, length)));
  });
  fc.assert(property, { numRuns: 25 });
});

test('the models stay in step when weights are halved', () => {
  const data = noise(36_000);
  expect(sha256(plainDecode(encodeLzari(data), data.length))).toBe(sha256(data));
});

test('the history starts as spaces', () => {
  expect([...decodeLzari(plainEncode([{ length: 3, distance: 4096 }, 65]), 4)]).toEqual([32, 32, 32, 65]);
});

test('a copy may overlap its own output', () => {
  expect(encodeLzari(new Uint8Array(61).fill(7))).toEqual(plainEncode([7, { length: 60, distance: 1 }]));
});

test('no copy reaches further back than the original coder could', () => {
  const sizeAtPeriod = (period: number) => encodeLzari(Buffer.concat([noise(period), noise(period)])).length;
  expect(sizeAtPeriod(4036)).toBeLessThan(4400);
  expect(sizeAtPeriod(4037)).toBeGreaterThan(8000);
});

test('a cut-off stream, an impossible length and an overlong copy are refused', () => {
  const stream = encodeLzari(noise(2000));
  expect(refusal(() => decodeLzari(stream.subarray(0, 1000), 2000))?.code).toBe('truncated');
  expect(refusal(() => decodeLzari(stream, 100_000_000))?.message).toMatch(/cannot hold the stated/);
  expect(refusal(() => decodeLzari(plainEncode([1, { length: 60, distance: 1 }]), 10))?.message).toMatch(/past its/);
});

describe.skipIf(!hasCorpus)('real files', () => {
  test('both decoders read a real stream alike', () => {
    const file = Buffer.from(readCorpus('ps2/archives/rez.max'));
    const [stream, length] = [file.subarray(0x5c), file.readUInt32LE(0x58)];
    expect(sha256(decodeLzari(stream, length))).toBe(sha256(plainDecode(stream, length)));
  });
});
