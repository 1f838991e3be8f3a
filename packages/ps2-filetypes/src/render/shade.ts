import type { RgbaImage } from '@savekit/bytes';
import { clamp, mix } from '../mesh/vector';
import type { ScreenTriangle, ScreenVertex } from './project';
import { planeThrough, valueOn } from './raster';

/** Adds a triangle's red, green and blue at one cell of the grid to `sum`. */
export type Shader = (x: number, y: number, sum: Float64Array) => void;

/** The pixel position of a texture coordinate. The picture repeats, but its edges are not blended together. */
function pixelPosition(coordinate: number, size: number): number {
  return clamp((coordinate - Math.floor(coordinate)) * size - 0.5, 0, size - 1);
}

/** One channel of a picture, blended from the four pixels around a position. */
function sample({ width, data }: RgbaImage, x: number, y: number, channel: number): number {
  const left = Math.floor(x);
  const right = Math.ceil(x);
  const upperRow = Math.floor(y) * width;
  const lowerRow = Math.ceil(y) * width;
  const upper = mix(data[(upperRow + left) * 4 + channel], data[(upperRow + right) * 4 + channel], x - left);
  const lower = mix(data[(lowerRow + left) * 4 + channel], data[(lowerRow + right) * 4 + channel], x - left);
  return mix(upper, lower, y - Math.floor(y));
}

/** Colours a triangle as the console does: its texture, in perspective, times the lit colours of its corners. */
export function shaderOf(triangle: ScreenTriangle, texture: RgbaImage | undefined): Shader {
  const inPerspective = (valueAt: (corner: ScreenVertex) => number) =>
    planeThrough(triangle, (corner) => valueAt(corner) * corner.nearness);
  const nearness = inPerspective(() => 1);
  const u = inPerspective((corner) => corner.u);
  const v = inPerspective((corner) => corner.v);
  const tints = [0, 1, 2].map((channel) => inPerspective((corner) => corner.tint[channel]));
  return (x, y, sum) => {
    const distance = 1 / valueOn(nearness, x, y);
    const column = pixelPosition(valueOn(u, x, y) * distance, texture?.width ?? 1);
    const row = pixelPosition(valueOn(v, x, y) * distance, texture?.height ?? 1);
    for (let channel = 0; channel < 3; channel++) {
      const level = texture ? sample(texture, column, row, channel) : 255;
      sum[channel] += Math.min(255, level * valueOn(tints[channel], x, y) * distance);
    }
  };
}
