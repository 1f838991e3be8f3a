import { compareBytes, type Finding, SavekitError } from '@savekit/bytes';
import { encodeName, hintAtName } from '@savekit/ps2-internal';
import { type KeyPath, PSU_TOML_NAME, type Where } from '../psu-toml/locate';
import type { PsuTomlTables } from '../psu-toml/tables';
import type { FolderEntry, ProjectFolder } from './folder';
import { assertFewGlobs, isGlob, matchGlob } from './glob';

/** What desktops, git, the workbench and an interrupted write leave in a folder, in lower case. */
const LITTER = /^(\.ds_store|\._.*|thumbs\.db|desktop\.ini|\.git.*|\.savekit-backups|\..*\.savekit-tmp)$/s;
const ARCHIVE_EXTENSIONS = ['.psu', '.max', '.cbs', '.xps', '.sps'];

/** Finding a line and a hint for each warning takes a search, so only so many of a kind are spelled out. */
const MAX_WARNINGS = 100;

/** What `selectFiles` works from. */
export interface Selection {
  readonly toml: PsuTomlTables;
  readonly folder: ProjectFolder;
  readonly locate: (path: KeyPath) => Where;
  /** Names that are never packed, such as the output's. */
  readonly omit: readonly string[];
  /** Names of files that packing makes, which `include` may list though the folder lacks them. */
  readonly generated: readonly string[];
  readonly skipMissing: boolean;
}

const withoutDotSlash = (pattern: string): string => pattern.replace(/^\.[\\/]/, '');

/** The entries that a pattern stands for. An exact name wins over its reading as a glob. */
function expand(typed: string, folder: ProjectFolder, byName: ReadonlyMap<string, FolderEntry>): FolderEntry[] {
  const pattern = withoutDotSlash(typed);
  // macOS may store an accented name decomposed.
  const exact = byName.get(pattern) ?? byName.get(pattern.normalize('NFD')) ?? byName.get(pattern.normalize('NFC'));
  if (exact) return [exact];
  const parent = byName.get(pattern.split(/[\\/]/)[0]);
  if (parent?.kind === 'folder') return [parent];
  return sortByName(matchGlob(folder, pattern).flatMap((name) => byName.get(name) ?? []));
}

/** A warning for each item, or for the first ones and then one that counts the rest. */
function warnOfEach<T>(items: readonly T[], warn: (item: T) => Finding): Finding[] {
  const findings = items.slice(0, MAX_WARNINGS).map(warn);
  const rest = items.length - findings.length;
  if (rest === 0) return findings;
  const { severity, code, path } = findings[0];
  return [...findings, { severity, code, path, message: `and ${rest} more like these` }];
}

function missingInclude(pattern: string, where: Where, { folder, skipMissing }: Selection): Finding {
  const label = folder.label ?? 'the folder';
  const message = `include lists "${pattern}", which ${isGlob(pattern) ? 'matches nothing' : 'is not'} in ${label}`;
  const names = folder.entries.map(({ name }) => name);
  const hint = /[\\/]/.test(withoutDotSlash(pattern))
    ? 'a save has no subfolders; copy the file next to psu.toml and list just its name'
    : (hintAtName(pattern, names) ?? 'add the file, or take it off the list');
  if (!skipMissing) throw new SavekitError('missing-include', message, { ...where, hint });
  return { severity: 'warning', code: 'missing-include', message, hint, ...where };
}

function skipped({ name, kind }: FolderEntry): Finding {
  const [code, message] =
    kind === 'folder'
      ? ['subfolder', 'this subfolder is skipped, since an archive cannot hold one']
      : ['not-a-file', 'this is skipped, since it is a broken link, a pipe or a device'];
  const hint = `move what the save needs next to psu.toml, or add "${name}" to exclude`;
  return { severity: 'warning', code, path: name, message, hint };
}

/** Warnings about keys of `[rename]` that name no file, since a slip there would leave a file under the wrong name. */
function unusedRenames({ toml, folder, locate }: Selection): Finding[] {
  const names = folder.entries.map(({ name }) => name);
  const present = new Set(names);
  const unused = Object.keys(toml.rename ?? {}).filter((name) => !present.has(name));
  return warnOfEach(unused, (name) => ({
    severity: 'warning',
    code: 'unused-rename',
    message: `rename lists "${name}", which is not in ${folder.label ?? 'the folder'}`,
    hint: hintAtName(name, names) ?? 'write "name in the folder" = "name on the card", or remove the line',
    ...locate(['rename', name]),
  }));
}

/** Sorts by ASCII-lowercased name, then by bytes, so that no locale or file system changes the order. */
export function sortByName<T extends { readonly name: string }>(items: readonly T[]): T[] {
  const keyed = items.map((item) => {
    const exact = encodeName(item.name);
    return { item, exact, lower: exact.map((byte) => (byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte)) };
  });
  return keyed.sort((a, b) => compareBytes(a.lower, b.lower) || compareBytes(a.exact, b.exact)).map(({ item }) => item);
}

/** Whether `include` lists this very name. */
export function isListed({ config }: PsuTomlTables, name: string): boolean {
  return (config.include ?? []).some((pattern) => withoutDotSlash(pattern) === name);
}

/** The files that `include` and `exclude` choose, in the order of `include`, and warnings about what is skipped. */
export function selectFiles(selection: Selection): { files: FolderEntry[]; findings: Finding[] } {
  const { toml, folder, locate, omit, generated } = selection;
  const { name: saveName, include = [], exclude = [] } = toml.config;
  const byName = new Map(folder.entries.map((entry) => [entry.name, entry]));
  assertFewGlobs([...include, ...exclude].filter((pattern) => !byName.has(withoutDotSlash(pattern))));

  const missing: number[] = [];
  const chosen = new Set(include.length === 0 ? sortByName(folder.entries) : []);
  for (const [index, pattern] of include.entries()) {
    const found = expand(pattern, folder, byName).filter(({ kind }) => kind !== 'other' || isGlob(pattern));
    if (found.length === 0 && !generated.includes(withoutDotSlash(pattern))) missing.push(index);
    for (const entry of found) chosen.add(entry);
  }
  const findings = [
    ...unusedRenames(selection),
    ...warnOfEach(missing, (index) => missingInclude(include[index], locate(['config', 'include', index]), selection)),
  ];
  for (const entry of exclude.flatMap((pattern) => expand(pattern, folder, byName))) chosen.delete(entry);

  const isEarlierOutput = (name: string): boolean =>
    name.startsWith(saveName) && ARCHIVE_EXTENSIONS.includes(name.slice(saveName.length).toLowerCase());
  const staysOut = (name: string): boolean =>
    name.toLowerCase() === PSU_TOML_NAME ||
    omit.includes(name) ||
    ((LITTER.test(name.toLowerCase()) || isEarlierOutput(name)) && !isListed(toml, name));
  const wanted = [...chosen].filter(({ name }) => !staysOut(name));
  findings.push(...wanted.filter(({ kind }) => kind !== 'file').map(skipped));
  return { files: wanted.filter(({ kind }) => kind === 'file'), findings };
}
