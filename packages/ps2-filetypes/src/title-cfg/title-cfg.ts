// title.cfg: lines of `key=value`, split at the first `=`, by which Open PS2 Loader lists an app.
// Real files also hold blank lines, `#` comments, lines with no `=` and repeated keys. All of those survive.

import { copyBytes, readTextFile, SavekitError, type TextFile, writeTextFile } from '@savekit/bytes';
import type { TitleCfgEntries } from './keys';

const LINE_ENDINGS = { lf: '\n', crlf: '\r\n', cr: '\r' } as const;
const MAX_MEGABYTES = 1;

/** What a title.cfg holds. */
export interface TitleCfg {
  /** Values without surrounding blanks. Of a repeated key the last counts, as in OPL. */
  readonly entries: TitleCfgEntries;
  /** That of the first line. Writing another converts the whole file; a new file gets `lf`. */
  readonly lineEnding?: 'lf' | 'crlf' | 'cr';
  /** The file that was read. Writing starts from it, so that all but the changed entries stays as it was. */
  readonly original?: Uint8Array;
}

/** One line of a title.cfg, and the entry on it if it has one. */
export interface TitleCfgLine {
  readonly text: string;
  readonly end: string;
  readonly entry?: { readonly key: string; readonly value: string };
}

/** The text of a title.cfg. Throws `too-large` for one so long that its lines would fill the memory. */
export function decodeTitleCfg(bytes: Uint8Array): TextFile {
  if (bytes.length <= MAX_MEGABYTES * 2 ** 20) return readTextFile(bytes);
  throw new SavekitError('too-large', `it is ${bytes.length} bytes, over the limit of ${MAX_MEGABYTES} MB`, {
    hint: 'a title.cfg is a few lines of text; check that this is the file you meant',
  });
}

/** Splits a title.cfg's text into lines. */
export function splitLines(text: string): TitleCfgLine[] {
  const matches = [...text.matchAll(/([^\r\n]*)(\r\n|[\r\n]|$)/g)].filter(([whole]) => whole !== '');
  return matches.map(([, line, end]) => {
    const equals = line.indexOf('=');
    const key = line.slice(0, Math.max(0, equals)).trim();
    if (key === '' || key.startsWith('#')) return { text: line, end };
    return { text: line, end, entry: { key, value: line.slice(equals + 1).trim() } };
  });
}

function summarise(lines: readonly TitleCfgLine[]): Required<Omit<TitleCfg, 'original'>> {
  const entries = Object.fromEntries(lines.flatMap(({ entry }) => (entry ? [[entry.key, entry.value]] : [])));
  const end = lines[0]?.end;
  return { entries, lineEnding: end === '\r\n' ? 'crlf' : end === '\r' ? 'cr' : 'lf' };
}

/** Reads a title.cfg in UTF-8, UTF-16 or Windows-1252. `writeTitleCfg` of the result gives the same bytes. */
export function readTitleCfg(bytes: Uint8Array): Required<TitleCfg> {
  return { ...summarise(splitLines(decodeTitleCfg(bytes).text)), original: copyBytes(bytes) };
}

function formatEntry(key: string, value: string): string {
  const [line, ...more] = splitLines(`${key}=${value}`);
  if (more.length === 0 && line.entry?.key === key && line.entry.value === value) return line.text;
  throw new SavekitError('bad-entry', `title.cfg cannot store ${JSON.stringify(key)} as ${JSON.stringify(value)}`, {
    key,
    hint: 'neither can hold a newline or start or end with a blank; a key cannot hold "=" or start with "#"',
  });
}

/** Without a byte-order mark the encoding is told from the content, so a change could make it seem another. */
function encodeReadably(file: TextFile): Uint8Array<ArrayBuffer> {
  const bytes = writeTextFile(file);
  if (decodeTitleCfg(bytes).text === file.text) return bytes;
  throw new SavekitError('bad-entry', 'title.cfg would not read back as it was written', {
    hint: 'save it as UTF-8, with no NUL or unpaired surrogate, and try again',
  });
}

/** Writes a title.cfg. Changed entries stay on their lines, new ones go last, and absent ones are removed. */
export function writeTitleCfg({ entries, lineEnding, original }: TitleCfg): Uint8Array<ArrayBuffer> {
  const file: TextFile = original ? decodeTitleCfg(original) : { text: '', encoding: 'utf-8', bom: false };
  const oldLines = splitLines(file.text);
  const old = summarise(oldLines);
  const before = new Map(Object.entries(old.entries));
  const after = new Map(Object.entries(entries));
  const newline = LINE_ENDINGS[lineEnding ?? old.lineEnding];
  const convert = newline !== LINE_ENDINGS[old.lineEnding];

  let text = '';
  for (const { entry, end, text: line } of oldLines) {
    const value = entry && after.get(entry.key);
    if (!entry || value === before.get(entry.key)) text += line;
    else if (value !== undefined) text += formatEntry(entry.key, value);
    else continue;
    text += convert && end ? newline : end;
  }
  for (const [key, value] of after) {
    if (value === undefined || before.has(key)) continue;
    if (/[^\r\n]$/.test(text.slice(-1))) text += newline;
    text += formatEntry(key, value) + newline;
  }
  return encodeReadably({ ...file, text });
}

/** Sets entries of a title.cfg, or removes those given as undefined, and keeps everything else as it was. */
export function editTitleCfg(bytes: Uint8Array, changes: TitleCfgEntries): Uint8Array<ArrayBuffer> {
  const cfg = readTitleCfg(bytes);
  return writeTitleCfg({ ...cfg, entries: { ...cfg.entries, ...changes } });
}
