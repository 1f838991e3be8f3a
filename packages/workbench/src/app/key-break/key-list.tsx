import { type BackupGame, type Key, summarizeKey } from '@pkx/core';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DropZone } from '../controls/drop-zone';
import { Glyph } from '../controls/glyph';
import { Pending, useLoad } from '../controls/tasks';
import { isServed } from '../files/disk';
import type { PickedFile } from '../files/transfer';
import { readAll } from '../files/transfer';
import { downloadKey, importKeys, keyStore } from './keys';

const GAMES: Readonly<Record<BackupGame, string>> = {
  xy: 'X/Y',
  oras: 'Omega Ruby/Alpha Sapphire',
  sm: 'Sun/Moon',
  usum: 'Ultra Sun/Ultra Moon',
};

function summarise(key: Key): { title: string; known: number; total: number; unit: string } {
  const summary = summarizeKey(key);
  if (summary.kind === 'video') {
    const { generation, teams } = summary;
    const known = teams.filter(Boolean).length;
    return { title: `Gen ${generation} battle video key`, known, total: teams.length, unit: 'teams' };
  }
  const title = `${GAMES[summary.game]} save key${summary.style === 'old' ? ', old style' : ''}`;
  return { title, known: summary.unlocked, total: summary.positions.length, unit: 'positions' };
}

/** What a key can read, and its download. */
export function KeyCard({ value }: { readonly value: Key }): JSX.Element {
  const { title, known, total, unit } = useMemo(() => summarise(value), [value]);
  return (
    <article class="panel key-card">
      <Glyph name="key" />
      <div>
        <h2>{title}</h2>
        <p class="muted">
          {known} of {total} {unit} unlocked · <code>{value.stamp}</code>
        </p>
        <progress value={known} max={total} aria-label={`Unlocked ${unit}`} />
      </div>
      <button type="button" onClick={() => downloadKey(value)}>
        <Glyph name="download" /> Download the key
      </button>
    </article>
  );
}

/** The stored keys, and a place to import more. */
export function KeyList(): JSX.Element {
  const [imports, setImports] = useState(0);
  const keys = useLoad(keyStore.list, [imports]);
  async function add(picked: PickedFile[]): Promise<void> {
    await importKeys(await readAll(picked));
    setImports((count) => count + 1);
  }
  return (
    <>
      <p class="notice">
        The browser keeps keys for this address only{isServed && ', and savekit takes another port on each run'}.
        Download a key after it has learned something, and import it next time.
      </p>
      {!keys.value && <Pending load={keys} />}
      {keys.value?.length === 0 && <p class="muted pending">There are no keys here yet.</p>}
      {keys.value?.map((key) => (
        <KeyCard key={`${key.kind} ${key.stamp}`} value={key} />
      ))}
      <DropZone pick={['files']} onFiles={add}>
        Drop key files from Savekit, keysavcore, KeySAVe or KeySAV2. They are merged with those above.
      </DropZone>
    </>
  );
}
