import { copyBytes, readU16 } from '@savekit/bytes';
import type { Icon, IconAnimation } from './icon';
import { type IconSections, splitIcon } from './inspect';
import { KEY, TEXTURE_PIXELS, TYPE } from './layout';
import { expandRle } from './rle';
import { pixelFlagsOf, pixelsToImage } from './texture';
import { readVertices } from './vertices';

function readAnimation({ animation: { length, speed, playOffset }, frames }: IconSections): IconAnimation {
  const readKeys = (keys: Uint8Array) =>
    Array.from({ length: keys.length / KEY.size }, (_, index) => KEY.read(keys, index * KEY.size));
  return { length, speed, playOffset, frames: frames.map(({ shape, keys }) => ({ shape, keys: readKeys(keys) })) };
}

function readPixels({ encoding, texture }: IconSections): Uint16Array | undefined {
  if (encoding === 'none') return undefined;
  const pixels = new Uint16Array(TEXTURE_PIXELS);
  if (encoding === 'rle') expandRle(texture, pixels);
  else for (let index = 0; index < TEXTURE_PIXELS; index++) pixels[index] = readU16(texture, index * 2);
  return pixels;
}

/** Reads a 3D icon. `writeIcon` of the result gives the same icon, and the same bytes unless the texture is RLE. */
export function readIcon(bytes: Uint8Array): Icon {
  const sections = splitIcon(bytes);
  const { header } = sections;
  const pixels = readPixels(sections);
  const { unknownWords, ...lists } = readVertices(sections.vertices, header.shapes);
  return {
    ...lists,
    animation: readAnimation(sections),
    texture: pixels && pixelsToImage(pixels),
    compressed: (header.type & TYPE.compressed) !== 0,
    unknown: {
      typeBits: (header.type & ~(TYPE.textured | TYPE.compressed)) >>> 0,
      headerWord: header.unknownWord,
      vertexWords: unknownWords,
      pixelFlags: pixels ? pixelFlagsOf(pixels) : new Uint8Array(0),
      trailing: copyBytes(sections.trailing),
    },
  };
}
