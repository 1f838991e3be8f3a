import { withDetails } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DropZone } from '../controls/drop-zone';
import { Problem } from '../controls/problem';
import { Tabs } from '../controls/tabs';
import { useAction } from '../controls/tasks';
import { keepApart } from '../files/dropped';
import { DROPPED } from '../files/files';
import { onlyFile, type PickedFile, readPicked } from '../files/transfer';
import { isBackupCopy } from '../home/found';
import { FoundList } from '../home/found-list';
import { useScan } from '../home/use-scan';
import type { Session } from '../session/session';
import { openContents } from './contents';
import { NewCard } from './new-card';

interface Props {
  readonly session: Session;
  readonly onChosen: () => void;
}

function ExistingCard({ session, onChosen }: Props): JSX.Element {
  const action = useAction();
  const cards = useScan().found.filter(
    ({ kind, path }) => kind === 'card' && !isBackupCopy(path) && !session.find(path),
  );

  async function open(path: string): Promise<void> {
    await session.open(path);
    onChosen();
  }
  async function openPicked(picked: readonly PickedFile[]): Promise<void> {
    const file = onlyFile(picked);
    const bytes = await readPicked(file);
    withDetails({ path: file.name }, () => openContents(bytes));
    await open(`${DROPPED}/${keepApart(file)}`);
  }

  return (
    <>
      <FoundList label="Cards found" found={cards} onChoose={(path) => action.run(() => open(path))} />
      <Problem error={action.error} />
      <DropZone pick={['file']} onFiles={openPicked}>
        Drop a card or a save. Saving it gives a download.
      </DropZone>
    </>
  );
}

const TABS = [
  ['open', 'Open a card'],
  ['new', 'New card'],
] as const;

/** Adds a card to the session: one that was found, one that is dropped, or a new one. */
export function Chooser({ first, session, onChosen }: Props & { readonly first: 'open' | 'new' }): JSX.Element {
  const [tab, setTab] = useState(first);
  return (
    <Tabs label="Which card" tabs={TABS} current={tab} onChange={setTab}>
      {tab === 'new' ? (
        <NewCard session={session} onMade={onChosen} />
      ) : (
        <ExistingCard session={session} onChosen={onChosen} />
      )}
    </Tabs>
  );
}
