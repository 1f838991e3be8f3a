import type { Names, Place } from '@pkx/core';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../controls/dialog';
import { useFileDrop } from '../../controls/drop-zone';
import { TextField } from '../../controls/fields';
import { type Cell, Grid } from '../../controls/grid';
import { Problem } from '../../controls/problem';
import { type Action, useAction } from '../../controls/tasks';
import { useNames } from '../names';
import { describePlace, type Holder, keyOf, type Spot } from '../storage/storage';
import type { Cargo } from '../storage/transfer';
import { BlankTile, tileOf } from '../tile';
import { BOX_KEYS, BoxPicker, turnBox } from './box-picker';
import type { Desk } from './desk';

/** Gives the focus to the chosen slot or, if its box is not on show, to another. */
export function focusChosenSlot(options?: FocusOptions): void {
  const find = (selector: string): HTMLElement | null => document.querySelector(`.slots > ${selector}`);
  (find('[aria-selected=true]') ?? find('[tabindex="0"]'))?.focus(options);
}

function cellOf(spot: Spot, names: Names): Cell<Cargo> {
  const slot = spot.holder.storage.value.at(spot.place);
  const [key, place] = [keyOf(spot), describePlace(spot.place)];
  if (typeof slot === 'string') {
    return { key, label: `${place}: ${slot}`, content: <BlankTile note={slot === 'empty' ? '' : 'Unreadable'} /> };
  }
  const { pokemon } = slot;
  const note = spot.holder.storage.value.group ? undefined : `${pokemon.format} Lv ${pokemon.level}`;
  const { label, content } = tileOf(pokemon, names, note);
  return { key, label: `${place}: ${label}`, content, cargo: spot };
}

interface PanelProps {
  readonly desk: Desk;
  readonly holder: Holder;
  /** Called when the user chooses a slot. */
  readonly onChoose: () => void;
}

interface SlotsProps extends PanelProps {
  readonly label: string;
  readonly places: readonly Place[];
  readonly action: Action;
  readonly onTurn: (step: number) => void;
}

function Slots({ desk, holder, onChoose, label, places, action, onTurn }: SlotsProps): JSX.Element {
  const names = useNames();
  const spots = places.map((place) => ({ holder, place }));
  function onKey(event: KeyboardEvent, index: number): void {
    const step = BOX_KEYS[event.key];
    const deletes = event.key === 'Delete' && holder.storage.value.at(places[index]) !== 'empty';
    if (step) onTurn(step);
    else if (deletes) void action.run(() => desk.delete(spots[index]));
    else return;
    event.preventDefault();
  }
  return (
    <Grid
      label={label}
      class={places.length % 6 === 0 ? 'slots' : 'slots by-five'}
      cells={spots.map((spot) => cellOf(spot, names))}
      selected={keyOf(desk.selected.value)}
      carrier={desk.carrier}
      onSelect={(index) => {
        desk.selected.value = spots[index];
        onChoose();
      }}
      onReceive={(cargo, index) => index === undefined || action.run(() => desk.move(cargo, spots[index], names))}
      onKey={onKey}
    />
  );
}

function RenameBox({
  name,
  onRename,
}: {
  readonly name: string;
  readonly onRename: (to: string) => void;
}): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  const rename = (to: string): void => {
    onRename(to);
    setIsOpen(false);
  };
  return (
    <>
      <button type="button" onClick={() => setIsOpen(true)}>
        Rename
      </button>
      {isOpen && (
        <Dialog title="Rename this box" onClose={() => setIsOpen(false)}>
          <TextField label="Box name" help="Press Enter to rename it." value={name} onCommit={rename} />
        </Dialog>
      )}
    </>
  );
}

/** One box of a save or bank, and its party. Files that are dropped on it are imported. Children go at its foot. */
export function StoragePanel({
  children,
  ...props
}: PanelProps & { readonly children?: ComponentChildren }): JSX.Element {
  const { desk, holder } = props;
  const names = useNames();
  const action = useAction();
  const { boxCount, slotsPerBox, partySize, boxName, renameBox } = holder.storage.value;
  const shown = desk.shownBox(holder);
  const box = Math.min(shown.value, boxCount - 1);
  const label = holder === desk.main ? 'Box' : 'Bank box';
  const show = (to: number): void => {
    shown.value = to;
  };
  const slots = { ...props, action, onTurn: (step: number) => show(turnBox(box, step, boxCount)) };
  const titles = Array.from({ length: boxCount }, (_, index) => boxName(index) || `${label} ${index + 1}`);
  const drop = useFileDrop(action, (picked) => desk.import({ holder, place: { box, slot: 0 } }, picked, names));
  return (
    <section class="panel stack storage" aria-label={holder === desk.main ? 'Boxes' : 'Bank'} {...drop}>
      <div class="row">
        <BoxPicker label={label} titles={titles} box={box} onChange={show} />
        {renameBox && (
          <RenameBox
            name={boxName(box)}
            onRename={(name) => desk.session.commit('the box name', [[holder.file, renameBox(box, name)]])}
          />
        )}
      </div>
      <Problem error={action.error} />
      <Slots
        {...slots}
        label={`${label} slots`}
        places={Array.from({ length: slotsPerBox }, (_, slot) => ({ box, slot }))}
      />
      {partySize > 0 && (
        <div class="party">
          <h2>Party</h2>
          <Slots {...slots} label="Party" places={Array.from({ length: partySize }, (_, party) => ({ party }))} />
        </div>
      )}
      {children}
    </section>
  );
}
