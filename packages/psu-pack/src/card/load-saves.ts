// What one argument of `card add` stands for.

import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fillMissingTimes, type Ps2Save, readPsu, type SaveFormat } from '@ps2/filetypes';
import { SavekitError, withDetails } from '@savekit/bytes';
import { failsCheck, isFolder, listFolder, parseInput, reportFolderFindings } from '@savekit/cli-kit';
import { archiveFormatOf, MAX_ARCHIVE_BYTES } from '../info/archive';
import { consoleNow } from './clock';
import { INDEX_FILE } from './folder/names';
import { isCardPath, openCardPath } from './open';

async function packProject(argument: string): Promise<Ps2Save> {
  const { loadProject, projectFolderOf } = await import('../project/load');
  const path = projectFolderOf(argument);
  const { save, findings } = await loadProject(path);
  reportFolderFindings(path, findings);
  if (!failsCheck(findings)) return save;
  throw new SavekitError('bad-project', 'the project has errors, so the card was not changed', { path });
}

async function readWholeCard(path: string): Promise<Ps2Save[]> {
  const card = await openCardPath(path);
  return withDetails({ path }, () => card.saves().map((save) => save.read()));
}

/** One save copied out of a folder card, unless it has since been made into a project. */
function isFolderCardSave(path: string): boolean {
  return existsSync(join(path, INDEX_FILE)) && !listFolder(path).some((name) => name.toLowerCase() === 'psu.toml');
}

/** The compressors take longer to load than a PSU takes to add, so they wait for a format that needs them. */
async function readAnyArchive(path: string, format: SaveFormat | undefined): Promise<Ps2Save> {
  if (format === 'psu') return parseInput(path, MAX_ARCHIVE_BYTES, readPsu);
  return (await import('../info/archive')).readArchive(path);
}

/** The saves in an archive, a project, another card, or one save's folder from a folder card. */
export async function loadSaves(path: string): Promise<Ps2Save[]> {
  const format = archiveFormatOf(path);
  if (!format) {
    if (isCardPath(path)) return readWholeCard(path);
    if (isFolderCardSave(path)) return [(await import('./folder/read')).readFolderSave(path)];
    if (isFolder(path) || basename(path).toLowerCase() === 'psu.toml') return [await packProject(path)];
  }
  return [fillMissingTimes(await readAnyArchive(path, format), consoleNow())];
}
