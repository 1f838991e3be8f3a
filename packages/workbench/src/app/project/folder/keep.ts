import { SavekitError } from '@savekit/bytes';
import { keepDropped } from '../../files/dropped';
import { DROPPED } from '../../files/files';
import type { PickedFile } from '../../files/transfer';

const FOLDER_FOR_LOOSE_FILES = 'SAVE';

/** Keeps a drop as one folder, and gives its path. Anything but a single folder is gathered into one. */
export function keepAsFolder(picked: readonly PickedFile[]): string {
  if (picked.length === 0)
    throw new SavekitError('empty', 'that folder has no files', {
      hint: 'drop the folder that holds the save’s files',
    });
  const [top] = picked[0].path.split('/');
  const isOneFolder = picked.every(({ path }) => path.startsWith(`${top}/`));
  keepDropped(
    isOneFolder ? picked : picked.map(({ path, file }) => ({ path: `${FOLDER_FOR_LOOSE_FILES}/${path}`, file })),
  );
  return `${DROPPED}/${isOneFolder ? top : FOLDER_FOR_LOOSE_FILES}`;
}
