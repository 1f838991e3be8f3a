import { SavekitError } from '@savekit/bytes';
import { findPlace, isWithin, locateAll, type Place, PSU_TOML_NAME } from './locate';
import { decodeToml, parseToml, withLf } from './syntax';
import type { ConfigTable, IconSysTable, PsuTomlTables } from './tables';

/** Keys to set in a psu.toml. A key or a table given as `undefined` is removed. */
export interface PsuTomlChanges {
  readonly config?: Partial<ConfigTable>;
  readonly icon_sys?: Partial<IconSysTable> | undefined;
  readonly rename?: Readonly<Record<string, string | undefined>> | undefined;
}

const MAX_INLINE_LIST = 80;

// JSON's escapes are all TOML's too; TOML also wants DEL escaped.
const quote = (text: string): string => JSON.stringify(text).replaceAll('\x7f', '\\u007f');
const formatKey = (key: string): string => (/^[\w-]+$/.test(key) ? key : quote(key));

function formatValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) {
    const items = value.map(formatValue);
    const inline = `[${items.join(', ')}]`;
    return inline.length <= MAX_INLINE_LIST ? inline : `[\n${items.map((item) => `    ${item},\n`).join('')}]`;
  }
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return `{ ${entries.map(([key, inner]) => `${formatKey(key)} = ${formatValue(inner)}`).join(', ')} }`;
}

function startOfLine(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

function afterLine(text: string, at: number): number {
  return text.indexOf('\n', at) + 1 || text.length;
}

function removeLines(text: string, places: readonly Place[]): string {
  const isOutermost = (place: Place): boolean =>
    !places.some((outer) => outer !== place && outer.keyStart <= place.keyStart && outer.end >= place.end);
  return places
    .filter(isOutermost)
    .reduceRight(
      (rest, { keyStart, end }) => rest.slice(0, startOfLine(rest, keyStart)) + rest.slice(afterLine(rest, end)),
      text,
    );
}

function insertLine(text: string, at: number, line: string): string {
  const before = text.slice(0, at);
  return `${before}${before === '' || before.endsWith('\n') ? '' : '\n'}${line}\n${text.slice(at)}`;
}

function setKey(text: string, table: string, key: string, value: unknown): string {
  const places = locateAll(text);
  const existing = findPlace(places, [table, key]);
  if (existing?.kind === 'value' && value !== undefined) {
    return text.slice(0, existing.start) + formatValue(value) + text.slice(existing.end);
  }
  const header = findPlace(places, [table]);
  const inTable = places.filter((place) => isWithin(place.path, [table]));
  if (inTable.length > 0 && header?.kind !== 'header') {
    throw new SavekitError('cannot-edit', `keys cannot be added to or removed from ${table} as it is written`, {
      path: PSU_TOML_NAME,
      key: table,
      hint: `write it as a table that starts with the line [${table}]`,
    });
  }
  // The key may also be spelled out as tables of its own, such as [[icon_sys.light_colors]].
  const old = inTable.filter((place) => isWithin(place.path, [table, key]));
  if (old.length > 0) return setKey(removeLines(text, old), table, key, value);
  if (value === undefined) return text;

  const line = `${formatKey(key)} = ${formatValue(value)}`;
  if (!header) return insertLine(text, text.length, `${text.trim() === '' ? '' : '\n'}[${table}]\n${line}`);
  const nextHeader = places.find((place) => place.kind === 'header' && place.start > header.start);
  const last = inTable.findLast(
    (place) => place.start >= header.start && place.end <= (nextHeader?.start ?? text.length),
  );
  return insertLine(text, afterLine(text, (last ?? header).end), line);
}

function removeTable(text: string, table: string): string {
  return removeLines(
    text,
    locateAll(text).filter((place) => isWithin(place.path, [table])),
  );
}

/** Changes keys of a psu.toml, keeping its comments, order and line ends. Pass the result to `readPsuToml` to check it. */
export function editPsuToml(source: Uint8Array | string, changes: PsuTomlChanges): string {
  const original = decodeToml(source);
  let text = withLf(original);
  parseToml(text);
  for (const [table, keys] of Object.entries(changes)) {
    if (keys === undefined) text = removeTable(text, table);
    for (const [key, value] of Object.entries(keys ?? {})) {
      text = setKey(text, table, key, value);
      // The next change scans this text, and the scanner relies on its being valid.
      parseToml(text);
    }
  }
  return text.replaceAll('\n', /\r\n?|\n/.exec(original)?.[0] ?? '\n');
}

/** The text of a new psu.toml. */
export function writePsuToml({ config, icon_sys, rename }: PsuTomlTables): string {
  const formatTable = ([name, table]: [string, object | undefined]): string[] => {
    const entries = Object.entries(table ?? {}).filter(([, value]) => value !== undefined);
    const lines = entries.map(([key, value]) => `${formatKey(key)} = ${formatValue(value)}\n`);
    return lines.length > 0 ? [`[${name}]\n${lines.join('')}`] : [];
  };
  return Object.entries({ config, icon_sys, rename }).flatMap(formatTable).join('\n');
}
