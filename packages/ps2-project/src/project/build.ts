import { checkSave, FILE_MODE, FOLDER_MODE, type Ps2Save, writeIconSys } from '@ps2/filetypes';
import { type Finding, SavekitError, toFinding, withDetails } from '@savekit/bytes';
import { assertName, assertWithinLimits, toOplReadable } from '@savekit/ps2-internal';
import { readIconSysTable } from '../psu-toml/icon-sys-table';
import { type KeyPath, locator, PSU_TOML_NAME, type Where } from '../psu-toml/locate';
import { ICON_KEYS, type PsuToml, readPsuToml } from '../psu-toml/read';
import type { ProjectFolder } from './folder';
import { chooseIcons, convertIcons, findPngIcons, type NamedData } from './icons';
import { isListed, selectFiles, sortByName } from './select';
import { chooseTime, type TimeOptions } from './time';

/** What packing needs beyond the project's folder. */
export interface BuildOptions extends TimeOptions {
  /** Warn about an entry of `include` that matches nothing, instead of failing. */
  readonly skipMissing?: boolean | undefined;
  /** Names that are never packed, such as that of an output inside the folder. */
  readonly omit?: readonly string[] | undefined;
  /** Turns a PNG into an icon file, for an icon key that names one. */
  readonly iconFromPng?: ((png: Uint8Array) => Uint8Array) | undefined;
  /** The project's psu.toml, if it has been read already or is not in the folder. */
  readonly toml?: PsuToml | undefined;
}

/** A project's save, ready for any archive or card, and warnings about it. */
export interface BuiltProject {
  readonly save: Ps2Save;
  readonly findings: Finding[];
}

const ICON_SYS = 'icon.sys';

/** Reads the psu.toml of a folder. */
export function readProjectToml(folder: Omit<ProjectFolder, 'glob'>): PsuToml {
  const isToml = (name: string): boolean => name.toLowerCase() === PSU_TOML_NAME;
  const entry = sortByName(folder.entries.filter(({ name }) => isToml(name))).at(-1);
  if (entry) return readPsuToml(folder.read(entry.name));
  const lookalike = folder.entries.find(({ name }) => isToml(name.replace(/\.txt$/i, '')))?.name;
  const hint = lookalike ? `rename "${lookalike}" to psu.toml` : 'make one with "psu-pack init"';
  throw new SavekitError('no-psu-toml', 'there is no psu.toml in this folder', { hint });
}

function nameOnCard({ rename }: PsuToml, name: string): string {
  // macOS may store an accented name decomposed, and the archive should not depend on where it was packed.
  return rename && Object.hasOwn(rename, name) ? rename[name] : name.normalize('NFC');
}

function readFile(folder: ProjectFolder, source: string, name: string): NamedData {
  const data = folder.read(source);
  return { name, data: name === 'title.cfg' ? withDetails({ path: source }, () => toOplReadable(data)) : data };
}

/** `files` with the icon.sys that `[icon_sys]` describes, and any icons made from pictures. */
function withIconSys(
  files: NamedData[],
  pictures: string[],
  folder: ProjectFolder,
  toml: PsuToml,
  options: BuildOptions,
): NamedData[] {
  if (!toml.icon_sys) return files;
  const converted = convertIcons(
    pictures.map((name) => ({ name, data: folder.read(name) })),
    files.map(({ name }) => name),
    options.iconFromPng,
  );
  const all: NamedData[] = [...files, ...converted];
  const hasOwn = folder.entries.some(({ name, kind }) => name === ICON_SYS && kind === 'file');
  const nameInSave = (name: string): string =>
    converted.find(({ source }) => source === name)?.name ?? nameOnCard(toml, name);
  const icons = chooseIcons(toml.icon_sys, hasOwn ? folder.read(ICON_SYS) : undefined, all, nameInSave);
  const made = {
    name: ICON_SYS,
    data: writeIconSys({ ...readIconSysTable(toml.icon_sys, locator(toml.text)), icons }),
  };
  const old = all.findIndex(({ name }) => name.toLowerCase() === ICON_SYS);
  return old < 0 ? [...all, made] : all.with(old, made);
}

/** A finding about a generated icon.sys is moved to the key in psu.toml that would fix it. */
function inToml(finding: Finding, locate: (path: KeyPath) => Where): Finding {
  if (finding.path !== ICON_SYS) return finding;
  const iconKey = Object.entries(ICON_KEYS).find(([role]) => finding.key === `icons.${role}`)?.[1];
  return { ...finding, ...locate(['icon_sys', iconKey ?? 'title']) };
}

/** Makes the save that a project describes, and checks it. The folder is only read; file contents are not copied. */
export function buildProject(folder: ProjectFolder, options: BuildOptions = {}): BuiltProject {
  const toml = options.toml ?? readProjectToml(folder);
  const { config, icon_sys } = toml;
  const locate = locator(toml.text);
  const { omit = [], skipMissing = false } = options;
  const selected = selectFiles({ toml, folder, locate, omit, skipMissing, generated: icon_sys ? [ICON_SYS] : [] });

  const pictures = findPngIcons(icon_sys, folder);
  const sources = selected.files.filter(({ name }) => !pictures.includes(name) || isListed(toml, name));
  assertWithinLimits(
    sources.length,
    sources.reduce((total, { size }) => total + size, 0),
  );
  for (const { name } of sources) withDetails({ path: name }, () => assertName(nameOnCard(toml, name)));

  const read = sources.map(({ name }) => readFile(folder, name, nameOnCard(toml, name)));
  const files = withIconSys(read, pictures, folder, toml, options);
  const isInput = (name: string): boolean => name.toLowerCase() === PSU_TOML_NAME || pictures.includes(name);
  const time = chooseTime(config, [...sources, ...folder.entries.filter(({ name }) => isInput(name))], options);
  const times = { created: time, modified: time };
  const save: Ps2Save = {
    name: config.name,
    mode: FOLDER_MODE,
    ...times,
    files: (config.keep_order ? files : sortByName(files)).map(({ name, data }) => ({
      name,
      mode: FILE_MODE,
      ...times,
      data,
    })),
  };

  const checked = checkSave(save).map((finding) => (icon_sys ? inToml(finding, locate) : finding));
  const fatal = checked.find(({ severity }) => severity === 'error');
  if (fatal) throw new SavekitError(fatal.code, fatal.message, fatal);
  return { save, findings: [...toml.findings, ...selected.findings, ...checked] };
}

/** Everything wrong with a project, including what would stop it from packing. Never throws on bad data. */
export function checkProject(folder: ProjectFolder, options: BuildOptions = {}): Finding[] {
  try {
    return buildProject(folder, options).findings;
  } catch (error) {
    return [toFinding(error)];
  }
}
