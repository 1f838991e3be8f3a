/** One thing directly inside a project's folder. */
export interface FolderEntry {
  readonly name: string;
  /** `other` is anything that cannot be packed, such as a pipe or a link to nothing. */
  readonly kind: 'file' | 'folder' | 'other';
  readonly size: number;
  /** When it last changed, in Unix seconds. */
  readonly modified: number;
}

/** A project's folder, wherever it is kept. `memoryFolder` makes one from bytes. */
export interface ProjectFolder {
  /** What messages call the folder, such as `app/`. */
  readonly label?: string;
  readonly entries: readonly FolderEntry[];
  /** A file's contents. Only files that the save needs are asked for, after their sizes have been checked. */
  read(name: string): Uint8Array;
  /** The names of the entries that match a glob, dot files included. */
  glob(pattern: string): readonly string[];
}
