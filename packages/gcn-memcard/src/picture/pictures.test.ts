import { hasCorpus, sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBanner, readIcon, readSave } from '../index';
import { makeSave, real, withCode } from '../samples.testing';

const pixel = ({ data, width }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];

function saveWith(fields, words) {
  const save = makeSave('', 2, { imageOffset: 0, data: new Uint8Array(0x4000), ...fields });
  for (const [at, word] of words) new DataView(save.data.buffer).setUint16(at, word);
  return save;
}

test('RGB5A3 comes in 4×4 tiles, with and without alpha', () => {
  const words = [
    [4 * 2, 0xfc00],
    [16 * 2, 0x30f0],
    [24 * 16 * 2, 0x801f],
  ];
  const banner = readBanner(saveWith({ bannerFlags: 2 }, words));
  expect([pixel(banner, 0, 1), pixel(banner, 4, 0), pixel(banner, 0, 4)]).toEqual([RED, [0, 255, 0, 109], BLUE]);
});

test('a frame with its own palette does not disturb the shared one, which comes last', () => {
  const words = [
    [1024 + 32, 0x0100],
    [2048 + 2, 0xfc00],
    [2560, 0x801f],
  ];
  const { frames } = readIcon(saveWith({ iconFormats: 0b11_01, iconDelays: 0b11_01 }, words));
  expect([pixel(frames[0], 0, 0), pixel(frames[1], 8, 0)]).toEqual([BLUE, RED]);
  expect(frames.map(({ duration }) => duration)).toEqual([4, 12]);
});

test('a frame without pixels shows the next picture, or nothing', () => {
  const { frames } = readIcon(saveWith({ iconFormats: 0b00_10_00_10, iconDelays: 0b01_01_01_01 }, [[2048, 0xfc00]]));
  expect(frames.map((frame) => pixel(frame, 0, 0))).toEqual([[0, 0, 0, 0], RED, RED, [0, 0, 0, 0]]);
});

test('absent pictures are undefined, and ones past the data are an error', () => {
  const save = saveWith({ bannerFlags: 2, iconFormats: 2, iconDelays: 1 }, []);
  expect(readBanner({ ...save, imageOffset: null })).toBeUndefined();
  expect(readIcon({ ...save, iconFormats: 0b10_00, iconDelays: 0b01_01 })).toBeUndefined();
  expect(() => readIcon({ ...save, imageOffset: 0x2400 })).toThrow(withCode('damaged'));
});

test('any flags give whole frames when the data is large enough', () => {
  const word = fc.integer({ min: 0, max: 0xffff });
  fc.assert(
    fc.property(fc.nat(255), word, word, (bannerFlags, iconFormats, iconDelays) => {
      const icon = readIcon(makeSave('a', 3, { imageOffset: 64, bannerFlags, iconFormats, iconDelays }));
      expect(icon !== undefined).toBe((iconFormats & 3) !== 0 && (iconDelays & 3) !== 0);
      for (const { data } of icon?.frames ?? []) expect(data.length).toBe(32 * 32 * 4);
    }),
    { numRuns: 40 },
  );
});

// The hashes are of our own output, taken after looking at the pictures.
describe.skipIf(!hasCorpus)('real pictures', () => {
  test.each([
    ['01-GZWE-madeinwario.gci', 3, 3, false, '81532bb269098ae1'],
    ['01-GPIE-Pikmin dataFile.gci', 8, 2, true, 'e4a30107908076fd'],
    ['7D-GCBE-CRASHWOC.gci', 1, 1, false, '30f9c9400e1593ce'],
    ['fzero-gx-usa.gci', 1, 1, false, 'cdcd119b490d8eaa'],
  ])('%s has %i frames of %i distinct pictures', (file, frames, pictures, pingPong, hash) => {
    const save = readSave(real(file));
    const [banner, icon] = [readBanner(save), readIcon(save)];
    expect([icon.frames.length, icon.pingPong]).toEqual([frames, pingPong]);
    expect(new Set(icon.frames.map(({ data }) => sha256(data))).size).toBe(pictures);
    const all = Buffer.concat([...(banner ? [banner] : []), ...icon.frames].map(({ data }) => Buffer.from(data)));
    expect(sha256(all).slice(0, 16)).toBe(hash);
  });
});
