import { expect, test } from 'vitest';
import { planSasTime } from '../index';

test.each([
  [' opl ', 'ZZZ_OPL', 'ZZZ_*', 12, 'OPL'],
  ['APPS', 'APPS', 'APPS', 1, 'APPS'],
  ['APPS2', 'APPS2', 'DEFAULT', 9, 'APPS2'],
  ['default', 'DEFAULT', 'DEFAULT', 9, 'DEFAULT'],
  ['emu_a-b', 'EMU_A-B', 'EMU_*', 3, 'AB'],
])('%j is %s in %s', (name, effectiveName, category, categoryIndex, payload) => {
  expect(planSasTime(name)).toMatchObject({ effectiveName, category, categoryIndex, payload });
});

test('characters outside the alphabet come last, and stay in their category', () => {
  expect(planSasTime('APP_éé').slot).toBe(43_199);
});

test('only the local timeline follows the time zone', () => {
  const shift = (timeline) =>
    planSasTime('A', { timeline, utcOffset: 3600 }).unixSeconds - planSasTime('A', { timeline }).unixSeconds;
  expect([shift('local-forward'), shift('fixed-utc')]).toEqual([-3600, 0]);
});

test('spacing that no clock could hold is refused', () => {
  expect(() => planSasTime('A', { secondsBetweenItems: 10 ** 6 })).toThrow(/slots times spacing/);
});
