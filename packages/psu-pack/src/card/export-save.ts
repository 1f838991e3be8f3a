import { checkConversion, type Ps2Save } from '@ps2/filetypes';
import { reportFileFindings } from '@savekit/cli-kit';
import type { ExportedSave } from '@savekit/cli-kit/card';
import { writePsuParts } from '@savekit/ps2-internal';
import { formatOfExtension } from '../convert/formats';

/** A save as an archive with this extension, with a warning for whatever the format cannot hold. */
export async function exportSave(save: Ps2Save, extension: string): Promise<ExportedSave> {
  const name = `${save.name}.${extension}`;
  const format = formatOfExtension(extension) ?? 'psu';
  if (format === 'psu') return { name, bytes: writePsuParts(save) };
  const bytes = (await import('../pack/other-formats')).writeSave(save, format);
  reportFileFindings(name, checkConversion(save, format));
  return { name, bytes };
}
