import { SavekitError } from '@savekit/bytes';
import { addItem, setItemCount, writePouch } from '../bag/bag';
import type { BagItem, PouchName } from '../bag/pouch';
import { editPokemon, type GameDate, type Loss, type PokemonEdit, readPokemon } from '../entity/index';
import { type GiftOptions, type GiftReceipt, injectGift } from '../gift/inject';
import { registerInPokedex } from '../pokedex/pokedex';
import { type RawEditor, rawEditor } from './raw';
import { boxNameField, loadAt, readerOf, type SaveReader, slotAt } from './reader';
import type { Session } from './session';
import { admit, assertKnown, type InjectOptions } from './storage/admit';
import { assertPlace, type BoxPlace, describePlace, isInParty, type PartyPlace, type Place } from './storage/place';
import { type Trainer, writeTrainer } from './trainer';

/** Where a Pokémon was put, and what converting it left behind. */
export type Injected<P extends Place> = P & { readonly dropped: Loss[] };

/** A save that is being edited. Pokémon may be given in any format and size, encrypted or not. */
export interface SaveDraft extends SaveReader {
  readonly raw: RawEditor;
  setTrainer(edit: Trainer): void;
  setBoxName(box: number, name: string): void;
  /** Puts a Pokémon in a box slot, replacing any that is there. */
  setBoxSlot(box: number, slot: number, pokemon: Uint8Array, options?: InjectOptions): Injected<BoxPlace>;
  /** Puts a Pokémon in the party, with fresh stats. Past the party's end, it takes the first free position. */
  setPartySlot(index: number, pokemon: Uint8Array, options?: InjectOptions): Injected<PartyPlace>;
  /** Puts a Pokémon in the first free box slot. Throws `boxes-full`. */
  addPokemon(pokemon: Uint8Array, options?: InjectOptions): Injected<BoxPlace>;
  /** Edits a Pokémon where it is, as `editPokemon` does. Throws `empty-slot`. */
  editBoxSlot(box: number, slot: number, edit: PokemonEdit): void;
  editPartySlot(index: number, edit: PokemonEdit): void;
  clearBoxSlot(box: number, slot: number): void;
  /** Deletes a party member. Those after it move up. */
  clearPartySlot(index: number): void;
  /** Moves a Pokémon. If there is one at `to`, they change places. Throws `empty-slot`. */
  movePokemon(from: Place, to: Place): void;
  /** Replaces everything in a pouch. */
  setPouch(name: PouchName, items: readonly BagItem[]): void;
  /** Sets how many of an item the bag holds, in the pouch that it belongs in unless one is named. 0 removes it. */
  setItemCount(id: number, count: number, pouch?: PouchName): void;
  /** Adds to an item's count, and gives how many fitted. */
  addItem(id: number, count: number): number;
  /** Stores a wonder card or, in a game that stores none, delivers its gift. */
  addGift(card: Uint8Array, options?: GiftOptions): GiftReceipt;
}

function emptySlot(place: Place): SavekitError {
  return new SavekitError('empty-slot', `${describePlace(place)} is empty`);
}

function editAt(session: Session, place: Place, edit: PokemonEdit): void {
  const entity = loadAt(session, place);
  if (!entity) throw emptySlot(place);
  const { format, stored } = session.descriptor;
  const options = { format };
  const slot = session.storage.slot(place);
  const edited = editPokemon(entity, stored?.editOutside?.(session.container, slot, edit) ?? edit, options);
  assertKnown(session, readPokemon(edited, options), readPokemon(entity, options));
  session.slots.store(slot, edited);
}

function clearAt(session: Session, place: Place): void {
  const slot = slotAt(session, place);
  if (slot && (isInParty(place) || session.slots.read(slot) !== 'empty')) session.storage.clear(place);
}

function move(session: Session, from: Place, to: Place): void {
  const source = slotAt(session, from);
  assertPlace(session.descriptor.boxes, to);
  if (!source || session.slots.read(source) === 'empty') throw emptySlot(from);
  session.storage.move(from, to);
}

function setBoxName(session: Session, box: number, name: string): void {
  const field = boxNameField(session, box);
  if (!field) throw new SavekitError('field-unavailable', `${session.descriptor.title} has no box names`);
  field.write(session.container, name, `the name of box ${box + 1}`);
}

/** The draft of a session. It calls `onRearrange` whenever a Pokémon comes, goes or moves. */
export function draftOf(session: Session, today: GameDate | undefined, onRearrange: () => void): SaveDraft {
  const { descriptor, container, storage, slots } = session;

  function inject<P extends Place>(place: P, bytes: Uint8Array, options: InjectOptions = {}): Injected<P> {
    const isNewMember = slotAt(session, place) === undefined;
    const { entity, pokemon, dropped } = admit(session, bytes, options, today);
    const target = isNewMember ? { ...place, party: storage.partyCount() } : place;
    if (isNewMember) storage.growParty();
    slots.storeFresh(storage.slot(target), entity);
    if (options.pokedex ?? true) registerInPokedex(container, pokemon, entity);
    onRearrange();
    return { ...target, dropped };
  }

  function rearrange(change: () => void): void {
    change();
    onRearrange();
  }

  const draft: SaveDraft = {
    ...readerOf(session),
    raw: rawEditor(session),
    setTrainer: (edit) => writeTrainer(descriptor, container, edit),
    setBoxName: (box, name) => setBoxName(session, box, name),
    setBoxSlot: (box, slot, pokemon, options) => inject({ box, slot }, pokemon, options),
    setPartySlot: (party, pokemon, options) => inject({ party }, pokemon, options),
    addPokemon(pokemon, options) {
      const place = draft.findFreeSlot();
      if (place) return inject(place, pokemon, options);
      throw new SavekitError('boxes-full', 'every box slot is taken', { hint: 'clear a slot, or name one to replace' });
    },
    editBoxSlot: (box, slot, edit) => editAt(session, { box, slot }, edit),
    editPartySlot: (party, edit) => editAt(session, { party }, edit),
    clearBoxSlot: (box, slot) => rearrange(() => clearAt(session, { box, slot })),
    clearPartySlot: (party) => rearrange(() => clearAt(session, { party })),
    movePokemon: (from, to) => rearrange(() => move(session, from, to)),
    setPouch: (name, items) => writePouch(container, name, items),
    setItemCount: (id, count, pouch) => setItemCount(container, id, count, pouch),
    addItem: (id, count) => addItem(container, id, count),
    addGift(card, options) {
      const host = { ...draft, getTrainer: () => ({ ...draft.getTrainer(), ...draft.getOriginalTrainer() }) };
      return injectGift(container, host, card, { today, ...options });
    },
  };
  return draft;
}
