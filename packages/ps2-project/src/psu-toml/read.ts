import { type Finding, SavekitError, withDetails } from '@savekit/bytes';
import { assertName } from '@savekit/ps2-internal';
import { readIconSysTable } from './icon-sys-table';
import { findPlace, type KeyPath, locateAll, locator, PSU_TOML_NAME, type Where } from './locate';
import { BACKSLASH_HINT, decodeToml, parseToml, withLf } from './syntax';
import type { PsuTomlTables } from './tables';
import { readTimestamp } from './timestamp';
import { validate } from './validate';

/** A psu.toml that has been read and found valid. */
export interface PsuToml extends PsuTomlTables {
  /** Warnings, such as unknown keys. */
  readonly findings: readonly Finding[];
  /** The text with LF line ends, from which later findings get their line numbers. */
  readonly text: string;
}

/** The keys of `[icon_sys]` that name icons, by the icon's role. */
export const ICON_KEYS = { list: 'list_icon', copy: 'copy_icon', delete: 'delete_icon' } as const;

/** A JavaScript date turns 30 February into March, so a bare TOML date is replaced by its text. */
function restoreTypedDate(document: Record<string, unknown>, text: string): void {
  const { config } = document;
  if (typeof config !== 'object' || config === null || !('timestamp' in config)) return;
  const place = config.timestamp instanceof Date && findPlace(locateAll(text), ['config', 'timestamp']);
  if (place) config.timestamp = text.slice(place.start, place.end);
}

/** Every value that is, or matches, the name of a file or folder, and whether it goes on the card as it is. */
function* namesIn({ config, icon_sys, rename }: PsuTomlTables): Generator<[KeyPath, string, boolean]> {
  yield [['config', 'name'], config.name, true];
  for (const key of ['include', 'exclude'] as const) {
    for (const [index, pattern] of (config[key] ?? []).entries()) yield [['config', key, index], pattern, false];
  }
  for (const key of Object.values(ICON_KEYS)) {
    if (icon_sys?.[key] !== undefined) yield [['icon_sys', key], icon_sys[key], true];
  }
  for (const [key, name] of Object.entries(rename ?? {})) yield [['rename', key], name, true];
}

function assertNames(tables: PsuTomlTables, locate: (path: KeyPath) => Where): void {
  for (const [path, name, goesOnCard] of namesIn(tables)) {
    // "bin\boot.elf" is valid TOML, in which \b is a backspace.
    if (/[\b\t\n\f\r]/.test(name)) {
      const where = locate(path);
      const message = `${where.key} holds a control character: ${JSON.stringify(name)}`;
      throw new SavekitError('bad-name', message, { ...where, hint: BACKSLASH_HINT });
    }
    if (path[0] === 'icon_sys' && name.includes('/')) {
      const hint = 'a save has no subfolders; copy the file next to psu.toml and give just its name';
      throw new SavekitError('bad-name', `the icon "${name}" is in another folder`, { ...locate(path), hint });
    }
    const where = (): Where => locate(path);
    if (goesOnCard) withDetails(where, () => assertName(name));
  }
}

/** Reads a psu.toml in any usual encoding. An error gives the line, the key and the fix. */
export function readPsuToml(source: Uint8Array | string): PsuToml {
  const text = withLf(withDetails({ path: PSU_TOML_NAME }, () => decodeToml(source)));
  const document = parseToml(text);
  restoreTypedDate(document, text);
  const locate = locator(text);
  const { tables, findings } = validate(document, locate);

  assertNames(tables, locate);
  const { timestamp } = tables.config;
  const atTimestamp = (): Where => locate(['config', 'timestamp']);
  if (timestamp !== undefined) withDetails(atTimestamp, () => readTimestamp(timestamp));
  if (tables.icon_sys) readIconSysTable(tables.icon_sys, locate);
  return { ...tables, findings, text };
}
