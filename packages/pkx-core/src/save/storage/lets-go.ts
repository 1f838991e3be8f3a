// Let's Go keeps every Pokémon in one list of 1,000, with no gaps. A header says how long the list is,
// and which entries are the party and the player's partner.
//
// Gaps are closed only when the edit ends, so that slot numbers hold still while a script works.

import { type Finding, layout, repeat, SavekitError, u16 } from '@savekit/bytes';
import { blockOf, type Container } from '../container';
import { type BoxLayout, PARTY_SIZE } from '../descriptor';
import { LETS_GO_BLOCK } from '../gen7/games';
import { isInParty, type Place, placeAt } from './place';
import { type Slots, swapBytes } from './slots';
import type { Storage } from './storage';

/** The list's header. */
export const LIST_HEADER = layout('the list header', 0x10, {
  party: repeat(u16(0), PARTY_SIZE),
  partner: u16(0x0c),
  length: u16(0x0e),
});
/** What points at no entry. */
export const NOWHERE = 1001;

const CAPACITY = 1000;

/** The storage of Let's Go. */
export function letsGoStorage(boxes: BoxLayout, save: Container, slots: Slots): Storage {
  const header = blockOf(save, LETS_GO_BLOCK.listHeader);
  const members = (): number[] => LIST_HEADER.read(header).party.filter((index) => index < CAPACITY);
  const setMembers = (indexes: number[]): void =>
    LIST_HEADER.write(header, 0, { party: Array.from({ length: PARTY_SIZE }, (_, at) => indexes[at] ?? NOWHERE) });
  const indexOf = (place: Place): number =>
    isInParty(place) ? members()[place.party] : place.box * boxes.slots + place.slot;

  function entry(index: number): Uint8Array {
    const { box, slot } = placeAt(boxes, index);
    return boxes.slot(save, box, slot);
  }

  const isEmpty = (index: number): boolean => slots.read(entry(index)) === 'empty';
  const everyIndex = (): number[] => Array.from({ length: CAPACITY }, (_, index) => index);

  function repoint(replace: (index: number) => number): void {
    const moved = members().map(replace);
    setMembers(moved.filter((index) => index !== NOWHERE));
    LIST_HEADER.write(header, 0, { partner: replace(LIST_HEADER.read(header).partner) });
  }

  function swapEntries(a: number, b: number): void {
    swapBytes(entry(a), entry(b));
    const replacements = new Map([
      [a, b],
      [b, a],
    ]);
    repoint((index) => replacements.get(index) ?? index);
  }

  /** Puts an entry at a position in the party. Whoever was there takes its old position, or leaves the party. */
  function join(index: number, position: number): void {
    const party = members();
    const oldPosition = party.indexOf(index);
    if (position >= party.length) {
      setMembers([...party.filter((member) => member !== index), index]);
      return;
    }
    if (oldPosition >= 0) party[oldPosition] = party[position];
    party[position] = index;
    setMembers(party);
  }

  return {
    partyCount: () => members().length,
    slot: (place) => entry(indexOf(place)),
    growParty() {
      const free = everyIndex().find(isEmpty);
      if (free === undefined) throw new SavekitError('boxes-full', `all ${CAPACITY} slots are taken`);
      setMembers([...members(), free]);
    },
    clear(place) {
      const cleared = indexOf(place);
      slots.clear(entry(cleared));
      repoint((index) => (index === cleared ? NOWHERE : index));
    },
    move(from, to) {
      const [source, target] = [indexOf(from), indexOf(to)];
      if (isInParty(to)) join(source, to.party);
      else if (!isInParty(from)) swapEntries(source, target);
      else if (source !== target && !isEmpty(target)) join(target, from.party);
      else {
        setMembers(members().filter((member) => member !== source));
        swapEntries(source, target);
      }
    },
    check(): Finding[] {
      const { length } = LIST_HEADER.read(header);
      if (everyIndex().every((index) => isEmpty(index) === index >= length)) return [];
      const message = `the list of Pokémon has gaps, or is not ${length} long as its header says`;
      const hint = 'a repair mends it, as does any edit of the party or the boxes';
      return [{ severity: 'warning', code: 'bad-list', path: 'boxes', message, hint }];
    },
    finish() {
      const occupied = everyIndex().filter((index) => !isEmpty(index));
      for (const [packed, index] of occupied.entries()) {
        if (packed !== index) swapEntries(packed, index);
      }
      LIST_HEADER.write(header, 0, { length: occupied.length });
    },
  };
}
