import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useCarrier } from '../controls/carrier';
import { Dialog } from '../controls/dialog';
import { Glyph } from '../controls/glyph';
import { Pending, useLoad } from '../controls/tasks';
import { displayPath } from '../files/files';
import type { OpenFile } from '../session/session';
import { useSession } from '../session/use-session';
import type { HelpRow } from '../shell/help';
import { confirmDiscard, type ScreenProps } from '../shell/route';
import { Screen } from '../shell/screen';
import './cards.css';
import { Chooser } from './chooser';
import { contentsOf } from './contents';
import { Details } from './details';
import type { Cargo } from './edits';
import { keyOf, Pane } from './pane';

const HELP: readonly HelpRow[] = [
  ['Click or tap a save', 'Show its files, export it or delete it'],
  ['Drop files on a card', 'Import them'],
  ['Drag a save', 'Copy it to the other card'],
  ['Space, gamepad X or a long press', 'Pick a save up; choose any place on the other card to copy it there'],
  ['Esc or gamepad B', 'Put it back'],
  ['Delete', 'Delete the save'],
];

function savesIn(file: OpenFile): { key: string; file: OpenFile; cargo: Cargo; isArchive: boolean }[] {
  const contents = contentsOf(file).value;
  if (!contents) return [];
  const { platform, saves, space } = contents;
  return saves.map((save) => ({ key: keyOf(file, save), file, cargo: { platform, save }, isArchive: !space }));
}

/** One or two cards or archives, side by side. With no path, it starts by making a card. */
export default function Cards({ path }: ScreenProps): JSX.Element {
  const session = useSession();
  const carrier = useCarrier<Cargo>();
  const [selected, setSelected] = useState<string>();
  const [isChoosing, setIsChoosing] = useState(false);
  const opening = useLoad(async () => path && session.open(path), [path]);
  const open = session.files.value;
  const saves = open.flatMap(savesIn);
  const isLoneArchive = open.length === 1 && saves[0]?.isArchive;
  const chosen = isLoneArchive ? saves[0] : saves.find(({ key }) => key === selected);

  async function close(file: OpenFile): Promise<void> {
    if (!file.isDirty.value || (await confirmDiscard())) session.close(file);
  }

  const subtitle = open.map((file) => displayPath(file.path)).join(' and ');
  return (
    <Screen title="Cards" subtitle={subtitle} help={HELP} session={session}>
      {open.length === 0 && path !== '' && <Pending load={opening} />}
      {open.length === 0 && path === '' && (
        <div class="panel first-card">
          <Chooser first="new" session={session} onChosen={() => setSelected(undefined)} />
        </div>
      )}
      {open.length > 0 && (
        <div class={`cards ${isLoneArchive ? 'lone-archive' : ''}`}>
          <div class="card-panes">
            {open.length === 1 && (
              <button type="button" class="second-card" onClick={() => setIsChoosing(true)}>
                <Glyph name="card" />
                Open a card beside this
              </button>
            )}
            {open.map((file) => (
              <Pane
                key={file.path}
                session={session}
                file={file}
                carrier={carrier}
                selected={chosen?.key}
                onSelect={setSelected}
                onClose={open.length > 1 ? () => close(file) : undefined}
              />
            ))}
          </div>
          {chosen ? (
            <Details
              key={chosen.key}
              session={session}
              file={chosen.file}
              cargo={chosen.cargo}
              onClose={isLoneArchive ? undefined : () => setSelected(undefined)}
            />
          ) : (
            saves.length > 0 && <p class="muted no-details">Choose a save to see its files, export it or delete it.</p>
          )}
        </div>
      )}
      {isChoosing && (
        <Dialog title="A second card" onClose={() => setIsChoosing(false)}>
          <Chooser first="open" session={session} onChosen={() => setIsChoosing(false)} />
        </Dialog>
      )}
    </Screen>
  );
}
