import { SavekitError } from '@savekit/bytes';
import { ICON_LIMITS } from '../icon/icon';
import { cross, normalize, subtract, type Vector, vectorAt } from './vector';

/**
 * Triangles of any size, three vertices each, anticlockwise from outside. X is right, Y up and Z towards the viewer.
 * A normal or texture coordinate that is absent, or NaN, is worked out.
 */
export interface Mesh {
  /** x, y and z for every vertex. */
  readonly positions: ArrayLike<number>;
  /** x, y and z for every vertex. */
  readonly normals?: ArrayLike<number> | undefined;
  /** u and v for every vertex, with (0, 0) at the top left of the picture. */
  readonly uvs?: ArrayLike<number> | undefined;
  /** Red, green and blue from 0 to 1 for every vertex, by which the picture is multiplied. */
  readonly colors?: ArrayLike<number> | undefined;
}

/** The box around some points. */
export interface Bounds {
  readonly min: Vector;
  readonly max: Vector;
  readonly centre: Vector;
  readonly size: Vector;
}

/** Throws `too-large` if a model of so many vertices cannot become an icon. */
export function assertVertexCount(count: number): void {
  if (count <= ICON_LIMITS.vertices) return;
  throw new SavekitError('too-large', `the model has more than ${ICON_LIMITS.vertices / 3} triangles`, {
    hint: "reduce it to about 600, for example with Blender's Decimate modifier",
  });
}

/** The error for a model with nothing to draw. */
export function emptyModel(): SavekitError {
  return new SavekitError('empty-model', 'the model has no faces', {
    hint: 'export it again with its mesh selected; points, lines and curves cannot be shown',
  });
}

/** The box around every point in these lists of positions. */
export function boundsOf(...lists: readonly ArrayLike<number>[]): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const positions of lists) {
    for (let index = 0; index < positions.length; index++) {
      min[index % 3] = Math.min(min[index % 3], positions[index]);
      max[index % 3] = Math.max(max[index % 3], positions[index]);
    }
  }
  const size = subtract(max, min);
  return { min, max, size, centre: [min[0] + size[0] / 2, min[1] + size[1] / 2, min[2] + size[2] / 2] };
}

/** How far the points reach from the upright axis through `centre`, about which the console spins an icon. */
export function reachOf(positions: ArrayLike<number>, centre: Vector): number {
  let reach = 0;
  for (let at = 0; at < positions.length; at += 3) {
    reach = Math.max(reach, Math.hypot(positions[at] - centre[0], positions[at + 2] - centre[2]));
  }
  return reach;
}

const TOWARDS_VIEWER: Vector = [0, 0, 1];

function faceNormal(positions: ArrayLike<number>, vertex: number): Vector {
  const first = vertex - (vertex % 3);
  const [a, b, c] = [0, 1, 2].map((corner) => vectorAt(positions, first + corner));
  return normalize(cross(subtract(b, a), subtract(c, a))) ?? TOWARDS_VIEWER;
}

/** A normal of length 1 for every vertex: its own if it has a usable one, or else that of its triangle. */
export function unitNormals(positions: ArrayLike<number>, normals?: ArrayLike<number>): Float32Array<ArrayBuffer> {
  const result = new Float32Array(positions.length);
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    const own = normals && normalize(vectorAt(normals, vertex));
    result.set(own ?? faceNormal(positions, vertex), vertex * 3);
  }
  return result;
}
