import { expect, test } from 'vitest';
import { crc16Arc, crc16Ccitt, crc16X25, crc32, encodeUtf8 } from './index';

test('each CRC gives its published check value', () => {
  const digits = encodeUtf8('123456789');
  expect(crc32(digits)).toBe(0xcbf43926);
  expect(crc32(digits.subarray(4), crc32(digits.subarray(0, 4)))).toBe(0xcbf43926);
  expect(crc16Arc(digits)).toBe(0xbb3d);
  expect(crc16Arc(digits, 0xffff)).toBe(0x4b37);
  expect(crc16X25(digits)).toBe(0x906e);
  expect(crc16Ccitt(digits)).toBe(0x29b1);
});
