import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSaves, writeSave } from '@gcn/memcard';
import { runCommand, scratchFolder, sha256 } from '@savekit/test-kit';
import { hashesOf, makeSave } from '../../gcn-memcard/src/samples.testing';

export * from '../../gcn-memcard/src/samples.testing';

export const gci = (...args: Parameters<typeof makeSave>) => writeSave(makeSave(...args));

/** A scratch folder holding `files`, and the means to run gc-card in it and look at the result. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = scratchFolder(files);
  const read = (path: string) => readFileSync(join(folder, path));
  const run = (...args: string[]) => runCommand('gc-card', args, { cwd: folder });
  return {
    folder,
    read,
    run,
    json: (...args: string[]) => JSON.parse(run(...args, '--json').stdout),
    list: (path = '.') => readdirSync(join(folder, path)).sort(),
    hash: (path: string) => sha256(read(path)),
    saves: (path: string) => hashesOf(readSaves(read(path)).saves),
  };
}
