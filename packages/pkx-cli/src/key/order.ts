import { statSync } from 'node:fs';
import { detectBackup } from '@pkx/core';

/** The procedure takes longer than this, so files with closer times were copied together and tell nothing. */
const TELLING_GAP_MILLISECONDS = 60_000;

/** One of the two files that a key is made from. */
export interface Backup {
  readonly path: string;
  readonly bytes: Uint8Array;
}

function modifiedAt({ path }: Backup): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() ? stats.mtimeMs : Number.NaN;
}

/** Whether two backups of one keystream have modification times that suggest the other order. */
export function looksReversed(first: Backup, second: Backup): boolean {
  const stamp = detectBackup(first.bytes)?.stamp;
  if (stamp === undefined || stamp !== detectBackup(second.bytes)?.stamp) return false;
  return modifiedAt(first) - modifiedAt(second) > TELLING_GAP_MILLISECONDS;
}
