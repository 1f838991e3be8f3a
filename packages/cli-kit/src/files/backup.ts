import { constants, copyFileSync, linkSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errnoOf } from './fs-error';

/** Gives a file a second name, which is instant and is already safely on the disk. False where that cannot be done. */
function link(path: string, backup: string): boolean {
  // Whoever has another name for the file could go on changing it.
  if (statSync(path).nlink > 1) return false;
  try {
    linkSync(realpathSync(path), backup);
    return true;
  } catch (error) {
    // FAT has no links, and none can reach another disk.
    if (errnoOf(error) === undefined) throw error;
    return false;
  }
}

/** Keeps a file that is about to be replaced by a rename, as the first free name of `NAME.bak`, `NAME.2.bak` and so on. */
export function keepBackup(path: string, folder: string = dirname(path)): string {
  mkdirSync(folder, { recursive: true });
  for (let number = 1; ; number++) {
    const backup = join(folder, `${basename(path)}${number === 1 ? '' : `.${number}`}.bak`);
    try {
      if (!link(path, backup)) copyFileSync(path, backup, constants.COPYFILE_EXCL);
      return backup;
    } catch (error) {
      if (errnoOf(error) !== 'EEXIST') throw error;
    }
  }
}
