// The pictures and models from which icons are made. Their decoders load when first needed.

import { type Mesh, type RgbaImage, readObj } from '@ps2/filetypes';
import { hasMagic, withDetails } from '@savekit/bytes';
import { readPicked } from '../../files/transfer';

/** A picture, and the name of its file. */
export type Picture = RgbaImage & { readonly name: string };

/** A model, the name of its file, and whether it had an animation, which an icon made from it lacks. */
export type Model = Mesh & { readonly name: string; readonly animated?: boolean };

/** Whether a file is a PNG, by its content. */
export function isPng(bytes: Uint8Array): boolean {
  return hasMagic(bytes, '\x89PNG');
}

/** Decodes a chosen PNG. */
export async function readPicture(file: File): Promise<Picture> {
  const [{ readPng }, bytes] = await Promise.all([import('../png/png'), readPicked(file)]);
  return { ...withDetails({ path: file.name }, () => readPng(bytes)), name: file.name };
}

/** Reads a chosen OBJ or GLB. */
export async function readModel(file: File): Promise<Model> {
  const bytes = await readPicked(file);
  if (!hasMagic(bytes, 'glTF')) return { ...withDetails({ path: file.name }, () => readObj(bytes)), name: file.name };
  const { readGlb } = await import('@ps2/filetypes/gltf');
  return { ...(await readGlb(bytes)), name: file.name };
}
