import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { SavekitError } from '@savekit/bytes';
import { followLinks, readInto, safeFileName, withFileErrors, withOpenFile } from '@savekit/cli-kit';
import { isPsu } from '@savekit/ps2-internal';
import { formatOfPath } from '../convert/formats';
import type { OpenProject } from '../project/load';

const CARD_EXTENSION = /\.(ps2|mc2|mcd|vmc)$/i;

/** The flags that say where archives go. */
export interface OutputOptions {
  readonly output?: string | undefined;
  readonly outDir?: string | undefined;
}

/** Where a project's archive goes: `-o`, or else `NAME.psu` in `--out-dir` or the current folder. */
export function outputPathOf({ toml }: OpenProject, { output, outDir = '.' }: OutputOptions): string {
  return output ?? join(outDir, safeFileName(`${toml.config.name}.psu`));
}

/** An absolute path with symbolic links resolved as far as it exists. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const absolute = resolve(path);
  return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
}

/** The entries of a project's folder that are the output, or hold it. They are not packed or watched. */
export function entriesHolding(output: string, folder: string): string[] {
  return withFileErrors('write', output, () => {
    const root = realPath(folder);
    const paths = [...new Set([output, followLinks(output)])];
    return paths.map((path) => relative(root, join(realPath(dirname(path)), basename(path))).split(sep)[0]);
  });
}

/** Packing replaces an archive freely, but a slip in `-o` must not destroy a memory card or a project's own file. */
export function assertReplaceable(output: string): void {
  if (formatOfPath(output)) return;
  if (CARD_EXTENSION.test(output)) {
    throw new SavekitError('wrong-kind', 'this is named as a memory card, but packing makes an archive', {
      path: output,
      hint: 'to put a save on a memory card, use "psu-pack card add"',
    });
  }
  const stats = withFileErrors('write', output, () => statSync(output, { throwIfNoEntry: false }));
  if (!stats?.isFile() || stats.size === 0) return;
  if (withOpenFile(output, stats.size, (file) => isPsu(readInto(file, new Uint8Array(2048))))) return;
  throw new SavekitError('output-exists', 'it already exists and is not an archive, so it was left alone', {
    path: output,
    hint: 'choose an output that ends in .psu; to put a save on a memory card, use "psu-pack card add"',
  });
}
