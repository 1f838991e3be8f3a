import type { RgbaImage } from '@savekit/bytes';

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];

export function picture(width: number, height: number, pixel: (x: number, y: number) => number[]): RgbaImage {
  const data = new Uint8Array(width * height * 4);
  for (let index = 0; index < width * height; index++)
    data.set(pixel(index % width, Math.floor(index / width)), index * 4);
  return { width, height, data };
}

/** Red and green above blue and white, which shows any flip or turn. */
export function quadrants(width = 128, height = width): RgbaImage {
  return picture(
    width,
    height,
    (x, y) => [RED, GREEN, BLUE, WHITE][(y < height / 2 ? 0 : 2) + (x < width / 2 ? 0 : 1)],
  );
}

/** The pixel at shares of the width and height. */
export function pixelAt({ width, height, data }: RgbaImage, across: number, down: number): number[] {
  const at = (Math.floor(down * height) * width + Math.floor(across * width)) * 4;
  return [...data.subarray(at, at + 4)];
}

/** A pixel from each quadrant, in reading order. */
export function quadrantsOf(image: RgbaImage): number[][] {
  return [0.35, 0.65].flatMap((down) => [0.35, 0.65].map((across) => pixelAt(image, across, down)));
}
