import { assertInteger } from '@savekit/bytes';
import { type BoxLayout, PARTY_SIZE } from '../descriptor';

/** A slot in a box, both counted from 0. */
export interface BoxPlace {
  readonly box: number;
  readonly slot: number;
}

/** A position in the party, counted from 0. */
export interface PartyPlace {
  readonly party: number;
}

/** Somewhere that a Pokémon can be. */
export type Place = BoxPlace | PartyPlace;

/** Whether a place is in the party. A boxed Pokémon serves as its own place, though it has a `party` key of stats. */
export const isInParty = (place: Place): place is PartyPlace => !('box' in place);

/** A place as people count it, from 1. */
export function describePlace(place: Place): string {
  return isInParty(place) ? `party slot ${place.party + 1}` : `box ${place.box + 1} slot ${place.slot + 1}`;
}

/** Throws `out-of-range` unless the game has this place. */
export function assertPlace(boxes: BoxLayout, place: Place): void {
  if (isInParty(place)) {
    assertInteger('the party index', place.party, 0, PARTY_SIZE - 1);
    return;
  }
  assertInteger('the box index', place.box, 0, boxes.count - 1);
  assertInteger('the slot index', place.slot, 0, boxes.slots - 1);
}

/** The place that is `index` slots from the start of the first box. */
export function placeAt(boxes: BoxLayout, index: number): BoxPlace {
  return { box: Math.floor(index / boxes.slots), slot: index % boxes.slots };
}
