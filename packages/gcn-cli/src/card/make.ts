// `create` and `convert`: the commands that make a new card, folder or single-save file.

import { mkdirSync } from 'node:fs';
import { basename, extname } from 'node:path';
import {
  addSaves,
  CARD_SIZES,
  convertCard,
  type Encoding,
  formatCard,
  type GcSave,
  listCard,
  readSaves,
  type SaveFormat,
  writeSave,
} from '@gcn/memcard';
import { clockFromUnix, SavekitError, withDetails } from '@savekit/bytes';
import {
  assertCanWrite,
  editInPlace,
  isFolder,
  isSameFile,
  usageError,
  withFileErrors,
  writeOutput,
} from '@savekit/cli-kit';
import { reportBackups } from '@savekit/cli-kit/card';
import { folderSource } from '../gci-folder/folder';
import { warnOfRegions } from './image';
import { openWithWarnings, readAll } from './open';
import { readCardFile, type Source } from './source';

/** The single-save formats, the usual one first. */
export const SAVE_FORMATS: readonly SaveFormat[] = ['gci', 'gcs', 'sav'];

/** The flags that describe what to make. */
export interface TargetFlags {
  readonly size?: number;
  readonly encoding?: Encoding;
  readonly folder?: boolean;
  readonly to?: string;
  readonly force?: boolean;
}

type Target = SaveFormat | 'folder' | 'image';

function targetOf(path: string, { folder, to, size, encoding }: TargetFlags): Target {
  const asked = to ?? extname(path).slice(1).toLowerCase();
  const isFolderTarget = folder || (to === undefined && (/[\\/]$/.test(path) || isFolder(path)));
  const target = isFolderTarget ? 'folder' : (SAVE_FORMATS.find((format) => format === asked) ?? 'image');
  if (target === 'image' || (size === undefined && encoding === undefined)) return target;
  throw usageError(`--size and --encoding are for a card image, which ${path} is not`, 'end its name in .raw');
}

/** What a name in Dolphin's style, such as `MemoryCardA.JAP.251.raw`, says of its card. */
function impliedBy(path: string): { size: number | undefined; encoding: Encoding | undefined } {
  const parts = basename(path).toUpperCase().split('.').slice(1, -1);
  const isJapanese = parts.includes('JAP') || parts.includes('JPN');
  return {
    size: CARD_SIZES.find((blocks) => parts.includes(String(blocks))),
    encoding: isJapanese ? 'shift-jis' : undefined,
  };
}

function newCard(blocks: number | undefined, encoding: Encoding | undefined): Uint8Array {
  return formatCard({ blocks, encoding, time: clockFromUnix(Date.now() / 1000) });
}

function makeFolder(path: string): Source {
  withFileErrors('write', path, () => mkdirSync(path, { recursive: true }));
  return folderSource(path);
}

/** `create`. */
export function create(path: string, flags: TargetFlags): void {
  const target = targetOf(path, flags);
  if (target === 'image') {
    const implied = impliedBy(path);
    writeOutput(path, newCard(flags.size ?? implied.size, flags.encoding ?? implied.encoding), flags);
  } else if (target !== 'folder') {
    throw usageError(`a .${target} file is a single save, not a card`, 'end the name in .raw, or pass --folder');
  } else if (makeFolder(path).saves().length > 0) {
    throw new SavekitError('output-exists', 'the folder already holds saves', {
      path,
      hint: 'choose another folder, or take the saves out with rm',
    });
  }
}

/** The source's saves on a card. An image keeps its serial, unless it is to have another encoding. */
function imageOf(source: Source, saves: readonly GcSave[], path: string, flags: TargetFlags): Uint8Array {
  const implied = impliedBy(path);
  const original = source.image?.();
  const old = original && listCard(original);
  const blocks = flags.size ?? implied.size ?? old?.blocks;
  const isJapanese = saves.length > 0 && saves.every((save) => save.encoding === 'shift-jis');
  const encoding = flags.encoding ?? implied.encoding ?? old?.encoding ?? (isJapanese ? 'shift-jis' : 'windows-1252');
  if (original && old?.encoding === encoding) return convertCard(original, { blocks });
  const image = addSaves(newCard(blocks, encoding), saves);
  warnOfRegions(path, encoding, saves);
  return image;
}

function onlySave(path: string, saves: readonly GcSave[]): GcSave {
  if (saves.length === 1) return saves[0];
  throw new SavekitError('not-one-save', `it holds ${saves.length} saves, and a single-save file takes one`, {
    path,
    hint: 'use export, which writes a file for each save',
  });
}

function fillFolder(folder: Source, saves: readonly GcSave[], { force }: TargetFlags): void {
  if (!force && folder.saves().length > 0) {
    throw new SavekitError('output-exists', 'the folder already holds saves', {
      hint: 'pass --force to add to them, replacing those of the same name',
    });
  }
  folder.add(saves, { replace: true });
}

/** Converting a file onto itself is an edit in place, so it keeps a backup. */
function replaceSource(path: string, source: Source, bytes: Uint8Array): void {
  const backup = editInPlace(path, bytes, { original: source.image?.() ?? readCardFile(path), verify: readSaves });
  reportBackups({ backups: backup ? [backup] : [] });
}

/** `convert`: from any of a card image, a GCI folder and a single save, to any of them. */
export function convert(from: string, to: string, flags: TargetFlags): void {
  const target = targetOf(to, flags);
  if (target !== 'folder') assertCanWrite(to, flags);
  const source = openWithWarnings(from);
  const saves = readAll(from, source);
  if (target === 'folder') {
    withDetails({ path: to }, () => fillFolder(makeFolder(to), saves, flags));
    return;
  }
  const bytes = withDetails({ path: from }, () =>
    target === 'image' ? imageOf(source, saves, to, flags) : writeSave(onlySave(from, saves), target),
  );
  if (isSameFile(from, to)) replaceSource(to, source, bytes);
  else writeOutput(to, bytes, flags);
}
