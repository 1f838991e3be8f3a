import { sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLOCK_SIZE, detectSave, readComments, readSave, SavekitError, saveFileName, writeSave } from '../index';
import { makeSave, TIME, withCode } from '../samples.testing';

const FORMATS = ['gci', 'gcs', 'sav'];

test('any entry survives every format, junk and bad Shift-JIS included', () => {
  const entries = fc.uint8Array({ minLength: 64, maxLength: 64 });
  fc.assert(
    fc.property(entries, fc.constantFrom(...'JEP'), fc.constantFrom(...FORMATS), (entry, region, format) => {
      const gci = new Uint8Array(64 + BLOCK_SIZE);
      gci.set(entry);
      gci.set([region.charCodeAt(0)], 3);
      gci.set([0, 1], 0x38);
      expect(sha256(writeSave(readSave(writeSave(readSave(gci), format))))).toBe(sha256(gci));
    }),
  );
});

test('a save made from fields alone has the padding that the console writes', () => {
  const entry = Buffer.from(writeSave(makeSave('a', 2)).subarray(0, 64)).toString('hex');
  expect(entry).toBe(`47534b453031ff0061${'00'.repeat(31)}07f198cdffffffff00000000040000000002ffff00000000`);
});

test.each(FORMATS)('a cut-off or overlong .%s is refused', (format) => {
  const bytes = writeSave(makeSave('a', 3), format);
  for (const length of [100, BLOCK_SIZE, bytes.length - BLOCK_SIZE, bytes.length - 1]) {
    expect(() => readSave(bytes.subarray(0, length))).toThrow(withCode('truncated'));
  }
  expect(() => readSave(Buffer.concat([bytes, Buffer.of(0)]))).toThrow(SavekitError);
});

test('a .gcs takes its block count from its length', () => {
  const bytes = writeSave(makeSave('a', 3), 'gcs');
  bytes[0x110 + 0x39] = 1;
  expect(writeSave(readSave(bytes))[0x39]).toBe(3);
});

test('other data of the length of a .gci is not taken for one', () => {
  for (const fill of [0, 0x41, 0xff]) {
    const bytes = new Uint8Array(64 + BLOCK_SIZE).fill(fill);
    expect(detectSave(bytes)).toBeUndefined();
    expect(() => readSave(bytes)).toThrow(withCode('unknown-format'));
  }
});

test.each([
  [{ name: 'x'.repeat(33) }, 'too-long'],
  [{ name: 'セーブ' }, 'unencodable-text'],
  [{ data: new Uint8Array(100) }, 'wrong-length'],
  [{ data: new Uint8Array(0) }, 'wrong-length'],
  [{ modified: { ...TIME, month: 13 } }, 'out-of-range'],
  [{ gameCode: 'ÿÿÿÿ' }, 'bad-name'],
])('a save that cannot be stored is refused (%#)', (fields, code) => {
  expect(() => writeSave({ ...makeSave('a'), ...fields })).toThrow(withCode(code));
});

test('comments use the Windows code pages, and may be absent', () => {
  const save = makeSave('a');
  save.data.set([0x81, 0x60, 0]);
  save.data.set([0x99, 0], 32);
  expect(readComments({ ...save, encoding: 'shift-jis' })[0]).toBe('\uff5e');
  expect(readComments(save)[1]).toBe('™');
  expect(readComments({ ...save, commentOffset: null })).toEqual(['', '']);
  expect(readComments({ ...save, commentOffset: 0x123456 })).toEqual(['', '']);
});

test.each([
  ['a:b', '01-GSKE-a__3a__b.gci'],
  ['a__3a__b', '01-GSKE-a__5f____5f__3a__5f____5f__b.gci'],
  ['../\x01\x7f', '01-GSKE-..__2f____01____7f__.gci'],
  ['表ソ', '01-GSKE-表ソ.gci'],
])('the save %j is filed as %s', (name, fileName) => {
  expect(saveFileName(makeSave(name))).toBe(fileName);
});

test.each(['PKSMBANK', 'MAGIC1'])('a file of %s and then FF is not taken for a cut-off .gci', (magic) => {
  const bytes = Buffer.alloc(20_000, 0xff);
  bytes.write(magic);
  expect(detectSave(bytes)).toBeUndefined();
});
