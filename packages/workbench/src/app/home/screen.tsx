import type { JSX } from 'preact';
import { DropZone } from '../controls/drop-zone';
import { moveFocusAmong } from '../controls/focus';
import { Glyph } from '../controls/glyph';
import { Problem } from '../controls/problem';
import { useLoad } from '../controls/tasks';
import { describeRoot, isServed } from '../files/disk';
import { droppedRevision } from '../files/dropped';
import type { HelpRow } from '../shell/help';
import { hrefOf } from '../shell/route';
import { Screen } from '../shell/screen';
import './home.css';
import { Results } from './results';
import { openDropped, openServed } from './shortcut';
import { type Scan, useScan } from './use-scan';

const STARTS = [
  { screen: 'new-project', glyph: 'cube', title: 'New project', detail: 'A PS2 save with its own icon' },
  { screen: 'quick-pack', glyph: 'bolt', title: 'Quick pack', detail: 'Turn a folder into a PSU' },
  { screen: 'cards', glyph: 'card', title: 'New card', detail: 'For PS2 or GameCube' },
  { screen: 'key-break', glyph: 'key', title: 'Key break', detail: 'Read your encrypted 3DS backups' },
] as const;

const HELP: readonly HelpRow[] = [
  ['Drop one file or project', 'Open it'],
  ['Drop a folder or several files', 'List the saves among them'],
];

const moveFocus = moveFocusAmong('a, button');

function summaryOf({ found, state }: Scan): string {
  if (state === 'searching') return 'Searching…';
  if (state === 'cut-short') return 'There is too much here to search it all. Choose a smaller folder to see the rest.';
  return found.length === 0 ? 'No projects, cards or saves were found.' : `${found.length} found`;
}

/** The start screen: ways to begin, and what was found among the user's files. */
export default function Home(): JSX.Element {
  const scan = useScan();
  const opening = useLoad(openServed, []);
  const root = useLoad(async () => (isServed ? describeRoot() : undefined), []).value;
  return (
    <Screen title="Savekit" subtitle="PS2, GameCube and Pokémon saves" help={HELP}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only passes the focus between the links inside it */}
      <div class={`stack home ${isServed ? 'served' : ''}`} onKeyDown={moveFocus}>
        <nav class="starts" aria-label="Start something new">
          {STARTS.map(({ screen, glyph, title, detail }) => (
            <a key={screen} class="panel" href={hrefOf(screen)}>
              <Glyph name={glyph} />
              <strong>{title}</strong>
              <small class="muted">{detail}</small>
            </a>
          ))}
        </nav>
        <DropZone pick={['files', 'folder']} onFiles={openDropped}>
          <strong>Drop saves, cards or folders here</strong>
          <p class="muted">Nothing leaves your machine. Saving a dropped file gives a download.</p>
        </DropZone>
        <Problem error={scan.error ?? opening.error} />
        {(isServed || droppedRevision.value > 0) && scan.error === undefined && (
          <div class="row spread">
            <h2>{root ? (root.file ?? `In the folder ${root.name}`) : 'Your files'}</h2>
            <p class="muted">{summaryOf(scan)}</p>
          </div>
        )}
        <Results found={scan.found} />
      </div>
    </Screen>
  );
}
