import type { JSX } from 'preact';
import type { Carrier } from '../controls/carrier';
import { useFileDrop } from '../controls/drop-zone';
import { Glyph } from '../controls/glyph';
import { type Cell, Grid } from '../controls/grid';
import { Findings, Problem } from '../controls/problem';
import { useAction } from '../controls/tasks';
import { nameOf } from '../files/files';
import { pickFiles } from '../files/transfer';
import type { OpenFile, Session } from '../session/session';
import { contentsOf, isEditable, platformToRepair } from './contents';
import { addToCard, type Cargo, deleteSave, importFiles, repairCard } from './edits';
import { SavePicture } from './picture';
import type { Contents, Listed } from './platform';

/** What tells a save from every other on the screen. */
export const keyOf = (file: OpenFile, save: Listed): string => `${file.path}\n${save.id}`;

function SpaceMeter({ contents: { space, platform, saves } }: { readonly contents: Contents }): JSX.Element | null {
  if (!space) return null;
  return (
    <div class="space">
      <progress aria-label="Space used" max={space.total} value={space.total - space.free} />
      <p class="row spread muted">
        <span>{saves.length === 1 ? '1 save' : `${saves.length} saves`}</span>
        <span>
          {platform.unit(space.free)} free of {platform.unit(space.total)}
        </span>
      </p>
    </div>
  );
}

function cellsOf(file: OpenFile, contents: Contents): Cell<Cargo>[] {
  const { platform, saves } = contents;
  return saves.map((save) => ({
    key: keyOf(file, save),
    label: `${save.title}, ${save.isDamaged ? 'damaged' : platform.unit(save.size)}`,
    cargo: save.isDamaged ? undefined : { platform, save },
    content: (
      <div class="save-tile">
        <SavePicture key={save.id} save={save} />
        <span class="save-title">{save.title}</span>{' '}
        {save.isDamaged ? (
          <span class="badge error">Damaged</span>
        ) : (
          <small class="muted">{platform.unit(save.size)}</small>
        )}
      </div>
    ),
  }));
}

/** The last cell of a card, so that even an empty one has a place to put a save down by keyboard or touch. */
function freeCell(file: OpenFile, isCarrying: boolean): Cell<Cargo> {
  const label = isCarrying ? 'Copy here' : 'Import saves';
  const content = (
    <div class="save-tile free">
      <Glyph name="plus" />
      {label}
    </div>
  );
  return { key: file.path, label, content };
}

interface Props {
  readonly session: Session;
  readonly file: OpenFile;
  readonly carrier: Carrier<Cargo>;
  readonly selected: string | undefined;
  readonly onSelect: (key: string) => void;
  readonly onClose: (() => void) | undefined;
}

function Repair({ session, file }: Pick<Props, 'session' | 'file'>): JSX.Element | null {
  const repairing = useAction();
  const platform = platformToRepair(file);
  if (!platform) return null;
  return (
    <>
      {contentsOf(file).value && (
        <p>
          <strong>This card is damaged, and takes no change until it is repaired.</strong> Its sound saves can be
          exported or copied as they are.
        </p>
      )}
      <div class="row">
        <button type="button" onClick={() => repairing.run(() => repairCard(session, file, platform))}>
          Repair the card
        </button>
      </div>
      <Problem error={repairing.error} />
    </>
  );
}

/** One card or archive: its space, its findings and its saves. Files dropped on it are imported. */
export function Pane({ session, file, carrier, selected, onSelect, onClose }: Props): JSX.Element {
  const action = useAction();
  const drop = useFileDrop(action, (picked) => importFiles(session, file, picked));
  const { value: contents, error } = contentsOf(file);
  const name = nameOf(file.path);
  const saves = contents?.saves ?? [];
  const canEdit = contents !== undefined && isEditable(contents);

  async function chooseImports(): Promise<void> {
    const picked = await pickFiles('files');
    if (picked.length > 0) await action.run(() => importFiles(session, file, picked));
  }
  function receive(cargo: Cargo): void {
    if (!saves.includes(cargo.save)) void action.run(() => addToCard(session, file, [cargo]));
  }
  function onKey({ key, repeat }: KeyboardEvent, index: number): void {
    const isDelete = (key === 'Delete' || key === 'Backspace') && !repeat;
    if (isDelete && canEdit && saves[index]) void action.run(() => deleteSave(session, file, saves[index]));
  }

  return (
    <section class="panel stack card-pane" aria-label={name} data-platform={contents?.platform.name} {...drop}>
      <div class="row">
        <div class="card-name">
          <h2>{name}</h2>
          <p class="muted">{contents?.description}</p>
        </div>
        {canEdit && (
          <button type="button" onClick={chooseImports}>
            <Glyph name="upload" />
            Import
          </button>
        )}
        {onClose && (
          <button type="button" class="quiet" aria-label={`Close ${name}`} onClick={onClose}>
            <Glyph name="close" />
          </button>
        )}
      </div>
      <Problem error={error ?? action.error} />
      <Repair session={session} file={file} />
      {contents && (
        <>
          <SpaceMeter contents={contents} />
          <Findings findings={contents.findings} />
          <Grid
            label={`Saves in ${name}`}
            class="saves"
            cells={[...cellsOf(file, contents), ...(canEdit ? [freeCell(file, carrier.held.value !== undefined)] : [])]}
            selected={selected}
            carrier={carrier}
            onSelect={(index) => (saves[index] ? onSelect(keyOf(file, saves[index])) : chooseImports())}
            onReceive={receive}
            onKey={onKey}
          />
        </>
      )}
    </section>
  );
}
