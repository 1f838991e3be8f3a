import { type RgbaImage, SavekitError } from '@savekit/bytes';
import { assertVertexCount, boundsOf, emptyModel, type Mesh, reachOf, unitNormals } from '../mesh/mesh';
import { slabMesh } from '../mesh/slab';
import { clamp } from '../mesh/vector';
import { type Icon, type IconAnimation, NEUTRAL_COLOR } from './icon';
import { PACKED_TEXTURE, TEXTURE_SIDE } from './layout';
import { type Rgb, resample } from './resample';
import { compressRle } from './rle';
import { imageToPixels, pixelsToImage } from './texture';
import { assertLength, FIXED_LIMIT } from './vertices';

/** How `createIcon` treats its picture. */
export interface CreateIconOptions {
  /** The colour that shows through transparent parts, since a texture has no opacity. Black by default. */
  readonly matte?: Rgb | undefined;
}

/** The most vertices in any real icon that we know of, rounded up. The console may not show more. */
export const RECOMMENDED_MAX_VERTICES = 1800;

/** Real icons fill an upright cylinder of this height and width that stands on Y = 0. */
const ICON_SIZE = 5;
const BLACK: Rgb = [0, 0, 0];

function assertMesh({ positions, normals, uvs, colors }: Mesh): void {
  if (positions.length === 0) throw emptyModel();
  const count = Math.ceil(positions.length / 9) * 3;
  assertVertexCount(count);
  assertLength('positions', positions.length, count * 3);
  if (normals) assertLength('normals', normals.length, count * 3);
  if (uvs) assertLength('uvs', uvs.length, count * 2);
  if (colors) assertLength('colors', colors.length, count * 3);
}

function centreAndScale(positions: ArrayLike<number>): Float32Array {
  const { centre, size } = boundsOf(positions);
  const extent = Math.max(size[1], 2 * reachOf(positions, centre));
  if (!(extent > 0 && Number.isFinite(extent))) {
    throw new SavekitError('bad-model', "the model's vertices are all at one point, or not all finite", {
      hint: 'check its scale, and export it again',
    });
  }
  const target = [0, ICON_SIZE / 2, 0];
  return Float32Array.from(positions, (value, at) => ((value - centre[at % 3]) / extent) * ICON_SIZE + target[at % 3]);
}

/** Moves a triangle by whole repeats of the picture if it lies beyond what can be stored. */
function bringIntoRange(triangle: Float32Array): void {
  const isStorable = (): boolean => triangle.every((value) => Math.abs(value) <= FIXED_LIMIT);
  if (isStorable()) return;
  const shifts = [0, 1].map((axis) => {
    const values = triangle.filter((_, at) => at % 2 === axis);
    return Math.round((Math.min(...values) + Math.max(...values)) / 2);
  });
  triangle.set(triangle.map((value, at) => value - shifts[at % 2]));
  if (isStorable()) return;
  throw new SavekitError('bad-model', 'a face of the model repeats the picture more often than an icon can store', {
    hint: 'scale its UV map down to at most 14 repeats a face',
  });
}

/** The mesh's own texture coordinates; where it has none, the picture is projected from the front. */
function completeUvs(positions: Float32Array, given?: ArrayLike<number>): Float32Array {
  const { min, max, size } = boundsOf(positions);
  const uvs = new Float32Array((positions.length / 3) * 2);
  for (let vertex = 0; vertex < uvs.length / 2; vertex++) {
    const own = given && [given[vertex * 2], given[vertex * 2 + 1]];
    const u = (positions[vertex * 3] - min[0]) / (size[0] || 1);
    const v = (max[1] - positions[vertex * 3 + 1]) / (size[1] || 1);
    uvs.set(own?.every(Number.isFinite) ? own : [u, v], vertex * 2);
  }
  for (let at = 0; at < uvs.length; at += 6) bringIntoRange(uvs.subarray(at, at + 6));
  return uvs;
}

function vertexColors(count: number, given?: ArrayLike<number>): Uint8Array {
  const colors = new Uint8Array(count * 4).fill(NEUTRAL_COLOR);
  for (let at = 0; given && at < given.length; at++) {
    colors[Math.floor(at / 3) * 4 + (at % 3)] = Math.round(clamp(given[at], 0, 1) * NEUTRAL_COLOR);
  }
  return colors;
}

function stillAnimation(): IconAnimation {
  return { length: 1, speed: 1, playOffset: 0, frames: [{ shape: 0, keys: [{ time: 0, weight: 1 }] }] };
}

/**
 * Makes an icon from a picture of any size. The mesh is centred and scaled to the size of real icons; without one,
 * the picture goes on a slab of its own proportions. The texture is compressed if that makes it smaller.
 */
export function createIcon(image: RgbaImage, mesh?: Mesh, options: CreateIconOptions = {}): Icon {
  const pixels = imageToPixels(resample(image, TEXTURE_SIDE, options.matte ?? BLACK));
  const model = mesh ?? slabMesh(image.width / image.height);
  assertMesh(model);
  const positions = centreAndScale(model.positions);
  return {
    shapes: [positions],
    normals: unitNormals(positions, model.normals),
    uvs: completeUvs(positions, model.uvs),
    colors: vertexColors(positions.length / 3, model.colors),
    animation: stillAnimation(),
    texture: pixelsToImage(pixels),
    compressed: PACKED_TEXTURE.size + compressRle(pixels).length < pixels.byteLength,
  };
}
