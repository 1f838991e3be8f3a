import type { FolderEntry } from '@ps2/project';
import { SavekitError } from '@savekit/bytes';
import { sortByName } from '@savekit/project-internal';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useFileDrop } from '../../controls/drop-zone';
import { moveFocusAmong } from '../../controls/focus';
import { Glyph } from '../../controls/glyph';
import { Problem } from '../../controls/problem';
import { useAction } from '../../controls/tasks';
import { type PickedFile, pickFiles, readPicked } from '../../files/transfer';
import { formatSize } from '../save-facts';
import { useListing } from './use-listing';
import { changeTo, type Project } from './use-project';

interface Props {
  readonly project: Project;
  /** The file being shown. */
  readonly current: string | undefined;
  readonly onOpen: (name: string) => void;
}

const moveFocus = moveFocusAmong('.tree-row');

function FileRow({ project, current, onOpen, name, entry }: Props & { name: string; entry: FolderEntry }): JSX.Element {
  const isUnsaved = project.session.find(`${project.path}/${name}`)?.isDirty.value;
  return (
    <button
      type="button"
      class="tree-row"
      aria-current={name === current}
      disabled={entry.kind === 'other'}
      onClick={() => onOpen(name)}
    >
      <Glyph name="file" />
      <span class="tree-name">{entry.name}</span>
      {isUnsaved ? <span class="badge warning">edited</span> : <small class="muted">{formatSize(entry.size)}</small>}
    </button>
  );
}

function FolderContents({ name, ...props }: Props & { name: string }): JSX.Element {
  const listing = useListing(`${props.project.path}/${name}`);
  if (listing.error !== undefined) return <Problem error={listing.error} />;
  return <Branch {...props} prefix={`${name}/`} entries={listing.value ?? []} />;
}

function FolderRow({ entry, ...props }: Props & { name: string; entry: FolderEntry }): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button type="button" class="tree-row" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        <Glyph name="folder" />
        <span class="tree-name">{entry.name}</span>
        <Glyph name="right" />
      </button>
      {isOpen && <FolderContents {...props} />}
    </>
  );
}

function Branch({
  prefix,
  entries,
  ...props
}: Props & { prefix: string; entries: readonly FolderEntry[] }): JSX.Element {
  return (
    <ul>
      {sortByName(entries).map((entry) => {
        const Row = entry.kind === 'folder' ? FolderRow : FileRow;
        return (
          <li key={entry.name}>
            <Row {...props} name={prefix + entry.name} entry={entry} />
          </li>
        );
      })}
    </ul>
  );
}

async function addFiles(project: Project, picked: readonly PickedFile[]): Promise<void> {
  if (picked.some(({ path }) => path.includes('/'))) {
    throw new SavekitError('subfolder', 'a save cannot hold a folder', { hint: 'drop the files that are inside it' });
  }
  const changes = [];
  for (const { file } of picked) changes.push(await changeTo(project, file.name, await readPicked(file)));
  if (changes.length > 0) project.session.commit('adding files', changes);
}

/** The project's files and subfolders. Files dropped on it are added, or replace those of the same name. */
export function FileTree(props: Props): JSX.Element {
  const adding = useAction();
  const add = (picked: readonly PickedFile[]): Promise<void> => addFiles(props.project, picked);
  return (
    <section class="panel stack" aria-label="Files" {...useFileDrop(adding, add)}>
      <div class="row spread">
        <h2>Files</h2>
        <button type="button" onClick={() => adding.run(async () => add(await pickFiles('files')))}>
          <Glyph name="plus" /> Add files
        </button>
      </div>
      <Problem error={adding.error ?? props.project.listing.error} />
      <nav class="tree" aria-label="Project files" onKeyDown={moveFocus}>
        <Branch {...props} prefix="" entries={props.project.entries} />
      </nav>
    </section>
  );
}
