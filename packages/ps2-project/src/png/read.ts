// PNG through pngjs, whose Node or browser build the caller brings. It allocates whatever a header asks for, fills a
// short stream with stale memory and refuses bytes after the last chunk, so the file's framing is checked here first.

import type { RgbaImage } from '@ps2/filetypes';
import {
  Cursor,
  concatBytes,
  hasMagic,
  layout,
  type RecordOf,
  SavekitError,
  text,
  u8,
  u32be,
  WINDOWS_1252,
} from '@savekit/bytes';

/** What decoding takes from the platform. Either may throw anything for damaged data. */
export interface PngCodec {
  /** Unpacks a zlib stream. One that holds more than `limit` bytes is not unpacked whole. */
  inflate(stream: Uint8Array, limit: number): Uint8Array;
  decode(file: Uint8Array): RgbaImage;
}

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const CHUNK = layout('a PNG chunk', 8, { length: u32be(0), type: text(4, 4, WINDOWS_1252) });
const CRC_SIZE = 4;
const HEADER = layout('the PNG header', 13, {
  width: u32be(0),
  height: u32be(4),
  depth: u8(8),
  colorType: u8(9),
  interlaced: u8(12),
});

const MAX_SIDE = 32_768;
const MAX_MEGAPIXELS = 70;
const CHANNELS_OF_COLOR_TYPE: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

/** The pixels in each pass over a picture: first column, first row, and the steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]];
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function damaged(cause: string): SavekitError {
  return new SavekitError('damaged', `the PNG is damaged: ${cause}`, { hint: 'save it again from an image editor' });
}

function readChunks(bytes: Uint8Array): { header: RecordOf<typeof HEADER>; stream: Uint8Array; end: number } {
  const cursor = new Cursor(bytes, SIGNATURE.length);
  const chunks: { type: string; data: Uint8Array }[] = [];
  while (chunks.at(-1)?.type !== 'IEND') {
    const { length, type } = cursor.read(CHUNK);
    if (!/^[a-z]{4}$/i.test(type)) throw damaged(`no chunk starts at offset ${cursor.offset - CHUNK.size}`);
    chunks.push({ type, data: cursor.take(length + CRC_SIZE, CHUNK.name).subarray(0, length) });
  }
  const dataOf = (type: string): Uint8Array[] => chunks.filter((chunk) => chunk.type === type).map(({ data }) => data);
  const headers = dataOf('IHDR');
  if (headers.length !== 1) throw damaged(`it has ${headers.length} headers`);
  return { header: HEADER.read(headers[0]), stream: concatBytes(dataOf('IDAT')), end: cursor.offset };
}

function assertSize({ width, height }: RecordOf<typeof HEADER>): void {
  if (width === 0 || height === 0) throw damaged('it has no pixels');
  if (Math.max(width, height) <= MAX_SIDE && width * height <= MAX_MEGAPIXELS * 1e6) return;
  const limit = `${MAX_SIDE} a side or ${MAX_MEGAPIXELS} megapixels`;
  throw new SavekitError('too-large', `the PNG is ${width} by ${height} pixels, over the limit of ${limit}`, {
    hint: "scale it down; an icon's texture is only 128 by 128",
  });
}

/** How many bytes the pixel data must unpack to: each row of each pass, after its filter byte. */
function unpackedLength({ width, height, depth, colorType, interlaced }: RecordOf<typeof HEADER>): number {
  const bitsPerPixel = depth * CHANNELS_OF_COLOR_TYPE[colorType];
  if (!bitsPerPixel || depth > 16) throw damaged(`there is no colour type ${colorType} of depth ${depth}`);
  let length = 0;
  for (const [left, top, across, down] of interlaced ? INTERLACED_PASSES : ONE_PASS) {
    const columns = Math.ceil((width - left) / across);
    if (columns > 0) length += Math.ceil((height - top) / down) * (1 + Math.ceil((columns * bitsPerPixel) / 8));
  }
  return length;
}

/** Runs a decoder, whose errors all mean a damaged file. */
function decoding<T>(cause: string, decode: () => T): T {
  try {
    return decode();
  } catch {
    throw damaged(cause);
  }
}

/** Decodes a PNG of any depth, palette or interlacing to RGBA. */
export function readPngWith(codec: PngCodec, bytes: Uint8Array): RgbaImage {
  if (!hasMagic(bytes, SIGNATURE)) {
    throw new SavekitError('unknown-format', 'this is not a PNG', {
      offset: 0,
      hint: 'save the picture as PNG in an image editor; renaming it is not enough',
    });
  }
  const { header, stream, end } = readChunks(bytes);
  assertSize(header);
  const length = unpackedLength(header);
  const mismatch = `its data does not unpack to ${header.width} by ${header.height} pixels`;
  if (decoding(mismatch, () => codec.inflate(stream, length)).length !== length) throw damaged(mismatch);
  const file = bytes.subarray(0, end);
  const { width, height, data } = decoding('a checksum, palette or filter is wrong', () => codec.decode(file));
  return { width, height, data };
}
