import { statSync } from 'node:fs';
import { detectSave, type Ps2Save, readSave, SAVE_LIMITS, type SaveFormat } from '@ps2/filetypes';
import { parseInput, readInto, withFileErrors, withOpenFile } from '@savekit/cli-kit';

/** The largest save, with room for the entry and padding that a PSU adds to each file. */
export const MAX_ARCHIVE_BYTES: number = SAVE_LIMITS.bytes + (SAVE_LIMITS.files + 1) * 1536;

const HEAD_BYTES = 2048;

/** The archive format of a file, from its first bytes; undefined for a folder or any other file. */
export function archiveFormatOf(path: string): SaveFormat | undefined {
  if (withFileErrors('read', path, () => statSync(path)).isDirectory()) return undefined;
  return withOpenFile(path, MAX_ARCHIVE_BYTES, (file) => detectSave(readInto(file, new Uint8Array(HEAD_BYTES))));
}

/** Reads the save in an archive of any format. */
export function readArchive(path: string, options: { readonly ignoreChecksum?: boolean } = {}): Ps2Save {
  return parseInput(path, MAX_ARCHIVE_BYTES, (bytes) => readSave(bytes, options));
}
