import { createBank, isBank, readBank } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../controls/dialog';
import { DropZone } from '../../controls/drop-zone';
import { Glyph } from '../../controls/glyph';
import { Problem } from '../../controls/problem';
import { useAction } from '../../controls/tasks';
import { keepDropped } from '../../files/dropped';
import { DROPPED, displayPath, files, folderOf } from '../../files/files';
import { type PickedFile, readPicked } from '../../files/transfer';
import { isBackupCopy } from '../../home/found';
import { useScan } from '../../home/use-scan';
import type { OpenFile } from '../../session/session';
import { holdBank } from '../storage/bank';
import type { Desk } from './desk';

async function newBankPath(folder: string, typed: string): Promise<string> {
  const name = `${typed.trim().replace(/\.bnk$/i, '')}.bnk`;
  if (/^\.|[/\\:*?"<>|]/.test(name)) {
    throw new SavekitError('bad-value', `"${typed}" is not a file name`, { hint: 'use letters, digits and dashes' });
  }
  if ((await files.list(folder)).some((entry) => entry.name.toLowerCase() === name.toLowerCase())) {
    throw new SavekitError('output-exists', 'it exists already', {
      path: name,
      hint: 'open it, or choose another name',
    });
  }
  return `${folder}/${name}`;
}

function NewBank({
  folder,
  onMake,
}: {
  readonly folder: string;
  readonly onMake: (path: string) => void;
}): JSX.Element {
  const [name, setName] = useState('bank');
  const making = useAction();
  function onSubmit(event: Event): void {
    event.preventDefault();
    void making.run(async () => onMake(await newBankPath(folder, name)));
  }
  return (
    <form class="stack" onSubmit={onSubmit}>
      <div class="row">
        <label class="row">
          Name of a new bank
          <input type="text" value={name} onInput={({ currentTarget }) => setName(currentTarget.value)} />
        </label>
        <button type="submit" class="primary">
          Make it
        </button>
      </div>
      <Problem error={making.error} />
    </form>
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
  async function openPicked([picked]: PickedFile[]): Promise<void> {
    const path = `${DROPPED}/${picked.file.name}`;
    if (!isBank(await readPicked(picked.file))) {
      throw new SavekitError('not-a-bank', 'it is not a PKSM bank', {
        path: picked.file.name,
        hint: 'choose a .bnk file',
      });
    }
    if (session.find(path))
      throw new SavekitError('output-exists', 'a file of that name is open', { hint: 'rename it' });
    keepDropped([{ path: picked.file.name, file: picked.file }]);
    await open(path);
  }

  return (
    <Dialog title="Open a bank" onClose={onClose}>
      <p class="muted">A bank is a PKSM file that keeps Pokémon of any generation, outside the games.</p>
      <div class="row">
        {banks.map(({ path }) => (
          <button key={path} type="button" onClick={() => opening.run(() => open(path))}>
            <Glyph name="boxes" /> {displayPath(path)}
          </button>
        ))}
      </div>
      <Problem error={opening.error} />
      <DropZone pick={['file']} onFiles={openPicked}>
        Drop a bank from elsewhere. Saving it gives a download.
      </DropZone>
      <NewBank folder={folderOf(main.file.path)} onMake={(path) => show(session.create(path, createBank()))} />
    </Dialog>
  );
}
