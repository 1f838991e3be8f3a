import { breakAndStoreKey, detectBackup, type KeyBreak } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Findings, Problem } from '../controls/problem';
import { useAction } from '../controls/tasks';
import type { NamedBytes } from '../files/transfer';
import { BackupZone } from './backup-zone';
import { KeyCard } from './key-list';
import { keyStore } from './keys';

/** The steps that lead to each of the two files. The library's errors cite them by number. */
const PROCEDURES = {
  'encrypted-save': {
    noun: 'an encrypted 3DS save',
    intro:
      'For X, Y, Omega Ruby, Alpha Sapphire, Sun, Moon, Ultra Sun and Ultra Moon. To back up a digital game, copy its .sav file from the Nintendo 3DS folder of the SD card. For a cartridge, use Powersaves or a raw dump.',
    steps: [
      [
        'Put six Pokémon caught in this game in box 1, slots 1 to 6. Clear slots 1 to 6 of box 2.',
        'Save, restart the game, and save again.',
        'Back up the save.',
      ],
      [
        'Move the six, in order, to slots 1 to 6 of box 2. Change nothing else in the boxes.',
        'Save once, and only once.',
        'Back up the save.',
      ],
    ],
  },
  'battle-video': {
    noun: 'an encrypted battle video',
    intro:
      'Each of the game’s video slots has its own key. An opponent’s team can be read if that player followed steps 1 and 4 too.',
    steps: [
      ['Battle with one Pokémon, and save the video.', 'Copy the video from the SD card.'],
      [
        'Delete the video in the game, so that the next takes its slot.',
        'Battle with exactly two: any other Pokémon first, and that one second. Save the video.',
        'Copy it from the SD card.',
      ],
    ],
  },
} as const;

const RESULTS: Readonly<Record<KeyBreak['result'], string>> = {
  created: 'The key is made.',
  upgraded: 'Your key is improved.',
  unchanged: 'You had this key already.',
};

/** The kinds of file that have a key. */
export type KeyedKind = keyof typeof PROCEDURES;

interface StageProps {
  readonly kind: KeyedKind;
  readonly found: readonly string[];
  readonly index: 0 | 1;
  readonly file: NamedBytes | undefined;
  readonly onFile: (file: NamedBytes) => void;
}

function Stage({ kind, found, index, file, onFile }: StageProps): JSX.Element {
  const { noun, steps } = PROCEDURES[kind];
  const title = index === 0 ? 'First file' : 'Second file';
  function take(taken: NamedBytes): void {
    const hint = `give the file of step ${steps.slice(0, index + 1).flat().length}`;
    if (detectBackup(taken.data)?.kind !== kind) {
      throw new SavekitError('unknown-format', `it is not ${noun}`, { path: taken.name, hint });
    }
    onFile(taken);
  }
  return (
    <section class="panel stack stage" aria-label={title}>
      <h2>{title}</h2>
      <ol start={index === 0 ? 1 : steps[0].length + 1}>
        {steps[index].map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <BackupZone found={found} onFile={take}>
        {file ? <span class="badge good">{file.name}</span> : 'Drop that file here.'}
      </BackupZone>
    </section>
  );
}

interface Props {
  readonly kind: KeyedKind;
  readonly found: readonly string[];
  /** Asked to show the boxes or teams, given the second file. */
  readonly onRead: (second: NamedBytes) => void;
}

/** The in-game steps, the two files that they give, and the key made from them. */
export function Guide({ kind, found, onRead }: Props): JSX.Element {
  const [first, setFirst] = useState<NamedBytes>();
  const [second, setSecond] = useState<NamedBytes>();
  const [broken, setBroken] = useState<KeyBreak>();
  const breaking = useAction();
  const outcome = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (broken || breaking.error) outcome.current?.scrollIntoView({ block: 'nearest' });
  }, [broken, breaking.error]);
  /** What was said of the last pair does not hold for the next. */
  const takeWith = (set: (file: NamedBytes) => void) => (file: NamedBytes) => {
    set(file);
    setBroken(undefined);
    breaking.clear();
  };
  async function make(): Promise<void> {
    setBroken(undefined);
    if (first && second) setBroken(await breakAndStoreKey(first.data, second.data, keyStore));
  }
  return (
    <>
      <p class="muted">{PROCEDURES[kind].intro} Your files are only read, and never leave this machine.</p>
      <div class="side-by-side stretch">
        <Stage kind={kind} found={found} index={0} file={first} onFile={takeWith(setFirst)} />
        <Stage kind={kind} found={found} index={1} file={second} onFile={takeWith(setSecond)} />
      </div>
      <div class="row end">
        <button type="button" class="primary" disabled={!first || !second} onClick={() => breaking.run(make)}>
          Make the key
        </button>
      </div>
      <div ref={outcome} class="stack">
        <Problem error={breaking.error} />
        {broken && second && (
          <>
            <div class="notice good" role="status">
              <p>{RESULTS[broken.result]} Download it, since the browser keeps it for this address only.</p>
              <div class="row">
                <button type="button" onClick={() => onRead(second)}>
                  Read with this key
                </button>
              </div>
            </div>
            <Findings findings={broken.findings} />
            <KeyCard value={broken.key} />
          </>
        )}
      </div>
    </>
  );
}
