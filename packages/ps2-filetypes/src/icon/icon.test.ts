import { hasCorpus, misaligned, readCorpus, readCorpusJson, sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refusal, withU32 } from '../archive/archive.testing';
import { createIcon, readIcon, shapeWeightsAt, writeIcon } from '../index';
import { quadrants } from './icon.testing';
import { inspectIcon, isIcon } from './inspect';
import { compressRle, expandRle, wordsToBytes } from './rle';
import { imageToPixels } from './texture';

const SLAB = createIcon(quadrants());
const BYTES = writeIcon(SLAB);
const ANIMATION_AT = 20 + 36 * 24;

const fixed = (length: number) =>
  fc
    .array(fc.integer({ min: -32767, max: 32767 }), { minLength: length, maxLength: length })
    .map((values) => Float32Array.from(values, (value) => value / 4096));
const key = fc.record({ time: fc.float(), weight: fc.float() });
const frame = fc.record({ shape: fc.nat(9), keys: fc.array(key, { maxLength: 3 }) });
const anyIcon = fc.nat(3).chain((triangles) =>
  fc.record({
    shapes: fc.array(fixed(triangles * 9), { minLength: 1, maxLength: 3 }),
    normals: fixed(triangles * 9),
    uvs: fixed(triangles * 6),
    colors: fc.uint8Array({ minLength: triangles * 12, maxLength: triangles * 12 }),
    animation: fc.record({ length: fc.nat(), speed: fc.float(), playOffset: fc.nat(), frames: fc.array(frame) }),
    compressed: fc.boolean(),
  }),
);

test('any icon reads back as written, and has weights that add up to 1', () => {
  fc.assert(
    fc.property(anyIcon, (icon) => {
      const { unknown, ...read } = readIcon(misaligned(writeIcon(icon)));
      expect(read).toEqual(icon);
      expect(shapeWeightsAt(icon, 1.5).reduce((sum, weight) => sum + weight)).toBeCloseTo(1);
    }),
  );
});

test('RLE keeps any pixels, in copies of at most 255', () => {
  const stretches = fc.array(
    fc.record({ length: fc.integer({ min: 1, max: 700 }), repeats: fc.integer({ min: 1, max: 4 }) }),
  );
  const property = fc.property(stretches, (parts) => {
    const pixels = new Uint16Array(16384);
    pixels.set(
      parts.flatMap(({ length, repeats }) => Array.from({ length }, (_, at) => 40_000 + Math.floor(at / repeats))),
    );
    const packed = Buffer.from(compressRle(pixels));
    const expanded = new Uint16Array(16384);
    expandRle(packed, expanded);
    expect(sha256(expanded)).toBe(sha256(pixels));
    for (let at = 0; at < packed.length; ) {
      const code = packed.readUInt16LE(at);
      expect((code > 0 && code < 0x8000) || code > 0xff00).toBe(true);
      at += code < 0x8000 ? 4 : 2 + 2 * (0x10000 - code);
    }
  });
  fc.assert(property, { numRuns: 20 });
});

test.each([
  [[16383, 1], /ends after 16383/],
  [[16385, 1], /more than 16384/],
  [[16384, 1, 1, 1], /more than 16384/],
  [[0xff00, 1, 2], /ends after 0/],
  [[], /ends after 0/],
])('the RLE words %j are refused', (words, message) => {
  expect(refusal(() => expandRle(wordsToBytes(words)))?.message).toMatch(message);
});

test.each([
  [0, 0, /not a PS2 icon/],
  [4, 0, /no shape/],
  [4, 0xffffffff, /shapes, over the limit/],
  [16, 0xffffffff, /vertices, over the limit/],
  [16, 35, /not whole triangles/],
  [16, 33, /no animation follows/],
  [16, 30_000, /cut off/],
  [ANIMATION_AT + 16, 0xffffffff, /frames, over the limit/],
  [ANIMATION_AT + 24, 0xffffffff, /keys in a frame, over the limit/],
  [ANIMATION_AT + 36, 0xffffffff, /cut off/],
])('the field at %i cannot be %i', (offset, value, message) => {
  expect(refusal(() => readIcon(withU32(BYTES, offset, value)))?.message).toMatch(message);
});

test('inspecting refuses just what reading refuses', () => {
  const property = fc.property(fc.nat(BYTES.length - 1), fc.nat(255), fc.boolean(), (at, value, isCut) => {
    const changed = isCut ? BYTES.subarray(0, at) : BYTES.with(at, value);
    const error = refusal(() => readIcon(changed));
    expect(refusal(() => inspectIcon(changed))).toEqual(error);
    if (isCut) expect(error).toBeDefined();
  });
  fc.assert(property);
});

test('a Windows icon is named as such', () => {
  const windows = Buffer.from('0000010001001010000001002000680400001600000028000000', 'hex');
  expect(isIcon(windows)).toBe(false);
  expect(refusal(() => readIcon(windows))?.message).toMatch(/Windows icon/);
});

test('what the file cannot store is refused, not wrapped', () => {
  expect(refusal(() => writeIcon({ ...SLAB, shapes: [SLAB.shapes[0].with(0, 8)] }))?.code).toBe('out-of-range');
  expect(refusal(() => writeIcon({ ...SLAB, uvs: SLAB.uvs.with(0, NaN) }))?.code).toBe('out-of-range');
  expect(refusal(() => writeIcon({ ...SLAB, normals: new Float32Array(3) }))?.code).toBe('wrong-length');
  expect(refusal(() => writeIcon({ ...SLAB, texture: quadrants(64) }))?.code).toBe('wrong-length');
});

describe.skipIf(!hasCorpus)('real icons', () => {
  const icons = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind === 'icon');
  const real = (name: string) => readIcon(readCorpus(`ps2/icons/${name}`));
  const fingerprint = (icon) => JSON.stringify(icon, (_, value) => (ArrayBuffer.isView(value) ? sha256(value) : value));

  test.each(icons)(
    '$file gives its values and is written back',
    ({ file, vertices, shapes, frames, texture, textureSha256 }) => {
      const bytes = readCorpus(`ps2/${file}`);
      const icon = readIcon(misaligned(bytes));
      expect(inspectIcon(bytes)).toEqual({ vertices, shapes, frames, texture });
      const stored = icon.texture && wordsToBytes(imageToPixels(icon.texture, icon.unknown.pixelFlags));
      expect(stored ? sha256(stored) : null).toBe(textureSha256);
      const written = writeIcon(icon);
      expect(fingerprint(readIcon(written))).toBe(fingerprint(icon));
      if (texture === 'rle') expect(written.length).toBeLessThanOrEqual(bytes.length);
      else expect(sha256(written)).toBe(sha256(bytes));
    },
  );

  test('first keys are kept, and blended over a loop', () => {
    const horse = real('boy_blk.ico');
    expect(horse.animation.frames[1].keys.map(({ time, weight }) => [time, weight])).toEqual([
      [0, 0],
      [4, 1],
      [8, 0],
    ]);
    expect(shapeWeightsAt(horse, 6 / 60)).toEqual([0, 0.5, 0.5, 0, 0, 0, 0, 0]);
    expect(shapeWeightsAt(horse, (31 + 4) / 60)[1]).toBeCloseTo(1);
  });

  test.each(['PAYNE.ICO', 'game.ico', 'shark.icn'])('%s, whose keys give no weight, shows its shape', (name) => {
    expect(shapeWeightsAt(real(name), 0.5)).toEqual([1]);
  });
});
