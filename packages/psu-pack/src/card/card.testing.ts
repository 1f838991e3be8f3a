import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePsu } from '@ps2/filetypes';
import { runCommand, scratchFolder, sha256 } from '@savekit/test-kit';
import { makeSave } from '../../../ps2-memcard/src/cards.testing';

export * from '../../../ps2-memcard/src/cards.testing';

export const A = makeSave('A', [5000, 0, 100]);
export const B = makeSave('B', [2000]);

/** A folder holding a.psu, b.psu and `files`, in which to run `psu-pack card`. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const cwd = scratchFolder({ 'a.psu': writePsu(A), 'b.psu': writePsu(B), ...files });
  const read = (path: string) => readFileSync(join(cwd, path));
  return {
    cwd,
    read,
    card: (...args: string[]) => runCommand('psu-pack', ['card', ...args], { cwd }),
    list: (path = '.') => readdirSync(join(cwd, path)).sort(),
    /** Every path in the folder, with each file's hash. */
    snapshot: () =>
      readdirSync(cwd, { recursive: true, withFileTypes: true })
        .map((entry) => [join(entry.parentPath, entry.name), entry.isFile()] as const)
        .map(([path, isFile]) => `${path} ${isFile ? sha256(readFileSync(path)) : ''}`)
        .sort(),
  };
}
