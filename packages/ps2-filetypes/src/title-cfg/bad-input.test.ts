import { expect, test } from 'vitest';
import { refusal, saveOf } from '../archive/archive.testing';
import { checkSave, editTitleCfg, readTitleCfg } from '../index';

test('a UTF-16 title.cfg that has no byte-order mark and ends mid-character is refused, not edited as 8-bit text', () => {
  const cutOff = Buffer.from('boot=A.ELF', 'utf16le').subarray(0, -1);
  expect(refusal(() => editTitleCfg(cutOff, { title: 'New' }))?.code).toBe('truncated');
});

test('a title.cfg of 1 MB is read, and a longer one is refused by the reader and reported by the check', () => {
  const ofLength = (length) => Buffer.from('title=A\n#'.padEnd(length, 'x'));
  expect(readTitleCfg(ofLength(2 ** 20)).entries).toEqual({ title: 'A' });
  const over = ofLength(2 ** 20 + 1);
  expect(refusal(() => readTitleCfg(over))?.code).toBe('too-large');
  expect(checkSave(saveOf({ 'title.cfg': over }))).toContainEqual(expect.objectContaining({ code: 'unreadable-file' }));
});

test('an edit that would make the file seem to be in another encoding is refused', () => {
  expect(refusal(() => editTitleCfg(Uint8Array.of(0, 8, 0), { title: 'New' }))?.code).toBe('bad-entry');
  const unmarked = Buffer.from('boot=A\n題名=B\n', 'utf16le');
  expect(refusal(() => editTitleCfg(unmarked, { boot: undefined }))?.code).toBe('bad-entry');
});
