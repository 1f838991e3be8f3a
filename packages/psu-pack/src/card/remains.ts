// What a repair takes off a card is kept beside it as plain files, since part of a save can be worth having.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Ps2Save } from '@ps2/filetypes';
import type { RepairResult } from '@ps2/memcard';
import type { Finding } from '@savekit/bytes';
import { uniqueFileNames, writeOutput } from '@savekit/cli-kit';

function writeContents(folder: string, { files, folders = [] }: Pick<Ps2Save, 'files' | 'folders'>): void {
  const names = uniqueFileNames([...files, ...folders].map(({ name }) => name));
  for (const [index, { data }] of files.entries()) writeOutput(join(folder, names[index]), data);
  for (const [index, inner] of folders.entries()) writeContents(join(folder, names[files.length + index]), inner);
}

function unusedFolder(card: string): string {
  for (let number = 1; ; number++) {
    const folder = number === 1 ? `${card}.salvaged` : `${card}.${number}.salvaged`;
    if (!existsSync(folder)) return folder;
  }
}

/** Writes the remains of a repair to a new folder. Gives its losses, with that folder named where it applies. */
export function keepRemains(card: string, { lost, remains }: RepairResult): Finding[] {
  const folder = unusedFolder(card);
  writeContents(folder, { files: [], folders: remains });
  const withFiles = new Set(remains.filter(({ files }) => files.length > 0).map(({ name }) => name));
  return lost.map((finding) => {
    const isKept = withFiles.has(finding.path.split('/')[0]);
    return isKept ? { ...finding, hint: `${finding.hint}; what is left of it is in ${folder}` } : finding;
  });
}
