import { expect, test } from 'vitest';
import { clockFromUnix, clockToUnix, formatClockTime, isRealClockTime } from './index';

test('an instant shows on a clock by its offset', () => {
  const japan = clockFromUnix(1_700_000_000.9, 9 * 3600);
  expect(formatClockTime(japan)).toBe('2023-11-15 07:13:20');
  expect(clockToUnix(japan, 9 * 3600)).toBe(1_700_000_000);
});

test.each([
  [2024, 2, 29, true],
  [2023, 2, 29, false],
  [2100, 2, 29, false],
  [24, 1, 1, true],
  [0, 0, 0, false],
])('%i-%i-%i is on the calendar: %s', (year, month, day, expected) => {
  expect(isRealClockTime({ year, month, day, hour: 0, minute: 0, second: 0 })).toBe(expected);
});
