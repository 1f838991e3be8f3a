import {
  type BuiltProject,
  buildProject,
  createProject,
  editPsuToml,
  type MemoryFile,
  memoryFolder,
  readPsuToml,
} from '@ps2/project';
import { encodeUtf8, SavekitError } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { CheckField, SelectField, TextField } from '../controls/fields';
import { Findings } from '../controls/problem';
import { Pending, useLoad } from '../controls/tasks';
import { keepDropped } from '../files/dropped';
import { displayPath, files, folderOf, isOnDisk, nameOf } from '../files/files';
import { assertFree, folderForNewFiles } from '../files/new-file';
import { download } from '../files/transfer';
import type { HelpRow } from '../shell/help';
import { hrefOf, navigate, type ScreenProps } from '../shell/route';
import { Screen } from '../shell/screen';
import { tomlNameOf } from './folder/use-project';
import { PRESET_TITLES } from './icon-sys/look';
import { BrowserPreview } from './icon-sys/preview';
import type { PresetName } from './icon-sys/source';
import { NAME_HELP, TITLE_HELP } from './wording';
import './project.css';
import { describeSasTime } from './psu-toml/time';
import { Wizard } from './wizard';

const HELP: readonly HelpRow[] = [['Next and Back', 'Move between the steps; nothing is made before the last']];

interface Answers {
  readonly name: string;
  readonly title: string;
  readonly preset: PresetName;
  readonly usesSas: boolean;
}

const FIRST_ANSWERS: Answers = { name: 'APP_MYAPP', title: 'My App', preset: 'cool_blue', usesSas: false };

/** The files to add to a folder that has these already. Throws if an answer cannot be used. */
function startingFiles({ name, title, preset, usesSas }: Answers, existing: readonly string[]): MemoryFile[] {
  const [toml, ...others] = createProject({ name, title, existing });
  const look = readPsuToml(toml.data).icon_sys ? { icon_sys: { preset } } : {};
  const text = editPsuToml(toml.data, { config: { timestamp: usesSas ? 'sas' : undefined }, ...look });
  return [{ ...toml, data: encodeUtf8(text) }, ...others];
}

async function assertNoProjectIn(folder: string): Promise<void> {
  if (tomlNameOf({ entries: await files.list(folder) }) === undefined) return;
  throw new SavekitError('output-exists', 'this folder already has a psu.toml', {
    hint: 'open it from the start screen',
  });
}

/** A page that is not served cannot make a folder, so it keeps one in memory and offers it as a ZIP. */
async function keepAndDownload(folder: string, made: readonly MemoryFile[]): Promise<void> {
  const { zipSync } = await import('fflate/browser');
  const inFolder = (name: string): string => `${nameOf(folder)}/${name}`;
  keepDropped(made.map(({ name, data }) => ({ path: inFolder(name), file: new File([new Uint8Array(data)], name) })));
  download(`${nameOf(folder)}.zip`, zipSync(Object.fromEntries(made.map(({ name, data }) => [inFolder(name), data]))));
}

async function create(folder: string, isNew: boolean, made: readonly MemoryFile[]): Promise<void> {
  await (isNew ? assertFree(folderOf(folder), nameOf(folder)) : assertNoProjectIn(folder));
  if (isNew && !isOnDisk(folder)) await keepAndDownload(folder, made);
  else for (const { name, data } of made) await files.write(`${folder}/${name}`, data);
  navigate('project', folder);
}

interface Setting {
  /** The files of the folder that was given. */
  readonly existing: readonly string[];
  /** Where a new folder goes. */
  readonly parent: string;
  /** Whether the served folder could become the project instead. */
  readonly offersParent: boolean;
}

async function readSetting(path: string): Promise<Setting> {
  const entries = path ? await files.list(path) : [];
  const parent = await folderForNewFiles();
  const offersParent = !path && isOnDisk(parent) && !tomlNameOf({ entries: await files.list(parent) });
  return { existing: entries.map(({ name }) => name), parent, offersParent };
}

function Questions({ path, existing, parent, offersParent }: ScreenProps & Setting): JSX.Element {
  const [answers, setAnswers] = useState(FIRST_ANSWERS);
  const made = useMemo(() => startingFiles(answers, existing), [answers]);
  const folder = path || `${parent}/${answers.name}`;
  const hasIconSys = existing.some((name) => name.toLowerCase() === 'icon.sys');
  const answer = (changes: Partial<Answers>): void => {
    startingFiles({ ...answers, ...changes }, existing);
    setAnswers({ ...answers, ...changes });
  };

  const nameStep = (
    <>
      <TextField label="Name" value={answers.name} help={NAME_HELP} onCommit={(name) => answer({ name })} />
      <CheckField
        label="Date it by the Save Application System"
        value={answers.usesSas}
        help={`The console sorts saves by time, so SAS keeps apps in order. ${describeSasTime(answers.name)}`}
        onCommit={(usesSas) => answer({ usesSas })}
      />
      {offersParent && (
        <p class="muted">
          This makes a new folder. If your files are in the one that savekit serves,{' '}
          <a href={hrefOf('new-project', parent)}>make that the project</a>.
        </p>
      )}
    </>
  );
  const lookStep = (
    <>
      <TextField
        label="Title"
        rows={2}
        value={answers.title}
        help={hasIconSys ? 'For title.cfg.' : TITLE_HELP}
        onCommit={(title) => answer({ title })}
      />
      {hasIconSys ? (
        <p class="muted">The folder’s own icon.sys is kept, with its title and look.</p>
      ) : (
        <>
          <SelectField
            label="Background and lights"
            value={answers.preset}
            options={PRESET_TITLES}
            onCommit={(preset) => answer({ preset })}
          />
          <Preview answers={answers} />
        </>
      )}
    </>
  );
  const lastStep = (
    <>
      <p>
        These files go into <strong>{displayPath(folder) || 'the served folder'}</strong>
        {isOnDisk(folder) ? '.' : ', and are downloaded, since this page cannot write to your disk.'}
      </p>
      <ul>
        {made.map(({ name }) => (
          <li key={name}>
            <code>{name}</code> {name === 'BOOT.ELF' && <span class="muted">is a placeholder for your program</span>}
          </li>
        ))}
      </ul>
    </>
  );
  return (
    <Wizard
      steps={[
        ['Name', nameStep],
        ['Look', lookStep],
        ['Files', lastStep],
      ]}
      verb="Create the project"
      onFinish={() => create(folder, !path, made)}
    />
  );
}

function Preview({ answers }: { readonly answers: Answers }): JSX.Element {
  const build = (): BuiltProject =>
    buildProject(memoryFolder(startingFiles(answers, [])), { sourceDateEpoch: Date.now() / 1000 });
  const { save, findings } = useMemo(build, [answers]);
  return (
    <>
      <BrowserPreview save={save} />
      <Findings findings={findings} />
    </>
  );
}

/** The wizard that starts a project: in the folder given, or else in a new one. */
export default function NewProject({ path }: ScreenProps): JSX.Element {
  const setting = useLoad(() => readSetting(path), [path]);
  return (
    <Screen title="New PS2 project" subtitle={displayPath(path)} help={HELP}>
      <section class="panel stack one-column" aria-label="New project">
        {setting.value ? <Questions path={path} {...setting.value} /> : <Pending load={setting} />}
      </section>
    </Screen>
  );
}
