// Bringing files into the page and taking them out, through the browser.

import { SavekitError } from '@savekit/bytes';
import { MAX_FILE_BYTES } from '../../protocol';

/** A file from the user, with its path from what was dropped or picked. */
export interface PickedFile {
  readonly path: string;
  readonly file: File;
}

/** A file's name and contents. */
export interface NamedBytes {
  readonly name: string;
  readonly data: Uint8Array;
}

const MAX_DROPPED_FILES = 20_000;

/** Whether a folder holds a program's own data, never worth searching for saves. */
export function isToolFolder(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** A picked file's bytes, unless it is too large to be anything that we read. */
export async function readPicked(file: File): Promise<Uint8Array> {
  if (file.size > MAX_FILE_BYTES) {
    const details = { path: file.name, hint: 'check that this is the file you meant' };
    throw new SavekitError('too-large', `it is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`, details);
  }
  const buffer = await file.arrayBuffer().catch(() => {
    throw new SavekitError('cannot-read', 'it has changed or moved since it was chosen', {
      path: file.name,
      hint: 'choose it again',
    });
  });
  return new Uint8Array(buffer);
}

/** The contents of picked files, in the order of their names. */
export function readAll(picked: readonly PickedFile[]): Promise<NamedBytes[]> {
  const sorted = picked.toSorted((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  return Promise.all(sorted.map(async ({ file }) => ({ name: file.name, data: await readPicked(file) })));
}

/** The file of a drop, in a place that takes just one. */
export function onlyFile(picked: readonly PickedFile[]): File {
  if (picked.length === 1) return picked[0].file;
  throw new SavekitError('not-one-file', `that is ${picked.length} files`, { hint: 'drop just one here' });
}

/** Offers bytes as a download. */
export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Opens the browser's chooser. Gives nothing if it is cancelled. */
export function pickFiles(what: 'file' | 'files' | 'folder'): Promise<PickedFile[]> {
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', multiple: what === 'files', webkitdirectory: what === 'folder' });
  return new Promise((resolve) => {
    input.oncancel = () => resolve([]);
    input.onchange = () =>
      resolve([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
    input.click();
  });
}

async function collect(entry: FileSystemEntry, found: PickedFile[]): Promise<void> {
  if (found.length >= MAX_DROPPED_FILES) {
    throw new SavekitError('too-large', `that is over ${MAX_DROPPED_FILES} files`, { hint: 'drop a smaller folder' });
  }
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push({ path: entry.fullPath.slice(1), file });
  } else {
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    // Each call gives one batch, and an empty one at the end.
    const next = (): Promise<FileSystemEntry[]> =>
      new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await next(); batch.length > 0; batch = await next()) {
      for (const inner of batch) if (inner.isFile || !isToolFolder(inner.name)) await collect(inner, found);
    }
  }
}

/** The files of a drop, with those inside its folders. Call it during the drop event. */
export async function readDrop(transfer: DataTransfer): Promise<PickedFile[]> {
  const items = [...transfer.items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const found: PickedFile[] = [];
  for (const { entry, file } of items) {
    if (entry) await collect(entry, found);
    else if (file) found.push({ path: file.name, file });
  }
  return found;
}
