import { type Document, type mat4, type Node, Primitive } from '@gltf-transform/core';
import { SavekitError } from '@savekit/bytes';
import { assertVertexCount, emptyModel, type Mesh } from '../mesh/mesh';
import { cross, dot, type Vector } from '../mesh/vector';
import { toSrgb } from './color';
import { badGlb, openGlb } from './open';

/** The triangles of a GLB's scene, at rest. */
export interface GlbModel extends Mesh {
  /** Whether the file also has animation, which a mesh cannot carry. */
  readonly animated: boolean;
}

type Lists = Record<'positions' | 'normals' | 'uvs' | 'colors', number[]>;

/** Where a node puts its mesh. */
interface Placement {
  point(local: Vector): Vector;
  normal(local: Vector): Vector;
  /** A mirror image has its triangles wound the other way. */
  readonly mirrored: boolean;
}

function placementOf(matrix: mat4): Placement {
  const [x, y, z, origin] = [0, 4, 8, 12].map((at): Vector => [matrix[at], matrix[at + 1], matrix[at + 2]]);
  const mirrored = dot(cross(x, y), z) < 0;
  const combine = (axes: readonly Vector[], [a, b, c]: Vector, start: Vector = [0, 0, 0]): Vector => {
    const along = (axis: number): number => start[axis] + a * axes[0][axis] + b * axes[1][axis] + c * axes[2][axis];
    return [along(0), along(1), along(2)];
  };
  // These keep normals at right angles to their faces when the axes are scaled unequally.
  const normalAxes = mirrored ? [cross(z, y), cross(x, z), cross(y, x)] : [cross(y, z), cross(z, x), cross(x, y)];
  return {
    point: (local) => combine([x, y, z], local, origin),
    normal: (local) => combine(normalAxes, local),
    mirrored,
  };
}

/** The corners of each triangle, as places in a primitive's list of `count` indexes. Points and lines have none. */
function trianglesOf(mode: number, count: number): number[][] {
  const each = (length: number, corners: (index: number) => number[]): number[][] => {
    assertVertexCount(length * 3);
    return Array.from({ length }, (_, index) => corners(index));
  };
  const { TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;
  if (mode === TRIANGLES) return each(Math.floor(count / 3), (at) => [at * 3, at * 3 + 1, at * 3 + 2]);
  if (mode === TRIANGLE_STRIP) return each(count - 2, (at) => (at % 2 ? [at + 1, at, at + 2] : [at, at + 1, at + 2]));
  if (mode === TRIANGLE_FAN) return each(count - 2, (at) => [0, at + 1, at + 2]);
  return [];
}

function attributeOf(primitive: Primitive, name: string, vertex: number, absent = NaN): Vector {
  const attribute = primitive.getAttribute(name);
  if (!attribute) return [absent, absent, absent];
  if (!(vertex < attribute.getCount())) throw badGlb(`the GLB uses vertex ${vertex}, which has no ${name}`);
  const [first, second, third] = attribute.getElement(vertex, [] as number[]);
  return [first, second, third];
}

function addPrimitive(lists: Lists, primitive: Primitive, placement: Placement): void {
  const indices = primitive.getIndices();
  const count = (indices ?? primitive.getAttribute('POSITION'))?.getCount() ?? 0;
  for (const corners of trianglesOf(primitive.getMode(), count)) {
    for (const corner of placement.mirrored ? corners.reverse() : corners) {
      const vertex = indices ? indices.getScalar(corner) : corner;
      lists.positions.push(...placement.point(attributeOf(primitive, 'POSITION', vertex)));
      lists.normals.push(...placement.normal(attributeOf(primitive, 'NORMAL', vertex)));
      lists.uvs.push(...attributeOf(primitive, 'TEXCOORD_0', vertex).slice(0, 2));
      lists.colors.push(...attributeOf(primitive, 'COLOR_0', vertex, 1).map(toSrgb));
    }
  }
  assertVertexCount(lists.positions.length / 3);
}

function shownNodes(document: Document): Node[] {
  const root = document.getRoot();
  const scene = root.getDefaultScene() ?? root.listScenes().at(0);
  const nodes = scene ? scene.listChildren() : root.listNodes().filter((node) => !node.getParentNode());
  for (const node of nodes) nodes.push(...node.listChildren());
  return nodes;
}

function modelOf(document: Document): GlbModel {
  const lists: Lists = { positions: [], normals: [], uvs: [], colors: [] };
  for (const node of shownNodes(document)) {
    for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
      addPrimitive(lists, primitive, placementOf(node.getWorldMatrix()));
    }
  }
  if (lists.positions.length === 0) throw emptyModel();
  return { ...lists, animated: document.getRoot().listAnimations().length > 0 };
}

/** Reads binary glTF as one mesh: every triangle of its scene, where its nodes put it. Materials are passed over. */
export async function readGlb(bytes: Uint8Array): Promise<GlbModel> {
  try {
    return modelOf(await openGlb(bytes));
  } catch (error) {
    // glTF-Transform does not validate, so a damaged file can make it throw anything.
    if (error instanceof SavekitError || !(error instanceof Error)) throw error;
    throw badGlb(`the GLB is damaged: ${error.message}`);
  }
}
