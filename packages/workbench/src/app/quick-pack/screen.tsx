import { layOutTitle } from '@ps2/filetypes';
import { type BuiltProject, readPsuToml } from '@ps2/project';
import { assertName } from '@savekit/ps2-internal';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { DropZone } from '../controls/drop-zone';
import { TextField } from '../controls/fields';
import { Glyph } from '../controls/glyph';
import { Findings, Problem } from '../controls/problem';
import { attempt, Pending, useAction, useLoad } from '../controls/tasks';
import { displayPath, files, nameOf } from '../files/files';
import { keepAsFolder } from '../project/folder/keep';
import { ProjectReader } from '../project/folder/reader';
import { findingsOf, tomlNameOf } from '../project/folder/use-project';
import { BrowserPreview } from '../project/icon-sys/preview';
import '../project/project.css';
import { downloadPsu, SaveFacts } from '../project/save-facts';
import { focusRefusedField } from '../project/wizard';
import { NAME_HELP } from '../project/wording';
import type { HelpRow } from '../shell/help';
import type { ScreenProps } from '../shell/route';
import { Screen } from '../shell/screen';
import { overlayFor, type Source } from './overlay';

const HELP: readonly HelpRow[] = [
  ['Drop a folder, or loose files', 'Take them as one save; a psu.toml among them is followed'],
  ['Download', 'Get the save as NAME.psu'],
];

interface Folder extends Source {
  readonly reader: ProjectReader;
  readonly firstName: string;
}

async function openFolder(path: string): Promise<Folder> {
  const reader = new ProjectReader(files, path);
  const entries = await files.list(path);
  const tomlName = tomlNameOf({ entries });
  const entry = entries.find(({ name }) => name === tomlName);
  const toml = entry && { entry, data: await reader.read(entry) };
  const ownName = toml && attempt(() => readPsuToml(toml.data).config.name).value;
  return { reader, entries, toml, firstName: ownName ?? nameOf(path) };
}

function PackForm({ folder }: { readonly folder: Folder }): JSX.Element {
  const [name, setName] = useState(folder.firstName);
  const [title, setTitle] = useState('');
  const form = useRef<HTMLDivElement>(null);
  const packing = useAction();
  const build = async (): Promise<BuiltProject> => {
    // The folder's own name may be one that a card cannot hold.
    assertName(name);
    return folder.reader.build(folder.entries, overlayFor(folder, name, title));
  };
  const built = useLoad(build, [name, title]);
  const offersTitle = !folder.toml && !folder.entries.some((entry) => entry.name.toLowerCase() === 'icon.sys');

  const rename = (typed: string): void => {
    assertName(typed);
    setName(typed);
  };
  const retitle = (typed: string): void => {
    layOutTitle(typed);
    setTitle(typed);
  };
  const pack = async (): Promise<void> => {
    if (!focusRefusedField(form.current)) downloadPsu((await build()).save);
  };
  return (
    <div class="stack" ref={form}>
      <div class="field-and-button">
        <TextField label="Name" value={name} help={NAME_HELP} onCommit={rename} />
        <button type="button" class="primary" disabled={packing.isBusy} onClick={() => packing.run(pack)}>
          <Glyph name="download" /> Download
        </button>
      </div>
      {offersTitle && (
        <TextField
          label="Title"
          value={title}
          help="This folder has no icon.sys. Give a title to have one made, with an icon."
          onCommit={retitle}
        />
      )}
      {built.error === undefined && <Problem error={packing.error} />}
      <Findings findings={findingsOf(built)} />
      {built.value && <BrowserPreview save={built.value.save} />}
      {built.value && <SaveFacts save={built.value.save} />}
    </div>
  );
}

function ChosenFolder({ path }: ScreenProps): JSX.Element {
  const folder = useLoad(() => openFolder(path), [path]);
  return folder.value ? <PackForm folder={folder.value} /> : <Pending load={folder} />;
}

/** Packs a folder in one screen: drop it, name it, download. */
export default function QuickPack({ path }: ScreenProps): JSX.Element {
  // The count makes a folder that is dropped again a new one.
  const [chosen, setChosen] = useState({ path, drops: 0 });
  return (
    <Screen title="Quick pack" subtitle={displayPath(chosen.path)} help={HELP}>
      <section class="panel stack one-column" aria-label="Quick pack">
        <DropZone
          pick={['folder', 'files']}
          onFiles={(picked) => setChosen({ path: keepAsFolder(picked), drops: chosen.drops + 1 })}
        >
          {chosen.path
            ? 'Drop another folder to start again.'
            : 'Drop the folder of a PS2 save or app. It needs no psu.toml.'}
        </DropZone>
        {chosen.path && <ChosenFolder key={chosen.drops} path={chosen.path} />}
      </section>
    </Screen>
  );
}
