import type { RgbaImage } from '@savekit/bytes';

/** How strongly one shape counts at one time. */
export interface IconKey {
  /** In ticks, of which the console plays 60 a second at speed 1. */
  readonly time: number;
  readonly weight: number;
}

/** The weight of one shape over time. Real files also name shapes that do not exist, and have frames with no keys. */
export interface IconFrame {
  readonly shape: number;
  readonly keys: readonly IconKey[];
}

/** How an icon's shapes are blended over time. `shapeWeightsAt` plays it. */
export interface IconAnimation {
  /** The ticks in one loop. */
  readonly length: number;
  readonly speed: number;
  /** The tick at which playing starts. */
  readonly playOffset: number;
  readonly frames: readonly IconFrame[];
}

/** The parts of an icon file whose meaning is not known. Pass them on, and they are written back. */
export interface IconUnknowns {
  /** The header's type word without its two texture bits. */
  readonly typeBits: number;
  /** The bits of the header's float. */
  readonly headerWord: number;
  /** For each vertex, the word after each position and after the normal. Dropped if the counts change. */
  readonly vertexWords: Uint16Array;
  /** The top bit of each texture pixel, which is not opacity. */
  readonly pixelFlags: Uint8Array;
  /** Whatever follows the icon in its file. */
  readonly trailing: Uint8Array;
}

/**
 * A 3D icon. Every three vertices are a triangle. Axes are those of glTF: X right, Y up and Z towards the viewer,
 * with (0, 0) at the top left of the texture. Real icons stand on Y = 0 and are up to 5 units wide and tall.
 */
export interface Icon {
  /** One or more poses, each with x, y and z for every vertex. */
  readonly shapes: readonly Float32Array[];
  /** x, y and z for every vertex. */
  readonly normals: Float32Array;
  /** u and v for every vertex. */
  readonly uvs: Float32Array;
  /** Red, green, blue and a byte that is not opacity, for every vertex. 128 leaves the texture as it is. */
  readonly colors: Uint8Array;
  readonly animation: IconAnimation;
  /** 128 by 128 pixels, stored with five bits a channel and no opacity. */
  readonly texture?: RgbaImage | undefined;
  /** Whether the texture is stored with run-length encoding. */
  readonly compressed: boolean;
  readonly unknown?: IconUnknowns | undefined;
}

/** The vertex colour that leaves a texture as it is. */
export const NEUTRAL_COLOR = 128;

/** The most that an icon may hold. Far more than the console shows: 300,000 vertices would fill a card. */
export const ICON_LIMITS = { vertices: 300_000, shapes: 256, frames: 256, keysPerFrame: 1024 } as const;
