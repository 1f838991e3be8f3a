import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noise, refusal } from '../archive/archive.testing';
import { createIcon, writeIcon } from '../index';
import { boundsOf, reachOf } from '../mesh/mesh';
import { BLUE, GREEN, picture, pixelAt, quadrants, quadrantsOf, RED, WHITE } from './icon.testing';
import { inspectIcon } from './inspect';

const DOT = picture(1, 1, () => RED);
const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];

test.each([
  [2, 2],
  [50, 50],
  [128, 128],
  [130, 126],
  [900, 40],
])('a picture of %i by %i keeps its layout', (width, height) => {
  expect(quadrantsOf(createIcon(quadrants(width, height)).texture)).toEqual([RED, GREEN, BLUE, WHITE]);
});

test('a picture of the right size is only rounded to five bits', () => {
  const data = noise(128 * 128 * 4).map((value, at) => (at % 4 === 3 ? 255 : value));
  const { texture } = createIcon({ width: 128, height: 128, data });
  expect(data.every((value, at) => Math.abs(value - texture.data[at]) <= 4)).toBe(true);
});

test('fine detail is averaged, not skipped', () => {
  const { texture } = createIcon(picture(500, 500, (x, y) => ((x + y) % 2 ? WHITE : [0, 0, 0, 255])));
  expect(texture.data.every((value, at) => at % 4 === 3 || Math.abs(value - 128) < 8)).toBe(true);
});

test('transparent pixels show the matte, and their hidden colour goes nowhere', () => {
  const image = picture(200, 200, (x) => (x < 100 ? RED : [0, 255, 0, 0]));
  const { texture } = createIcon(image, undefined, { matte: [0, 0, 255] });
  expect(pixelAt(texture, 0.9, 0.5)).toEqual(BLUE);
  expect(texture.data.every((value, at) => at % 4 !== 1 || value === 0)).toBe(true);
});

test('RLE is chosen only when it is smaller', () => {
  expect(inspectIcon(writeIcon(createIcon(DOT)))).toEqual({ vertices: 36, shapes: 1, frames: 1, texture: 'rle' });
  expect(createIcon({ width: 128, height: 128, data: noise(128 * 128 * 4) }).compressed).toBe(false);
});

test('the built-in shape has the proportions of its picture', () => {
  const { size } = boundsOf(...createIcon(quadrants(60, 20)).shapes);
  expect(size[0] / size[1]).toBeCloseTo(3);
});

test('any model is centred and just fills the space of real icons', () => {
  const corners = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 9, maxLength: 9 });
  const property = fc.property(corners, fc.constantFrom(1e-6, 1, 1e9), (values, scale) => {
    const icon = createIcon(DOT, { positions: [...TRIANGLE, ...values].map((value) => (value + 5000) * scale) });
    const { centre, size } = boundsOf(...icon.shapes);
    for (const [axis, wanted] of [0, 2.5, 0].entries()) expect(centre[axis]).toBeCloseTo(wanted);
    expect(Math.max(size[1], 2 * reachOf(icon.shapes[0], centre))).toBeCloseTo(5);
    expect(inspectIcon(writeIcon(icon)).vertices).toBe(6);
  });
  fc.assert(property, { numRuns: 25 });
});

test('missing normals and texture coordinates are worked out, and far ones brought near', () => {
  const bare = createIcon(DOT, { positions: TRIANGLE });
  expect([...bare.normals]).toEqual([0, 0, 1, 0, 0, 1, 0, 0, 1]);
  expect([...bare.uvs]).toEqual([0, 1, 1, 1, 0, 0]);
  const far = createIcon(DOT, { positions: TRIANGLE, uvs: [100, 0, 100.5, 0, 100, 0.5] });
  expect([...far.uvs]).toEqual([0, 0, 0.5, 0, 0, 0.5]);
});

test.each([
  [{ positions: [] }, 'empty-model'],
  [{ positions: [1, 2, 3] }, 'wrong-length'],
  [{ positions: Array(9).fill(1) }, 'bad-model'],
  [{ positions: TRIANGLE.with(0, NaN) }, 'bad-model'],
  [{ positions: TRIANGLE, uvs: [0, 0, 100, 0, 0, 0] }, 'bad-model'],
])('the mesh %j is refused', (mesh, code) => {
  expect(refusal(() => createIcon(DOT, mesh))?.code).toBe(code);
});
