// The party and the boxes of every game but Let's Go. The party is kept packed, and battle teams,
// which point at box slots, follow their members.

import { type Finding, SavekitError } from '@savekit/bytes';
import type { Container } from '../container';
import { type BoxLayout, type GameDescriptor, PARTY_SIZE, type PartyLayout } from '../descriptor';
import { type BoxPlace, isInParty, type Place } from './place';
import { type Slots, swapBytes } from './slots';

/** How a game arranges its Pokémon. A party place must be below `partyCount`, except as the target of a move. */
export interface Storage {
  partyCount(): number;
  /** A writable view of a slot. */
  slot(place: Place): Uint8Array;
  /** Adds a slot to the end of the party, which the caller must fill. */
  growParty(): void;
  clear(place: Place): void;
  /** Moves a Pokémon. If there is one at `to`, they change places. */
  move(from: Place, to: Place): void;
  /** What is inconsistent in the arrangement. */
  check(): Finding[];
  /** Restores what the game expects, once the edits are made. */
  finish?(): void;
}

const NO_MEMBER = -1;
const teamPointer = ({ box, slot }: BoxPlace): number => (box << 8) | slot;

/** Points the battle teams' members that were at `a` to `b`, and the reverse. With no `b`, they leave their teams. */
function updateTeams({ teams }: BoxLayout, save: Container, a: BoxPlace, b?: BoxPlace): void {
  const replacements = new Map([[teamPointer(a), b ? teamPointer(b) : NO_MEMBER]]);
  if (b) replacements.set(teamPointer(b), teamPointer(a));
  teams?.write(
    save,
    teams.read(save).map((pointer) => replacements.get(pointer) ?? pointer),
    'teams',
  );
}

/** The storage of a game whose party, if it has one, is apart from its boxes. */
export function separateStorage(
  { title, boxes }: GameDescriptor,
  layout: PartyLayout | undefined,
  save: Container,
  slots: Slots,
): Storage {
  const storedCount = (): number => layout?.count.read(save) ?? 0;
  const partyCount = (): number => Math.min(storedCount(), PARTY_SIZE);

  function party(): PartyLayout {
    if (layout) return layout;
    throw new SavekitError('no-party', `${title} has no party`, { hint: 'use a box slot' });
  }

  const slot = (place: Place): Uint8Array =>
    isInParty(place) ? party().slot(save, place.party) : boxes.slot(save, place.box, place.slot);

  const growParty = (): void => party().count.write(save, partyCount() + 1, 'the party count');

  function moveToEnd(from: number): void {
    const last = partyCount() - 1;
    for (let index = from; index < last; index++) swapBytes(slot({ party: index }), slot({ party: index + 1 }));
  }

  function clear(place: Place): void {
    if (isInParty(place)) {
      const last = partyCount() - 1;
      moveToEnd(place.party);
      slots.clear(slot({ party: last }));
      party().count.write(save, last, 'the party count');
    } else {
      slots.clear(slot(place));
      updateTeams(boxes, save, place);
    }
  }

  function moveInParty(from: number, to: number): void {
    if (to < partyCount()) swapBytes(slot({ party: from }), slot({ party: to }));
    else moveToEnd(from);
  }

  /** Between party and box the slots differ in size, so each Pokémon is stored afresh. */
  function exchange(index: number, boxPlace: BoxPlace): void {
    const isNewMember = index >= partyCount();
    const member = { party: isNewMember ? partyCount() : index };
    const leaving = isNewMember ? undefined : slots.load(slot(member), member);
    const joining = slots.load(slot(boxPlace), boxPlace);
    if (joining) slots.storeFresh(slot(member), joining);
    else clear(member);
    if (isNewMember) growParty();
    clear(boxPlace);
    if (leaving) slots.storeFresh(slot(boxPlace), leaving);
  }

  return {
    partyCount,
    slot,
    growParty,
    clear,
    move(from, to) {
      if (isInParty(from)) {
        if (isInParty(to)) moveInParty(from.party, to.party);
        else exchange(from.party, to);
      } else if (isInParty(to)) exchange(to.party, from);
      else {
        swapBytes(slot(from), slot(to));
        updateTeams(boxes, save, from, to);
      }
    },
    check() {
      if (storedCount() <= PARTY_SIZE) return [];
      const message = `the party claims ${storedCount()} members, but holds at most ${PARTY_SIZE}`;
      return [{ severity: 'warning', code: 'bad-party-count', path: 'party', message }];
    },
  };
}
