import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Ps2Save } from '@ps2/filetypes';
import { detectCard } from '@ps2/memcard';
import { orElse } from '@savekit/bytes';
import { isFolder, usageError } from '@savekit/cli-kit';
import type { Card } from '@savekit/cli-kit/card';
import { SUPERBLOCK_FILE } from './folder/names';
import { openImageCard } from './image-card';
import { withImageFile } from './image-file';

/** Whether `path` is a PCSX2 folder card, or a card image: even an unformatted, cut-off or PS1 one. */
export function isCardPath(path: string): boolean {
  if (isFolder(path)) return existsSync(join(path, SUPERBLOCK_FILE));
  return orElse(false, () => withImageFile(path, detectCard) !== undefined);
}

/** Opens an image or a folder card. The code for folders, with its YAML parser, is loaded only for one. */
export async function openCardPath(path: string, { deleted }: { deleted?: boolean } = {}): Promise<Card<Ps2Save>> {
  if (!isFolder(path)) return openImageCard(path, deleted);
  if (deleted) {
    throw usageError('--deleted is for card images', 'in a folder card, rename _pcsx2_deleted_NAME back to NAME');
  }
  return (await import('./folder/card')).openFolderCard(path);
}
