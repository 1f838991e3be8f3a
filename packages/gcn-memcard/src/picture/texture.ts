// The two texture formats of banners and icons. Both store tiles, row by row, and each tile's pixels row by row.
//
//   RGB5A3   4×4 tiles of big-endian 16-bit colours: 1RRRRRGG GGGBBBBB is opaque, 0AAARRRR GGGGBBBB is not
//   CI8      8×4 tiles of indexes into a palette of 256 RGB5A3 colours

import { type CanvasImage, readU16be } from '@savekit/bytes';

/** The width and height of a picture, in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

const TILE_HEIGHT = 4;
const TILE_WIDTH = { rgb5a3: 4, ci8: 8 } as const;

function channel(color: number, shift: number, width: number): number {
  const max = (1 << width) - 1;
  return Math.floor((((color >> shift) & max) * 255) / max);
}

function toRgba(color: number): number[] {
  return color & 0x8000
    ? [channel(color, 10, 5), channel(color, 5, 5), channel(color, 0, 5), 255]
    : [channel(color, 8, 4), channel(color, 4, 4), channel(color, 0, 4), channel(color, 12, 3)];
}

function untile({ width, height }: Size, tileWidth: number, colorOf: (stored: number) => number): CanvasImage {
  const data = new Uint8ClampedArray(width * height * 4);
  let stored = 0;
  for (let top = 0; top < height; top += TILE_HEIGHT) {
    for (let left = 0; left < width; left += tileWidth) {
      for (let y = top; y < top + TILE_HEIGHT; y++) {
        for (let x = left; x < left + tileWidth; x++) data.set(toRgba(colorOf(stored++)), (y * width + x) * 4);
      }
    }
  }
  return { width, height, data };
}

/** Decodes a texture of two bytes a pixel. */
export function decodeRgb5a3(size: Size, pixels: Uint8Array): CanvasImage {
  return untile(size, TILE_WIDTH.rgb5a3, (stored) => readU16be(pixels, stored * 2));
}

/** Decodes a texture of one byte a pixel. */
export function decodeCi8(size: Size, pixels: Uint8Array, palette: Uint8Array): CanvasImage {
  return untile(size, TILE_WIDTH.ci8, (stored) => readU16be(palette, pixels[stored] * 2));
}
