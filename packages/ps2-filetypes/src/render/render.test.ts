import { hasCorpus, readCorpus, readCorpusJson } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { refusal } from '../archive/archive.testing';
import { BLUE, GREEN, picture, pixelAt, quadrants, quadrantsOf, RED, WHITE } from '../icon/icon.testing';
import { createIcon, readIcon, renderIcon } from '../index';

const color = (r: number, g = r, b = r) => ({ r, g, b, a: 0 });
const UNLIT = {
  backgroundOpacity: 128,
  backgroundColors: [color(200, 0, 0), color(0, 200, 0), color(0, 0, 200), color(0)],
  lightDirections: [],
  lightColors: [],
  ambientColor: color(1),
};
const SLAB = createIcon(quadrants());
const BLANK = createIcon(picture(1, 1, () => WHITE));
const draw = (icon, options = {}) => renderIcon(icon, { width: 64, turn: 0, iconSys: UNLIT, ...options });
const coverage = ({ data }) => data.filter((value, at) => at % 4 === 3 && value > 0).length / (data.length / 4);

test.each([0, 25, 180])('a picture is upright and unmirrored when turned %i degrees', (turn) => {
  expect(quadrantsOf(draw(SLAB, { turn }))).toEqual([RED, GREEN, BLUE, WHITE]);
});

test("the background is the save's, over grey as far as it is not opaque", () => {
  const corners = (image) => [0, 0.99].flatMap((down) => [0, 0.99].map((across) => pixelAt(image, across, down)));
  const strongest = corners(draw(SLAB)).map((pixel) => pixel.slice(0, 3).findIndex((level) => level > 190));
  expect(strongest).toEqual([0, 1, 2, -1]);
  expect(pixelAt(draw(SLAB, { iconSys: { ...UNLIT, backgroundOpacity: 0 } }), 0, 0)).toEqual([104, 106, 116, 255]);
  expect(pixelAt(draw(SLAB, { background: false }), 0, 0)).toEqual([0, 0, 0, 0]);
});

test("a light travels along its direction, in the console's axes", () => {
  const redUnder = (direction, turn = 0) => {
    const lights = { lightDirections: [{ x: 0, y: 0, z: 0, ...direction }], lightColors: [color(1, 0, 0)] };
    return pixelAt(draw(BLANK, { turn, iconSys: { ...UNLIT, ...lights, ambientColor: color(0) } }), 0.5, 0.5)[0];
  };
  expect(redUnder({ z: 0.5 })).toBeGreaterThan(240);
  expect(redUnder({ z: -1 })).toBe(0);
  expect(redUnder({ x: -1 }, 45)).toBeGreaterThan(170);
  expect(redUnder({ x: 1 }, 45)).toBe(0);
});

test('vertex colours count 128 as full with a texture, and 255 without', () => {
  expect(pixelAt(draw(BLANK), 0.5, 0.5)).toEqual(WHITE);
  expect(pixelAt(draw({ ...BLANK, texture: undefined }), 0.5, 0.5)).toEqual([128, 128, 128, 255]);
});

test('time poses the icon within a fixed frame', () => {
  const frames = [0, 1].map((shape) => ({
    shape,
    keys: [
      { time: 0, weight: 1 - shape },
      { time: 60, weight: shape },
    ],
  }));
  const shapes = [SLAB.shapes[0], SLAB.shapes[0].map((value) => value / 2)];
  const shrinking = { ...SLAB, shapes, animation: { length: 120, speed: 1, playOffset: 0, frames } };
  const covered = (time: number) => coverage(draw(shrinking, { time, background: false }));
  expect(covered(1) / covered(0)).toBeCloseTo(0.25, 1);
  expect(covered(2)).toBe(covered(0));
});

test('an icon with no extent gives just the background, at any size', () => {
  const image = draw({ ...SLAB, shapes: [new Float32Array(108)] }, { width: 5, height: 3, background: false });
  expect([image.width, image.height, coverage(image)]).toEqual([5, 3, 0]);
});

test('impossible sizes and endless overdraw are refused', () => {
  expect(refusal(() => draw(SLAB, { width: 100_000 }))?.code).toBe('out-of-range');
  expect(refusal(() => draw(SLAB, { time: NaN }))?.code).toBe('out-of-range');
  const pile = createIcon(quadrants(2), { positions: Array(2000).fill([0, 0, 0, 1, 0, 0, 0, 1, 0]).flat() });
  expect(refusal(() => draw(pile))?.code).toBe('too-large');
});

describe.skipIf(!hasCorpus)('real icons', () => {
  const icons = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind === 'icon');

  test.each(icons)('$file is visible and wholly in the picture', ({ file }) => {
    const image = renderIcon(readIcon(readCorpus(`ps2/${file}`)), { width: 64, background: false });
    expect(coverage(image)).toBeGreaterThan(0.02);
    const border = Array.from({ length: 64 }, (_, at) =>
      [0, 0.99].flatMap((edge) => [pixelAt(image, edge, at / 64)[3], pixelAt(image, at / 64, edge)[3]]),
    );
    expect(Math.max(...border.flat())).toBe(0);
  });

  test('the L of the OPL logo is on the right, with its foot down', () => {
    const image = renderIcon(readIcon(readCorpus('ps2/icons/opl.icn')), { width: 100, turn: 0, background: false });
    const rowsAt = (across: number) =>
      Array.from({ length: 100 }, (_, row) => row).filter((row) => pixelAt(image, across, row / 100)[3]);
    expect(Math.min(...rowsAt(0.82))).toBeGreaterThan(50);
    expect(Math.max(...rowsAt(0.82))).toBeGreaterThan(50);
    expect(Math.min(...rowsAt(0.18))).toBeLessThan(50);
  });
});
