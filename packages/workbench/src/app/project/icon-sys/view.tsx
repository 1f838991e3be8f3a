import type { IconSysLook } from '@ps2/filetypes';
import { ICON_SYS_FLAG_NAMES } from '@ps2/project';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SelectField, TextField } from '../../controls/fields';
import { Problem } from '../../controls/problem';
import { Pending, useAction } from '../../controls/tasks';
import type { OpenFile } from '../../session/session';
import type { Project } from '../folder/use-project';
import { PlayButton, usePlaying } from '../icon/motion';
import { tomlChange } from '../psu-toml/edit';
import { iconNames } from '../views';
import { TITLE_HELP } from '../wording';
import { BackgroundFields, LightFields, Presets } from './look';
import { BrowserPreview } from './preview';
import { ICON_ROLES, type IconRole, type IconSysSource, useIconSys } from './source';

const ROLE_TITLES = { list: 'List icon', copy: 'Copy icon', delete: 'Delete icon' } as const;
const KEPT_IN = {
  table: 'These settings are the [icon_sys] table of psu.toml, from which icon.sys is made while packing.',
  file: 'These settings are the project’s own icon.sys file.',
} as const;

interface Props {
  readonly project: Project;
  readonly source: IconSysSource;
}

function IdentityFields({ project, source }: Props): JSX.Element {
  const { session } = project;
  // Only a table can name a picture, or leave the choice to packing.
  const usable = iconNames(project).filter((name) => source.kind === 'table' || !/\.png$/i.test(name));
  const options = usable.map((name) => [name, name] as const);
  return (
    <>
      <TextField
        label="Title"
        rows={2}
        value={source.title}
        help={TITLE_HELP}
        onCommit={(title) => session.commit('the change of title', [source.withTitle(title)])}
      />
      <div class="fields">
        <SelectField
          label="Kind"
          value={source.settings.flags}
          options={[...ICON_SYS_FLAG_NAMES.entries()]}
          onCommit={(flags) => session.commit('the change of kind', [source.withFlags(flags)])}
        />
        {ICON_ROLES.map((role) => (
          <SelectField
            key={role}
            label={ROLE_TITLES[role]}
            value={source.icons[role] ?? ''}
            options={source.kind === 'table' ? [['', 'Auto'], ...options] : options}
            onCommit={(name) => session.commit('the change of icon', [source.withIcon([role], name || undefined)])}
          />
        ))}
      </div>
    </>
  );
}

function LivePreview({ project }: { readonly project: Project }): JSX.Element {
  const [role, setRole] = useState<IconRole>('list');
  const [isPlaying, setIsPlaying] = usePlaying();
  if (!project.lastSave) return <p class="muted pending">The picture appears once the project can be packed.</p>;
  return (
    <>
      <BrowserPreview save={project.lastSave} icon={role} isPlaying={isPlaying} />
      {project.built.error !== undefined && (
        <p class="notice warning">This picture is out of date until the project can be packed again.</p>
      )}
      <div class="row spread baseline">
        <SelectField
          label="Show"
          value={role}
          options={ICON_ROLES.map((one) => [one, ROLE_TITLES[one]])}
          onCommit={setRole}
        />
        <PlayButton isPlaying={isPlaying} onChange={setIsPlaying} />
      </div>
    </>
  );
}

function Editor({ project, source }: Props): JSX.Element {
  const { session } = project;
  const changeLook = (what: string, look: Partial<IconSysLook>): void =>
    session.commit(`the change of ${what.toLowerCase()}`, [source.withLook(look)], `icon.sys ${what}`);
  return (
    <div class="picture-and-form">
      <div class="stack pictured">
        <LivePreview project={project} />
        <small class="muted">{KEPT_IN[source.kind]}</small>
      </div>
      <div class="stack">
        <IdentityFields project={project} source={source} />
        <Presets onChoose={(name) => session.commit('the preset', [source.withPreset(name)])} />
        <BackgroundFields look={source.settings} onChange={changeLook} />
        <LightFields look={source.settings} onChange={changeLook} />
      </div>
    </div>
  );
}

function AddTable({ project, toml }: { readonly project: Project; readonly toml: OpenFile }): JSX.Element {
  const adding = useAction();
  const add = (): void =>
    project.session.commit('adding [icon_sys]', [tomlChange(toml, { icon_sys: { title: 'My Save' } })]);
  return (
    <div class="nothing-yet">
      <p>Without a readable icon.sys, the console’s browser shows this save as “Corrupted Data”.</p>
      <button type="button" class="primary" onClick={() => adding.run(add)}>
        Add [icon_sys] to psu.toml
      </button>
      <Problem error={adding.error} />
    </div>
  );
}

/** The save's title, icons, background and lights, beside a live picture of the result. */
export function IconSysView({ project, toml }: { readonly project: Project; readonly toml: OpenFile }): JSX.Element {
  const source = useIconSys(project);
  if (source.value) return <Editor project={project} source={source.value} />;
  if (!source.needsTable) return <Pending load={source} />;
  return (
    <>
      <Problem error={source.error} />
      <AddTable project={project} toml={toml} />
    </>
  );
}
