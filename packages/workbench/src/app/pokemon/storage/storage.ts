// Saves and banks as the box grid sees them: places that hold Pokémon.

import type { GameDate, GameGroup, Loss, Place, Pokemon, PokemonEdit, PokemonFormat } from '@pkx/core';
import type { ReadonlySignal } from '@preact/signals';
import type { Finding } from '@savekit/bytes';
import type { OpenFile } from '../../session/session';

/** A Pokémon, and its record. */
export interface Occupant {
  readonly pokemon: Pokemon;
  readonly bytes: Uint8Array;
}

/** What is at a place. */
export type Slot = Occupant | 'empty' | 'unreadable';

/** What it took to store a Pokémon. */
export interface Arrival {
  readonly pokemon: Pokemon;
  /** The format that it has now. */
  readonly format: PokemonFormat;
  readonly dropped: readonly Loss[];
}

/** The changes that saves and banks both take. */
export interface StorageDraft {
  /** Stores a Pokémon, converting it if need be, whatever is lost by that. */
  put(place: Place, occupant: Occupant): Arrival;
  edit(place: Place, edit: PokemonEdit): void;
  clear(place: Place): void;
  move(from: Place, to: Place): void;
}

/** A save or bank as it is at one moment. */
export interface Storage {
  readonly boxCount: number;
  readonly slotsPerBox: number;
  readonly partySize: number;
  /** The games whose species, moves and items apply. A bank has none: each Pokémon keeps its own format. */
  readonly group?: GameGroup;
  readonly findings: readonly Finding[];
  /** Empty for a box that has no name of its own. */
  boxName(box: number): string;
  at(place: Place): Slot;
  /** The whole file, with these changes. */
  change(edit: (draft: StorageDraft) => void): Uint8Array;
  /** Absent where boxes have no names. */
  readonly renameBox?: ((box: number, name: string) => Uint8Array) | undefined;
  /** A new Pokémon of the player's. Absent where there is no player. */
  readonly create?: ((species: number) => Occupant) | undefined;
}

/** An open save or bank. Its storage is read again only when the file's bytes change. */
export interface Holder<S extends Storage = Storage> {
  readonly file: OpenFile;
  readonly storage: ReadonlySignal<S>;
}

/** A place in one of the open files. */
export interface Spot {
  readonly holder: Holder;
  readonly place: Place;
}

/** A place as people count it. */
export function describePlace(place: Place): string {
  return 'party' in place ? `Party slot ${place.party + 1}` : `Box ${place.box + 1}, slot ${place.slot + 1}`;
}

/** Text that is the same for the same spot. */
export function keyOf({ holder, place }: Spot): string {
  return `${holder.file.path}: ${describePlace(place)}`;
}

/** The Pokémon at a spot now, if there is a readable one. */
export function occupantOf({ holder, place }: Spot): Occupant | undefined {
  const slot = holder.storage.value.at(place);
  return typeof slot === 'string' ? undefined : slot;
}

/** The user's own calendar day, which catches, transfers and gifts record. */
export function today(): GameDate {
  const now = new Date();
  return { year: now.getFullYear(), month: now.getMonth() + 1, day: now.getDate() };
}
