import { SavekitError } from '@savekit/bytes';
import picomatch from 'picomatch/posix.js';
import type { FolderEntry, ProjectFolder } from './folder';

/** A file for `memoryFolder`. A name with a slash stands for a subfolder. */
export interface MemoryFile {
  readonly name: string;
  readonly data: Uint8Array;
  /** When it last changed, in Unix seconds. It matters only to a project with no `timestamp`; 0 by default. */
  readonly modified?: number;
}

/** A project's folder held in memory. */
export function memoryFolder(files: readonly MemoryFile[]): ProjectFolder {
  const contents = new Map(files.map(({ name, data }) => [name, data]));
  const entries = new Map<string, FolderEntry>();
  for (const { name: path, data, modified = 0 } of files) {
    const [name, ...inner] = path.split('/');
    entries.set(name, { name, kind: inner.length > 0 ? 'folder' : 'file', size: data.length, modified });
  }
  return {
    entries: [...entries.values()],
    read(name) {
      const data = contents.get(name);
      if (!data) throw new SavekitError('cannot-read', 'there is no such file', { path: name });
      return data;
    },
    glob(pattern) {
      // These options make it match as fast-glob does for psu-pack.
      const matches = picomatch(pattern, { dot: true, posix: true, nonegate: true });
      return [...entries.keys()].filter((name) => matches(name));
    },
  };
}
