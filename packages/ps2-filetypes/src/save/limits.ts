import { SavekitError } from '@savekit/bytes';
import { assertName } from './name';
import type { Ps2Save } from './save';

/** The most that one save may hold. Nothing larger fits any memory card, and readers refuse it before allocating. */
export const SAVE_LIMITS: { readonly bytes: number; readonly files: number } = {
  bytes: 128 * 2 ** 20,
  files: 10_000,
};

/** Throws `too-large` if a save of so many files and bytes is over `SAVE_LIMITS`. */
export function assertWithinLimits(files: number, bytes: number): void {
  const hint = 'no memory card could hold it; if it is an archive, it is probably damaged';
  if (files > SAVE_LIMITS.files) {
    throw new SavekitError('too-large', `the save has ${files} files, over the limit of ${SAVE_LIMITS.files}`, {
      hint,
    });
  }
  if (bytes > SAVE_LIMITS.bytes) {
    const limit = `${SAVE_LIMITS.bytes / 2 ** 20} MB`;
    throw new SavekitError('too-large', `the save holds ${bytes} bytes, over the limit of ${limit}`, { hint });
  }
}

/** Throws unless an archive of the named format can hold `save` and be read back: flat, within limits, well named. */
export function assertArchivable(save: Ps2Save, format: string): void {
  const [folder] = save.folders ?? [];
  if (folder) {
    throw new SavekitError(
      'subfolder',
      `"${save.name}" has a subfolder, "${folder.name}", which ${format} cannot hold`,
      {
        hint: 'copy it to another card or to a PCSX2 folder card instead',
      },
    );
  }
  assertWithinLimits(
    save.files.length,
    save.files.reduce((total, file) => total + file.data.length, 0),
  );
  for (const { name } of [save, ...save.files]) assertName(name);
}
