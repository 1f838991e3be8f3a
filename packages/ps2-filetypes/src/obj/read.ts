// Wavefront OBJ, as far as a mesh needs it. Materials, groups, lines and curves are passed over.
//
//   v x y z [r g b]      vt u [v]      vn x y z      f v[/vt[/vn]] ...
//
// Indexes count from 1, or back from the latest entry if negative. V runs up from the bottom of the picture.

import { readTextFile, SavekitError, withDetails } from '@savekit/bytes';
import { assertVertexCount, emptyModel, type Mesh } from '../mesh/mesh';
import { triangulate } from '../mesh/triangulate';
import type { Vector } from '../mesh/vector';

type Lists = Record<'v' | 'vt' | 'vn', number[][]>;

interface Corner {
  readonly position: Vector;
  readonly color: readonly number[];
  readonly uv: readonly number[];
  readonly normal: readonly number[];
}

const LEAST_NUMBERS = { v: 3, vt: 1, vn: 3 };
/** Cutting up a polygon can take time that grows with the square of its corners. */
const MAX_CORNERS = 4096;
const MAX_MEGABYTES = 16;
/** How much of a file is looked at to tell text from binary. */
const SNIFFED_BYTES = 1024;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const CORNER = /^(-?\d+)(?:\/(-?\d+)?(?:\/(-?\d+)?)?)?$/;
const KEYWORD = /^[a-z_]\w*$/i;
const EXPORT_AGAIN = 'correct the line, or export the model again as Wavefront OBJ';

const badObj = (message: string, hint = EXPORT_AGAIN): SavekitError => new SavekitError('bad-model', message, { hint });
const quoted = (word: string): string => `"${word.length > 40 ? `${word.slice(0, 40)}…` : word}"`;

/** The words of each statement, with the line on which it starts. A backslash at a line's end joins the next. */
function* statements(text: string): Generator<{ line: number; words: string[] }> {
  let pending = '';
  let line = 1;
  // Windows tools that convert line ends twice leave CR CR LF, and DOS ends a file with Ctrl+Z.
  const lines = `${text.replaceAll('\x1a', '')}\n`.split(/\r?\r?\n|\r/);
  for (const [index, whole] of lines.entries()) {
    const content = whole.split('#', 1)[0].trim();
    if (content.endsWith('\\')) {
      pending += `${content.slice(0, -1)} `;
      continue;
    }
    const statement = (pending + content).trim();
    if (statement) yield { line, words: statement.split(/\s+/) };
    pending = '';
    line = index + 2;
  }
}

function parseNumber(word: string): number {
  if (NUMBER.test(word) && Number.isFinite(Number(word))) return Number(word);
  const hint = word.includes(',') ? 'write decimals with a point, and put spaces between numbers' : EXPORT_AGAIN;
  throw badObj(`${quoted(word)} is not a number`, hint);
}

function parseEntry(keyword: keyof Lists, words: readonly string[]): number[] {
  // Exporters write "nan" as the normal of a face with no area.
  const numbers = words.map((word) => (keyword === 'vn' && /^-?nan/i.test(word) ? NaN : parseNumber(word)));
  if (numbers.length >= LEAST_NUMBERS[keyword]) return numbers;
  throw badObj(`"${keyword}" needs at least ${LEAST_NUMBERS[keyword]} numbers, not ${numbers.length}`);
}

function lookUp(lists: Lists, keyword: keyof Lists, typed: string): number[] {
  const index = Number(typed);
  const entry = index === 0 ? undefined : lists[keyword].at(index < 0 ? index : index - 1);
  if (entry) return entry;
  throw badObj(`a face uses "${keyword}" number ${quoted(typed)}, but ${lists[keyword].length} come before it`);
}

/** The colour that may follow a position, in fractions or in bytes. */
function colorOf(vertex: readonly number[]): number[] {
  const color = vertex.length < 6 ? [1, 1, 1] : vertex.slice(3, 6);
  const isBytes = color.some((level) => level > 1) && color.every(Number.isInteger);
  return isBytes ? color.map((level) => level / 255) : color;
}

function parseCorner(lists: Lists, word: string): Corner {
  const [, v, vt, vn] = CORNER.exec(word) ?? [];
  if (!v) throw badObj(`${quoted(word)} is not a face's corner, such as 1, 1/2, 1//3 or 1/2/3`);
  const vertex = lookUp(lists, 'v', v);
  const [across, up = 0] = vt ? lookUp(lists, 'vt', vt) : [NaN, NaN];
  return {
    position: [vertex[0], vertex[1], vertex[2]],
    color: colorOf(vertex),
    uv: [across, 1 - up],
    normal: vn ? lookUp(lists, 'vn', vn).slice(0, 3) : [NaN, NaN, NaN],
  };
}

function parseFace(lists: Lists, words: readonly string[]): Corner[] {
  if (words.length < 3 || words.length > MAX_CORNERS) {
    throw badObj(`a face needs from 3 to ${MAX_CORNERS} corners, not ${words.length}`);
  }
  const corners = words.map((word) => parseCorner(lists, word));
  return triangulate(corners.map(({ position }) => position)).map((index) => corners[index]);
}

function textOf(bytes: Uint8Array): string {
  if (readTextFile(bytes.subarray(0, SNIFFED_BYTES)).text.includes('\0')) {
    throw badObj('this is not an OBJ model: it is not text', 'export the model as Wavefront OBJ or as GLB');
  }
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) {
    throw new SavekitError('too-large', `the OBJ is ${bytes.length} bytes, over the limit of ${MAX_MEGABYTES} MB`, {
      hint: 'reduce it to about 600 triangles',
    });
  }
  return readTextFile(bytes).text;
}

/** Reads a Wavefront OBJ in any common text encoding, cutting its polygons into triangles. */
export function readObj(bytes: Uint8Array): Mesh {
  const lists: Lists = { v: [], vt: [], vn: [] };
  const corners: Corner[] = [];
  // A face counts in full even if it gives fewer triangles, since it takes as long to cut.
  let triangles = 0;
  for (const { line, words } of statements(textOf(bytes))) {
    const keyword = words[0].toLowerCase();
    withDetails({ line }, () => {
      if (keyword === 'v' || keyword === 'vt' || keyword === 'vn') {
        lists[keyword].push(parseEntry(keyword, words.slice(1)));
      } else if (keyword === 'f') {
        const face = words.slice(1);
        corners.push(...parseFace(lists, face));
        triangles += face.length - 2;
      } else if (!KEYWORD.test(keyword)) {
        throw badObj(`this is not an OBJ model: a line starts with ${quoted(words[0])}`);
      }
    });
    assertVertexCount(triangles * 3);
  }
  if (corners.length === 0) throw emptyModel();
  return {
    positions: corners.flatMap(({ position }) => position),
    normals: corners.flatMap(({ normal }) => normal),
    uvs: corners.flatMap(({ uv }) => uv),
    colors: corners.flatMap(({ color }) => color),
  };
}
