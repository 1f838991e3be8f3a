// Opens the icon that a command is pointed at: an icon file, or one inside a save or a project.

import { statSync } from 'node:fs';
import { detectSave, type Icon, type IconSys, type Ps2Save, readIcon, readIconSys, readSave } from '@ps2/filetypes';
import { SavekitError, suggest, withDetails } from '@savekit/bytes';
import { Option, parseInput, withFileErrors } from '@savekit/cli-kit';
import { MAX_ARCHIVE_BYTES } from '../info/archive';

/** Which of a save's three icons is meant. */
export type IconRole = keyof IconSys['icons'];

/** An icon, with the icon.sys of its save if it came in one. */
export interface IconSource {
  readonly icon: Icon;
  readonly iconSys?: IconSys;
}

/** The option that picks one of a save's icons. */
export function roleOption(): Option {
  return new Option('--icon <which>', "which of a save's icons").choices(['list', 'copy', 'delete']).default('list');
}

function parseMember<T>(save: Ps2Save, name: string, parse: (bytes: Uint8Array) => T): T {
  const file = save.files.find((candidate) => candidate.name === name);
  if (!file) {
    const similar = suggest(
      name,
      save.files.map((other) => other.name),
    );
    throw new SavekitError('missing-icon', `the save has no "${name}", so it has no icon to show`, {
      hint: similar ? `it has "${similar}"; names must match exactly` : 'run "psu-pack info" on it to see its files',
    });
  }
  try {
    return parse(file.data);
  } catch (error) {
    if (!(error instanceof SavekitError)) throw error;
    throw new SavekitError(error.code, `${name}: ${error.message}`, error);
  }
}

function iconOf(save: Ps2Save, role: IconRole): IconSource {
  const iconSys = parseMember(save, 'icon.sys', readIconSys);
  return { icon: parseMember(save, iconSys.icons[role], readIcon), iconSys };
}

/** Reads an icon file or a save in any archive format, told by content, or else a project's folder. */
export async function openIcon(path: string, role: IconRole): Promise<IconSource> {
  if (withFileErrors('read', path, () => statSync(path)).isDirectory()) {
    const { loadProject } = await import('../project/load');
    const { save } = await loadProject(path, { skipMissing: true });
    return withDetails({ path }, () => iconOf(save, role));
  }
  return parseInput(path, MAX_ARCHIVE_BYTES, (bytes) =>
    detectSave(bytes) ? iconOf(readSave(bytes), role) : { icon: readIcon(bytes) },
  );
}
