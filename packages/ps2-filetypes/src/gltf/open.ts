// A GLB is a 12-byte header, a chunk of JSON and a chunk of binary data. glTF-Transform trusts the counts in
// the JSON and insists on every image, so the container is opened and checked here before it is handed over.

import { Accessor, BufferUtils, type Document, GLB_BUFFER, type GLTF, Logger, WebIO } from '@gltf-transform/core';
import { assertWithin, Cursor, copyBytes, decodeAs, hasMagic, layout, SavekitError, u32 } from '@savekit/bytes';
import { ICON_LIMITS } from '../icon/icon';

type Resources = Record<string, Uint8Array<ArrayBuffer>>;

const HEADER = layout('the GLB header', 12, { version: u32(4), length: u32(8) });
const CHUNK = layout('a GLB chunk', 8, { length: u32(0), type: u32(4) });

/** Ample for the attributes and morph targets of the largest model that can become an icon. */
const MAX_ELEMENTS = ICON_LIMITS.vertices * 20;
const MAX_NODES = 10_000;
/** Each value of the JSON can become a large object. */
const MAX_VALUES = 250_000;
const COMMA = 0x2c;
/** Extensions that change nothing about geometry, or nothing that glTF-Transform's accessors do not handle. */
const HARMLESS_EXTENSION = /^KHR_(materials_|texture_basisu|lights_|mesh_quantization)|^EXT_texture_/;

/** The error for a GLB that cannot be used. */
export function badGlb(cause: string, hint = 'export the model again as glTF Binary (.glb)'): SavekitError {
  return new SavekitError('bad-model', cause, { hint });
}

function readChunks(bytes: Uint8Array): Uint8Array[] {
  if (!hasMagic(bytes, 'glTF')) throw badGlb('this is not a GLB model: it does not start with "glTF"');
  const { version, length } = HEADER.read(bytes);
  if (version !== 2) throw badGlb(`the GLB is of version ${version}, not 2`);
  assertWithin(bytes, 0, length, 'the GLB');
  const cursor = new Cursor(bytes.subarray(0, length), HEADER.size);
  const next = (): Uint8Array => cursor.take(cursor.read(CHUNK).length, CHUNK.name);
  return [next(), cursor.remaining > 0 ? next() : new Uint8Array(0)];
}

function assertFewValues(json: Uint8Array): void {
  const commas = json.reduce((count, byte) => count + Number(byte === COMMA), 0);
  if (commas < MAX_VALUES) return;
  throw new SavekitError('too-large', `the GLB describes its scene in over ${MAX_VALUES} values`, {
    hint: 'join it into one mesh, and export it without animation',
  });
}

function assertUsable({ extensionsRequired = [], accessors = [], nodes = [] }: GLTF.IGLTF): void {
  const extension = extensionsRequired.find((name) => !HARMLESS_EXTENSION.test(name));
  if (extension)
    throw badGlb(
      `the GLB needs the extension ${extension}`,
      'export it again without compression or texture transforms',
    );
  const counts = accessors.flatMap(({ count, sparse }) => [count, sparse?.count ?? 0]);
  if (!counts.every((count) => Number.isInteger(count) && count >= 0)) throw badGlb('the GLB has an impossible count');
  if (counts.reduce((total, count) => total + count, 0) > MAX_ELEMENTS || nodes.length > MAX_NODES) {
    throw new SavekitError('too-large', `the GLB holds over ${MAX_ELEMENTS} elements or ${MAX_NODES} nodes`, {
      hint: 'reduce it to about 600 triangles, and export it without animation',
    });
  }
}

/** glTF-Transform would shorten an accessor that runs past its data, and so drop triangles without a word. */
function assertInBounds({ accessors = [], bufferViews = [], buffers = [] }: GLTF.IGLTF, resources: Resources): void {
  for (const { bufferView, byteOffset = 0, count, type, componentType } of accessors) {
    if (bufferView === undefined) continue;
    const view = bufferViews[bufferView];
    const size = Accessor.getElementSize(type) * Accessor.getComponentSize(componentType);
    const needed = byteOffset + (count - 1) * (view.byteStride ?? size) + size;
    const stored = resources[buffers[view.buffer].uri ?? GLB_BUFFER].length - (view.byteOffset ?? 0);
    if (!(needed <= Math.min(view.byteLength, stored))) throw badGlb('the GLB counts more elements than it holds');
  }
}

/** The data of the buffers, by the names under which glTF-Transform looks for them. */
function resourcesOf({ buffers = [] }: GLTF.IGLTF, binary: Uint8Array): Resources {
  // A copy is aligned, which typed arrays need.
  const aligned = copyBytes(binary);
  const entries = buffers.map(({ uri }) => {
    if (uri === undefined) return [GLB_BUFFER, aligned];
    if (uri.startsWith('data:')) return [uri, copyBytes(BufferUtils.createBufferFromDataURI(uri))];
    throw badGlb('the GLB keeps its geometry in another file');
  });
  return Object.fromEntries(entries);
}

/** The document in a GLB, without its materials and images. No other file is ever read or fetched. */
export async function openGlb(bytes: Uint8Array): Promise<Document> {
  const [text, binary] = readChunks(bytes);
  assertFewValues(text);
  const whole: GLTF.IGLTF = JSON.parse(decodeAs('utf-8', text).replaceAll('\0', ''));
  assertUsable(whole);
  const { images, textures, materials, extensionsRequired, extensionsUsed, ...json } = whole;
  const resources = resourcesOf(json, binary);
  assertInBounds(json, resources);
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  return io.readJSON({ json, resources });
}
