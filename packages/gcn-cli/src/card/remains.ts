import { join } from 'node:path';
import { type RepairResult, saveFileName, saveId, writeSave } from '@gcn/memcard';
import type { Finding } from '@savekit/bytes';
import { uniqueFileNames, writeOutput } from '@savekit/cli-kit';
import { pointAtRemains, salvageFolderOf } from '@savekit/cli-kit/card';

/** Writes the remains of a repair to a new folder, as .gci files. Gives its losses, with each file named. */
export function keepRemains(card: string, { lost, remains }: RepairResult): Finding[] {
  const folder = salvageFolderOf(card);
  const paths = uniqueFileNames(remains.map((save) => saveFileName(save))).map((name) => join(folder, name));
  for (const [index, save] of remains.entries()) writeOutput(paths[index], writeSave(save));
  return lost.map((loss) => {
    const index = remains.findIndex((save) => saveId(save) === loss.path);
    return index < 0 ? loss : pointAtRemains(loss, paths[index]);
  });
}
