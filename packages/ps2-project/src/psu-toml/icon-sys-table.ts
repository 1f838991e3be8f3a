import type { IconSysLook } from '@ps2/filetypes';
import { type Color, type IconSysSettings, layOutTitle } from '@ps2/filetypes';
import { SavekitError, suggest, withDetails } from '@savekit/bytes';
import type { KeyPath, Where } from './locate';
import { ICON_SYS_FLAG_NAMES, ICON_SYS_PRESETS } from './presets';
import type { IconSysTable, TomlColor } from './tables';

/** All that `[icon_sys]` decides without seeing the project's files. */
export type IconSysWithoutIcons = Omit<IconSysSettings, 'icons'>;

const MAX_FLAGS = 0xffff;

/** The shorter names that psu-packer also takes for each of `ICON_SYS_FLAG_NAMES`. */
const SHORT_FLAG_NAMES = [
  ['Save File'],
  ['Software'],
  ['Unrecognized', 'Data'],
  ['Pocketstation'],
  ['Settings'],
  ['Driver'],
];

/** Case, spacing and punctuation do not matter in the name of a flag or a preset. */
const fold = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .replace('nised', 'nized');

function unknownName(key: string, typed: string, names: readonly string[]): SavekitError {
  const close = suggest(typed, names);
  const hint = `${close ? `did you mean "${close}"? ` : ''}the names are ${names.map((name) => `"${name}"`).join(', ')}`;
  return new SavekitError('bad-value', `${key} has no value named "${typed}"`, { hint });
}

function readFlags(flags: number | string): number {
  if (typeof flags === 'number') return flags;
  if (/^\s*(0x[0-9a-f]+|-?\d+)\s*$/i.test(flags)) {
    if (Number(flags) >= 0 && Number(flags) <= MAX_FLAGS) return Number(flags);
    const hint = 'the console knows 0 to 5';
    throw new SavekitError('out-of-range', `flags must be from 0 to ${MAX_FLAGS}, not ${flags}`, { hint });
  }
  const isMeant = (name: string): boolean => fold(name) === fold(flags);
  const index = ICON_SYS_FLAG_NAMES.findIndex((name, value) => isMeant(name) || SHORT_FLAG_NAMES[value].some(isMeant));
  if (index < 0) throw unknownName('flags', flags, ICON_SYS_FLAG_NAMES);
  return index;
}

function readPreset(typed: string): IconSysLook {
  const preset = Object.entries(ICON_SYS_PRESETS).find(([name]) => fold(name) === fold(typed));
  if (!preset) throw unknownName('preset', typed, Object.keys(ICON_SYS_PRESETS));
  return preset[1];
}

function readTitle(table: IconSysTable, at: (key: string) => Where): Pick<IconSysSettings, 'title' | 'lineBreak'> {
  try {
    return layOutTitle(table.title, { lineBreak: table.linebreak_pos, fullWidth: table.full_width });
  } catch (error) {
    if (!(error instanceof SavekitError)) throw error;
    const isBreak = error.key === 'lineBreak';
    const message = isBreak ? `linebreak_pos does not fit: ${error.message}` : error.message;
    throw new SavekitError(error.code, message, { ...at(isBreak ? 'linebreak_pos' : 'title'), hint: error.hint });
  }
}

const withAlpha = ({ r, g, b, a }: TomlColor, otherwise: number): Color => ({ r, g, b, a: a ?? otherwise });

/** Turns `[icon_sys]` into settings: its preset, overridden by the keys that are given. */
export function readIconSysTable(table: IconSysTable, locate: (path: KeyPath) => Where): IconSysWithoutIcons {
  const at = (key: string): Where => locate(['icon_sys', key]);
  const readKey = <T>(key: string, read: () => T): T => withDetails(() => at(key), read);
  const preset = readKey('preset', () => readPreset(table.preset ?? 'default'));
  return {
    flags: readKey('flags', () => readFlags(table.flags ?? 0)),
    ...readTitle(table, at),
    backgroundOpacity: table.background_transparency ?? preset.backgroundOpacity,
    backgroundColors: (table.background_colors ?? preset.backgroundColors).map((color) => withAlpha(color, 0)),
    lightDirections: (table.light_directions ?? preset.lightDirections).map(({ x, y, z, w = 0 }) => ({ x, y, z, w })),
    lightColors: (table.light_colors ?? preset.lightColors).map((color) => withAlpha(color, 1)),
    ambientColor: withAlpha(table.ambient_color ?? preset.ambientColor, 1),
  };
}
