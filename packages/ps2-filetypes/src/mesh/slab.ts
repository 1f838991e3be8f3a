import { TEXTURE_SIDE } from '../icon/layout';
import type { Mesh } from './mesh';
import { clamp } from './vector';

/** The slab's depth, as a share of its longer side. */
const THICKNESS = 0.08;
/** A narrower slab would be hard to see. */
const MAX_ASPECT = 8;
/** Stopping at the middle of the outer pixels keeps filtering from blending in the opposite edge. */
const INSET = 0.5 / TEXTURE_SIDE;

/** The corners of each side, anticlockwise from outside, as the signs of x, y and z. */
const SIDES = {
  front: ['--+', '+-+', '+++', '-++'],
  back: ['+--', '---', '-+-', '++-'],
  right: ['+-+', '+--', '++-', '+++'],
  left: ['---', '--+', '-++', '-+-'],
  top: ['-++', '+++', '++-', '-+-'],
  bottom: ['---', '+--', '+-+', '--+'],
};
const QUAD_AS_TRIANGLES = [0, 1, 2, 0, 2, 3];

/** The built-in shape: a slab `aspect` times as wide as it is tall, showing the picture unmirrored on both faces. */
export function slabMesh(aspect: number): Mesh {
  const width = clamp(aspect, 1 / MAX_ASPECT, MAX_ASPECT);
  const depth = Math.max(width, 1) * THICKNESS;
  const positions: number[] = [];
  const uvs: number[] = [];
  for (const corners of Object.values(SIDES)) {
    for (const index of QUAD_AS_TRIANGLES) {
      const [x, y, z] = Array.from(corners[index], (sign) => (sign === '+' ? 1 : -1));
      const across = corners === SIDES.back ? -x : x;
      positions.push(x * width, y, z * depth);
      uvs.push(across > 0 ? 1 - INSET : INSET, y > 0 ? INSET : 1 - INSET);
    }
  }
  return { positions, uvs };
}
