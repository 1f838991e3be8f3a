import { expect, test } from 'vitest';
import { refusal } from '../archive/archive.testing';
import { editTitleCfg } from '../index';

test('a UTF-16 title.cfg that has no byte-order mark and ends mid-character is refused, not edited as 8-bit text', () => {
  const cutOff = Buffer.from('boot=A.ELF', 'utf16le').subarray(0, -1);
  expect(refusal(() => editTitleCfg(cutOff, { title: 'New' }))?.code).toBe('truncated');
});
