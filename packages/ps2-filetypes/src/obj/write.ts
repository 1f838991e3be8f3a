import type { Icon } from '../icon/icon';
import { tintsOf } from '../icon/tints';
import { unitNormals } from '../mesh/mesh';
import { vectorAt } from '../mesh/vector';

const MATERIAL = 'icon';

/** Six decimals tell apart every value that an icon can store. */
const decimals = (values: readonly number[]): string => values.map((value) => Number(value.toFixed(6))).join(' ');
const oneLine = (name: string): string => name.replace(/\p{Cc}/gu, '_');

/** An icon's first shape as Wavefront OBJ text, with vertex colours. `mtlName` names the file made by `writeMtl`. */
export function writeObj(icon: Icon, mtlName?: string): string {
  const [positions] = icon.shapes;
  const normals = unitNormals(positions, icon.normals);
  const colors = tintsOf(icon).map((tint) => Math.min(1, tint));
  const vertices = Array.from({ length: positions.length / 3 }, (_, vertex) => vertex);
  const corner = (vertex: number): string => `${vertex + 1}/${vertex + 1}/${vertex + 1}`;
  const lines = [
    ...(mtlName ? [`mtllib ${oneLine(mtlName)}`, `usemtl ${MATERIAL}`] : []),
    ...vertices.map((at) => `v ${decimals([...vectorAt(positions, at), ...vectorAt(colors, at)])}`),
    ...vertices.map((at) => `vt ${decimals([icon.uvs[at * 2], 1 - icon.uvs[at * 2 + 1]])}`),
    ...vertices.map((at) => `vn ${decimals(vectorAt(normals, at))}`),
    ...vertices.filter((at) => at % 3 === 0).map((at) => `f ${corner(at)} ${corner(at + 1)} ${corner(at + 2)}`),
  ];
  return `${lines.join('\n')}\n`;
}

/** The text of the material file that gives an OBJ from `writeObj` the picture in the file `textureName`. */
export function writeMtl(textureName: string): string {
  return `newmtl ${MATERIAL}\nKd 1 1 1\nKs 0 0 0\nmap_Kd ${oneLine(textureName)}\n`;
}
