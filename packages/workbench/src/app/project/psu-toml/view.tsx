import type { ConfigTable } from '@ps2/project';
import type { JSX } from 'preact';
import { CheckField, TextField } from '../../controls/fields';
import { Problem } from '../../controls/problem';
import type { OpenFile } from '../../session/session';
import type { Project } from '../folder/use-project';
import { FileEditor } from '../text/file-editor';
import type { Place } from '../views';
import { NAME_HELP } from '../wording';
import { tomlChange, useToml } from './edit';
import { TimeFields } from './time';

interface Props {
  readonly project: Project;
  readonly file: OpenFile;
  readonly place: Place;
}

function listOf(lines: string): string[] | undefined {
  const names = lines.split('\n').filter((line) => line.trim() !== '');
  return names.length > 0 ? names : undefined;
}

function ConfigForm({ project, file, config }: Omit<Props, 'place'> & { readonly config: ConfigTable }): JSX.Element {
  const set = <Key extends keyof ConfigTable>(key: Key, value: ConfigTable[Key]): void =>
    project.session.commit(`the change of ${key}`, [tomlChange(file, { config: { [key]: value } })]);
  return (
    <div class="stack">
      <TextField label="Name" value={config.name} help={NAME_HELP} onCommit={(name) => set('name', name)} />
      <TimeFields config={config} current={project.lastSave?.modified} onCommit={(time) => set('timestamp', time)} />
      <TextField
        label="Include"
        rows={3}
        value={config.include?.join('\n') ?? ''}
        placeholder="Every file"
        help="One name or glob, such as *.icn, on each line."
        onCommit={(lines) => set('include', listOf(lines))}
      />
      <TextField
        label="Exclude"
        rows={2}
        value={config.exclude?.join('\n') ?? ''}
        placeholder="Nothing"
        help="Left out even if included."
        onCommit={(lines) => set('exclude', listOf(lines))}
      />
      <CheckField
        label="Pack in the order of Include"
        value={config.keep_order ?? false}
        help="Some games depend on the order of their files."
        onCommit={(keeps) => set('keep_order', keeps || undefined)}
      />
    </div>
  );
}

/** psu.toml as a form and as text, side by side. */
export function TomlView({ project, file, place }: Props): JSX.Element {
  const toml = useToml(file);
  return (
    <div class="form-and-text">
      <FileEditor project={project} file={file} place={place} />
      {toml.value ? (
        <ConfigForm project={project} file={file} config={toml.value.config} />
      ) : (
        <div class="stack">
          <Problem error={toml.error} />
          <p class="muted">The form returns once the text is mended.</p>
        </div>
      )}
    </div>
  );
}
