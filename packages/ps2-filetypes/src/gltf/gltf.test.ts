import { Document, WebIO } from '@gltf-transform/core';
import { SavekitError } from '@savekit/bytes';
import { hasCorpus, misaligned, readCorpus } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quadrants } from '../icon/icon.testing';
import { createIcon, readIcon } from '../index';
import { readGlb, writeGlb } from './index';

const SLAB = createIcon(quadrants(2));
const SQUARE = [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0];

/** A GLB of four points that face +Z, after `arrange` has had its primitive and node. */
function squareGlb(arrange) {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) => document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', accessor('VEC3', Float32Array.from(SQUARE)))
    .setAttribute(
      'NORMAL',
      accessor(
        'VEC3',
        new Float32Array(12).map((_, at) => (at % 3 === 2 ? 1 : 0)),
      ),
    );
  const node = document.createNode().setMesh(document.createMesh().addPrimitive(primitive));
  const parent = document.createNode().addChild(node);
  document.createScene().addChild(parent);
  const setIndices = (...indices) => primitive.setIndices(accessor('SCALAR', Uint16Array.from(indices)));
  arrange({ primitive, node, parent, setIndices });
  return new WebIO().writeBinary(document);
}

function withJson(glb: Uint8Array, change): Uint8Array {
  const file = Buffer.from(glb);
  const end = 20 + file.readUInt32LE(12);
  const json = JSON.parse(file.toString('utf8', 20, end));
  change(json);
  const text = Buffer.from(JSON.stringify(json));
  const result = Buffer.concat([file.subarray(0, 20), text, file.subarray(end)]);
  result.writeUInt32LE(result.length, 8);
  result.writeUInt32LE(text.length, 12);
  return result;
}

test('an icon comes back from its GLB', async () => {
  const model = await readGlb(
    misaligned(await writeGlb({ ...SLAB, colors: SLAB.colors.with(0, 64) }, Uint8Array.of(1))),
  );
  expect(model).toMatchObject({ positions: [...SLAB.shapes[0]], uvs: [...SLAB.uvs], animated: false });
  expect(model.colors[0]).toBeCloseTo(0.5);
});

test('nodes move and mirror their meshes, which still face outwards', async () => {
  const glb = await squareGlb(({ node, parent, setIndices }) => {
    setIndices(0, 1, 2);
    node.setScale([2, 1, -1]);
    parent.setTranslation([10, 0, 5]);
  });
  const { positions, normals } = await readGlb(glb);
  expect(positions).toEqual([10, 1, 5, 12, 0, 5, 10, 0, 5]);
  expect(normals[2]).toBeLessThan(0);
});

test.each([
  ['strip', 5, [0, 1, 2, 2, 1, 3]],
  ['fan', 6, [0, 1, 2, 0, 2, 3]],
])('a %s becomes triangles', async (_, mode, corners) => {
  const { positions } = await readGlb(await squareGlb(({ primitive }) => primitive.setMode(mode)));
  expect(positions).toEqual(corners.flatMap((corner) => SQUARE.slice(corner * 3, corner * 3 + 3)));
});

test('an image in another file is no obstacle', async () => {
  const glb = withJson(await writeGlb(SLAB, Uint8Array.of(1)), (json) => json.images.fill({ uri: 'skin.png' }));
  expect((await readGlb(glb)).positions).toHaveLength(108);
});

test.each([
  [
    (json) => Object.assign(json, { extensionsRequired: ['KHR_draco_mesh_compression'] }),
    /needs the extension KHR_draco/,
  ],
  [(json) => Object.assign(json.accessors[0], { count: 2e9 }), /holds over/],
  [(json) => Object.assign(json.accessors[0], { count: 39 }), /more elements than it holds/],
  [(json) => Object.assign(json.buffers[0], { uri: 'model.bin' }), /another file/],
  [(json) => Object.assign(json.meshes[0].primitives[0], { mode: 1 }), /no faces/],
])('an unusable GLB is refused: %#', async (change, message) => {
  await expect(readGlb(withJson(await writeGlb(SLAB), change))).rejects.toThrow(message);
});

test('an index past the vertices is refused', async () => {
  await expect(readGlb(await squareGlb(({ setIndices }) => setIndices(0, 1, 4)))).rejects.toThrow(/vertex 4/);
});

test('damage gives our own error or a whole mesh', async () => {
  const glb = await writeGlb(SLAB);
  const property = fc.asyncProperty(fc.nat(900), fc.nat(127), async (at, value) => {
    const result = await readGlb(glb.with(at, value)).catch((error) => error);
    expect(result instanceof SavekitError || result.positions.length % 9 === 0).toBe(true);
  });
  await fc.assert(property);
  await expect(readGlb(glb.subarray(0, -1))).rejects.toThrow(/cut off/);
});

describe.skipIf(!hasCorpus)('real icons', () => {
  test('shapes become morph targets, played at 60 ticks a second', async () => {
    const icon = readIcon(readCorpus('ps2/icons/boy_blk.ico'));
    const root = (await new WebIO().readBinary(await writeGlb(icon))).getRoot();
    const targets = root.listMeshes()[0].listPrimitives()[0].listTargets();
    const [sampler] = root.listAnimations()[0].listSamplers();
    expect(targets).toHaveLength(7);
    expect(icon.shapes[0].map((value, at) => value + targets[1].getAttribute('POSITION').getArray()[at])).toEqual(
      icon.shapes[2],
    );
    expect(sampler.getInput().getScalar(6)).toBeCloseTo(0.1);
    expect([
      ...sampler
        .getOutput()
        .getArray()
        .subarray(6 * 7, 7 * 7),
    ]).toEqual([0.5, 0.5, 0, 0, 0, 0, 0]);
  });
});
