import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SelectField, TextField } from '../controls/fields';
import { Problem } from '../controls/problem';
import { useAction } from '../controls/tasks';
import { newFilePath } from '../files/new-file';
import type { Session } from '../session/session';
import { PLATFORMS } from './contents';

const KINDS = PLATFORMS.flatMap(({ blankCards }) => blankCards);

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
    session.create(await newFilePath(name.trim()), kind.format(size));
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
