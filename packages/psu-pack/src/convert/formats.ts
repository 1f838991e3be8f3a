// Which archive format a user means. It imports no codec, since the plain pack asks it too.

import { extname } from 'node:path';
import type { WritableSaveFormat } from '@ps2/filetypes';
import { withDetails } from '@savekit/bytes';
import { usageError } from '@savekit/cli-kit';

const FORMATS = new Map<string, WritableSaveFormat>([
  ['psu', 'psu'],
  ['max', 'max'],
  ['cbs', 'cbs'],
  ['xps', 'xps'],
  ['sps', 'xps'],
]);

/** The extensions that can be written, without their dots. */
export const WRITABLE_EXTENSIONS: readonly string[] = [...FORMATS.keys()];

/** The format with this extension (no dot, any case), or undefined if there is none. Throws for PSV. */
export function formatOfExtension(extension: string): WritableSaveFormat | undefined {
  if (extension.toLowerCase() === 'psv') {
    throw usageError(
      'PSV is read-only: signing one needs a console key, which Savekit does not ship',
      'write PSU, MAX, CBS or XPS instead',
    );
  }
  return FORMATS.get(extension.toLowerCase());
}

/** The format in which to write `path`, by its extension, or undefined if that names none. Throws for PSV. */
export function formatOfPath(path: string): WritableSaveFormat | undefined {
  return withDetails({ path }, () => formatOfExtension(extname(path).slice(1)));
}
