import type { BagItem, Pouch, PouchName, SaveDraft } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { NumberField } from '../../controls/fields';
import { Glyph } from '../../controls/glyph';
import { Grid } from '../../controls/grid';
import { Problem } from '../../controls/problem';
import { SearchField } from '../../controls/search-field';
import { announce } from '../../controls/status';
import { useAction } from '../../controls/tasks';
import { useNames } from '../names';
import type { PageProps } from './page';

const holds = (pouch: Pouch, id: number): boolean => pouch.items.some((item) => item.id === id);

/** Makes sure of one of an item: in the open pouch if it may go there, or else in its own. Gives the pouch. */
function addItem(draft: SaveDraft, open: Pouch, id: number): PouchName {
  try {
    if (!holds(open, id)) draft.setItemCount(id, 1, open.name);
    return open.name;
  } catch (error) {
    if (!(error instanceof SavekitError && error.code === 'wrong-pouch')) throw error;
    const holder = (): Pouch | undefined => draft.getBag().find((pouch) => holds(pouch, id));
    if (!holder()) draft.addItem(id, 1);
    return (holder() ?? open).name;
  }
}

function Stacks({ save, commit, pouch }: PageProps & { readonly pouch: Pouch }): JSX.Element {
  const items = useNames().items(save.group);
  const removing = useAction();
  // By position, since a Gen 3 pouch may hold several stacks of one item.
  function setCount(index: number, count: number): void {
    const stack: BagItem[] = count === 0 ? [] : [{ ...pouch.items[index], count }];
    commit('the change to the bag', (draft) => draft.setPouch(pouch.name, pouch.items.toSpliced(index, 1, ...stack)));
  }
  if (pouch.items.length === 0) return <p class="muted pending">This pouch is empty.</p>;
  return (
    <>
      <Problem error={removing.error} />
      <ul class="stacks" aria-label={pouch.label}>
        {pouch.items.map(({ id, count }, index) => (
          <li key={`${index} ${id}`}>
            <NumberField label={items.name(id)} value={count} onCommit={(to) => setCount(index, to)} />
            <button
              type="button"
              class="quiet"
              aria-label={`Remove ${items.name(id)}`}
              onClick={() => removing.run(() => setCount(index, 0))}
            >
              <Glyph name="trash" />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

/** The pouches, and the items in the open one. */
export function BagPage({ save, commit }: PageProps): JSX.Element {
  const items = useNames().items(save.group);
  const [openName, setOpenName] = useState<PouchName>();
  const bag = save.reader.getBag();
  const pouch = bag.find(({ name }) => name === openName) ?? bag[0];
  const cells = bag.map(({ name, label, items: { length }, capacity }) => ({
    key: name,
    label: `${label} ${length}/${capacity}`,
    content: (
      <>
        {label} <small class="muted">{`${length}/${capacity}`}</small>
      </>
    ),
  }));
  function add(id: number): void {
    commit('the new item', (draft) => setOpenName(addItem(draft, pouch, id)));
    announce(`${items.name(id)} is in the bag.`);
  }
  return (
    <div class="bag">
      <div class="panel">
        <Grid
          label="Pouches"
          class="pouches"
          cells={cells}
          selected={pouch.name}
          onSelect={(index) => setOpenName(bag[index].name)}
        />
      </div>
      <section class="panel stack" aria-label="Pouch">
        <SearchField
          label="Add an item"
          help="An item that belongs in another pouch goes there."
          value=""
          choices={() => items.entries().filter(([id]) => id > 0 && id <= save.reader.limits.item)}
          onCommit={add}
        />
        <Stacks key={pouch.name} save={save} commit={commit} pouch={pouch} />
      </section>
    </div>
  );
}
