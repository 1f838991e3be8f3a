import './key-break.css';
import { detectBackup, detectKey } from '@pkx/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Tabs } from '../controls/tabs';
import { Pending, useLoad } from '../controls/tasks';
import type { NamedBytes } from '../files/transfer';
import { useScan } from '../home/use-scan';
import { LanguagePicker, WithNames } from '../pokemon/names';
import type { HelpRow } from '../shell/help';
import type { ScreenProps } from '../shell/route';
import { Screen } from '../shell/screen';
import { readNamed } from './backup-zone';
import { Guide, type KeyedKind } from './guide';
import { KeyList } from './key-list';
import { importKeys } from './keys';
import { Reader } from './reader';

type TabId = KeyedKind | 'read' | 'keys';

const TABS: readonly (readonly [TabId, string])[] = [
  ['encrypted-save', 'Save key'],
  ['battle-video', 'Video key'],
  ['read', 'Read'],
  ['keys', 'Keys'],
];

const HELP: readonly HelpRow[] = [
  ['Drop a file, or choose one', 'Give a backup or a key'],
  ['Page Up, Page Down or gamepad L, R', 'Previous or next box'],
];

interface Start {
  readonly tab: TabId;
  readonly backup?: NamedBytes;
}

/** A key file is imported, and any other file is read as a backup. */
async function startWith(path: string): Promise<Start> {
  if (path === '') return { tab: 'encrypted-save' };
  const file = await readNamed(path);
  if (detectBackup(file.data) || !detectKey(file.data)) return { tab: 'read', backup: file };
  await importKeys([file]);
  return { tab: 'keys' };
}

/** Makes keys for encrypted 3DS saves and battle videos, and reads them. */
export default function KeyBreakScreen({ path }: ScreenProps): JSX.Element {
  const start = useLoad(() => startWith(path), [path]);
  const [chosenTab, setTab] = useState<TabId>();
  const [chosenBackup, setBackup] = useState<NamedBytes>();
  const found = useScan().found.flatMap((file) => (file.kind === 'backup' ? [file.path] : []));
  const tab = chosenTab ?? start.value?.tab;
  const backup = chosenBackup ?? start.value?.backup;

  /** The backup that the user came with is the one that they made the key for. */
  function readWithKey(second: NamedBytes): void {
    const stampOf = ({ data }: NamedBytes): string | undefined => {
      const info = detectBackup(data);
      return info && 'stamp' in info ? info.stamp : undefined;
    };
    if (!backup || stampOf(backup) !== stampOf(second)) setBackup(second);
    setTab('read');
  }

  return (
    <Screen title="Key break" subtitle={backup?.name} help={HELP} actions={<LanguagePicker />}>
      {tab ? (
        <WithNames>
          <Tabs label="Tasks" tabs={TABS} current={tab} onChange={setTab}>
            {tab === 'read' && <Reader found={found} backup={backup} onBackup={setBackup} />}
            {tab === 'keys' && <KeyList />}
            {tab !== 'read' && tab !== 'keys' && <Guide key={tab} kind={tab} found={found} onRead={readWithKey} />}
          </Tabs>
        </WithNames>
      ) : (
        <Pending load={start} />
      )}
    </Screen>
  );
}
