// `card create` and `card convert`, which make a card where there was none.

import { extname } from 'node:path';
import type { Ps2Save } from '@ps2/filetypes';
import { addSaves, convertCard, formatCard, readCard } from '@ps2/memcard';
import { withDetails } from '@savekit/bytes';
import { assertCanWrite, isFolder, isSameFile, usageError, warn, writeOutput } from '@savekit/cli-kit';
import { type ForceFlag, reportBackups } from '@savekit/cli-kit/card';
import { consoleNow } from './clock';
import { changeImage, warnOfHiddenSaves } from './image-card';
import { withImageFile } from './image-file';

/** The flags that say what kind of card to make. */
export interface ShapeFlags extends ForceFlag {
  readonly size?: number;
  readonly ecc?: boolean;
  readonly folder?: boolean;
}

/** PCSX2 needs ECC in a .ps2; MemCard PRO2 and OPL refuse it in theirs. */
const ECC_BY_EXTENSION = new Map([
  ['.ps2', true],
  ['.mc2', false],
  ['.mcd', false],
  ['.bin', false],
  ['.vmc', false],
]);

const eccFor = (path: string, { ecc }: ShapeFlags) => ecc ?? ECC_BY_EXTENSION.get(extname(path).toLowerCase());

function wantsFolder(path: string, { folder, ecc }: ShapeFlags): boolean {
  const isWanted = folder === true || /[\\/]$/.test(path) || isFolder(path);
  if (isWanted && ecc !== undefined) throw usageError('a folder card has no ECC to choose', 'leave out the ECC flag');
  return isWanted;
}

async function writeCard(path: string, saves: readonly Ps2Save[], flags: ShapeFlags): Promise<void> {
  if (wantsFolder(path, flags)) {
    const { createFolderCard } = await import('./folder/card');
    withDetails({ path }, () => createFolderCard(path, saves, flags.size));
    return;
  }
  assertCanWrite(path, flags);
  const empty = formatCard({ megabytes: flags.size, ecc: eccFor(path, flags), time: consoleNow() });
  writeOutput(path, saves.length > 0 ? withDetails({ path }, () => addSaves(empty, saves)) : empty, flags);
}

function convertImage(from: string, to: string, flags: ShapeFlags): void {
  assertCanWrite(to, flags);
  const shape = { megabytes: flags.size, ecc: eccFor(to, flags) };
  if (!isSameFile(from, to)) {
    const converted = withImageFile(from, (image) => convertCard(image, shape));
    writeOutput(to, converted, flags);
    return;
  }
  reportBackups(changeImage(to, {}, (image) => convertCard(image, shape)));
}

async function readSource(path: string): Promise<{ megabytes: number; saves: readonly Ps2Save[] }> {
  if (isFolder(path)) {
    const { readFolderCard } = await import('./folder/card');
    return withDetails({ path }, () => readFolderCard(path));
  }
  const contents = withDetails({ path }, () => withImageFile(path, readCard));
  warnOfHiddenSaves(path, contents.findings);
  for (const { name } of contents.files) {
    warn(`"${name}" is left out: a folder card holds no files outside its saves`, { path });
  }
  return contents;
}

/** Makes an empty card. */
export function createCard(path: string, flags: ShapeFlags): Promise<void> {
  return writeCard(path, [], flags);
}

/** Copies a whole card. Its size stays unless `--size` is given, and its ECC unless a flag or the extension decides. */
export async function convertCardPath(from: string, to: string, flags: ShapeFlags): Promise<void> {
  if (!isFolder(from) && !wantsFolder(to, flags)) {
    withDetails({ path: from }, () => convertImage(from, to, flags));
    return;
  }
  const { megabytes, saves } = await readSource(from);
  await writeCard(to, saves, { ...flags, size: flags.size ?? Math.max(megabytes, 8) });
}
