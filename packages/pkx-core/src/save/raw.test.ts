import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blankSave } from './blank.testing';
import { codeOf } from './filled.testing';
import { beginSaveEdit, checkSave, editSave, openSave } from './index';

describe.each([
  ['e', 2],
  ['frlg', 'large'],
  ['pt', 'general'],
  ['hgss', 'general'],
  ['b2w2', 29],
  ['xy', 'file'],
  ['usum', 5],
  ['swsh', 0x4716c404],
  ['bdsp', 'file'],
])('%s block %s', (game, block) => {
  test('holds bytes, bits, numbers and text through sealing', () => {
    const bytes = editSave(blankSave(game), ({ raw }) => {
      raw.setBytes(block, 0x201, Uint8Array.of(1, 2, 3));
      raw.setU32(block, 0x211, 0xfedcba98);
      raw.setU16(block, 0x221, 0xabcd);
      raw.setU8(block, 0x231, 0x7b);
      raw.setBit(block, 0x231, 7, true);
      raw.setBit(block, 0x231, 0, false);
      raw.setString(block, 0x240, 8, 'Café');
    });
    const { raw } = openSave(bytes);
    expect(raw.getBytes(block, 0x200, 5)).toEqual(Uint8Array.of(0, 1, 2, 3, 0));
    expect([raw.getU32(block, 0x211), raw.getU8(block, 0x211)]).toEqual([0xfedcba98, 0x98]);
    expect([raw.getU16(block, 0x221), raw.getU8(block, 0x231)]).toEqual([0xabcd, 0xfa]);
    expect([raw.getBit(block, 0x231, 1), raw.getBit(block, 0x231, 2)]).toEqual([true, false]);
    expect(raw.getString(block, 0x240, 8)).toBe('Café');
    expect(checkSave(bytes)).toEqual([]);
  });

  test('is bounded', () => {
    const { raw } = beginSaveEdit(blankSave(game)).draft;
    const size = raw.getSize(block);
    const nearAnEnd = fc.oneof(fc.integer({ min: -6, max: 6 }), fc.integer({ min: size - 6, max: size + 6 }));
    fc.assert(
      fc.property(nearAnEnd, (offset) => {
        const expected = offset >= 0 && offset + 4 <= size ? undefined : 'out-of-range';
        expect(codeOf(() => raw.getU32(block, offset))).toBe(expected);
        expect(codeOf(() => raw.setU32(block, offset, 1))).toBe(expected);
      }),
      { numRuns: 25 },
    );
  });
});

test.each([
  [(raw) => raw.getU8(14, 0), 'not-found'],
  [(raw) => raw.getU8('general', 0), 'not-found'],
  [(raw) => raw.getU8(0, 0x890), 'out-of-range'],
  [(raw) => raw.getU8(0, Number.NaN), 'out-of-range'],
  [(raw) => raw.getBit(0, 0, 8), 'out-of-range'],
  [(raw) => raw.getBytes(0, 0, -1), 'out-of-range'],
  [(raw) => raw.setU8(0, 0, 256), 'out-of-range'],
  [(raw) => raw.setString(0, 0, 4, 'Long'), 'too-long'],
])('%s is refused', (access, code) => {
  expect(codeOf(() => editSave(blankSave('rs'), ({ raw }) => access(raw)))).toBe(code);
});

test("Gen 3's absolute offsets, sectors and structures all show the same bytes", () => {
  const bytes = editSave(blankSave('rs'), (draft) => {
    draft.raw.setU8('large', 0xf80, 7);
    expect([draft.raw.getU8(2, 0), draft.raw.getU8('file', 0x2000)]).toEqual([7, 7]);
    draft.raw.setU32('file', 0x1490, 99);
    expect(draft.getTrainer().money).toBe(99);
    draft.setTrainer({ hours: 1 });
  });
  expect(openSave(bytes).getTrainer()).toMatchObject({ money: 99, hours: 1 });
  expect(bytes[0x2000]).toBe(7);
});

test('a Gen 8 flag is one byte, 0 or 1', () => {
  const setFlag = (value) => editSave(blankSave('swsh'), ({ raw }) => raw.setU8(1, 0, value));
  expect([0, 1].map((value) => openSave(setFlag(value)).raw.getBit(1, 0, 0))).toEqual([false, true]);
  expect(codeOf(() => setFlag(2))).toBe('out-of-range');
});
