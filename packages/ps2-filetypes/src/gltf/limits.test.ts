import { Document, WebIO } from '@gltf-transform/core';
import { expect, test } from 'vitest';
import { readGlb } from './index';

/** A document, and a mesh in it of one triangle. */
function withTriangle() {
  const document = new Document();
  const positions = document.createAccessor('', document.createBuffer()).setType('VEC3');
  positions.setArray(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0));
  const primitive = () => document.createPrimitive().setAttribute('POSITION', positions);
  return { document, primitive, mesh: document.createMesh().addPrimitive(primitive()) };
}

const read = async (document) => readGlb(await new WebIO().writeBinary(document));

test("a child's place is its own move, then its parent's scale, turn and move", async () => {
  const { document, mesh } = withTriangle();
  const child = document.createNode().setMesh(mesh).setTranslation([1, 0, 0]);
  const quarterTurn = [0, 0, Math.SQRT1_2, Math.SQRT1_2];
  document.createNode().setScale([2, 2, 2]).setRotation(quarterTurn).setTranslation([0, 0, 5]).addChild(child);
  const { positions } = await read(document);
  expect(positions).toEqual([0, 2, 5, 0, 4, 5, -2, 2, 5].map((value) => expect.closeTo(value)));
});

test('a long chain of nodes, each with many primitives that draw nothing, gives its triangles', async () => {
  const { document, primitive, mesh } = withTriangle();
  for (let count = 0; count < 1000; count++) mesh.addPrimitive(primitive().setMode(0));
  let parent = document.createNode();
  for (let count = 0; count < 1000; count++) {
    const child = document.createNode().setMesh(mesh).setTranslation([0, 0, 1]);
    parent.addChild(child);
    parent = child;
  }
  const { positions } = await read(document);
  expect([positions.length, positions.at(-1)]).toEqual([9000, 1000]);
});

test('JSON of over 250,000 values is refused', async () => {
  const { document, mesh } = withTriangle();
  mesh.setExtras({ list: Array(250_000).fill(0) });
  await expect(read(document)).rejects.toMatchObject({ code: 'too-large' });
});
