// Icons and icon.sys, and the OBJ, GLB and PNG files that icons are made from.

import assert from 'node:assert/strict';
import { deflateSync } from 'node:zlib';
import * as ps2 from '@ps2/filetypes';
import { readGlb, writeGlb } from '@ps2/filetypes/gltf';
import { concatBytes, crc32, roundUp, viewOf } from '@savekit/bytes';
import { saveOf } from '../../../packages/ps2-filetypes/src/archive/archive.testing';
import { quadrants } from '../../../packages/ps2-filetypes/src/icon/icon.testing';
import { readPng } from '../../../packages/psu-pack/src/icon/png';
import { attempt, chosen, example, utf8, wholeFile } from '../kit.mjs';
import { exampleIconSys } from '../ps2-samples.mjs';

export const sources = /^ps2-filetypes\/src\/(icon|icon-sys|obj|gltf|mesh|render)\/|^ps2-project\/src\/png\//;

const OBJ = `# a square and a roof
mtllib a.mtl
o house
v 0 0 0 1 0.5 0
v 1 0 0
v 1 1 0
v 0.5 0.4 0
v 0 1 -0.5
vt 0 0
vt 1 1
vn 0 0 1
f 1/1/1 2/2/1 3/1/1 4/2/1 5/1/1
f -1//1 -2//1 \\
  -3//1
f 1 2 3
`;

const TEXTURE = quadrants(8);
const SMALL = { width: 16, height: 16 };
const ICON_USES = [
  (icon) => ps2.renderIcon(icon, { ...SMALL, time: 0.3, turn: 1 }),
  (icon) => ps2.readIcon(ps2.writeIcon(icon)),
  (icon) => ps2.writeObj(icon),
  (icon) => writeGlb(icon),
];

async function tryIcon(bytes, choice) {
  ps2.checkSave(saveOf({ 'icon.sys': ICON_SYS, 'icon.icn': bytes }));
  const icon = attempt(() => ps2.readIcon(bytes));
  if (icon) await attempt(() => chosen(choice, ICON_USES)(icon));
  return icon;
}

function tryIconSys(bytes) {
  ps2.checkSave(saveOf({ 'icon.sys': bytes }));
  const iconSys = attempt(() => ps2.readIconSys(bytes));
  if (!iconSys) return false;
  const written = attempt(() => ps2.writeIconSys(iconSys));
  if (written) assert.deepEqual(written, bytes);
  attempt(() => ps2.writeIconSys({ ...iconSys, original: undefined }));
  attempt(() => ps2.renderIcon(ANIMATED, { ...SMALL, iconSys, background: true }));
  return true;
}

/** Whatever becomes an icon must make a file that can be read. */
function tryMaking(texture, mesh) {
  const written = attempt(() => ps2.writeIcon(ps2.createIcon(texture, mesh)));
  return written && ps2.readIcon(written);
}

function tryObj(bytes) {
  const mesh = attempt(() => ps2.readObj(bytes));
  return mesh && tryMaking(TEXTURE, mesh);
}

async function tryGlb(bytes) {
  const mesh = await attempt(() => readGlb(bytes));
  return mesh && tryMaking(TEXTURE, mesh);
}

function tryPng(bytes) {
  const image = attempt(() => readPng(bytes));
  return image && tryMaking(image);
}

const littleWords = (...values) => new Uint8Array(Uint32Array.from(values).buffer);
const bigWord = (value) => littleWords(value).reverse();

function glbOf(json, data) {
  const chunk = (type, body, filler) => {
    const padded = new Uint8Array(roundUp(body.length, 4)).fill(filler);
    padded.set(body);
    return [littleWords(padded.length), utf8(type), padded];
  };
  const chunks = concatBytes([...chunk('JSON', json, 0x20), ...chunk('BIN\0', data, 0)]);
  return concatBytes([utf8('glTF'), littleWords(2, 12 + chunks.length), chunks]);
}

/** The JSON of a GLB, one value a line, with the features that our writer leaves out. */
function glbJsonSeed(glb) {
  const jsonEnd = 20 + viewOf(glb).getUint32(12, true);
  const json = JSON.parse(Buffer.from(glb.subarray(20, jsonEnd)).toString());
  const indices = json.accessors.push({ componentType: 5121, count: 3, type: 'SCALAR' }) - 1;
  json.meshes[0].primitives.push({ attributes: { POSITION: 0 }, mode: 5, indices });
  const parent = json.nodes.push({ children: json.scenes[0].nodes, scale: [-1, 2, 1], rotation: [0, 0, 0, 1] }) - 1;
  json.scenes[0].nodes = [parent];
  const run = (changed) => tryGlb(glbOf(changed, glb.subarray(jsonEnd + 8)));
  return wholeFile('the JSON of a GLB', 'text', utf8(JSON.stringify(json, null, 1)), run);
}

function pngOf([header, palette, transparency, rows]) {
  const chunks = { IHDR: header, PLTE: palette, tRNS: transparency, IDAT: deflateSync(rows), IEND: utf8('') };
  const framed = Object.entries(chunks).flatMap(([type, data]) => {
    const body = concatBytes([utf8(type), data]);
    return [bigWord(data.length), body, bigWord(crc32(body))];
  });
  return concatBytes([Uint8Array.of(0x89), utf8('PNG\r\n\x1a\n'), ...framed]);
}

/** Two by two pixels from a palette. */
const PNG_CHUNKS = [
  [0, 0, 0, 2, 0, 0, 0, 2, 8, 3, 0, 0, 0],
  [255, 0, 0, 0, 0, 255],
  [128, 255],
  [0, 0, 1, 0, 1, 0],
].map((bytes) => Uint8Array.from(bytes));

function animatedIcon() {
  const still = ps2.createIcon(TEXTURE, ps2.readObj(utf8(OBJ)));
  const keys = (...weights) => weights.map((weight, index) => ({ time: index * 30, weight }));
  const frames = [keys(1, 0, 1), keys(0, 1, 0)].map((list, shape) => ({ shape, keys: list }));
  const shapes = [still.shapes[0], still.shapes[0].map((value) => value / 2)];
  return { ...still, shapes, animation: { length: 60, speed: 1, playOffset: 0, frames } };
}

const ICON_SYS = exampleIconSys();
const ANIMATED = animatedIcon();

export async function seeds() {
  const glb = await writeGlb(ANIMATED);
  return [
    wholeFile('the example icon', 'binary', example('icon.icn'), tryIcon),
    wholeFile('an icon with a raw texture', 'binary', ps2.writeIcon({ ...ANIMATED, compressed: false }), tryIcon),
    wholeFile('an icon with no texture', 'binary', ps2.writeIcon({ ...ANIMATED, texture: undefined }), tryIcon),
    wholeFile('an icon.sys', 'binary', ICON_SYS, tryIconSys),
    wholeFile('an OBJ', 'text', utf8(OBJ), tryObj),
    wholeFile('a GLB', 'binary', glb, tryGlb),
    glbJsonSeed(glb),
    wholeFile('a PNG', 'binary', pngOf(PNG_CHUNKS), tryPng),
    { name: 'the chunks of a PNG', kind: 'binary', parts: PNG_CHUNKS, run: (parts) => tryPng(pngOf(parts)) },
  ];
}
