// Resizes a picture with a Catmull-Rom filter, widened when shrinking so that every source pixel counts.

import { assertInteger, type RgbaImage, SavekitError } from '@savekit/bytes';

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [number, number, number];

/** The source pixels that make one pixel of the result, along one axis. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

const FILTER_RADIUS = 2;
/** A picture enlarged this much is pixel art, which a filter would only blur. */
const PIXEL_ART_ZOOM = 4;

function catmullRom(offset: number): number {
  const x = Math.abs(offset);
  if (x < 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < FILTER_RADIUS ? ((-0.5 * x + 2.5) * x - 4) * x + 2 : 0;
}

function tapsFor(from: number, to: number): Taps[] {
  const step = from / to;
  const spread = Math.max(1, step);
  return Array.from({ length: to }, (_, index) => {
    const centre = (index + 0.5) * step;
    if (from * PIXEL_ART_ZOOM <= to) return { first: Math.floor(centre), weights: [1] };
    const first = Math.max(0, Math.floor(centre - FILTER_RADIUS * spread));
    const end = Math.min(from, Math.ceil(centre + FILTER_RADIUS * spread));
    const weights = Array.from({ length: end - first }, (_, tap) => catmullRom((first + tap + 0.5 - centre) / spread));
    const total = weights.reduce((sum, weight) => sum + weight);
    return { first, weights: weights.map((weight) => weight / total) };
  });
}

function assertImage({ width, height, data }: RgbaImage): void {
  assertInteger('width', width, 1, 2 ** 31);
  assertInteger('height', height, 1, 2 ** 31);
  if (data.length === width * height * 4) return;
  const message = `a picture of ${width} by ${height} RGBA pixels has ${width * height * 4} bytes, not ${data.length}`;
  throw new SavekitError('wrong-length', message, { key: 'data' });
}

/** One row of the picture laid on `matte` and resized across, as RGB. Hidden pixels never tint their neighbours. */
function resizeRow({ width, data }: RgbaImage, row: number, columns: readonly Taps[], matte: Rgb): Float32Array {
  const result = new Float32Array(columns.length * 3);
  for (let column = 0; column < columns.length; column++) {
    const { first, weights } = columns[column];
    for (let channel = 0; channel < 3; channel++) {
      let sum = 0;
      for (let tap = 0, at = (row * width + first) * 4; tap < weights.length; tap++, at += 4) {
        sum += weights[tap] * (data[at + channel] - matte[channel]) * data[at + 3];
      }
      result[column * 3 + channel] = matte[channel] + sum / 255;
    }
  }
  return result;
}

/** An opaque square picture of `side` pixels, stretched from `image`. Transparent parts show `matte`. */
export function resample(image: RgbaImage, side: number, matte: Rgb): RgbaImage {
  assertImage(image);
  const columns = tapsFor(image.width, side);
  const rows = Array.from({ length: image.height }, (_, row) => resizeRow(image, row, columns, matte));
  const data = new Uint8ClampedArray(side * side * 4).fill(255);
  for (const [row, { first, weights }] of tapsFor(image.height, side).entries()) {
    for (let column = 0; column < side; column++) {
      for (let channel = 0; channel < 3; channel++) {
        let sum = 0;
        for (let tap = 0; tap < weights.length; tap++) sum += weights[tap] * rows[first + tap][column * 3 + channel];
        data[(row * side + column) * 4 + channel] = sum;
      }
    }
  }
  return { width: side, height: side, data };
}
