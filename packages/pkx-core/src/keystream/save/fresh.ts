// Makes a save key from two backups, taken in the order given. The first was saved twice, so both of its slots hold
// the same boxes. If the second was saved once, one slot changed and the key is new-style; if twice, it is old-style.

import { crc32, SavekitError } from '@savekit/bytes';
import { type EncryptedFile, otherFlag, slotBoxes, slotFlag, stampBytes } from '../files/encrypted';
import { GAMES, type GameLayout, GENERATIONS, namePositions, POSITION_WORDS, positionIn } from '../games';
import { emptyKey, SAVE_FIELDS } from '../keys/key';
import { learn } from '../position/learn';
import { bytesOf, sameWords, type Words, xor } from '../words';
import { SaveKeyDraft } from './draft';
import { type Change, findBlank, findSlips, keystreamsOf, MOVES, wasMoved, wasReplaced } from './moved';

/** The procedure's two backups. */
export type Pair = readonly [first: EncryptedFile, second: EncryptedFile];

/** Where the six Pokémon were seen to move. */
interface Sighting {
  readonly layout: GameLayout;
  readonly slots: readonly [Change, Change];
  /** For each save slot, whether it shows all six moves. */
  readonly moved: readonly boolean[];
}

/** A key made from one pair alone. */
export interface FreshKey {
  readonly draft: SaveKeyDraft;
  /** Other positions that changed. If that was before the first backup, the slot difference is wrong there. */
  readonly strays: readonly number[];
}

function changesIn([first, second]: Pair, layout: GameLayout): [Change, Change] {
  const [before, after] = [slotBoxes(first, layout), slotBoxes(second, layout)];
  return [
    { before: before[0], after: after[0] },
    { before: before[1], after: after[1] },
  ];
}

/** Blames the step that best explains why no slot shows all six moves. */
function explainNoMoves(changes: readonly Change[]): SavekitError {
  const fail = (message: string, hint: string): SavekitError => new SavekitError('no-moved-pokemon', message, { hint });
  for (const change of changes) {
    const left = MOVES.filter(([from]) => wasReplaced(change, from));
    if (left.length === 0) continue;
    const wrong = MOVES.filter((move) => !wasMoved(change, move));
    if (left.length < MOVES.length) {
      const kept = MOVES.filter((move) => !left.includes(move)).map(([from]) => from);
      return fail(
        `no Pokémon left ${namePositions(kept)}`,
        'steps 1, 2 and 4: fill the first six slots of box 1, save twice, and after the first backup move all six',
      );
    }
    return fail(
      `the Pokémon from box 1 did not arrive, in order, at ${namePositions(wrong.map(([, to]) => to))}`,
      'step 4: move each to the same slot of box 2, which must be empty. If you did, step 2 lacked its second save',
    );
  }
  return fail(
    'the first six slots of box 1 are the same in both backups',
    'steps 4 and 5: move the six Pokémon to box 2 and save once before the second backup',
  );
}

function findMoves(pair: Pair): Sighting {
  const sightings = GAMES.filter((layout) => layout.generation === pair[0].generation).map((layout) => {
    const slots = changesIn(pair, layout);
    return { layout, slots, moved: slots.map((change) => MOVES.every((move) => wasMoved(change, move))) };
  });
  const found = sightings.find(({ moved }) => moved.includes(true));
  if (!found) throw explainNoMoves(sightings.flatMap(({ slots }) => slots));
  return found;
}

function changedPositions({ before, after }: Change, { generation }: GameLayout): number[] {
  const changed: number[] = [];
  for (let position = 0; position < GENERATIONS[generation].positions; position++) {
    if (!sameWords(before, after, position * POSITION_WORDS, POSITION_WORDS)) changed.push(position);
  }
  return changed;
}

/** A key that has seen the first backup's second slot. */
function startKey(file: EncryptedFile, layout: GameLayout, change: Change): SaveKeyDraft {
  const key = emptyKey('save', layout.generation, stampBytes(file));
  SAVE_FIELDS.write(key.bytes, 0, { boxOffset: layout.boxOffset, blank: findBlank(change) });
  const draft = new SaveKeyDraft(key, true);
  for (const slip of findSlips(change)) draft.addSlip(slip);
  draft.setFirstStates(change.before);
  return draft;
}

function learnPositions(draft: SaveKeyDraft, boxes: Words, positions: readonly number[]): void {
  for (const position of positions) {
    draft.setKnowledge(position, learn(draft.knowledge(position), [positionIn(boxes, position)], draft.reader));
  }
}

function makeOldStyle([first]: Pair, { layout, slots }: Sighting): FreshKey {
  const draft = startKey(first, layout, slots[1]);
  learnPositions(draft, slots[1].after, changedPositions(slots[1], layout));
  const difference = xor(slots[0].before, slots[1].before);
  if (sameWords(difference, xor(slots[0].after, slots[1].after))) {
    draft.setFields({ slotDigest: crc32(bytesOf(difference)) });
  }
  return { draft, strays: [] };
}

function makeNewStyle([first, second]: Pair, { layout, slots, moved }: Sighting): FreshKey {
  const inSlot1 = moved[0];
  const untouched = slots[inSlot1 ? 1 : 0];
  if (!sameWords(untouched.before, untouched.after)) {
    const places = namePositions(changedPositions(untouched, layout));
    throw new SavekitError('unexpected-changes', `the older save slot should not have changed, but did at ${places}`, {
      hint: 'steps 2 and 5: save twice before the first backup and once after it. If you did, a backup is damaged',
    });
  }
  const difference = xor(slots[0].before, slots[1].before);
  const change = inSlot1 ? { before: slots[1].before, after: xor(slots[0].after, difference) } : slots[1];
  const draft = startKey(first, layout, change);
  draft.setSlotDifference(difference);
  draft.setFields({ slot1Flag: inSlot1 ? slotFlag(second) : otherFlag(slotFlag(second)) });
  for (const move of MOVES) {
    const keystreams = keystreamsOf(change, move, draft.reader);
    for (const [end, position] of move.entries())
      draft.setKnowledge(position, { keystream: keystreams[end], states: [] });
  }
  const strays = changedPositions(change, layout).filter((position) => !draft.knowledge(position).keystream);
  learnPositions(draft, change.after, strays);
  return { draft, strays };
}

/** The key that a pair gives if it is in order. */
export function makeKey(pair: Pair): FreshKey {
  const sighting = findMoves(pair);
  return sighting.moved.includes(false) ? makeNewStyle(pair, sighting) : makeOldStyle(pair, sighting);
}
