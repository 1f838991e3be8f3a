// What moving, copying and importing would do. Nothing here is committed, so the user can be asked first.

import { type BoxPlace, detectFile, explainUnknownFile, type Place, readPokemon } from '@pkx/core';
import { SavekitError, withDetails } from '@savekit/bytes';
import type { NamedBytes } from '../../files/transfer';
import type { Change } from '../../session/session';
import { type Arrival, describePlace, type Occupant, occupantOf, type Spot, type Storage } from './storage';

/** A Pokémon that has been picked up. */
export interface Cargo extends Spot {
  readonly isCopy?: boolean;
}

/** The new bytes of each file concerned, and what storing each Pokémon took. */
export interface Plan {
  readonly changes: readonly Change[];
  readonly arrivals: readonly Arrival[];
}

function refuseTarget({ place }: Spot, why: string, hint: string): never {
  throw new SavekitError('slot-taken', `${describePlace(place).toLowerCase()} ${why}`, { hint });
}

/** Stores an occupant at a spot or, with none, empties it. */
function planStore({ holder, place }: Spot, occupant: Occupant | undefined): Plan {
  const arrivals: Arrival[] = [];
  const bytes = holder.storage.value.change((draft) => {
    if (occupant) arrivals.push(draft.put(place, occupant));
    else draft.clear(place);
  });
  return { changes: [[holder.file, bytes]], arrivals };
}

/** A move onto another Pokémon swaps the two, and a copy needs an empty slot, so neither ever loses one. */
export function planMove(from: Cargo, to: Spot): Plan {
  const storage = to.holder.storage.value;
  const [moving, displaced] = [occupantOf(from), storage.at(to.place)];
  if (!moving) throw new SavekitError('empty-slot', 'the Pokémon that you picked up is no longer there');
  if (displaced === 'unreadable') refuseTarget(to, 'holds something unreadable', 'choose another slot, or delete it');
  if (from.isCopy) {
    return displaced === 'empty' ? planStore(to, moving) : refuseTarget(to, 'is taken', 'copy it to an empty slot');
  }
  if (from.holder === to.holder) {
    return { changes: [[to.holder.file, storage.change((draft) => draft.move(from.place, to.place))]], arrivals: [] };
  }
  const plans = [planStore(to, moving), planStore(from, displaced === 'empty' ? undefined : displaced)];
  return { changes: plans.flatMap(({ changes }) => changes), arrivals: plans.flatMap(({ arrivals }) => arrivals) };
}

/** The empty slots from a place on, and then those before it. */
function freePlaces(storage: Storage, start: Place, count: number): Place[] {
  const { boxCount, slotsPerBox } = storage;
  const total = boxCount * slotsPerBox;
  const first = 'party' in start ? 0 : start.box * slotsPerBox + start.slot;
  const free: Place[] = 'party' in start && storage.at(start) === 'empty' ? [start] : [];
  for (let step = 0; step < total && free.length < count; step++) {
    const index = (first + step) % total;
    const place: BoxPlace = { box: Math.floor(index / slotsPerBox), slot: index % slotsPerBox };
    if (storage.at(place) === 'empty') free.push(place);
  }
  if (free.length >= count) return free;
  throw new SavekitError('boxes-full', `there is room for ${free.length} more Pokémon, not ${count}`, {
    hint: 'move some to a bank first',
  });
}

function readOccupant({ name, data: bytes }: NamedBytes): Occupant {
  const kind = detectFile(bytes, { fileName: name });
  if (!kind) throw explainUnknownFile(bytes);
  if (kind === 'entity') return { bytes, pokemon: readPokemon(bytes, { fileName: name }) };
  const hint = kind === 'gift' ? 'add it under Wonder cards' : 'open it from the start screen';
  throw new SavekitError('wrong-kind', `it is a ${kind}, not a single Pokémon`, { hint });
}

/** Puts files in the empty slots from `start` on: all of them, or none. */
export function planImport({ holder, place: start }: Spot, files: readonly NamedBytes[]): Plan {
  const storage = holder.storage.value;
  const places = freePlaces(storage, start, files.length);
  const arrivals: Arrival[] = [];
  const bytes = storage.change((draft) => {
    for (const [index, file] of files.entries()) {
      arrivals.push(withDetails({ path: file.name }, () => draft.put(places[index], readOccupant(file))));
    }
  });
  return { changes: [[holder.file, bytes]], arrivals };
}

/** Where a Pokémon put at a spot came to rest. The party, and all of Let's Go, close their gaps. */
export function restingSpot(spot: Spot): Spot {
  const { holder, place } = spot;
  const storage = holder.storage.value;
  const { slotsPerBox } = storage;
  const placeAt = (index: number): Place =>
    'party' in place ? { party: index } : { box: Math.floor(index / slotsPerBox), slot: index % slotsPerBox };
  let index = 'party' in place ? place.party : place.box * slotsPerBox + place.slot;
  while (index > 0 && storage.at(placeAt(index)) === 'empty') index--;
  return { holder, place: placeAt(index) };
}
