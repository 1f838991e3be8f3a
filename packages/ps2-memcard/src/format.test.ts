import { expect, test } from 'vitest';
import { codesOf, TIME } from './cards.testing';
import { formatCard, listCard } from './index';

test.each([
  [8, true, 8_650_752, 8134, 8000],
  [8, false, 8_388_608, 8134, 8000],
  [16, true, 17_301_504, 16_294, 16_000],
  [32, false, 33_554_432, 32_614, 32_000],
  [64, false, 67_108_864, 65_254, 65_000],
  [128, true, 138_412_032, 130_533, 130_533],
])('a %i MB card, ECC %s', (megabytes, ecc, size, freeKb, availableKb) => {
  const image = formatCard({ megabytes, ecc, time: TIME });
  expect(image.length).toBe(size);
  expect(codesOf(image)).toEqual([]);
  expect(listCard(image)).toMatchObject({
    megabytes,
    ecc,
    saves: [],
    freeBytes: freeKb * 1024,
    availableBytes: availableKb * 1024,
    capacityBytes: availableKb * 1024,
  });
});

test.each([0, 4, 12, 256, Number.NaN])('%d MB is refused', (megabytes) => {
  expect(() => formatCard({ megabytes, time: TIME })).toThrow(expect.objectContaining({ code: 'out-of-range' }));
});
