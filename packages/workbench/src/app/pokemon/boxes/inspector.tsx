import { formCount, groupOfFormat } from '@pkx/core';
import type { JSX } from 'preact';
import { Glyph } from '../../controls/glyph';
import { Problem } from '../../controls/problem';
import { SearchField } from '../../controls/search-field';
import { useAction } from '../../controls/tasks';
import { pickFiles } from '../../files/transfer';
import { Editor } from '../editor/editor';
import { exportPokemon } from '../export';
import { titleOf, useNames } from '../names';
import { describePlace, keyOf, type Occupant, type Spot } from '../storage/storage';
import { Portrait } from '../tile';
import type { Desk } from './desk';
import { focusChosenSlot } from './storage-panel';

interface Props {
  readonly desk: Desk;
  readonly spot: Spot;
}

function EmptySlot({ desk, spot }: Props): JSX.Element {
  const names = useNames();
  const importing = useAction();
  const { create, group } = spot.holder.storage.value;
  const importFiles = async (): Promise<void> => desk.import(spot, await pickFiles('files'), names);
  return (
    <>
      <h2>{describePlace(spot.place)} is empty</h2>
      {create && group && (
        <SearchField
          label="Create a Pokémon"
          help="It starts at level 5, as one of your own."
          value=""
          choices={() => names.species.entries().filter(([id]) => formCount(group, id) > 0)}
          onCommit={(species) => desk.create(spot, species)}
        />
      )}
      <div class="row">
        <button type="button" onClick={() => importing.run(importFiles)}>
          <Glyph name="upload" /> Import files
        </button>
        <span class="muted">or drop them on the box.</span>
      </div>
      <Problem error={importing.error} />
    </>
  );
}

function UnreadableSlot({ desk, spot }: Props): JSX.Element {
  const deleting = useAction();
  return (
    <>
      <h2>{describePlace(spot.place)} cannot be read</h2>
      <p class="muted">Its bytes stay as they are until you delete it.</p>
      <div class="row">
        <button type="button" class="danger" onClick={() => deleting.run(() => desk.delete(spot))}>
          <Glyph name="trash" /> Delete
        </button>
      </div>
      <Problem error={deleting.error} />
    </>
  );
}

function OccupiedSlot({ desk, spot, occupant }: Props & { readonly occupant: Occupant }): JSX.Element {
  const names = useNames();
  const deleting = useAction();
  const { pokemon } = occupant;
  function pickUp(isCopy: boolean): void {
    desk.carrier.pickUp({ ...spot, isCopy }, keyOf(spot), `${isCopy ? 'a copy of ' : ''}${titleOf(pokemon, names)}`);
    focusChosenSlot();
  }
  return (
    <>
      <Portrait pokemon={pokemon} place={describePlace(spot.place)} />
      <div class="row slot-actions">
        <button type="button" onClick={() => pickUp(false)}>
          Move
        </button>
        <button type="button" onClick={() => pickUp(true)}>
          Copy
        </button>
        <button type="button" onClick={() => exportPokemon(occupant, names)}>
          Export
        </button>
        <button type="button" class="danger" onClick={() => deleting.run(() => desk.delete(spot))}>
          Delete
        </button>
      </div>
      <Problem error={deleting.error} />
      <Editor
        identity={keyOf(spot)}
        pokemon={pokemon}
        group={spot.holder.storage.value.group ?? groupOfFormat(pokemon.format)}
        onEdit={(edit, what) => desk.edit(spot, edit, what)}
      />
    </>
  );
}

/** What can be done with the chosen slot. */
export function Inspector({ desk }: { readonly desk: Desk }): JSX.Element {
  const spot = desk.selected.value;
  const slot = spot.holder.storage.value.at(spot.place);
  if (slot === 'empty') return <EmptySlot key={keyOf(spot)} desk={desk} spot={spot} />;
  if (slot === 'unreadable') return <UnreadableSlot key={keyOf(spot)} desk={desk} spot={spot} />;
  return <OccupiedSlot desk={desk} spot={spot} occupant={slot} />;
}
