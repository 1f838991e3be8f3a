import { type BuiltProject, buildProject, type FolderEntry, memoryFolder, type ProjectFolder } from '@ps2/project';
import { SavekitError } from '@savekit/bytes';
import { attempt, type Outcome } from '../../controls/tasks';
import type { Store } from '../../files/store';

/** Contents that stand in for a folder's own files, or add to them, by name. */
export type Overlay = ReadonlyMap<string, { readonly data: Uint8Array; readonly modified: number }>;

const NOTHING = new Uint8Array(0);

const stampOf = ({ size, modified }: FolderEntry): string => `${size} ${modified}`;

/** A folder's entries as they are with the overlay. */
export function withOverlay(entries: readonly FolderEntry[], overlay: Overlay): FolderEntry[] {
  return [
    ...entries.filter(({ name }) => !overlay.has(name)),
    ...[...overlay].map(
      ([name, { data, modified }]): FolderEntry => ({ name, kind: 'file', size: data.length, modified }),
    ),
  ];
}

/** Builds the project in a folder. It fetches only files that the save needs, and again only once they have changed. */
export class ProjectReader {
  readonly #store: Store;
  readonly #path: string;
  readonly #fetched = new Map<string, { stamp: string; bytes: Promise<Uint8Array> }>();
  #iconFromPng: ((png: Uint8Array) => Uint8Array) | undefined;

  constructor(store: Store, path: string) {
    this.#store = store;
    this.#path = path;
  }

  /** A file's contents: the same array for as long as its size and time stay the same. */
  read(entry: FolderEntry): Promise<Uint8Array> {
    const known = this.#fetched.get(entry.name);
    if (known?.stamp === stampOf(entry)) return known.bytes;
    const bytes = this.#store.read(`${this.#path}/${entry.name}`).then((file) => file.bytes);
    this.#fetched.set(entry.name, { stamp: stampOf(entry), bytes });
    bytes.catch(() => this.#fetched.delete(entry.name));
    return bytes;
  }

  /** The save that psu-pack would make of these entries. */
  async build(stored: readonly FolderEntry[], overlay: Overlay): Promise<BuiltProject> {
    const entries = withOverlay(stored, overlay);
    const contents = new Map([...overlay].map(([name, { data }]) => [name, data]));
    // Building cannot wait for a file, so each trial notes those it lacks and the next one has them.
    for (;;) {
      const { outcome, lacking } = this.#tryBuilding(entries, contents);
      for (const entry of lacking) contents.set(entry.name, await this.#readNamingIt(entry));
      if (lacking.length > 0) continue;
      if (outcome.value) return outcome.value;
      if (!(outcome.error instanceof SavekitError && outcome.error.code === 'no-png-converter')) throw outcome.error;
      this.#iconFromPng = (await import('../png/png')).iconFromPng;
    }
  }

  #readNamingIt(entry: FolderEntry): Promise<Uint8Array> {
    return this.read(entry).catch((error: unknown) => {
      throw error instanceof SavekitError
        ? new SavekitError(error.code, error.message, { ...error, path: entry.name })
        : error;
    });
  }

  #tryBuilding(
    entries: readonly FolderEntry[],
    contents: ReadonlyMap<string, Uint8Array>,
  ): { outcome: Outcome<BuiltProject>; lacking: FolderEntry[] } {
    const asked = new Set<string>();
    const folder: ProjectFolder = {
      entries,
      glob: memoryFolder(entries.map(({ name }) => ({ name, data: NOTHING }))).glob,
      read(name) {
        asked.add(name);
        return contents.get(name) ?? NOTHING;
      },
    };
    const outcome = attempt(() => buildProject(folder, { iconFromPng: this.#iconFromPng, now: Date.now() / 1000 }));
    return { outcome, lacking: entries.filter(({ name }) => asked.has(name) && !contents.has(name)) };
  }
}
