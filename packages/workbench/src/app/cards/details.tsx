import { formatClockTime, isRealClockTime } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Facts } from '../controls/facts';
import { SelectField } from '../controls/fields';
import { Glyph } from '../controls/glyph';
import { Findings, Problem } from '../controls/problem';
import { attempt, useAction } from '../controls/tasks';
import { nameOf } from '../files/files';
import { download, type NamedBytes } from '../files/transfer';
import type { OpenFile, Session } from '../session/session';
import { contentsOf, isEditable } from './contents';
import { addToCard, type Cargo, deleteSave } from './edits';
import { SavePicture } from './picture';
import type { Platform } from './platform';

function Export({ platform, whole }: { readonly platform: Platform; readonly whole: unknown }): JSX.Element {
  const [format, setFormat] = useState(platform.formats[0][0]);
  const action = useAction();
  const exportSave = (): void => {
    const { name, data } = platform.write(whole, format);
    download(name, data);
  };
  return (
    <>
      <div class="field-and-button">
        <SelectField label="Format" value={format} options={platform.formats} onCommit={setFormat} />
        <button type="button" class="primary" onClick={() => action.run(exportSave)}>
          Export
        </button>
      </div>
      <Findings findings={platform.losses(whole, format)} />
      <Problem error={action.error} />
    </>
  );
}

function FileList({ files }: { readonly files: readonly NamedBytes[] }): JSX.Element | null {
  if (files.length === 0) return null;
  return (
    <ul class="save-files" aria-label="Files">
      {files.map(({ name, data }) => (
        <li key={name}>
          <button type="button" class="link" title="Download this file" onClick={() => download(nameOf(name), data)}>
            {name}
          </button>
          <small class="muted">{data.length.toLocaleString('en')} bytes</small>
        </li>
      ))}
    </ul>
  );
}

function factsOf({ platform, save }: Cargo): Record<string, string> {
  return {
    Name: save.id,
    Comment: save.description,
    Size: platform.unit(save.size),
    Saved: isRealClockTime(save.modified) ? formatClockTime(save.modified) : '',
  };
}

interface Props {
  readonly session: Session;
  readonly file: OpenFile;
  readonly cargo: Cargo;
  readonly onClose: (() => void) | undefined;
}

/** The chosen save: its facts, its files, and what can be done with it. */
export function Details({ session, file, cargo, onClose }: Props): JSX.Element {
  const { platform, save } = cargo;
  const action = useAction();
  const whole = useMemo(() => attempt(save.read), [save]);
  const takesSave = (card: OpenFile): boolean => {
    const contents = contentsOf(card).value;
    return contents?.platform === platform && isEditable(contents);
  };
  const other = session.files.value.find((card) => card !== file && takesSave(card));
  return (
    <aside class="panel stack save-details" aria-label="Chosen save" data-platform={platform.name}>
      <div class="row">
        <h2 class="card-name">{save.title}</h2>
        {onClose && (
          <button type="button" class="quiet" aria-label="Close details" onClick={onClose}>
            <Glyph name="close" />
          </button>
        )}
      </div>
      <SavePicture save={save} />
      {whole.error === undefined ? <Export platform={platform} whole={whole.value} /> : <Problem error={whole.error} />}
      <div class="row">
        {other && (
          <button type="button" onClick={() => action.run(() => addToCard(session, other, [cargo]))}>
            <Glyph name="move" />
            Copy to {nameOf(other.path)}
          </button>
        )}
        {takesSave(file) && (
          <button type="button" class="danger" onClick={() => action.run(() => deleteSave(session, file, save))}>
            <Glyph name="trash" />
            Delete
          </button>
        )}
      </div>
      <Problem error={action.error} />
      <Facts facts={factsOf(cargo)} />
      {whole.error === undefined && <FileList files={platform.filesOf(whole.value)} />}
    </aside>
  );
}
