// Finds and checks the parts of an icon file without decoding them, which is all that packing needs.

import { Cursor, type RecordOf, readU32, SavekitError } from '@savekit/bytes';
import { ICON_LIMITS } from './icon';
import {
  ANIMATION,
  ANIMATION_TAG,
  FRAME,
  HEADER,
  KEY,
  MAGIC,
  PACKED_TEXTURE,
  TEXTURE_PIXELS,
  TYPE,
  vertexLayout,
} from './layout';
import { expandRle } from './rle';

/** What an icon file holds, in brief. */
export interface IconSummary {
  readonly vertices: number;
  readonly shapes: number;
  readonly frames: number;
  readonly texture: 'none' | 'raw' | 'rle';
}

/** An icon file's headers, and views of its other parts. */
export interface IconSections {
  readonly header: RecordOf<typeof HEADER>;
  readonly vertices: Uint8Array;
  readonly animation: RecordOf<typeof ANIMATION>;
  readonly frames: readonly { readonly shape: number; readonly keys: Uint8Array }[];
  readonly encoding: IconSummary['texture'];
  readonly texture: Uint8Array;
  readonly trailing: Uint8Array;
}

const REPLACE_IT = 'replace it, or make a new one from a picture with "psu-pack icon create"';

const hasIconMagic = (bytes: Uint8Array): boolean => bytes.length >= 4 && readU32(bytes, 0) === MAGIC;

/** A Windows icon shares the magic, then counts its images and gives the first one's size and planes. */
function isWindowsIcon(bytes: Uint8Array): boolean {
  const [imageCount, firstImageOffset, directoryStart, entrySize] = [bytes[4], readU32(bytes, 18), 6, 16];
  return imageCount > 0 && firstImageOffset === directoryStart + imageCount * entrySize;
}

/** Whether the bytes start as a PS2 icon does. A Windows icon, which has the same first four bytes, does not count. */
export function isIcon(bytes: Uint8Array): boolean {
  return hasIconMagic(bytes) && !isWindowsIcon(bytes);
}

function assertIsIcon(bytes: Uint8Array): void {
  if (isIcon(bytes)) return;
  const message = hasIconMagic(bytes) ? 'this is a Windows icon, not a PS2 one' : 'this is not a PS2 icon';
  throw new SavekitError('unknown-format', message, { offset: 0, hint: REPLACE_IT });
}

function damaged(cause: string, offset: number): SavekitError {
  return new SavekitError('damaged', `the icon is damaged: ${cause}`, { offset, hint: REPLACE_IT });
}

function assertCount(what: string, count: number, limit: number, offset: number): void {
  if (count > limit) throw damaged(`it counts ${count} ${what}, over the limit of ${limit}`, offset);
}

function readHeader(cursor: Cursor): IconSections['header'] {
  const header = cursor.read(HEADER);
  const { shapes, vertices } = HEADER.fields;
  assertCount('shapes', header.shapes, ICON_LIMITS.shapes, shapes.offset);
  assertCount('vertices', header.vertices, ICON_LIMITS.vertices, vertices.offset);
  if (header.shapes === 0) throw damaged('it has no shape', shapes.offset);
  if (header.vertices % 3 !== 0) throw damaged(`${header.vertices} vertices are not whole triangles`, vertices.offset);
  return header;
}

function readAnimationHeader(cursor: Cursor): IconSections['animation'] {
  const { offset } = cursor;
  const animation = cursor.read(ANIMATION);
  if (animation.tag !== ANIMATION_TAG) throw damaged('no animation follows its vertices', offset);
  assertCount('frames', animation.frames, ICON_LIMITS.frames, offset);
  return animation;
}

function readFrame(cursor: Cursor): IconSections['frames'][number] {
  const { offset } = cursor;
  const { shape, keys } = cursor.read(FRAME);
  assertCount('keys in a frame', keys, ICON_LIMITS.keysPerFrame, offset);
  return { shape, keys: cursor.take(keys * KEY.size, "a frame's list of keys") };
}

function encodingOf(type: number): IconSummary['texture'] {
  if (!(type & TYPE.textured)) return 'none';
  return type & TYPE.compressed ? 'rle' : 'raw';
}

function takeTexture(cursor: Cursor, encoding: IconSummary['texture']): Uint8Array {
  if (encoding === 'rle') return cursor.take(cursor.read(PACKED_TEXTURE).length, "the icon's texture");
  return cursor.take(encoding === 'raw' ? TEXTURE_PIXELS * 2 : 0, "the icon's texture");
}

/** Splits an icon file into its parts, throwing if any count is impossible or any part is cut off. */
export function splitIcon(bytes: Uint8Array): IconSections {
  assertIsIcon(bytes);
  const cursor = new Cursor(bytes);
  const header = readHeader(cursor);
  const vertices = cursor.take(header.vertices * vertexLayout(header.shapes).size, "the icon's list of vertices");
  const animation = readAnimationHeader(cursor);
  const frames = Array.from({ length: animation.frames }, () => readFrame(cursor));
  const encoding = encodingOf(header.type);
  const texture = takeTexture(cursor, encoding);
  return { header, vertices, animation, frames, encoding, texture, trailing: bytes.subarray(cursor.offset) };
}

/** Checks a whole icon file without building its meshes. It throws exactly when `readIcon` would. */
export function inspectIcon(bytes: Uint8Array): IconSummary {
  const { header, frames, encoding, texture } = splitIcon(bytes);
  if (encoding === 'rle') expandRle(texture);
  return { vertices: header.vertices, shapes: header.shapes, frames: frames.length, texture: encoding };
}
