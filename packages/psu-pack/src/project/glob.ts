import fastGlob from 'fast-glob';

/** The names directly inside a folder that match a glob. */
export function globFolder(folder: string, pattern: string): string[] {
  return fastGlob.sync(pattern, { cwd: folder, dot: true, deep: 1, onlyFiles: false, suppressErrors: true });
}
