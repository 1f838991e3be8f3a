// Finds the nearest triangle at each point of a grid. Nothing is culled: real icons wind their triangles either way.

import { SavekitError } from '@savekit/bytes';
import type { ScreenTriangle, ScreenVertex } from './project';

/** A quantity that is linear across the screen: `perX * x + perY * y + base`. */
export interface Plane {
  readonly perX: number;
  readonly perY: number;
  readonly base: number;
}

/** No triangle covers the point. */
export const UNCOVERED = -1;

/** How many times over the triangles may cover the picture. Real icons stay below 10. */
const MAX_OVERDRAW = 300;

function signedArea([a, b, c]: ScreenTriangle): number {
  return ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
}

/** The plane through the value that each corner of a triangle has. */
export function planeThrough(triangle: ScreenTriangle, valueAt: (corner: ScreenVertex) => number): Plane {
  const [a, b, c] = triangle;
  const [toB, toC] = [valueAt(b) - valueAt(a), valueAt(c) - valueAt(a)];
  const twiceArea = 2 * signedArea(triangle);
  const perX = (toB * (c.y - a.y) - toC * (b.y - a.y)) / twiceArea;
  const perY = (toC * (b.x - a.x) - toB * (c.x - a.x)) / twiceArea;
  return { perX, perY, base: valueAt(a) - perX * a.x - perY * a.y };
}

/** A plane's value at the middle of the grid cell in column `x` and row `y`. */
export function valueOn({ perX, perY, base }: Plane, x: number, y: number): number {
  return perX * (x + 0.5) + perY * (y + 0.5) + base;
}

function assertDrawable(triangles: readonly ScreenTriangle[], cells: number): void {
  const covered = triangles.reduce((sum, triangle) => sum + Math.abs(signedArea(triangle)), 0);
  if (!(covered > MAX_OVERDRAW * cells)) return;
  throw new SavekitError('too-large', `the icon's triangles cover the picture more than ${MAX_OVERDRAW} times over`, {
    hint: 'the icon is probably damaged',
  });
}

/** The first cell whose middle is at or after `position`, kept within a grid of `size`. */
const cellFrom = (position: number, size: number): number => Math.min(size, Math.max(0, Math.ceil(position - 0.5)));

const edgeAt = (from: ScreenVertex, to: ScreenVertex, y: number): number =>
  from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);

/** For each cell of the grid, in rows from the top, the index of the nearest triangle or `UNCOVERED`. */
export function rasterize(triangles: readonly ScreenTriangle[], width: number, height: number): Int32Array {
  assertDrawable(triangles, width * height);
  const owners = new Int32Array(width * height).fill(UNCOVERED);
  const nearest = new Float32Array(width * height);
  for (const [index, triangle] of triangles.entries()) {
    const plane = planeThrough(triangle, (corner) => corner.nearness);
    const [top, middle, bottom] = triangle.toSorted((a, b) => a.y - b.y);
    for (let y = cellFrom(top.y, height), endY = cellFrom(bottom.y, height); y < endY; y++) {
      const long = edgeAt(top, bottom, y + 0.5);
      const short = y + 0.5 < middle.y ? edgeAt(top, middle, y + 0.5) : edgeAt(middle, bottom, y + 0.5);
      const endX = cellFrom(Math.max(long, short), width);
      for (let x = cellFrom(Math.min(long, short), width); x < endX; x++) {
        const nearness = Math.fround(valueOn(plane, x, y));
        if (!(nearness >= nearest[y * width + x])) continue;
        nearest[y * width + x] = nearness;
        owners[y * width + x] = index;
      }
    }
  }
  return owners;
}
