import { createIcon, type Icon, loopSeconds, readIcon, writeIcon } from '@ps2/filetypes';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SelectField } from '../../controls/fields';
import { Glyph } from '../../controls/glyph';
import { Problem } from '../../controls/problem';
import { Pending, useAction, useLoad } from '../../controls/tasks';
import { nameOf } from '../../files/files';
import { download, pickFiles } from '../../files/transfer';
import type { OpenFile, Session } from '../../session/session';
import { type Project, useProjectFile } from '../folder/use-project';
import { iconNames } from '../views';
import { isPng, readPicture } from './inputs';
import { Pixels } from './picture';
import { IconWizard } from './wizard';

interface FileProps {
  readonly session: Session;
  readonly file: OpenFile;
}

async function iconIn(bytes: Uint8Array): Promise<Icon> {
  return readIcon(isPng(bytes) ? (await import('../png/png')).iconFromPng(bytes) : bytes);
}

function describe({ shapes, animation }: Icon): string {
  const seconds = shapes.length > 1 ? loopSeconds(animation) : 0;
  const motion = seconds > 0 ? `${shapes.length} shapes in a loop of ${seconds.toFixed(1)} s` : 'no animation';
  return `${shapes[0].length / 3} vertices, ${motion}.`;
}

function Texture({ session, file, icon }: FileProps & { readonly icon: Icon }): JSX.Element {
  const action = useAction();
  const { texture } = icon;
  const exportTexture = async (): Promise<void> => {
    const { writePng } = await import('../png/png');
    if (texture) download(`${nameOf(file.path).replace(/\.[^.]*$/, '')}.png`, writePng(texture));
  };
  const replaceTexture = async (): Promise<void> => {
    const [picked] = await pickFiles('file');
    if (!picked) return;
    const { texture, compressed } = createIcon(await readPicture(picked.file));
    session.commit('the new texture', [[file, writeIcon({ ...readIcon(file.bytes.value), texture, compressed })]]);
  };
  return (
    <div class="stack">
      <h3>Texture</h3>
      {texture ? (
        <Pixels class="texture" label="The texture" image={texture} />
      ) : (
        <p class="muted">This icon has none.</p>
      )}
      <button type="button" disabled={!texture} onClick={() => action.run(exportTexture)}>
        <Glyph name="download" /> Export texture
      </button>
      {isPng(file.bytes.value) ? (
        <small class="muted">
          This is a picture, shown as the icon that packing makes of it when an icon key names it.
        </small>
      ) : (
        <button type="button" onClick={() => action.run(replaceTexture)}>
          <Glyph name="upload" /> Replace texture
        </button>
      )}
      <Problem error={action.error} />
      <small class="muted">{describe(icon)}</small>
    </div>
  );
}

function IconFile({ session, file }: FileProps): JSX.Element {
  const bytes = file.bytes.value;
  const icon = useLoad(() => iconIn(bytes), [bytes]);
  const orbit = useLoad(() => import('./orbit'), []);
  if (!icon.value) return <Pending load={icon} />;
  return (
    <div class="stage-and-texture">
      {orbit.value ? <orbit.value.default icon={icon.value} /> : <Pending load={orbit} />}
      <Texture session={session} file={file} icon={icon.value} />
    </div>
  );
}

interface Props {
  readonly project: Project;
  /** The icon to show, if it is one of the project's. */
  readonly name: string;
  readonly onChoose: (name: string) => void;
}

/** The project's icons in 3D, their textures, and the wizard that makes one. */
export function IconsView({ project, name, onChoose }: Props): JSX.Element {
  const [showsWizard, setShowsWizard] = useState(false);
  const names = iconNames(project);
  const shown = names.includes(name) ? name : names.at(0);
  const file = useProjectFile(project, shown);
  const closeWizard = (made?: string): void => {
    setShowsWizard(false);
    if (made) onChoose(made);
  };
  return (
    <>
      <div class="row spread baseline">
        {shown ? (
          <SelectField label="Icon" value={shown} options={names.map((one) => [one, one])} onCommit={onChoose} />
        ) : (
          <p>This project has no icon yet.</p>
        )}
        <button type="button" onClick={() => setShowsWizard(true)}>
          <Glyph name="plus" /> New icon
        </button>
      </div>
      {shown &&
        (file.value ? <IconFile key={shown} session={project.session} file={file.value} /> : <Pending load={file} />)}
      {showsWizard && <IconWizard project={project} onClose={closeWizard} />}
    </>
  );
}
