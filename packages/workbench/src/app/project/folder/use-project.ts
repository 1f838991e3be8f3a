import type { Ps2Save } from '@ps2/filetypes';
import type { BuiltProject, FolderEntry } from '@ps2/project';
import { type Finding, SavekitError, toFinding } from '@savekit/bytes';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { type Outcome, useAction, useLoad } from '../../controls/tasks';
import { files } from '../../files/files';
import type { Change, OpenFile, Session } from '../../session/session';
import { type Overlay, ProjectReader, withOverlay } from './reader';
import { useListing } from './use-listing';

/** A project's folder with its unsaved edits, and what it packs to. Names are relative to the folder. */
export interface Project {
  readonly path: string;
  readonly session: Session;
  readonly entries: readonly FolderEntry[];
  /** Whether the folder could be listed, and built, the last time that each was tried. */
  readonly listing: Outcome<unknown>;
  readonly built: Outcome<BuiltProject | undefined>;
  /** The last save that could be built, so that pictures stay while a mistake is being mended. */
  readonly lastSave: Ps2Save | undefined;
  readonly findings: readonly Finding[];
  has(name: string): boolean;
  /** Builds from the folder as it is this instant. */
  buildNow(): Promise<BuiltProject>;
}

function unsavedFiles(session: Session, folder: string): Overlay {
  const modified = Date.now() / 1000;
  const dirty = session.files.value.filter((file) => file.isDirty.value);
  const named = dirty.map(
    (file) => [file.path.slice(folder.length + 1), { data: file.bytes.value, modified }] as const,
  );
  return new Map(named.filter(([name]) => !name.includes('/')));
}

/** A build's warnings, or the error that stopped it. */
export function findingsOf({ value, error }: Outcome<BuiltProject | undefined>): readonly Finding[] {
  if (error === undefined) return value?.findings ?? [];
  return [toFinding(error instanceof SavekitError ? error : new SavekitError('unexpected', String(error)))];
}

/** The project in a folder, built again whenever the folder or an open file changes. */
export function useProject(path: string, session: Session): Project {
  const reader = useMemo(() => new ProjectReader(files, path), [path]);
  const openFiles = session.files.value;
  const listing = useListing(path, [openFiles.map((file) => file.stored.value?.version).join()]);
  const overlay = unsavedFiles(session, path);
  const edits = useUnchanged([...overlay.values()].map(({ data }) => data));
  const stored = listing.value;
  const built = useLoad(async () => stored && reader.build(stored, overlay), [stored, edits]);
  const lastSave = useRef<Ps2Save>(undefined);
  lastSave.current = built.value?.save ?? lastSave.current;

  const entries = withOverlay(stored ?? [], overlay);
  return {
    path,
    session,
    entries,
    listing,
    built,
    lastSave: lastSave.current,
    findings: findingsOf(built),
    has: (name) => entries.some((entry) => entry.name === name && entry.kind === 'file'),
    buildNow: async () => reader.build(await files.list(path), unsavedFiles(session, path)),
  };
}

/** The same array for as long as its items are the same. */
function useUnchanged<T>(items: readonly T[]): readonly T[] {
  const kept = useRef(items);
  if (items.length !== kept.current.length || items.some((item, at) => item !== kept.current[at])) kept.current = items;
  return kept.current;
}

/** Opens one of the project's files for editing. */
export function useProjectFile({ path, session }: Project, name: string | undefined): Outcome<OpenFile> {
  const opening = useAction();
  const file = name === undefined ? undefined : session.find(`${path}/${name}`);
  useEffect(() => void opening.run(() => name !== undefined && session.open(`${path}/${name}`)), [path, name]);
  return file ? { value: file } : { error: opening.error };
}

/** The change that gives a file these bytes. A file that the project lacks is started, unsaved. */
export async function changeTo(project: Project, name: string, bytes: Uint8Array): Promise<Change> {
  const { session } = project;
  const path = `${project.path}/${name}`;
  const file = project.has(name) ? await session.open(path) : (session.find(path) ?? session.create(path, bytes));
  return [file, bytes];
}

/** The name of the project's psu.toml, in whichever case it has. */
export function tomlNameOf({ entries }: Pick<Project, 'entries'>): string | undefined {
  const names = entries.map(({ name }) => name).filter((name) => name.toLowerCase() === 'psu.toml');
  return names.sort().at(-1);
}
