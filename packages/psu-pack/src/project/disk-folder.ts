import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { SAVE_LIMITS } from '@ps2/filetypes';
import type { FolderEntry, ProjectFolder } from '@ps2/project';
import { SavekitError } from '@savekit/bytes';
import { readInto, statTarget, withFileErrors, withOpenFile } from '@savekit/cli-kit';

/** Gives memory for a file of `size` bytes. */
export type Allocate = (size: number) => Uint8Array;

function describeEntry(folder: string, name: string): FolderEntry {
  const stats = statTarget(join(folder, name));
  const kind = stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : 'other';
  return { name, kind, size: stats?.size ?? 0, modified: (stats?.mtimeMs ?? 0) / 1000 };
}

/** Lists what is directly inside a folder, following symbolic links. */
export function listFolder(path: string): FolderEntry[] {
  return withFileErrors('read', path, () => {
    if (statSync(path).isDirectory()) return readdirSync(path).map((name) => describeEntry(path, name));
    throw new SavekitError('not-a-folder', 'it is a file, not a folder', { path, hint: 'give the path of a folder' });
  });
}

/** Reads a file of a project. Its errors name it as the project does, relative to the folder. */
function readFile(folder: string, name: string, allocate: Allocate): Uint8Array {
  try {
    return withOpenFile(join(folder, name), SAVE_LIMITS.bytes, (file, size) => readInto(file, allocate(size)));
  } catch (error) {
    if (!(error instanceof SavekitError)) throw error;
    throw new SavekitError(error.code, error.message, { hint: error.hint, path: name });
  }
}

/** A project's folder on disk, less its `glob`, which is costly to load. Each file is read at most once. */
export function diskFolder(
  path: string,
  entries: readonly FolderEntry[],
  allocate: Allocate,
): Omit<ProjectFolder, 'glob'> {
  const contents = new Map<string, Uint8Array>();
  return {
    label: join(path, sep),
    entries,
    read(name) {
      const data = contents.get(name) ?? readFile(path, name, allocate);
      contents.set(name, data);
      return data;
    },
  };
}
