import { SavekitError } from '@savekit/bytes';
import { markFailed, usageError } from '@savekit/cli-kit';
import { readTimestamp } from '@savekit/project-internal';
import { projectFolderOf } from '../project/load';
import { type PackOptions, packProjects } from './pack';

/** Every flag of `psu-pack DIR...`. */
export interface PackFlags extends PackOptions {
  readonly watch?: boolean;
}

function assertTimestampFlag(typed: string): void {
  try {
    readTimestamp(typed);
  } catch (error) {
    throw error instanceof SavekitError ? usageError(`--${error.message}`, error.hint) : error;
  }
}

/** Packs once or keeps watching. It is apart from the command's definition so that other commands do not load it. */
export async function runPack(typed: readonly string[], flags: PackFlags): Promise<void> {
  if (flags.timestamp !== undefined) assertTimestampFlag(flags.timestamp);
  const folders = typed.map(projectFolderOf);
  if (flags.watch) await (await import('./watch')).watchProjects(folders, flags);
  else if (!(await packProjects(folders, flags))) markFailed();
}
