import type { Entry, Saved } from '../../protocol';

/** A file's bytes, and the version that a later write must name. */
export interface StoredFile {
  readonly bytes: Uint8Array;
  readonly version: string;
}

/** Somewhere that files are kept. Paths use "/". Failures are Savekit errors. */
export interface Store {
  list(folder: string): Promise<Entry[]>;
  read(path: string): Promise<StoredFile>;
  /** At most the first `count` bytes. */
  readStart(path: string, count: number): Promise<Uint8Array>;
  /** Replaces the file that had `version`, or makes a new one. Throws `file-changed` rather than lose a change. */
  write(path: string, bytes: Uint8Array, version?: string): Promise<Saved>;
}
