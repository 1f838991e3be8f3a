import { type Finding, type TextFile, writeTextFile } from '@savekit/bytes';
import { hintAtName } from '../save/name';
import type { Ps2Save } from '../save/save';
import { decodeTitleCfg, splitLines, type TitleCfgLine } from './title-cfg';

const BARE_CR = /\r(?!\n)/g;

const isUtf16 = (file: TextFile): boolean => file.encoding.startsWith('utf-16');

/** OPL reads single bytes, and ends lines only at LF. */
const isOplReadable = (file: TextFile): boolean => !isUtf16(file) && file.text.search(BARE_CR) < 0;

/** A title.cfg that OPL can read: the same array, unless it has to become UTF-8 or get LF line ends. */
export function toOplReadable(data: Uint8Array): Uint8Array {
  const file = decodeTitleCfg(data);
  if (isOplReadable(file)) return data;
  const text = file.text.replace(BARE_CR, '\n');
  return writeTextFile(isUtf16(file) ? { text, encoding: 'utf-8', bom: false } : { ...file, text });
}

function warning(code: string, message: string, hint: string, line?: number): Finding {
  return { severity: 'warning', code, path: 'title.cfg', message, hint, ...(line ? { line } : {}) };
}

function checkRequired(key: 'title' | 'boot', lines: readonly TitleCfgLine[], names: readonly string[]): Finding[] {
  const index = lines.findLastIndex(({ entry }) => entry?.key === key);
  const value = lines[index]?.entry?.value;
  if (!value) {
    const hint = `add a line "${key}=${key === 'boot' ? 'BOOT.ELF' : 'My App'}", with the key in lower case`;
    return [warning(`no-${key}`, `there is no "${key}", so OPL will not list this app`, hint, index + 1)];
  }
  const typed = lines[index].text.trimStart();
  if (key === 'boot' ? typed !== `${key}=${value}` : !typed.startsWith(`${key}=`)) {
    const message = `OPL takes the blanks on this line as part of the key or value, and will miss "${key}"`;
    return [warning('stray-blank', message, `write it as "${key}=${value}"`, index + 1)];
  }
  if (key === 'title' || names.includes(value)) return [];
  const message = `boot names "${value}", which is not in the save, so OPL cannot start it`;
  const hint = hintAtName(value, names) ?? 'name a packed file, with no device or folder; see include in psu.toml';
  return [warning('missing-boot-file', message, hint, index + 1)];
}

/** Checks that Open PS2 Loader can list and start the app that a save's title.cfg describes. */
export function checkTitleCfg(data: Uint8Array, save: Ps2Save): Finding[] {
  const file = decodeTitleCfg(data);
  const lines = splitLines(file.text);
  const names = save.files.map(({ name }) => name);
  const findings = [...checkRequired('title', lines, names), ...checkRequired('boot', lines, names)];
  if (isOplReadable(file)) return findings;
  const message = `OPL cannot read ${isUtf16(file) ? 'UTF-16' : 'lines that end in CR alone'}, so it will not list this app`;
  return [warning('title-cfg-encoding', message, 'unpack the save and pack it again, which converts it'), ...findings];
}
