import { createBank, detectFile, readBank } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../controls/dialog';
import { DropZone } from '../../controls/drop-zone';
import { TextField } from '../../controls/fields';
import { Problem } from '../../controls/problem';
import { useAction } from '../../controls/tasks';
import { keepApart } from '../../files/dropped';
import { DROPPED, files, folderOf } from '../../files/files';
import { newFilePath } from '../../files/new-file';
import { onlyFile, type PickedFile, readPicked } from '../../files/transfer';
import { isBackupCopy } from '../../home/found';
import { FoundList } from '../../home/found-list';
import { useScan } from '../../home/use-scan';
import type { OpenFile } from '../../session/session';
import { holdBank } from '../storage/bank';
import type { Desk } from './desk';

function NewBank({
  folder,
  onMake,
}: {
  readonly folder: string;
  readonly onMake: (path: string) => void;
}): JSX.Element {
  const [name, setName] = useState('bank');
  const making = useAction();
  const make = async (): Promise<void> =>
    onMake(await newFilePath(`${name.trim().replace(/\.bnk$/i, '')}.bnk`, folder));
  return (
    <>
      <div class="field-and-button">
        <TextField label="Or make a new one, named" value={name} onCommit={setName} />
        <button type="button" class="primary" onClick={() => making.run(make)}>
          Create bank
        </button>
      </div>
      <Problem error={making.error} />
    </>
  );
}

/** Opens a bank beside the main file: one that was found, one from the user, or a new one. */
export function BankChooser({ desk, onClose }: { readonly desk: Desk; readonly onClose: () => void }): JSX.Element {
  const { session, main } = desk;
  const opening = useAction();
  const banks = useScan().found.filter(
    ({ kind, path }) => kind === 'bank' && path !== main.file.path && !isBackupCopy(path),
  );

  function show(file: OpenFile): void {
    desk.bank.value = holdBank(file);
    onClose();
  }
  async function open(path: string): Promise<void> {
    // A file that is no bank must not join the session.
    readBank((await files.read(path)).bytes);
    show(await session.open(path));
  }
  async function openPicked(picked: PickedFile[]): Promise<void> {
    const file = onlyFile(picked);
    if (detectFile(await readPicked(file)) !== 'bank') {
      throw new SavekitError('unknown-format', 'it is not a PKSM bank', {
        path: file.name,
        hint: 'choose a .bnk file',
      });
    }
    await open(`${DROPPED}/${keepApart(file)}`);
  }

  return (
    <Dialog title="Open a bank" onClose={onClose}>
      <p class="muted">A bank is a PKSM file that keeps Pokémon of any generation, outside the games.</p>
      <FoundList label="Banks found" found={banks} onChoose={(path) => opening.run(() => open(path))} />
      <Problem error={opening.error} />
      <DropZone pick={['file']} onFiles={openPicked}>
        Drop a bank from elsewhere. Saving it gives a download.
      </DropZone>
      <NewBank folder={folderOf(main.file.path)} onMake={(path) => show(session.create(path, createBank()))} />
    </Dialog>
  );
}
