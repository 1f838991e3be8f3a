// ICON, the 3D model that the console's browser shows for a save.
//
//   header
//   for each vertex: a position for each shape, then a normal, a texture coordinate and a colour
//   animation header
//   for each frame: its header, then its keys
//   texture, if any: 128 x 128 pixels of 16 bits, or a 32-bit length and that many bytes of RLE
//
// Coordinates are 16-bit with 4096 for 1. The console's Y points down and its Z away from the viewer.

import { f32, layout, u32 } from '@savekit/bytes';

/** The first word of an icon. */
export const MAGIC = 0x0001_0000;

/** The bits of the header's `type` that are understood. */
export const TYPE = { textured: 0x4, compressed: 0x8 } as const;

/** The start of the file. */
export const HEADER = layout('the icon header', 20, {
  magic: u32(0x00),
  shapes: u32(0x04),
  type: u32(0x08),
  unknownWord: u32(0x0c),
  vertices: u32(0x10),
});

/** The first word of the animation. */
export const ANIMATION_TAG = 1;

/** What follows the vertices. */
export const ANIMATION = layout("the icon's animation", 20, {
  tag: u32(0x00),
  length: u32(0x04),
  speed: f32(0x08),
  playOffset: u32(0x0c),
  frames: u32(0x10),
});

/** The start of a frame. */
export const FRAME = layout('an animation frame', 8, { shape: u32(0x00), keys: u32(0x04) });

/** One key of a frame. */
export const KEY = layout('an animation key', 8, { time: f32(0x00), weight: f32(0x04) });

/** The start of a compressed texture. */
export const PACKED_TEXTURE = layout("the texture's length", 4, { length: u32(0x00) });

/** The width and height of the texture. */
export const TEXTURE_SIDE = 128;

/** The pixels in the texture. */
export const TEXTURE_PIXELS: number = TEXTURE_SIDE * TEXTURE_SIDE;

/** A position or a normal: x, y and z, then a word of unknown use. */
export const VECTOR = { unknownWord: 6, size: 8 } as const;

/** Where each part of a vertex lies, after its positions. */
export function vertexLayout(shapes: number): { normal: number; uv: number; color: number; size: number } {
  const normal = shapes * VECTOR.size;
  return { normal, uv: normal + 8, color: normal + 12, size: normal + 16 };
}
