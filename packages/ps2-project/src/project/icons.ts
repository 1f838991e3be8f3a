import { type IconSysSettings, readIconSys } from '@ps2/filetypes';
import { hasMagic, orElse, SavekitError, withDetails } from '@savekit/bytes';
import { inspectIcon } from '@savekit/ps2-internal';
import { ICON_KEYS } from '../psu-toml/read';
import type { IconSysTable } from '../psu-toml/tables';
import type { ProjectFolder } from './folder';

type Icons = IconSysSettings['icons'];

/** A file on its way into the save. */
export interface NamedData {
  readonly name: string;
  readonly data: Uint8Array;
}

/** An icon made from one of the project's pictures. */
export interface ConvertedIcon extends NamedData {
  readonly source: string;
}

const CUSTOMARY_NAMES: Icons = { list: 'list.icn', copy: 'copy.icn', delete: 'del.icn' };
const LAST_RESORT = 'icon.icn';

/** The names that the table's icon keys give, each once. */
function namedIcons(table: IconSysTable | undefined): string[] {
  return [...new Set(Object.values(ICON_KEYS).flatMap((key) => table?.[key] ?? []))];
}

/** The files named by icon keys that are PNG pictures, by content. */
export function findPngIcons(table: IconSysTable | undefined, folder: Omit<ProjectFolder, 'glob'>): string[] {
  const isFile = (name: string): boolean =>
    folder.entries.some((entry) => entry.name === name && entry.kind === 'file');
  return namedIcons(table).filter((name) => isFile(name) && hasMagic(folder.read(name), '\x89PNG'));
}

/** Converts each picture to `NAME.icn`, or to `NAME-2.icn` and so on if the save already has that file. */
export function convertIcons(
  pictures: readonly NamedData[],
  namesInUse: readonly string[],
  iconFromPng: ((png: Uint8Array) => Uint8Array) | undefined,
): ConvertedIcon[] {
  const taken = new Set(namesInUse);
  return pictures.map(({ name: source, data }) => {
    if (!iconFromPng) {
      const hint = 'pass the iconFromPng option, or name an icon file';
      throw new SavekitError('no-png-converter', 'this icon is a PNG, and nothing was given to convert it', {
        path: source,
        hint,
      });
    }
    const stem = source.replace(/\.[^.]*$/, '');
    let name = `${stem}.icn`;
    for (let number = 2; taken.has(name); number++) name = `${stem}-${number}.icn`;
    taken.add(name);
    return { source, name, data: withDetails({ path: source }, () => iconFromPng(data)) };
  });
}

function onlyIcon(files: readonly NamedData[]): string | undefined {
  const icons = files.filter(({ data }) => hasMagic(data, '\0\0\x01\0') && orElse(undefined, () => inspectIcon(data)));
  // A damaged icon is still the one meant, and naming it lets the check say what is wrong with it.
  const candidates = icons.length > 0 ? icons : files.filter(({ name }) => /\.ic[no]$/i.test(name));
  return candidates.length === 1 ? candidates[0].name : undefined;
}

/** Each icon's name: the table's, else that in the project's own icon.sys, the customary one, or the only icon's. */
export function chooseIcons(
  table: IconSysTable,
  ownIconSys: Uint8Array | undefined,
  files: readonly NamedData[],
  nameInSave: (nameInFolder: string) => string,
): Icons {
  const own = ownIconSys && orElse(undefined, () => readIconSys(ownIconSys).icons);
  const choose = (role: keyof Icons): string => {
    const given = table[ICON_KEYS[role]];
    if (given !== undefined) return nameInSave(given);
    const customary = files.find(({ name }) => name === CUSTOMARY_NAMES[role]);
    return own?.[role] || (customary?.name ?? onlyIcon(files) ?? LAST_RESORT);
  };
  return { list: choose('list'), copy: choose('copy'), delete: choose('delete') };
}
