import { deflateSync } from 'node:zlib';
import { crc32 } from '@savekit/bytes';
import { misaligned } from '@savekit/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPng, writePng } from './png';

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length, 0);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A PNG whose filtered rows are given in hex. */
function png({ width = 2, height = 1, depth = 8, type = 0, interlaced = 0, chunks = {}, rows }): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, type, 0, 0, interlaced]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    ...Object.entries(chunks).map(([name, hex]) => chunk(name, Buffer.from(hex, 'hex'))),
    chunk('IDAT', deflateSync(Buffer.from(rows, 'hex'))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

test.each([
  ['1-bit grey', { depth: 1, rows: '0080' }, 'ffffffff000000ff'],
  ['4-bit grey', { depth: 4, rows: '005f' }, '555555ffffffffff'],
  ['16-bit grey and alpha', { depth: 16, type: 4, rows: '008080ffff00004040' }, '808080ff00000040'],
  ['16-bit colour', { width: 1, depth: 16, type: 2, rows: '00ffff80800000' }, 'ff8000ff'],
  [
    'a 2-bit palette',
    { depth: 2, type: 3, chunks: { PLTE: '102030405060', tRNS: '80' }, rows: '0040' },
    '405060ff10203080',
  ],
  ['interlacing', { height: 2, interlaced: 1, rows: '00010002000304' }, '010101ff020202ff030303ff040404ff'],
])('%s is read', (_, options, pixels) => {
  expect(Buffer.from(readPng(misaligned(png(options))).data).toString('hex')).toBe(pixels);
});

test('any picture comes back, whatever follows the file', () => {
  const property = fc.property(fc.uint8Array({ minLength: 24, maxLength: 24 }), fc.uint8Array(), (data, tail) => {
    const image = readPng(Buffer.concat([writePng({ width: 3, height: 2, data }), tail]));
    expect([image.width, image.height, ...image.data]).toEqual([3, 2, ...data]);
  });
  fc.assert(property, { numRuns: 20 });
});

test.each([
  ['a JPEG', Buffer.from('ffd8ffe0', 'hex'), /not a PNG/],
  ['a cut-off file', png({ rows: '000102' }).subarray(0, 45), /cut off/],
  ['too few rows', png({ height: 2, rows: '000102' }), /does not unpack to 2 by 2/],
  ['too much data', png({ interlaced: 1, rows: '00'.repeat(100_000) }), /does not unpack/],
  ['an impossible size', png({ width: 30_000, height: 30_000, rows: '00' }), /over the limit/],
  ['an unknown filter', png({ rows: '090102' }), /filter is wrong/],
])('%s is refused', (_, bytes, message) => {
  expect(() => readPng(bytes)).toThrow(message);
});
