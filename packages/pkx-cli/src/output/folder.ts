import { join } from 'node:path';
import { assertCanWrite, print, uniqueFileNames, writeOutput } from '@savekit/cli-kit';

/** Writes files into a folder and prints their paths. If one is in the way, none is written. */
export function writeFiles(
  folder: string,
  files: readonly { name: string; bytes: Uint8Array }[],
  { force }: { readonly force?: boolean },
): void {
  const targets = uniqueFileNames(files.map(({ name }) => name)).map((name) => join(folder, name));
  for (const target of targets) assertCanWrite(target, { force });
  for (const [index, target] of targets.entries()) {
    writeOutput(target, files[index].bytes, { force, reproducible: true });
    print(target);
  }
}
