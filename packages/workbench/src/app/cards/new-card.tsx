import { SavekitError } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SelectField, TextField } from '../controls/fields';
import { Problem } from '../controls/problem';
import { useAction } from '../controls/tasks';
import { files, folderForNewFiles } from '../files/files';
import type { Session } from '../session/session';
import { PLATFORMS } from './contents';

const KINDS = PLATFORMS.flatMap(({ blankCards }) => blankCards);

async function freePath(name: string): Promise<string> {
  if (/^\.*$|[\p{Cc}"*/:<>?\\|]/u.test(name)) {
    throw new SavekitError('bad-name', `"${name}" cannot be a file's name`, {
      hint: 'give a name without any of " * / : < > ? \\ |',
    });
  }
  const folder = await folderForNewFiles();
  if ((await files.list(folder)).some((entry) => entry.name.toLowerCase() === name.toLowerCase())) {
    throw new SavekitError('output-exists', `"${name}" already exists`, { hint: 'choose another name' });
  }
  return `${folder}/${name}`;
}

/** A form that adds an empty card to the session. It is written when the session is saved. */
export function NewCard({ session, onMade }: { readonly session: Session; readonly onMade: () => void }): JSX.Element {
  const [kindIndex, setKindIndex] = useState(0);
  const [chosenSize, setSize] = useState<number>();
  const [typedName, setName] = useState<string>();
  const action = useAction();
  const kind = KINDS[kindIndex];
  const [size, name] = [chosenSize ?? kind.usualSize, typedName ?? kind.fileName];

  function chooseKind(index: number): void {
    setKindIndex(index);
    setSize(undefined);
  }
  async function create(): Promise<void> {
    session.create(await freePath(name.trim()), kind.format(size));
    onMade();
  }

  return (
    <>
      <SelectField
        label="Kind"
        value={kindIndex}
        options={KINDS.map(({ title }, index) => [index, title])}
        onCommit={chooseKind}
      />
      <div class="new-card">
        <TextField label="File name" value={name} onCommit={setName} />
        <SelectField label="Size" value={size} options={kind.sizes} onCommit={setSize} />
      </div>
      <Problem error={action.error} />
      <div class="row end">
        <button type="button" class="primary" onClick={() => action.run(create)}>
          Create card
        </button>
      </div>
    </>
  );
}
