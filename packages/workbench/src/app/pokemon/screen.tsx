import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary, useState } from 'preact/hooks';
import { DropZone } from '../controls/drop-zone';
import { SelectField } from '../controls/fields';
import { Findings, Problem } from '../controls/problem';
import { attempt, Pending, useLoad } from '../controls/tasks';
import { keepApart } from '../files/dropped';
import { DROPPED, displayPath, nameOf } from '../files/files';
import { onlyFile, type PickedFile } from '../files/transfer';
import type { Session } from '../session/session';
import { useSession } from '../session/use-session';
import type { HelpRow } from '../shell/help';
import { hrefOf, navigate, type ScreenProps } from '../shell/route';
import { Screen } from '../shell/screen';
import { Boxes, useDesk } from './boxes/boxes';
import { LonePokemon } from './lone-pokemon';
import { LanguagePicker, WithNames } from './names';
import { type NamedSave, type Opened, openPokemonFile } from './open';
import { GiftCard } from './save/gifts';
import { SaveView } from './save/save-view';
import type { Holder } from './storage/storage';

const HELP: readonly HelpRow[] = [
  ['Drag a Pokémon', 'Move it, or swap it with another'],
  ['Space, gamepad X or a long press', 'Pick a Pokémon up; choose a slot to put it down'],
  ['Esc or gamepad B', 'Put it back'],
  ['Page Up, Page Down or gamepad L, R', 'Previous or next box. Dragging onto an arrow turns the box too'],
  ['Delete', 'Delete the Pokémon that has the focus'],
  ['Drop files on a box', 'Import Pokémon into its empty slots'],
  ['Type in a search field', 'Find a name or a number; Enter takes the marked one'],
];

function BankView({ session, bank }: { readonly session: Session; readonly bank: Holder }): JSX.Element {
  return (
    <>
      <Findings findings={bank.storage.value.findings} />
      <Boxes desk={useDesk(session, bank)} />
    </>
  );
}

/** A file can turn unreadable on disk while it is open. The bar stays, so that any other can still be saved. */
function Guarded({ children }: { readonly children: ComponentChildren }): JSX.Element {
  const [error, retry] = useErrorBoundary();
  if (!error) return <>{children}</>;
  return (
    <Problem error={error}>
      <button type="button" onClick={retry}>
        Try again
      </button>
    </Problem>
  );
}

function NoFile(): JSX.Element {
  const open = (picked: PickedFile[]): void => navigate('pokemon', `${DROPPED}/${keepApart(onlyFile(picked))}`);
  return (
    <DropZone pick={['file']} onFiles={open}>
      Drop a Pokémon save, a bank or a single Pokémon.
    </DropZone>
  );
}

async function open(session: Session, path: string): Promise<Opened> {
  const opened = openPokemonFile(await session.open(path));
  if (opened.kind === 'encrypted') location.replace(hrefOf('key-break', path));
  return opened;
}

function titleOfSave({ storage }: NamedSave): string | undefined {
  const reader = attempt(() => storage.value.reader).value;
  return reader && [reader.getTrainer().name, reader.title].filter(Boolean).join(' · ');
}

function FileScreen({ path }: ScreenProps): JSX.Element {
  const session = useSession();
  const loading = useLoad(() => open(session, path), [path]);
  const [index, setIndex] = useState(0);
  const opened = loading.value;
  const saves = opened?.kind === 'saves' ? opened.saves : [];
  const save = saves.at(index);
  const title = (save && titleOfSave(save)) ?? nameOf(path);
  return (
    <Screen
      title={title}
      subtitle={title === displayPath(path) ? undefined : displayPath(path)}
      help={HELP}
      session={session}
      actions={<LanguagePicker />}
    >
      {!opened && <Pending load={loading} />}
      {saves.length > 1 && (
        <SelectField
          label="Save on this card"
          value={index}
          options={saves.map(({ name }, at) => [at, name])}
          onCommit={setIndex}
        />
      )}
      {opened && (
        <WithNames>
          <Guarded>
            {save && <SaveView session={session} holder={save} />}
            {opened.kind === 'bank' && <BankView session={session} bank={opened.bank} />}
            {opened.kind === 'entity' && <LonePokemon session={session} file={opened.file} format={opened.format} />}
            {opened.kind === 'gift' && (
              <div class="stack page">
                <GiftCard gift={opened.gift} />
                <p class="muted">To receive it, open a save and add this file under Wonder cards.</p>
              </div>
            )}
          </Guarded>
        </WithNames>
      )}
    </Screen>
  );
}

/** A Pokémon save of any game, a bank, a single Pokémon or a wonder card. */
export default function PokemonScreen({ path }: ScreenProps): JSX.Element {
  if (path) return <FileScreen path={path} />;
  return (
    <Screen title="Pokémon" help={[]}>
      <NoFile />
    </Screen>
  );
}
