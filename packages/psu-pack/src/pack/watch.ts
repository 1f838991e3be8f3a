import { setTimeout as sleep } from 'node:timers/promises';
import { orElse } from '@savekit/bytes';
import { inform } from '@savekit/cli-kit';
import { listFolder } from '../project/disk-folder';
import { openProject } from '../project/load';
import { entriesHolding, outputPathOf } from './output';
import { type PackOptions, packProjects } from './pack';

// Polling a flat folder costs little, and unlike change events it follows symbolic links, survives the
// folder being made again, and works on the shared folders of Docker and WSL.
const POLL_MILLISECONDS = 150;

/** A text that changes whenever one of the projects' inputs does. */
function fingerprint(folders: readonly string[], options: PackOptions): string {
  const outputs = folders.flatMap((folder) => orElse([], () => [outputPathOf(openProject(folder), options)]));
  const inputsOf = (folder: string) => {
    const ours = outputs.flatMap((output) => entriesHolding(output, folder));
    return listFolder(folder).filter(({ name, kind }) => kind === 'file' && !ours.includes(name));
  };
  return JSON.stringify(folders.map((folder) => orElse([], () => inputsOf(folder))));
}

/** Packs now, and again after each change, until the process is stopped. A failed pack keeps the last good output. */
export async function watchProjects(folders: readonly string[], options: PackOptions): Promise<never> {
  let packed: string | undefined;
  let previous = fingerprint(folders, options);
  for (let current = previous; ; current = fingerprint(folders, options)) {
    // Wait until two looks agree, so that a file is not packed while it is being written.
    if (current !== packed && current === previous) {
      await packProjects(folders, options);
      inform('Watching for changes; press Ctrl+C to stop.');
      packed = current;
    }
    previous = current;
    await sleep(POLL_MILLISECONDS);
  }
}
