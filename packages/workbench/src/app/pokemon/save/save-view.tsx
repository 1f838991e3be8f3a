import './save.css';
import type { SaveReader } from '@pkx/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Tabs } from '../../controls/tabs';
import type { Session } from '../../session/session';
import { Boxes, useDesk } from '../boxes/boxes';
import type { SaveStorage } from '../storage/save';
import type { Holder } from '../storage/storage';
import { BagPage } from './bag';
import { Damage } from './damage';
import { GiftsPage } from './gifts';
import type { PageProps } from './page';
import { TrainerPage } from './trainer';

const PAGES = { Trainer: TrainerPage, Bag: BagPage, 'Wonder cards': GiftsPage };
type TabName = 'Pokémon' | keyof typeof PAGES;

function tabsOf({ limits, getTrainer }: SaveReader): TabName[] {
  const isThere: Record<TabName, boolean> = {
    Pokémon: true,
    Trainer: getTrainer().name !== undefined,
    Bag: Object.keys(limits.pouches).length > 0,
    'Wonder cards': limits.takesGifts,
  };
  return (Object.keys(isThere) as TabName[]).filter((name) => isThere[name]);
}

/** A save, with a tab for each part that its game has. */
export function SaveView({
  session,
  holder,
}: {
  readonly session: Session;
  readonly holder: Holder<SaveStorage>;
}): JSX.Element {
  const [chosen, setChosen] = useState<TabName>('Pokémon');
  const desk = useDesk(session, holder);
  const save = holder.storage.value;
  const tabs = tabsOf(save.reader);
  const tab = tabs.includes(chosen) ? chosen : 'Pokémon';
  const Page = tab === 'Pokémon' ? undefined : PAGES[tab];
  const commit: PageProps['commit'] = (label, edit) =>
    session.commit(label, [[holder.file, holder.storage.value.edit(edit)]]);
  return (
    <>
      <Damage session={session} holder={holder} />
      <Tabs label="Parts of the save" tabs={tabs.map((name) => [name, name])} current={tab} onChange={setChosen}>
        {Page ? <Page save={save} commit={commit} /> : <Boxes desk={desk} />}
      </Tabs>
    </>
  );
}
