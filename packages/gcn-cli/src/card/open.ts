import { detectCard, detectSave, type GcSave } from '@gcn/memcard';
import { SavekitError, withDetails } from '@savekit/bytes';
import { isFolder } from '@savekit/cli-kit';
import { warnOfFindings } from '@savekit/cli-kit/card';
import { folderSource } from '../gci-folder/folder';
import { imageSource } from './image';
import { singleSource } from './single';
import { readCardFile, type Source, withCardSource } from './source';

/** Opens a card image, a GCI folder or a single save, told apart by content. */
export function openSource(path: string): Source {
  if (isFolder(path)) return folderSource(path);
  if (withCardSource(path, detectCard)) return imageSource(path);
  const bytes = readCardFile(path);
  const format = detectSave(bytes);
  if (format) return singleSource(path, format, bytes);
  const cause = bytes.length === 0 ? 'the file is empty' : 'its header is not one of theirs';
  throw new SavekitError('unknown-format', `this is not a GameCube card, nor a GCI, GCS or SAV save: ${cause}`, {
    path,
    hint: 'check that this is the file you meant, and that it is whole',
  });
}

/** Opens a source that warns of whatever is wrong with it before its saves are used or added to. */
export function openWithWarnings(path: string): Source {
  const source = openSource(path);
  return {
    ...source,
    saves() {
      warnOfFindings(path, source.list().findings);
      return source.saves();
    },
    add(saves, flags) {
      warnOfFindings(path, source.list().findings);
      return source.add(saves, flags);
    },
  };
}

/** Every save of an open source. Throws if one cannot be read. */
export function readAll(path: string, source: Source): GcSave[] {
  return withDetails({ path }, () => source.saves().map((stored) => stored.read()));
}

/** Every save at `path`, which must hold at least one. */
export function loadSaves(path: string): GcSave[] {
  const saves = readAll(path, openWithWarnings(path));
  if (saves.length > 0) return saves;
  throw new SavekitError('no-saves', 'it holds no saves', {
    path,
    hint: 'give a .gci, .gcs or .sav file, a card with saves, or the folder that holds the .gci files',
  });
}
