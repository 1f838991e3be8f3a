import { createIcon, RECOMMENDED_MAX_VERTICES, type Rgb, type RgbaImage, writeIcon } from '@ps2/filetypes';
import { assertName } from '@savekit/ps2-internal';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Dialog } from '../../controls/dialog';
import { DropZone } from '../../controls/drop-zone';
import { CheckField, TextField } from '../../controls/fields';
import { Problem } from '../../controls/problem';
import { attempt } from '../../controls/tasks';
import { onlyFile } from '../../files/transfer';
import { ColorField } from '../color-field';
import { changeTo, type Project } from '../folder/use-project';
import { ICON_ROLES, useIconSys } from '../icon-sys/source';
import { Wizard } from '../wizard';
import { type Model, type Picture, readModel, readPicture } from './inputs';
import { IconPicture } from './picture';

const WHITE: RgbaImage = { width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };

function ModelWarnings({ model }: { readonly model: Model }): JSX.Element {
  const vertices = model.positions.length / 3;
  return (
    <>
      {vertices > RECOMMENDED_MAX_VERTICES && (
        <p class="notice warning">
          Its triangles have {vertices} vertices. Real icons stay within {RECOMMENDED_MAX_VERTICES}, and the console may
          not show more.
        </p>
      )}
      {model.animated && <p class="notice warning">Its animation is left out; the icon shows the model at rest.</p>}
    </>
  );
}

interface Props {
  readonly project: Project;
  /** Given the new icon's name, or nothing if the wizard was left. */
  readonly onClose: (name?: string) => void;
}

/** Makes an icon from a picture, a model or both, as `psu-pack icon create` does. */
export function IconWizard({ project, onClose }: Props): JSX.Element {
  const [picture, setPicture] = useState<Picture>();
  const [matte, setMatte] = useState<Rgb>([0, 0, 0]);
  const [model, setModel] = useState<Model>();
  const [name, setName] = useState('icon.icn');
  const [isUsed, setIsUsed] = useState(true);
  const iconSys = useIconSys(project).value;
  const icon = useMemo(() => attempt(() => createIcon(picture ?? WHITE, model, { matte })), [picture, model, matte]);

  const rename = (typed: string): void => {
    assertName(typed);
    setName(typed);
  };
  const finish = async (): Promise<void> => {
    if (!icon.value) throw icon.error;
    const naming = iconSys && isUsed ? [iconSys.withIcon(ICON_ROLES, name)] : [];
    project.session.commit(`making ${name}`, [await changeTo(project, name, writeIcon(icon.value)), ...naming]);
    onClose(name);
  };

  const pictureStep = (
    <>
      <DropZone pick={['file']} onFiles={async (picked) => setPicture(await readPicture(onlyFile(picked)))}>
        {picture ? `Using ${picture.name}.` : 'Drop a PNG of any size. Without one, the icon is white.'}
      </DropZone>
      <ColorField label="Colour behind transparent parts" value={matte} onCommit={setMatte} />
    </>
  );
  const modelStep = (
    <>
      <DropZone pick={['file']} onFiles={async (picked) => setModel(await readModel(onlyFile(picked)))}>
        {model ? `Using ${model.name}.` : 'Drop an OBJ or GLB model. Without one, the picture goes on a slab.'}
      </DropZone>
      {model && <ModelWarnings model={model} />}
      {model && (
        <button type="button" onClick={() => setModel(undefined)}>
          Use the slab instead
        </button>
      )}
    </>
  );
  const nameStep = (
    <>
      <TextField
        label="File name"
        value={name}
        help={project.has(name) ? `This replaces the project’s ${name}.` : undefined}
        onCommit={rename}
      />
      {iconSys && <CheckField label="Use it as the list, copy and delete icon" value={isUsed} onCommit={setIsUsed} />}
    </>
  );
  return (
    <Dialog title="New icon" onClose={() => onClose()}>
      <div class="stage small">{icon.value ? <IconPicture icon={icon.value} /> : <Problem error={icon.error} />}</div>
      <Wizard
        steps={[
          ['Picture', pictureStep],
          ['Model', modelStep],
          ['Name', nameStep],
        ]}
        verb="Make the icon"
        onFinish={finish}
      />
    </Dialog>
  );
}
