import { createProject, editPsuToml, type FolderEntry, type MemoryFile, writePsuToml } from '@ps2/project';
import { encodeUtf8 } from '@savekit/bytes';
import type { Overlay } from '../project/folder/reader';

/** A folder to be packed. */
export interface Source {
  readonly entries: readonly FolderEntry[];
  /** Its own psu.toml, if it has one. */
  readonly toml: { readonly entry: FolderEntry; readonly data: Uint8Array } | undefined;
}

/** A psu.toml with a title, and an icon if the folder has none, but nothing else of what a new project gets. */
function titleAndIcon({ entries }: Source, name: string, title: string): MemoryFile[] {
  const made = createProject({ name, title, existing: entries.map((entry) => entry.name) });
  return made.filter((file) => /\.(toml|icn)$/.test(file.name));
}

/** What to lay over a folder so that it packs under this name. Nothing in it changes the time of the save. */
export function overlayFor(source: Source, name: string, title: string): Overlay {
  if (source.toml) {
    const { entry, data } = source.toml;
    return new Map([
      [entry.name, { data: encodeUtf8(editPsuToml(data, { config: { name } })), modified: entry.modified }],
    ]);
  }
  const plain = { name: 'psu.toml', data: encodeUtf8(writePsuToml({ config: { name } })) };
  const made = title === '' ? [plain] : titleAndIcon(source, name, title);
  return new Map(made.map((file) => [file.name, { data: file.data, modified: 0 }]));
}
