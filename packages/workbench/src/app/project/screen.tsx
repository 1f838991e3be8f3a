import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DropZone } from '../controls/drop-zone';
import { Glyph } from '../controls/glyph';
import { Findings, Problem } from '../controls/problem';
import { Pending, useAction, useLoad } from '../controls/tasks';
import { droppedRevision } from '../files/dropped';
import { displayPath, files, folderOf, isOnDisk, nameOf } from '../files/files';
import { useSession } from '../session/use-session';
import type { HelpRow } from '../shell/help';
import { navigate, type ScreenProps } from '../shell/route';
import { Screen } from '../shell/screen';
import { Editors } from './editors';
import { keepAsFolder } from './folder/keep';
import { FileTree } from './folder/tree';
import { type Project, useProject } from './folder/use-project';
import './project.css';
import { downloadPsu, SaveFacts } from './save-facts';
import { FIRST_PLACE, type Place, placeOfFile, placeOfFinding } from './views';

const HELP: readonly HelpRow[] = [
  ['Pack', 'Download the .psu that psu-pack would make'],
  ['A finding’s file name', 'Go to the file and line at fault'],
  ['Drop files on Files', 'Add them, or replace those of the same name'],
  ['Drag, arrow keys or d-pad on a 3D icon', 'Turn it'],
  ['Esc or gamepad B', 'Leave the 3D icon or the text editor'],
  ['Wheel, pinch, + and −, or gamepad L and R', 'Zoom the 3D icon'],
];

function statusOf({ built, findings }: Project): readonly [tone: string, words: string] {
  if (built.error !== undefined) return ['error', 'Cannot be packed'];
  if (!built.value) return ['', 'Checking…'];
  if (findings.length === 0) return ['good', 'Ready to pack'];
  return ['warning', findings.length === 1 ? '1 warning' : `${findings.length} warnings`];
}

function Report({ project, onGo }: { readonly project: Project; readonly onGo: (place: Place) => void }): JSX.Element {
  const [tone, words] = statusOf(project);
  return (
    <section class="panel stack" aria-label="The save">
      <div class="row spread">
        <h2>The save</h2>
        <output class={`badge ${tone}`}>{words}</output>
      </div>
      <Findings findings={project.findings} onShow={(finding) => onGo(placeOfFinding(project, finding))} />
      {project.built.value && <SaveFacts save={project.built.value.save} />}
    </section>
  );
}

function OpenProject({ path }: ScreenProps): JSX.Element {
  const session = useSession();
  const project = useProject(path, session);
  const [place, setPlace] = useState(FIRST_PLACE);
  const packing = useAction();
  // psu-pack sees only what is on disk, times included.
  const savesFirst = isOnDisk(path) && session.isDirty.value;
  const pack = async (): Promise<void> => {
    if (isOnDisk(path)) await session.save();
    downloadPsu((await project.buildNow()).save);
  };
  const packButton = (
    <button type="button" disabled={packing.isBusy || !project.listing.value} onClick={() => packing.run(pack)}>
      {!savesFirst && <Glyph name="download" />}
      {savesFirst ? 'Save and pack' : 'Pack'}
    </button>
  );
  // The error of a failed pack is at the top of the page, and goes once the project builds again.
  useEffect(() => {
    if (packing.error !== undefined) scrollTo(0, 0);
  }, [packing.error]);
  useEffect(() => {
    if (packing.error !== undefined && project.built.value) packing.clear();
  }, [project.built]);

  return (
    <Screen
      title={project.lastSave?.name ?? 'PS2 project'}
      subtitle={displayPath(path)}
      help={HELP}
      session={session}
      actions={packButton}
    >
      <Problem error={packing.error} />
      {project.listing.value ? (
        <div class="project">
          <Editors project={project} place={place} onGo={setPlace} />
          <div class="stack">
            <Report project={project} onGo={setPlace} />
            <FileTree project={project} current={place.name} onOpen={(name) => setPlace(placeOfFile(project, name))} />
          </div>
        </div>
      ) : (
        <Pending load={project.listing} />
      )}
    </Screen>
  );
}

/** A PS2 project, given as its folder or its psu.toml. It asks for one if given none, or a drop that a reload has lost. */
export default function ProjectScreen({ path }: ScreenProps): JSX.Element {
  const folder = nameOf(path).toLowerCase() === 'psu.toml' ? folderOf(path) : path;
  const isThere = async (): Promise<boolean> =>
    isOnDisk(folder) || (folder !== '' && (await files.list(folder)).length > 0);
  const found = useLoad(isThere, [droppedRevision.value]);
  if (found.value) return <OpenProject path={folder} />;
  return (
    <Screen title="PS2 project" help={HELP}>
      {found.value === undefined ? (
        <Pending load={found} />
      ) : (
        <DropZone pick={['folder']} onFiles={(picked) => navigate('project', keepAsFolder(picked))}>
          Drop a project’s folder to open it.
        </DropZone>
      )}
    </Screen>
  );
}
