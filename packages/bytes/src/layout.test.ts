import { misaligned } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bit,
  bits,
  Cursor,
  f32,
  i16,
  i16be,
  i32be,
  layout,
  repeat,
  struct,
  text,
  u8,
  u16,
  u16be,
  u32,
  u32be,
  WINDOWS_1252,
} from './index';

describe('numbers', () => {
  const kinds = [
    [u8, 'Uint8', true],
    [u16, 'Uint16', true],
    [u32, 'Uint32', true],
    [i16, 'Int16', true],
    [f32, 'Float32', true],
    [u16be, 'Uint16', false],
    [u32be, 'Uint32', false],
    [i16be, 'Int16', false],
    [i32be, 'Int32', false],
  ];

  test.each(kinds)('field %# agrees with DataView, in both directions', (make, type, little) => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 8, maxLength: 8 }), (bytes) => {
        const value = make(1).read(misaligned(bytes), 2);
        expect(value).toBe(new DataView(bytes.buffer)[`get${type}`](3, little));
        const [ours, theirs] = [new Uint8Array(8), new Uint8Array(8)];
        make(1).write(ours, 2, value, 'x');
        new DataView(theirs.buffer)[`set${type}`](3, value, little);
        expect(ours).toEqual(theirs);
      }),
    );
  });

  test.each([256, -1, 1.5, Number.NaN, '1'])('%s is refused rather than wrapped', (value) => {
    expect(() => u8(0).write(new Uint8Array(1), 0, value, 'level')).toThrow(
      /level must be a whole number from 0 to 255/,
    );
  });
});

test('bit fields change only their own bits', () => {
  const bytes = new Uint8Array(4).fill(0xff);
  bits(u32(0), 27, 5).write(bytes, 0, 0b10001, 'x');
  bit(0, 9).write(bytes, 0, false, 'y');
  expect([...bytes]).toEqual([0xff, 0xfd, 0xff, 0x8f]);
  expect(bits(u32(0), 27, 5).read(bytes, 0)).toBe(17);
  expect(() => bits(u32(0), 27, 5).write(bytes, 0, 32, 'x')).toThrow(/0 to 31/);
});

describe('a layout', () => {
  const RECORD = layout('the record', 12, {
    name: text(0, 4, WINDOWS_1252),
    points: repeat(struct(4, { x: u8(0), y: u8(1) }), 2, 3),
  });
  const stored = Uint8Array.of(65, 0, 9, 9, 1, 2, 7, 3, 4, 7, 7, 7);

  test('keeps gaps, and bytes after a NUL unless the text changes', () => {
    const bytes = stored.slice();
    expect(RECORD.read(bytes)).toEqual({
      name: 'A',
      points: [
        { x: 1, y: 2 },
        { x: 3, y: 4 },
      ],
    });
    RECORD.write(bytes, 0, RECORD.read(bytes));
    expect(bytes).toEqual(stored);
    RECORD.write(bytes, 0, { name: 'é' });
    expect([...bytes]).toEqual([0xe9, 0, 0, 0, ...stored.slice(4)]);
  });

  test('names the field at fault', () => {
    expect(() =>
      RECORD.create({
        points: [
          { x: 0, y: 0 },
          { x: 0, y: 300 },
        ],
      }),
    ).toThrow(/points\[1\]\.y/);
    expect(() => RECORD.create({ points: [] })).toThrow(/points must have 2 entries/);
    expect(() => RECORD.create({ name: 'ABCDE' })).toThrow(/name takes 5 bytes/);
  });

  test('is never read past the end', () => {
    expect(() => RECORD.read(stored, 1)).toThrow(expect.objectContaining({ code: 'truncated', offset: 1 }));
    const cursor = new Cursor(stored);
    cursor.read(RECORD);
    expect(() => cursor.u32('the count')).toThrow(/the count needs 4 bytes at offset 12/);
  });
});
