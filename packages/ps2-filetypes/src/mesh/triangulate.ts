import earcut from 'earcut';
import { cross, dot, subtract, type Vector } from './vector';

/** A normal of a polygon that need be neither convex nor flat: the sum of those of a fan of triangles. */
function polygonNormal(corners: readonly Vector[]): Vector {
  let sum: Vector = [0, 0, 0];
  for (let index = 2; index < corners.length; index++) {
    const [x, y, z] = cross(subtract(corners[index - 1], corners[0]), subtract(corners[index], corners[0]));
    sum = [sum[0] + x, sum[1] + y, sum[2] + z];
  }
  return sum;
}

/** Cuts a polygon, convex or not, into triangles that face as it does. Gives three indexes into `corners` for each. */
export function triangulate(corners: readonly Vector[]): number[] {
  if (corners.length === 3) return [0, 1, 2];
  const normal = polygonNormal(corners);
  const sizes = normal.map(Math.abs);
  const flattestAxis = sizes.indexOf(Math.max(...sizes));
  const indexes = earcut(corners.flatMap((corner) => corner.filter((_, axis) => axis !== flattestAxis)));
  for (let at = 0; at < indexes.length; at += 3) {
    const [a, b, c] = indexes.slice(at, at + 3);
    const facesAway = dot(polygonNormal([corners[a], corners[b], corners[c]]), normal) < 0;
    if (facesAway) [indexes[at + 1], indexes[at + 2]] = [c, b];
  }
  return indexes;
}
