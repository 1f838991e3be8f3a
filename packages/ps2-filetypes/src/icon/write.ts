import { assertInteger, concatBytes, SavekitError } from '@savekit/bytes';
import { ICON_LIMITS, type Icon, type IconAnimation } from './icon';
import { ANIMATION, ANIMATION_TAG, FRAME, HEADER, KEY, MAGIC, PACKED_TEXTURE, TYPE } from './layout';
import { compressRle, wordsToBytes } from './rle';
import { imageToPixels } from './texture';
import { writeVertices } from './vertices';

/** What most real icons have: types 7 and F, and the float 1. */
const USUAL = { typeBits: 0x3, headerWord: 0x3f80_0000 };

function countVertices({ shapes }: Icon): number {
  assertInteger('the number of shapes', shapes.length, 1, ICON_LIMITS.shapes);
  const count = shapes[0].length / 3;
  if (count % 3 !== 0) {
    throw new SavekitError('wrong-length', `a shape has nine numbers a triangle, so not ${shapes[0].length}`, {
      key: 'shapes',
    });
  }
  assertInteger('the number of vertices', count, 0, ICON_LIMITS.vertices);
  return count;
}

function writeAnimation({ frames, ...timing }: IconAnimation): Uint8Array[] {
  assertInteger('the number of frames', frames.length, 0, ICON_LIMITS.frames);
  return [
    ANIMATION.create({ ...timing, tag: ANIMATION_TAG, frames: frames.length }),
    ...frames.flatMap(({ shape, keys }) => {
      assertInteger('the number of keys', keys.length, 0, ICON_LIMITS.keysPerFrame);
      return [FRAME.create({ shape, keys: keys.length }), ...keys.map((key) => KEY.create(key))];
    }),
  ];
}

function writeTexture({ texture, compressed, unknown }: Icon): Uint8Array[] {
  if (!texture) return [];
  const pixels = imageToPixels(texture, unknown?.pixelFlags);
  if (!compressed) return [wordsToBytes(pixels)];
  const packed = compressRle(pixels);
  return [PACKED_TEXTURE.create({ length: packed.length }), packed];
}

/** Writes a 3D icon. Coordinates are rounded to 1/4096 and the texture to five bits a channel. */
export function writeIcon(icon: Icon): Uint8Array<ArrayBuffer> {
  const vertices = countVertices(icon);
  const { typeBits, headerWord } = icon.unknown ?? USUAL;
  const type = (typeBits | (icon.texture ? TYPE.textured : 0) | (icon.compressed ? TYPE.compressed : 0)) >>> 0;
  return concatBytes([
    HEADER.create({ magic: MAGIC, shapes: icon.shapes.length, type, unknownWord: headerWord, vertices }),
    writeVertices(icon, vertices, icon.unknown?.vertexWords),
    ...writeAnimation(icon.animation),
    ...writeTexture(icon),
    icon.unknown?.trailing ?? new Uint8Array(0),
  ]);
}
