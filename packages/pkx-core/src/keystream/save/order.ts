// Which of a key's two backups came first cannot be told from them: swap the two, and they are a perfect run of the
// procedure under another keystream. A key made the wrong way round takes the old save slot for the current one, and
// in one slot the keystream of each move's two positions is "shifted": off by the Pokémon that moved. Later backups
// give that away, since a shifted position shows that Pokémon when empty and noise when another is there.

import type { Finding } from '@savekit/bytes';
import { otherFlag } from '../files/encrypted';
import { positionIn } from '../games';
import { encrypted } from '../position/entity';
import type { Content, Reading } from '../position/reader';
import { warning } from '../warning';
import { type Words, wordsOf, xor } from '../words';
import type { SaveKeyDraft } from './draft';
import { MOVES } from './moved';

const SLOTS = [0, 1] as const;
const SHIFTED_FIELDS = ['shiftedInSlot1', 'shiftedInSlot2'] as const;
const EVERY_MOVE = 2 ** MOVES.length - 1;

/** 0 or 1: the first or second save slot. */
export type Slot = (typeof SLOTS)[number];

/** One position as one save slot shows it. */
interface Place {
  readonly position: number;
  readonly state: Words;
  readonly keystream: Words;
  readonly content: Content;
}

/** One move's two positions, in each save slot. */
type MoveView = readonly [slot1: Place[], slot2: Place[]];

/**
 * `corrected`: the key was reversed and is no longer. `doubtful`: the backup reads as it would under a reversed key.
 * `like-second-backup`: so it does, but so does the procedure's second backup under a sound key.
 */
export type OrderVerdict = 'fine' | 'corrected' | 'doubtful' | 'like-second-backup';

const isReading = (content: Content | undefined): content is Reading => typeof content === 'object';
const isUnreadable = (place: Place): boolean => place.content === 'unreadable';
const isEmpty = (place: Place): boolean => place.content === 'empty';

/** The encryption constant that a position shows: 0 if empty. */
const constantAt = (place: Place): number => place.state[0] ^ place.keystream[0];

function viewMove(draft: SaveKeyDraft, boxes: readonly [Words, Words], index: number): MoveView | undefined {
  const view: MoveView = [[], []];
  for (const position of MOVES[index]) {
    const keystream = draft.knowledge(position).keystream?.slice();
    if (!keystream) return undefined;
    const inSlot1 = xor(positionIn(boxes[0], position), positionIn(draft.slotDifference, position));
    for (const [slot, state] of [inSlot1, positionIn(boxes[1], position)].entries()) {
      view[slot].push({ position, state, keystream, content: draft.reader.read(state, keystream) });
    }
  }
  return view;
}

function showsTwice([from, to]: Place[]): boolean {
  return isReading(from.content) && isReading(to.content) && constantAt(from) === constantAt(to);
}

/** The enciphered Pokémon that, taken out of a slot's keystream, would make both positions readable. */
function findShifts({ reader }: SaveKeyDraft, view: MoveView, slot: Slot): Words[] {
  const [here, there] = [view[slot], view[1 - slot]];
  // Noise is the moved Pokémon XOR another, and the other slot may show either of the two.
  const clues = here.flatMap((place, end) => {
    if (!isUnreadable(place)) return [place.content];
    return [reader.readPair(place.state, there[end].state), ...there.map(({ content }) => content)];
  });
  return clues
    .filter(isReading)
    .filter((reading) => reading.sure)
    .map((reading) => wordsOf(encrypted(reading.entity)))
    .filter((moved) =>
      here.every(({ state, keystream }) => reader.read(xor(state, moved), keystream) !== 'unreadable'),
    );
}

/** The Pokémon that a slot is shifted by, if only one fits or one makes the two slots agree. */
function chooseShift(draft: SaveKeyDraft, view: MoveView, slot: Slot): Words | undefined {
  const shifts = findShifts(draft, view, slot);
  if (shifts.every((moved) => moved[0] === shifts[0][0])) return shifts[0];
  return shifts.find((moved) =>
    view[slot].every((place, end) => (constantAt(place) ^ moved[0]) === constantAt(view[1 - slot][end])),
  );
}

function isProvedShifted(draft: SaveKeyDraft, views: readonly MoveView[], slot: Slot): boolean {
  const hasNoise = (view: MoveView): boolean =>
    view[slot].some((place) => isUnreadable(place) && constantAt(place) !== 0);
  if (views.some((view) => hasNoise(view) && findShifts(draft, view, slot).length > 0)) return true;
  // Once could be a clone that the player has just made.
  return views.filter((view) => showsTwice(view[slot]) && view[1 - slot].every(isEmpty)).length > 1;
}

/** A shifted slot can show neither two empty positions nor two different Pokémon. */
function isProvedRight(view: MoveView): boolean {
  return view.every(
    (places) => places.every(isEmpty) || (places.every((place) => isReading(place.content)) && !showsTwice(places)),
  );
}

function isMirrored([slot1, slot2]: MoveView): boolean {
  const [from, to] = slot1.map(constantAt);
  return (from === 0) !== (to === 0) && from === constantAt(slot2[1]) && to === constantAt(slot2[0]);
}

function looksShifted(view: MoveView): boolean {
  return isMirrored(view) || view.some((places) => places.some(isUnreadable) || showsTwice(places));
}

/** Takes `moved` out of one slot's keystream, with the empty content that makes the result exact if any does. */
function unshift(draft: SaveKeyDraft, view: MoveView, slot: Slot, moved: Words): void {
  for (const [end, { position, state, keystream }] of view[slot].entries()) {
    const [withZeros, withBlank] = draft.reader.empties.map((empty) => xor(moved, empty));
    const zerosFit = xor(state, withZeros).every((word, at) => word === view[1 - slot][end].state[at]);
    const shift = zerosFit ? withZeros : withBlank;
    draft.setSlotDifference(xor(positionIn(draft.slotDifference, position), shift), position);
    if (slot === 1) draft.setKnowledge(position, { keystream: xor(keystream, shift), states: [] });
  }
}

/** Corrects each shifted move whose Pokémon this backup shows. The rest wait for another. */
function correctShifts(draft: SaveKeyDraft, boxes: readonly [Words, Words]): void {
  for (const slot of SLOTS) {
    const field = SHIFTED_FIELDS[slot];
    for (const index of MOVES.keys()) {
      const view = draft.fields[field] & (1 << index) ? viewMove(draft, boxes, index) : undefined;
      const moved = view && chooseShift(draft, view, slot);
      if (!moved) continue;
      unshift(draft, view, slot, moved);
      draft.setFields({ [field]: draft.fields[field] & ~(1 << index) });
    }
  }
}

function judge(draft: SaveKeyDraft, views: readonly MoveView[], current: Slot): OrderVerdict {
  const shifted = SLOTS.filter((slot) => isProvedShifted(draft, views, slot));
  for (const slot of shifted) draft.setFields({ orderProven: true, [SHIFTED_FIELDS[slot]]: EVERY_MOVE });
  // Both slots are shifted if the player moved the six from the second box to the first; the order was then right.
  if (shifted.length === 1) draft.setFields({ slot1Flag: otherFlag(draft.fields.slot1Flag) });
  if (shifted.length > 0) return 'corrected';
  if (views.some(isProvedRight)) draft.setFields({ orderProven: true });
  if (views.length === 0 || draft.fields.orderProven || !views.every(looksShifted)) return 'fine';
  const movedForward = views.every((view) => isMirrored(view) && isEmpty(view[current][0]));
  return movedForward ? 'like-second-backup' : 'doubtful';
}

/** Tests a new-style key's order against both slots' boxes, and corrects the key if they prove it wrong. */
export function checkOrder(draft: SaveKeyDraft, boxes: readonly [Words, Words], current: Slot): OrderVerdict {
  const views = (): MoveView[] =>
    MOVES.map((_, index) => viewMove(draft, boxes, index)).filter((view) => view !== undefined);
  const verdict = draft.fields.orderProven ? 'fine' : judge(draft, views(), current);
  correctShifts(draft, boxes);
  return verdict;
}

/** The warning due for as long as a key's order is not proven. */
export function assumedOrderWarning(): Finding {
  return warning(
    'order-assumed',
    "nothing yet proves that the key's backups were given in order; if they were not, the six moved Pokémon show in the wrong box, and the rest as of the save before",
    'a later backup proves the order or corrects the key: move the six to box 3, save twice, back up and read that',
  );
}

/** The positions that cannot be read in a slot until their shift is corrected. */
export function shiftedPositions(draft: SaveKeyDraft, slot: Slot): number[] {
  return MOVES.filter((_, index) => draft.fields[SHIFTED_FIELDS[slot]] & (1 << index)).flat();
}
