// Converts between the file's interleaved fixed-point vertices and an icon's separate lists.

import { SavekitError, viewOf } from '@savekit/bytes';
import type { Icon } from './icon';
import { VECTOR, vertexLayout } from './layout';

/** An icon's lists with an entry for every vertex. */
export type VertexLists = Pick<Icon, 'shapes' | 'normals' | 'uvs' | 'colors'>;

/** One list of numbers: where its first lies in a vertex, and what each is multiplied by to be stored. */
interface Column {
  readonly name: string;
  readonly values: Float32Array;
  readonly offset: number;
  readonly scales: readonly number[];
}

const FIXED_ONE = 4096;

/** The largest coordinate that can be stored with either sign. */
export const FIXED_LIMIT: number = 0x7fff / FIXED_ONE;

const VECTOR_SCALES = [FIXED_ONE, -FIXED_ONE, -FIXED_ONE];
const UV_SCALES = [FIXED_ONE, FIXED_ONE];
/** What most real icons have after each vector. */
const USUAL_UNKNOWN_WORD = 0x400;

function columnsOf({ shapes, normals, uvs }: VertexLists): Column[] {
  const { normal, uv } = vertexLayout(shapes.length);
  return [
    ...shapes.map((values, at) => ({ name: `shapes[${at}]`, values, offset: at * VECTOR.size, scales: VECTOR_SCALES })),
    { name: 'normals', values: normals, offset: normal, scales: VECTOR_SCALES },
    { name: 'uvs', values: uvs, offset: uv, scales: UV_SCALES },
  ];
}

/** Decodes the vertices of a file, and gathers the words of unknown use among them. */
export function readVertices(bytes: Uint8Array, shapeCount: number): VertexLists & { unknownWords: Uint16Array } {
  const { color, size } = vertexLayout(shapeCount);
  const count = bytes.length / size;
  const view = viewOf(bytes);
  const lists = {
    shapes: Array.from({ length: shapeCount }, () => new Float32Array(count * 3)),
    normals: new Float32Array(count * 3),
    uvs: new Float32Array(count * 2),
    colors: new Uint8Array(count * 4),
  };
  const columns = columnsOf(lists);
  const vectors = shapeCount + 1;
  const unknownWords = new Uint16Array(count * vectors);
  for (let vertex = 0, at = 0; vertex < count; vertex++, at += size) {
    for (const { values, offset, scales } of columns) {
      for (let axis = 0; axis < scales.length; axis++) {
        // Adding 0 turns the -0 of a flipped axis into 0.
        values[vertex * scales.length + axis] = view.getInt16(at + offset + axis * 2, true) / scales[axis] + 0;
      }
    }
    for (let vector = 0; vector < vectors; vector++) {
      unknownWords[vertex * vectors + vector] = view.getUint16(at + vector * VECTOR.size + VECTOR.unknownWord, true);
    }
    lists.colors.set(bytes.subarray(at + color, at + size), vertex * 4);
  }
  return { ...lists, unknownWords };
}

/** Throws `wrong-length` unless the list called `name` has the wanted number of entries. */
export function assertLength(name: string, actual: number, wanted: number): void {
  if (actual === wanted) return;
  throw new SavekitError('wrong-length', `${name} must have ${wanted} entries, not ${actual}`, { key: name });
}

function toFixed({ name, values, scales }: Column, index: number): number {
  const stored = Math.round(values[index] * scales[index % scales.length]);
  if (stored >= -0x8000 && stored <= 0x7fff) return stored;
  throw new SavekitError('out-of-range', `${name}[${index}] must lie between -8 and 8, not ${values[index]}`, {
    key: name,
    hint: 'createIcon scales a model of any size',
  });
}

/** Encodes `count` vertices. `unknownWords` are used if there is one for each vector. */
export function writeVertices(lists: VertexLists, count: number, unknownWords?: Uint16Array): Uint8Array {
  const columns = columnsOf(lists);
  for (const { name, values, scales } of columns) assertLength(name, values.length, count * scales.length);
  assertLength('colors', lists.colors.length, count * 4);
  const { color, size } = vertexLayout(lists.shapes.length);
  const vectors = lists.shapes.length + 1;
  const words = unknownWords?.length === count * vectors ? unknownWords : undefined;
  const bytes = new Uint8Array(count * size);
  const view = viewOf(bytes);
  for (let vertex = 0, at = 0; vertex < count; vertex++, at += size) {
    for (const column of columns) {
      const width = column.scales.length;
      for (let axis = 0; axis < width; axis++) {
        view.setInt16(at + column.offset + axis * 2, toFixed(column, vertex * width + axis), true);
      }
    }
    for (let vector = 0; vector < vectors; vector++) {
      const word = words?.[vertex * vectors + vector] ?? USUAL_UNKNOWN_WORD;
      view.setUint16(at + vector * VECTOR.size + VECTOR.unknownWord, word, true);
    }
    bytes.set(lists.colors.subarray(vertex * 4, vertex * 4 + 4), at + color);
  }
  return bytes;
}
