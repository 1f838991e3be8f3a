import { checkConversion, type Ps2Save, writePsu } from '@ps2/filetypes';
import { reportFileFindings } from '@savekit/cli-kit';
import { formatOfExtension } from '../convert/formats';

/** A save as an archive with this extension, with a warning for whatever the format cannot hold. */
export async function exportSave(save: Ps2Save, extension: string): Promise<{ name: string; bytes: Uint8Array }> {
  const name = `${save.name}.${extension}`;
  const format = formatOfExtension(extension) ?? 'psu';
  if (format === 'psu') return { name, bytes: writePsu(save) };
  const bytes = (await import('../pack/other-formats')).writeSave(save, format);
  reportFileFindings(name, checkConversion(save, format));
  return { name, bytes };
}
