// PNG through the decoder that psu-pack uses. A canvas would alter translucent, 16-bit and colour-managed pixels.

import { createIcon, type RgbaImage, writeIcon } from '@ps2/filetypes';
import { type PngCodec, readPngWith } from '@savekit/project-internal';
import { unzlibSync } from 'fflate/browser';
import { PNG } from 'pngjs/browser';

/** pngjs reads only its own Buffer class, which its browser build does not export. */
const PngBuffer = new PNG({ width: 1, height: 1 }).data.constructor;

const CODEC: PngCodec = {
  // The spare byte shows a stream that holds too much.
  inflate: (stream, limit) => unzlibSync(stream, { out: new Uint8Array(limit + 1) }),
  decode: (file) => PNG.sync.read(PngBuffer.from(file)),
};

/** Decodes a PNG of any depth, palette or interlacing to RGBA. */
export function readPng(bytes: Uint8Array): RgbaImage {
  return readPngWith(CODEC, bytes);
}

/** Encodes RGBA pixels as a PNG. */
export function writePng({ width, height, data }: RgbaImage): Uint8Array {
  const png = new PNG({ width, height });
  png.data.set(data);
  return PNG.sync.write(png);
}

const converted = new WeakMap<Uint8Array, Uint8Array>();

/** The icon file that shows a PNG on the built-in shape. It is remembered, since every edit builds the project again. */
export function iconFromPng(png: Uint8Array): Uint8Array {
  const icon = converted.get(png) ?? writeIcon(createIcon(readPng(png)));
  converted.set(png, icon);
  return icon;
}
