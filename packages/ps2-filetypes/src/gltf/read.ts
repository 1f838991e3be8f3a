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

/** The product of two matrices, which are stored column by column. */
function multiply(left: mat4, right: mat4): mat4 {
  const cell = (row: number, column: number): number =>
    [0, 1, 2, 3].reduce((sum, step) => sum + left[step * 4 + row] * right[column * 4 + step], 0);
  return left.map((_, at) => cell(at % 4, Math.floor(at / 4))) as mat4;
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

function indexCount(primitive: Primitive): number {
  return (primitive.getIndices() ?? primitive.getAttribute('POSITION'))?.getCount() ?? 0;
}

function hasTriangles(primitive: Primitive): boolean {
  return trianglesOf(primitive.getMode(), Math.min(indexCount(primitive), 3)).length > 0;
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
  for (const corners of trianglesOf(primitive.getMode(), indexCount(primitive))) {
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

/** The nodes of the scene, each with its place in the world. Asking each node for that would climb the tree again. */
function shownNodes(document: Document): { node: Node; matrix: mat4 }[] {
  const root = document.getRoot();
  const scene = root.getDefaultScene() ?? root.listScenes().at(0);
  const tops = scene ? scene.listChildren() : root.listNodes().filter((node) => !node.getParentNode());
  const shown = tops.map((node) => ({ node, matrix: node.getMatrix() }));
  for (const { node, matrix } of shown) {
    for (const child of node.listChildren()) shown.push({ node: child, matrix: multiply(matrix, child.getMatrix()) });
  }
  return shown;
}

function modelOf(document: Document): GlbModel {
  const lists: Lists = { positions: [], normals: [], uvs: [], colors: [] };
  // The limit on vertices bounds the work, once the primitives that add none are set aside.
  const meshes = document.getRoot().listMeshes();
  const surfaces = new Map(meshes.map((mesh) => [mesh, mesh.listPrimitives().filter(hasTriangles)]));
  for (const { node, matrix } of shownNodes(document)) {
    const mesh = node.getMesh();
    for (const primitive of (mesh && surfaces.get(mesh)) ?? []) addPrimitive(lists, primitive, placementOf(matrix));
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
