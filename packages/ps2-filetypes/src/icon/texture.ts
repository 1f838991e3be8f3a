// A texture pixel is 16 bits: red in bits 0-4, green in 5-9, blue in 10-14, and a flag that is not opacity.

import { type RgbaImage, SavekitError } from '@savekit/bytes';
import { TEXTURE_PIXELS, TEXTURE_SIDE } from './layout';

const CHANNEL_BITS = 5;
const CHANNEL_MAX = 31;
const FLAG_BIT = 15;

/** Stored pixels as an opaque picture. */
export function pixelsToImage(pixels: Uint16Array): RgbaImage {
  const data = new Uint8Array(TEXTURE_PIXELS * 4).fill(255);
  for (let index = 0; index < TEXTURE_PIXELS; index++) {
    for (let channel = 0; channel < 3; channel++) {
      const level = (pixels[index] >> (channel * CHANNEL_BITS)) & CHANNEL_MAX;
      data[index * 4 + channel] = Math.round((level * 255) / CHANNEL_MAX);
    }
  }
  return { width: TEXTURE_SIDE, height: TEXTURE_SIDE, data };
}

/** The top bit of each stored pixel. */
export function pixelFlagsOf(pixels: Uint16Array): Uint8Array {
  return Uint8Array.from(pixels, (pixel) => pixel >> FLAG_BIT);
}

/** A 128 by 128 picture as stored pixels, each the nearest colour, with the top bits from `flags`. */
export function imageToPixels({ width, height, data }: RgbaImage, flags?: Uint8Array): Uint16Array {
  if (width !== TEXTURE_SIDE || height !== TEXTURE_SIDE || data.length !== TEXTURE_PIXELS * 4) {
    const message = `an icon's texture must be ${TEXTURE_SIDE} by ${TEXTURE_SIDE} RGBA pixels`;
    throw new SavekitError('wrong-length', `${message}, not ${width} by ${height} in ${data.length} bytes`, {
      key: 'texture',
      hint: 'createIcon resamples a picture of any size',
    });
  }
  const pixels = new Uint16Array(TEXTURE_PIXELS);
  for (let index = 0; index < TEXTURE_PIXELS; index++) {
    pixels[index] = flags?.[index] ? 1 << FLAG_BIT : 0;
    for (let channel = 0; channel < 3; channel++) {
      pixels[index] |= Math.round((data[index * 4 + channel] * CHANNEL_MAX) / 255) << (channel * CHANNEL_BITS);
    }
  }
  return pixels;
}
