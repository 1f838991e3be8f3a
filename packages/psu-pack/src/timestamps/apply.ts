import { lstatSync, lutimesSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { warn, withFileErrors } from '@savekit/cli-kit';

/** FAT stores times to two seconds. */
const COARSEST_STEP = 2;

function setTimes(path: string, time: Date): void {
  withFileErrors('write', path, () => {
    // Contents first: listing a folder can change its access time.
    if (lstatSync(path).isDirectory()) for (const name of readdirSync(path)) setTimes(join(path, name), time);
    lutimesSync(path, time, time);
  });
}

/** Sets the modification and access times of a folder and all inside it. Symbolic links are not followed. */
export function setTimesWithin(folder: string, unixSeconds: number): void {
  if (lstatSync(folder).isSymbolicLink()) {
    warn('this is a symbolic link, so the folder behind it keeps its times', {
      path: folder,
      hint: 'copy the folder here',
    });
    return;
  }
  setTimes(folder, new Date(unixSeconds * 1000));
  if (Math.abs(statSync(folder).mtimeMs / 1000 - unixSeconds) > COARSEST_STEP) {
    warn('the disk stored another time than the one planned', {
      path: folder,
      hint: 'some file systems end in 2038; use a FAT32 or exFAT drive, or timestamp = "sas" in psu.toml',
    });
  }
}
