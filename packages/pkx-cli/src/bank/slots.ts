import type { BankDraft, BankedPokemon, BoxPlace, Place } from '@pkx/core';
import { assertHasPlace, emptyPlace } from '../place';

const SLOTS_PER_BOX = 30;

/** A place, once it is known that the bank has it. */
export function bankPlace(draft: BankDraft, place: Place): BoxPlace {
  assertHasPlace(place, { boxes: draft.boxCount, slotsPerBox: SLOTS_PER_BOX, party: 0 });
  return place as BoxPlace;
}

/** The Pokémon at a place in a bank. Throws if there is none. */
export function occupiedSlot(draft: BankDraft, place: Place): BankedPokemon {
  const { box, slot } = bankPlace(draft, place);
  const held = draft.getPokemon(box, slot);
  if (!held) throw emptyPlace(place);
  return held;
}
