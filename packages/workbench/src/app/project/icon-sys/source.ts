// A project's icon.sys comes from the [icon_sys] table of its psu.toml, or else is a file. Both are edited alike.

import type { IconSysLook } from '@ps2/filetypes';
import { type IconSysSettings, layOutTitle, readIconSys, writeIconSys } from '@ps2/filetypes';
import { ICON_SYS_FLAG_NAMES, ICON_SYS_PRESETS, type IconSysTable } from '@ps2/project';
import { ICON_KEYS, locator, readIconSysTable } from '@savekit/project-internal';
import { attempt, type Outcome } from '../../controls/tasks';
import type { Change, OpenFile } from '../../session/session';
import { type Project, tomlNameOf, useProjectFile } from '../folder/use-project';
import { tomlChange, useToml } from '../psu-toml/edit';

/** Which of a save's three icons. */
export type IconRole = keyof typeof ICON_KEYS;

/** The name of a preset. */
export type PresetName = keyof typeof ICON_SYS_PRESETS;

/** The three roles, in order. */
export const ICON_ROLES: readonly IconRole[] = ['list', 'copy', 'delete'];

/** A project's icon.sys, and the changes that edit it. Each throws if its value is refused. */
export interface IconSysSource {
  readonly kind: 'table' | 'file';
  readonly settings: Omit<IconSysSettings, 'icons'>;
  /** The title for editing, with a newline at any break that was chosen. */
  readonly title: string;
  /** A table may leave an icon to be chosen while packing. */
  readonly icons: Readonly<Record<IconRole, string | undefined>>;
  withTitle(text: string): Change;
  withFlags(flags: number): Change;
  withIcon(roles: readonly IconRole[], name: string | undefined): Change;
  withLook(look: Partial<IconSysLook>): Change;
  /** Takes a preset's colours and lights. The opacity stays, since every preset's would hide its colours. */
  withPreset(name: PresetName): Change;
}

const PRESET_KEYS = {
  backgroundColors: 'background_colors',
  lightDirections: 'light_directions',
  lightColors: 'light_colors',
  ambientColor: 'ambient_color',
} as const;
const LOOK_KEYS: Readonly<Record<string, string>> = { ...PRESET_KEYS, backgroundOpacity: 'background_transparency' };

/** The icon.sys that a table in this psu.toml describes. */
function tableSource(file: OpenFile, table: IconSysTable, text: string): IconSysSource {
  const change = (icon_sys: Partial<IconSysTable>): Change => tomlChange(file, { icon_sys });
  const overridesRemoved = Object.fromEntries(Object.values(PRESET_KEYS).map((key) => [key, undefined]));
  return {
    kind: 'table',
    settings: readIconSysTable(table, locator(text)),
    title: table.title,
    icons: { list: table.list_icon, copy: table.copy_icon, delete: table.delete_icon },
    withTitle: (title) => change({ title, linebreak_pos: undefined }),
    withFlags: (flags) => change({ flags: ICON_SYS_FLAG_NAMES[flags] ?? flags }),
    withIcon: (roles, name) => change(Object.fromEntries(roles.map((role) => [ICON_KEYS[role], name]))),
    withLook: (look) => change(Object.fromEntries(Object.entries(look).map(([key, value]) => [LOOK_KEYS[key], value]))),
    withPreset: (preset) => change({ preset, ...overridesRemoved }),
  };
}

/** Full-width Latin text as it would be typed. `layOutTitle` makes it wide again. */
function asTyped(line: string): string {
  return line.replace(/[\u3000！-～]/g, (wide) => wide.normalize('NFKC'));
}

/** An icon.sys file. Throws if it is not one. */
function fileSource(file: OpenFile): IconSysSource {
  const settings = readIconSys(file.bytes.value);
  const change = (changes: Partial<IconSysSettings>): Change => [file, writeIconSys({ ...settings, ...changes })];
  return {
    kind: 'file',
    settings,
    title: settings.lines.filter(Boolean).map(asTyped).join('\n'),
    icons: settings.icons,
    withTitle: (text) => change(layOutTitle(text)),
    withFlags: (flags) => change({ flags }),
    withIcon: (roles, name = '') =>
      change({ icons: { ...settings.icons, ...Object.fromEntries(roles.map((role) => [role, name])) } }),
    withLook: change,
    withPreset: (name) => change({ ...ICON_SYS_PRESETS[name], backgroundOpacity: settings.backgroundOpacity }),
  };
}

/** The project's icon.sys. A table wins over a file, as in packing. */
export function useIconSys(project: Project): Outcome<IconSysSource> & { readonly needsTable?: boolean } {
  const tomlFile = useProjectFile(project, tomlNameOf(project));
  const toml = useToml(tomlFile.value);
  const ownFile = useProjectFile(project, project.has('icon.sys') ? 'icon.sys' : undefined);
  if (!tomlFile.value || !toml.value) return { error: tomlFile.error ?? toml.error };
  if (toml.value.icon_sys) return { value: tableSource(tomlFile.value, toml.value.icon_sys, toml.value.text) };
  const file = ownFile.value;
  if (!file) return { error: ownFile.error, needsTable: !project.has('icon.sys') };
  const source = attempt(() => fileSource(file));
  return { ...source, needsTable: !source.value };
}
