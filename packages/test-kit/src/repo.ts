import { fileURLToPath } from 'node:url';

/** The absolute path of something in this repository. */
export function repoPath(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}
