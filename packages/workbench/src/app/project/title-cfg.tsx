import { editTitleCfg, readTitleCfg, TITLE_CFG_KEYS, type TitleCfgEntries, writeTitleCfg } from '@ps2/filetypes';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SelectField, TextField } from '../controls/fields';
import { Glyph } from '../controls/glyph';
import { Problem } from '../controls/problem';
import { attempt, Pending, useAction } from '../controls/tasks';
import type { OpenFile } from '../session/session';
import { changeTo, type Project, useProjectFile } from './folder/use-project';
import { FileEditor } from './text/file-editor';
import type { Place } from './views';

const NAME = 'title.cfg';
const HELP: ReadonlyMap<string, string> = new Map(Object.entries(TITLE_CFG_KEYS));
const REQUIRED = ['title', 'boot'];

function EntryForm({ project, file }: { readonly project: Project; readonly file: OpenFile }): JSX.Element {
  const cfg = attempt(() => readTitleCfg(file.bytes.value));
  if (!cfg.value) return <Problem error={cfg.error} />;
  const { entries } = cfg.value;
  const keys = [...new Set([...REQUIRED, ...Object.keys(entries)])];
  const absent = [...HELP].filter(([key]) => !keys.includes(key));
  const set = (key: string, value: string | undefined): void =>
    project.session.commit(`the change of ${key}`, [[file, editTitleCfg(file.bytes.value, { [key]: value })]]);
  return (
    <div class="stack">
      {keys.map((key) => (
        <div key={key} class="field-and-button">
          <TextField
            label={key}
            value={entries[key] ?? ''}
            help={HELP.get(key) ?? 'Neither OPL nor SAS is known to use this key. It is kept.'}
            onCommit={(value) => set(key, value.trim())}
          />
          {!REQUIRED.includes(key) && (
            <button type="button" class="quiet" aria-label={`Remove ${key}`} onClick={() => set(key, undefined)}>
              <Glyph name="trash" />
            </button>
          )}
        </div>
      ))}
      <AddKey choices={absent} onAdd={(key) => set(key, '')} />
    </div>
  );
}

/** Choosing and adding are apart, since arrow keys on a closed list choose each entry that they pass. */
function AddKey({
  choices,
  onAdd,
}: {
  choices: readonly [key: string, help: string][];
  onAdd: (key: string) => void;
}): JSX.Element | null {
  const [chosen, setChosen] = useState('');
  if (choices.length === 0) return null;
  const [key, help] = choices.find(([other]) => other === chosen) ?? choices[0];
  return (
    <div class="field-and-button">
      <SelectField
        label="Another key"
        value={key}
        options={choices.map(([other]) => [other, other])}
        help={help}
        onCommit={setChosen}
      />
      <button type="button" class="quiet" aria-label={`Add ${key}`} onClick={() => onAdd(key)}>
        <Glyph name="plus" />
      </button>
    </div>
  );
}

function NoTitleCfg({ project }: { readonly project: Project }): JSX.Element {
  const adding = useAction();
  const add = async (): Promise<void> => {
    const program = project.entries.find(({ name }) => /\.elf$/i.test(name));
    const entries: TitleCfgEntries = { title: project.lastSave?.name ?? '', boot: program?.name ?? '' };
    project.session.commit(`adding ${NAME}`, [await changeTo(project, NAME, writeTitleCfg({ entries }))]);
  };
  return (
    <div class="nothing-yet">
      <p>Open PS2 Loader lists an app by its title.cfg. A game’s save needs none.</p>
      <button type="button" class="primary" onClick={() => adding.run(add)}>
        Add title.cfg
      </button>
      <Problem error={adding.error} />
    </div>
  );
}

/** title.cfg as text, and as a form with help for each key. */
export function TitleCfgView({ project, place }: { readonly project: Project; readonly place: Place }): JSX.Element {
  const file = useProjectFile(project, project.has(NAME) ? NAME : undefined);
  if (!project.has(NAME)) return <NoTitleCfg project={project} />;
  if (!file.value) return <Pending load={file} />;
  return (
    <div class="form-and-text">
      <FileEditor project={project} file={file.value} place={place} />
      <EntryForm project={project} file={file.value} />
    </div>
  );
}
