// Files that the user dropped or picked. They last as long as the page, and saving one downloads it.

import { signal } from '@preact/signals';
import { SavekitError } from '@savekit/bytes';
import type { Entry } from '../../protocol';
import type { Store } from './store';
import { download, type PickedFile, readPicked } from './transfer';

const kept = new Map<string, File>();

/** Goes up whenever the dropped files change, and is each file's version. */
export const droppedRevision = signal(0);
const versions = new Map<string, string>();

function keep(path: string, file: File): string {
  const version = String(droppedRevision.peek() + 1);
  kept.set(path, file);
  versions.set(path, version);
  return version;
}

/** Adds files. A folder that is dropped again replaces its earlier self. */
export function keepDropped(picked: readonly PickedFile[]): void {
  const tops = new Set(picked.map(({ path }) => path.split('/')[0]));
  for (const path of kept.keys()) if (tops.has(path.split('/')[0])) kept.delete(path);
  for (const { path, file } of picked) keep(path, file);
  droppedRevision.value++;
}

/** Adds a file without replacing another of its name, which may be open, and gives its path. */
export function keepApart(file: File): string {
  let path = file.name;
  for (let copy = 2; kept.has(path); copy++) path = `copy ${copy}/${file.name}`;
  keep(path, file);
  droppedRevision.value++;
  return path;
}

function fileAt(path: string): File {
  const file = kept.get(path);
  if (file) return file;
  throw new SavekitError('cannot-read', 'this file is not among those dropped', {
    path,
    hint: 'drop it on the start screen',
  });
}

/** The dropped files. */
export const dropped: Store = {
  async list(folder) {
    const prefix = folder === '' ? '' : `${folder}/`;
    const entries = new Map<string, Entry>();
    for (const [path, { size, lastModified }] of kept) {
      if (!path.startsWith(prefix)) continue;
      const [name, ...inner] = path.slice(prefix.length).split('/');
      entries.set(name, { name, kind: inner.length > 0 ? 'folder' : 'file', size, modified: lastModified / 1000 });
    }
    return [...entries.values()];
  },
  read: async (path) => ({ bytes: await readPicked(fileAt(path)), version: versions.get(path) ?? '' }),
  readStart: async (path, count) => new Uint8Array(await fileAt(path).slice(0, count).arrayBuffer()),
  async write(path, bytes) {
    const name = path.slice(path.lastIndexOf('/') + 1);
    download(name, bytes);
    const version = keep(path, new File([new Uint8Array(bytes)], name));
    droppedRevision.value++;
    return { version };
  },
};
