import {
  createBank,
  type DumpedPokemon,
  editBank,
  type Names,
  type PlainDump,
  type PositionState,
  type SaveDump,
} from '@pkx/core';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Glyph } from '../controls/glyph';
import { type Cell, Grid } from '../controls/grid';
import { download } from '../files/transfer';
import { BOX_KEYS, BoxPicker, turnBox } from '../pokemon/boxes/box-picker';
import { useNames } from '../pokemon/names';
import { describePlace } from '../pokemon/storage/storage';
import { BlankTile, tileOf } from '../pokemon/tile';
import { Summary } from './summary';

const SLOTS_PER_BOX = 30;

/** A place in the boxes, with what the key knows of it. */
interface Position {
  readonly place: string;
  readonly state: PositionState;
  readonly pokemon: DumpedPokemon | undefined;
}

/** What a position shows: its word in the legend, and what it means when there is no Pokémon to show. */
const LOOKS = {
  found: ['Pokémon', ''],
  ghost: ['Ghost', ''],
  unlocked: ['Empty', 'The key knows this position, and nothing is in it.'],
  partial: ['Partial', 'The key has seen this position in two states. One more, or an empty one, unlocks it.'],
  locked: ['Locked', 'The key must see this position empty, and with two different Pokémon.'],
} as const;
type Look = keyof typeof LOOKS;

function lookOf({ state, pokemon }: Position): Look {
  if (!pokemon) return state;
  return pokemon.ghost ? 'ghost' : 'found';
}

/** A file that needs no key shows its boxes up to the last that is used. */
function boxesOf(dump: SaveDump | PlainDump): Position[][] {
  const states = dump.kind === 'encrypted-save' ? dump.positions : undefined;
  const count = states ? states.length / SLOTS_PER_BOX : (dump.pokemon.at(-1)?.box ?? 0) + 1;
  const found = new Map(dump.pokemon.map((pokemon) => [pokemon.box * SLOTS_PER_BOX + pokemon.slot, pokemon]));
  return Array.from({ length: count }, (_, box) =>
    Array.from({ length: SLOTS_PER_BOX }, (_, slot) => {
      const index = box * SLOTS_PER_BOX + slot;
      return { place: describePlace({ box, slot }), state: states?.[index] ?? 'unlocked', pokemon: found.get(index) };
    }),
  );
}

function cellOf(position: Position, names: Names): Cell<never> {
  const { place, state, pokemon } = position;
  const [word] = LOOKS[lookOf(position)];
  if (!pokemon) {
    const note = state === 'unlocked' ? '' : word;
    return { key: place, label: `${place}: ${word.toLowerCase()}`, content: <BlankTile note={note} /> };
  }
  const { label, content } = tileOf(pokemon, names, pokemon.ghost ? word : undefined);
  return {
    key: place,
    label: `${place}: ${label}`,
    content: pokemon.ghost ? <div class="ghostly">{content}</div> : content,
  };
}

interface MapProps {
  readonly boxes: readonly Position[][];
  readonly box: number;
  readonly onChange: (box: number) => void;
}

/** Every position at a glance, a dot each. */
function PositionMap({ boxes, box, onChange }: MapProps): JSX.Element {
  const looks = boxes.flat().map(lookOf);
  const cells = boxes.map((positions, index) => ({
    key: String(index),
    label: `Box ${index + 1}: ${positions.filter(({ state }) => state === 'unlocked').length} unlocked`,
    content: (
      <>
        <span class="dots">
          {positions.map((position) => (
            <i key={position.place} class={`dot ${lookOf(position)}`} />
          ))}
        </span>
        <small>{index + 1}</small>
      </>
    ),
  }));
  return (
    <section class="panel stack" aria-label="Positions">
      <ul class="row legend">
        {(Object.keys(LOOKS) as Look[]).map((look) => (
          <li key={look}>
            <i class={`dot ${look}`} /> {LOOKS[look][0]}: {looks.filter((each) => each === look).length}
          </li>
        ))}
      </ul>
      <Grid label="All boxes" class="position-map" cells={cells} selected={String(box)} onSelect={onChange} />
      <p class="muted">
        To unlock many at once, read a backup in which they are empty. Then fill them, save, move everything along by
        one box, save once, and read that backup.
      </p>
    </section>
  );
}

function downloadBank(certain: readonly DumpedPokemon[]): void {
  const bank = editBank(createBank(), (draft) => {
    for (const { box, slot, bytes, format } of certain) draft.setBoxSlot(box, slot, bytes, { format });
  });
  download('backup.bnk', bank);
}

function Chosen({ position }: { readonly position: Position }): JSX.Element {
  const { place, pokemon } = position;
  if (pokemon) return <Summary pokemon={pokemon} place={place} />;
  const [word, meaning] = LOOKS[lookOf(position)];
  return (
    <>
      <h2>{`${place}: ${word.toLowerCase()}`}</h2>
      <p class="muted">{meaning}</p>
    </>
  );
}

/** The boxes of a backup: what is certain, what is a ghost, and what is still locked. */
export function DumpedBoxes({ dump }: { readonly dump: SaveDump | PlainDump }): JSX.Element {
  const names = useNames();
  const boxes = useMemo(() => boxesOf(dump), [dump]);
  const [box, setBox] = useState(dump.pokemon[0]?.box ?? 0);
  const [slot, setSlot] = useState(dump.pokemon[0]?.slot ?? 0);
  const certain = dump.pokemon.filter(({ ghost }) => !ghost);
  function onKey(event: KeyboardEvent): void {
    const step = BOX_KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    setBox(turnBox(box, step, boxes.length));
  }
  return (
    <>
      {dump.kind === 'encrypted-save' && <PositionMap boxes={boxes} box={box} onChange={setBox} />}
      <div class="side-by-side">
        <section class="panel stack" aria-label="Boxes">
          <BoxPicker label="Box" titles={boxes.map((_, index) => `Box ${index + 1}`)} box={box} onChange={setBox} />
          <Grid
            label="Box slots"
            class="slots"
            cells={boxes[box].map((position) => cellOf(position, names))}
            selected={boxes[box][slot].place}
            onSelect={setSlot}
            onKey={onKey}
          />
          <button type="button" disabled={certain.length === 0} onClick={() => downloadBank(certain)}>
            <Glyph name="download" /> Download {certain.length} certain as a bank
          </button>
        </section>
        <section class="panel stack" aria-label="Chosen slot">
          <Chosen position={boxes[box][slot]} />
        </section>
      </div>
    </>
  );
}
