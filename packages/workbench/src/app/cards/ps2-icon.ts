import { readIconSys } from '@ps2/filetypes';
import { copyBytes, crc32 } from '@savekit/bytes';
import { askerOf } from '../controls/worker';
import type { IconRequest } from './icon-worker';
import type { Artwork } from './platform';

/** Gives the data of one of a save's files. */
export type FileReader = (name: string) => Uint8Array;

const MAX_CACHED_ICONS = 400;

/** By content, so that a drawing outlives edits to its card and follows a save to another. */
const drawn = new Map<string, Artwork>();

const askWorker = askerOf<IconRequest, Artwork>(
  () => new Worker(new URL('./icon-worker.ts', import.meta.url), { type: 'module' }),
);

/** The icon that the console's browser lists a save by. */
export async function drawIcon(readFile: FileReader): Promise<Artwork> {
  // A view would send its whole archive to the worker.
  const iconSys = copyBytes(readFile('icon.sys'));
  const model = copyBytes(readFile(readIconSys(iconSys).icons.list));
  const key = `${crc32(iconSys)} ${crc32(model)}`;
  if (drawn.size >= MAX_CACHED_ICONS) drawn.clear();
  const artwork = drawn.get(key) ?? (await askWorker({ iconSys, model }));
  drawn.set(key, artwork);
  return artwork;
}
