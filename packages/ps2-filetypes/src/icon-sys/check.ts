import { type Finding, toFinding } from '@savekit/bytes';
import { inspectIcon } from '../icon/inspect';
import { hintAtName } from '../save/name';
import type { Ps2Save } from '../save/save';
import { type IconSys, readIconSys } from './icon-sys';
import { TITLE_LINE_LENGTH } from './title';

/** The console's own settings folders name icons like this, which are in its ROM. */
const BUILT_IN_ICON = /^_SCE\d$/;

const ICON_ROLES = ['list', 'copy', 'delete'] as const;

function checkIcon(name: string, { icons }: IconSys, save: Ps2Save): Finding[] {
  const roles = ICON_ROLES.filter((role) => icons[role] === name);
  const key = `icons.${roles[0]}`;
  const file = save.files.find((candidate) => candidate.name === name);
  if (!file) {
    if (BUILT_IN_ICON.test(name)) return [];
    const names = save.files.map((other) => other.name);
    const message = `the ${roles.join('/')} icon "${name}" is not in the save, so the console will show "Corrupted Data"`;
    const hint = hintAtName(name, names) ?? 'add that icon, to include too if psu.toml has one, or name another';
    return [{ severity: 'warning', code: 'missing-icon', path: 'icon.sys', key, message, hint }];
  }
  try {
    inspectIcon(file.data);
    return [];
  } catch (error) {
    const message = `the console cannot show this icon: ${toFinding(error).message}`;
    const hint = 'make a PS2 icon from a picture with "psu-pack icon create"';
    return [{ severity: 'warning', code: 'unreadable-icon', path: name, message, hint }];
  }
}

function checkTitleLine(line: string, index: number): Finding[] {
  const { length } = line.trimEnd();
  if (length <= TITLE_LINE_LENGTH) return [];
  const message = `line ${index + 1} of the title has ${length} characters, but the browser has room for ${TITLE_LINE_LENGTH}`;
  const hint = 'shorten the title or move its line break';
  return [{ severity: 'warning', code: 'long-title', path: 'icon.sys', key: 'title', message, hint }];
}

/** Checks a save's icon.sys and the icons that it names. Throws if it cannot be read at all. */
export function checkIconSys(data: Uint8Array, save: Ps2Save): Finding[] {
  const iconSys = readIconSys(data);
  const icons = [...new Set(ICON_ROLES.map((role) => iconSys.icons[role]))];
  return [...icons.flatMap((name) => checkIcon(name, iconSys, save)), ...iconSys.lines.flatMap(checkTitleLine)];
}
