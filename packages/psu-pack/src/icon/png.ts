import { inflateSync } from 'node:zlib';
import type { RgbaImage } from '@ps2/filetypes';
import { type PngCodec, readPngWith } from '@savekit/project-internal';
import { PNG } from 'pngjs';

const NODE_CODEC: PngCodec = {
  inflate: (stream, limit) => inflateSync(stream, { maxOutputLength: limit }),
  decode: (file) => PNG.sync.read(Buffer.from(file.buffer, file.byteOffset, file.length)),
};

/** Decodes a PNG of any depth, palette or interlacing to RGBA. */
export function readPng(bytes: Uint8Array): RgbaImage {
  return readPngWith(NODE_CODEC, bytes);
}

/** Encodes RGBA pixels as a PNG. */
export function writePng({ width, height, data }: RgbaImage): Uint8Array {
  const png = new PNG({ width, height });
  png.data.set(data);
  return PNG.sync.write(png);
}
