import { join } from 'node:path';
import type { Ps2Save } from '@ps2/filetypes';
import type { RepairResult } from '@ps2/memcard';
import type { Finding } from '@savekit/bytes';
import { uniqueFileNames, writeOutput } from '@savekit/cli-kit';
import { pointAtRemains, salvageFolderOf } from '@savekit/cli-kit/card';

function writeContents(folder: string, { files, folders = [] }: Pick<Ps2Save, 'files' | 'folders'>): void {
  const names = uniqueFileNames([...files, ...folders].map(({ name }) => name));
  for (const [index, { data }] of files.entries()) writeOutput(join(folder, names[index]), data);
  for (const [index, inner] of folders.entries()) writeContents(join(folder, names[files.length + index]), inner);
}

/** Writes the remains of a repair to a new folder, as plain files. Gives its losses, with that folder named where it applies. */
export function keepRemains(card: string, { lost, remains }: RepairResult): Finding[] {
  const folder = salvageFolderOf(card);
  writeContents(folder, { files: [], folders: remains });
  const withFiles = new Set(remains.filter(({ files }) => files.length > 0).map(({ name }) => name));
  return lost.map((finding) => {
    const isKept = withFiles.has(finding.path.split('/')[0]);
    return isKept ? pointAtRemains(finding, folder) : finding;
  });
}
