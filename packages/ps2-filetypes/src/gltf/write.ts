import {
  type Accessor,
  Document,
  type GLTF,
  Logger,
  type Material,
  type Mesh,
  type Node,
  WebIO,
} from '@gltf-transform/core';
import { copyBytes } from '@savekit/bytes';
import { loopSeconds, shapeWeightsAt } from '../icon/animation';
import type { Icon } from '../icon/icon';
import { tintsOf } from '../icon/tints';
import { emptyModel, unitNormals } from '../mesh/mesh';
import { toLinear } from './color';

/** A loop with more ticks than this is sampled less often than once a tick. */
const MAX_SAMPLES = 3600;
/** A loop outside these bounds, in seconds, comes from a meaningless speed and has no times that a float can hold. */
const PLAYABLE = { shortest: 1e-3, longest: 1e6 };

function accessor(document: Document, type: GLTF.AccessorType, values: ArrayLike<number>): Accessor {
  const [buffer] = document.getRoot().listBuffers();
  return document.createAccessor().setType(type).setArray(Float32Array.from(values)).setBuffer(buffer);
}

function createMaterial(document: Document, texturePng: Uint8Array | undefined): Material {
  // Real icons wind their triangles either way.
  const material = document.createMaterial('icon').setMetallicFactor(0).setDoubleSided(true);
  if (!texturePng) return material;
  const texture = document.createTexture('icon').setMimeType('image/png').setImage(copyBytes(texturePng));
  return material.setBaseColorTexture(texture);
}

/** The first shape is the mesh, and each other a morph target. */
function createMesh(document: Document, icon: Icon, texturePng: Uint8Array | undefined): Mesh {
  const [base, ...others] = icon.shapes;
  const colors = tintsOf(icon).map((tint) => toLinear(Math.min(1, tint)));
  const primitive = document
    .createPrimitive()
    .setMaterial(createMaterial(document, texturePng))
    .setAttribute('POSITION', accessor(document, 'VEC3', base))
    .setAttribute('NORMAL', accessor(document, 'VEC3', unitNormals(base, icon.normals)))
    .setAttribute('COLOR_0', accessor(document, 'VEC3', colors));
  if (texturePng) primitive.setAttribute('TEXCOORD_0', accessor(document, 'VEC2', icon.uvs));
  for (const [index, shape] of others.entries()) {
    const moves = shape.map((value, at) => value - base[at]);
    const target = document.createPrimitiveTarget(`shape ${index + 1}`);
    primitive.addTarget(target.setAttribute('POSITION', accessor(document, 'VEC3', moves)));
  }
  return document.createMesh('icon').addPrimitive(primitive).setWeights(shapeWeightsAt(icon, 0).slice(1));
}

/** Samples the loop rather than copying its keys, since each shape has keys of its own and weights are normalised. */
function addAnimation(document: Document, icon: Icon, node: Node): void {
  const seconds = loopSeconds(icon.animation);
  if (icon.shapes.length === 1 || seconds < PLAYABLE.shortest || seconds > PLAYABLE.longest) return;
  const steps = Math.min(icon.animation.length, MAX_SAMPLES);
  const times = Array.from({ length: steps + 1 }, (_, step) => (seconds * step) / steps);
  const weights = times.flatMap((_, step) => shapeWeightsAt(icon, times[step % steps]).slice(1));
  const sampler = document
    .createAnimationSampler()
    .setInterpolation('LINEAR')
    .setInput(accessor(document, 'SCALAR', times))
    .setOutput(accessor(document, 'SCALAR', weights));
  const channel = document.createAnimationChannel().setTargetNode(node).setTargetPath('weights').setSampler(sampler);
  document.createAnimation('loop').addSampler(sampler).addChannel(channel);
}

/** An icon as binary glTF, with its colours and morph animation. Pass `icon.texture`, encoded as PNG, to include it. */
export async function writeGlb(icon: Icon, texturePng?: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  if (icon.shapes[0].length === 0) throw emptyModel();
  const document = new Document();
  document.createBuffer();
  const node = document.createNode('icon').setMesh(createMesh(document, icon, texturePng));
  document.getRoot().setDefaultScene(document.createScene().addChild(node));
  addAnimation(document, icon, node);
  return new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).writeBinary(document);
}
