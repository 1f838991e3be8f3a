import './editor.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Tabs } from '../../controls/tabs';
import { type Editing, EditingContext } from './fields';
import { MainPage } from './main-page';
import { MorePage } from './more-page';
import { MovesPage } from './moves-page';
import { OriginPage } from './origin-page';
import { StatsPage } from './stats-page';

const PAGES = { Main: MainPage, Stats: StatsPage, Moves: MovesPage, Origin: OriginPage, More: MorePage };
type PageName = keyof typeof PAGES;
const TABS = (Object.keys(PAGES) as PageName[]).map((name) => [name, name] as const);

interface Props extends Editing {
  /** Tells this Pokémon from the last, so that half-typed text does not pass from one to the next. */
  readonly identity: string;
}

/** Every field of a Pokémon. Each edit applies at once. */
export function Editor({ identity, ...editing }: Props): JSX.Element {
  const [page, setPage] = useState<PageName>('Main');
  const Page = PAGES[page];
  return (
    <div class="editor">
      <Tabs label="Parts of the Pokémon" tabs={TABS} current={page} onChange={setPage}>
        <EditingContext.Provider value={editing}>
          <Page key={identity} />
        </EditingContext.Provider>
      </Tabs>
    </div>
  );
}
