// Places are typed and printed from 1, and held from 0 as in the library.

import type { BoxPlace, Place } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import { type Command, integerOption, Option, usageError } from '@savekit/cli-kit';

const PARTY_SIZE = 6;

/** A member of one of a battle video's teams. */
export interface TeamPlace {
  readonly team: number;
  readonly slot: number;
}

/** The flags that `addPlaceOptions` adds. */
export interface PlaceFlags {
  readonly slot?: string;
  readonly party?: number;
}

/** `--slot` and `--party`. */
export function addPlaceOptions(command: Command, purpose: string): Command {
  const party = new Option('--party <n>', `${purpose} this party position, from 1`).conflicts('slot');
  return command
    .option('--slot <box:slot>', `${purpose} this box slot, from 1:1`)
    .addOption(party.argParser(integerOption(1, PARTY_SIZE)));
}

/** Reads `BOX:SLOT`. */
export function parseBoxPlace(typed: string): BoxPlace {
  const [box, slot] = (/^(\d{1,6}):(\d{1,6})$/.exec(typed.trim()) ?? []).slice(1).map(Number);
  if (box >= 1 && slot >= 1) return { box: box - 1, slot: slot - 1 };
  throw usageError(`"${typed}" is not a box slot`, 'write BOX:SLOT, both counted from 1, as in 2:15');
}

/** Reads `BOX:SLOT` or `party:N`. */
export function parsePlace(typed: string): Place {
  const position = /^party:([1-6])$/i.exec(typed.trim())?.[1];
  return position ? { party: Number(position) - 1 } : parseBoxPlace(typed);
}

/** The place that `--slot` or `--party` names, if either does. */
export function chosenPlace({ slot, party }: PlaceFlags): Place | undefined {
  if (slot !== undefined) return parseBoxPlace(slot);
  return party === undefined ? undefined : { party: party - 1 };
}

/** A place in words. */
export function describePlace(place: Place | TeamPlace): string {
  if ('party' in place) return `party slot ${place.party + 1}`;
  return `${'team' in place ? `team ${place.team + 1}` : `box ${place.box + 1}`} slot ${place.slot + 1}`;
}

/** Throws unless a save or bank of this size has the place. The library's own error would count from 0. */
export function assertHasPlace(place: Place, size: { boxes: number; slotsPerBox: number; party: number }): void {
  const exists =
    'party' in place
      ? place.party < size.party
      : place.box >= 0 && place.box < size.boxes && place.slot < size.slotsPerBox;
  if (exists) return;
  const hint = `it has ${size.boxes} boxes of ${size.slotsPerBox} slots${size.party > 0 ? '' : ', and no party'}`;
  throw new SavekitError('out-of-range', `there is no ${describePlace(place)}`, { hint });
}

/** The error for a place that should hold a Pokémon. */
export function emptyPlace(place: Place): SavekitError {
  return new SavekitError('empty-slot', `${describePlace(place)} is empty`, { hint: '"pkx show" lists what is there' });
}

/** The error for a place that should be free. */
export function slotTaken(place: Place): SavekitError {
  return new SavekitError('slot-taken', `${describePlace(place)} is taken`, { hint: 'pass --replace to overwrite it' });
}
