import { type Dump, loadBackup } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import type { JSX } from 'preact';
import { Findings } from '../controls/problem';
import { Pending, useLoad } from '../controls/tasks';
import type { NamedBytes } from '../files/transfer';
import { BackupZone } from './backup-zone';
import { DumpedBoxes } from './dumped-boxes';
import { KeyCard } from './key-list';
import { keyStore } from './keys';
import { Teams } from './teams';

async function read({ name, data }: NamedBytes): Promise<Dump> {
  try {
    return await loadBackup(data, keyStore);
  } catch (error) {
    if (!(error instanceof SavekitError)) throw error;
    const hint = error.code === 'no-key' ? 'make its key in the tabs above, or import it under Keys' : error.hint;
    throw new SavekitError(error.code, error.message, { path: name, hint });
  }
}

function Backup({ backup }: { readonly backup: NamedBytes }): JSX.Element {
  const loading = useLoad(() => read(backup), [backup]);
  const dump = loading.value;
  if (!dump) return <Pending load={loading} />;
  return (
    <>
      <Findings findings={dump.findings} />
      {'key' in dump && <KeyCard value={dump.key} />}
      {dump.kind === 'battle-video' ? <Teams dump={dump} /> : <DumpedBoxes dump={dump} />}
    </>
  );
}

interface Props {
  readonly backup: NamedBytes | undefined;
  readonly found: readonly string[];
  readonly onBackup: (backup: NamedBytes) => void;
}

/** What a backup holds, as far as its key can tell. Each one that is read teaches the key more. */
export function Reader({ backup, found, onBackup }: Props): JSX.Element {
  return (
    <>
      {backup && <Backup key={backup} backup={backup} />}
      <BackupZone found={found} onFile={onBackup}>
        Drop {backup ? 'another' : 'an'} encrypted save or battle video. Each one that you read teaches its key more.
      </BackupZone>
    </>
  );
}
