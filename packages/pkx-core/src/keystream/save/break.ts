// Makes a save key from two backups. The first was saved twice, so both of its slots hold the same boxes. If the
// second was saved once, one slot changed and the key is new-style; if twice, both changed and it is old-style.

import { crc32, type Finding, SavekitError } from '@savekit/bytes';
import { type EncryptedFile, otherFlag, slotBoxes, slotFlag, stampBytes } from '../files/encrypted';
import { openPair } from '../files/pair';
import { GAMES, type GameLayout, GENERATIONS, namePositions, POSITION_WORDS, positionIn } from '../games';
import { assertKeyFits, emptyKey, SAVE_FIELDS, type SaveKey } from '../keys/key';
import type { KeyBreak } from '../keys/outcome';
import { learn } from '../position/learn';
import { warning } from '../warning';
import { bytesOf, sameWords, type Words, xor } from '../words';
import { SaveKeyDraft } from './draft';
import { mergeSaveKeys } from './merge';
import { type Change, findBlank, keystreamsOf, MOVES, wasMoved, wasReplaced } from './moved';

type Pair = readonly [first: EncryptedFile, second: EncryptedFile];

/** Where the six Pokémon were seen to move. */
interface Sighting {
  readonly layout: GameLayout;
  readonly slots: readonly [Change, Change];
  /** For each save slot, whether it shows all six moves. */
  readonly moved: readonly boolean[];
}

/** A key made from one pair alone. */
interface FreshKey {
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

function makeKey(pair: Pair): FreshKey {
  const sighting = findMoves(pair);
  return sighting.moved.includes(false) ? makeNewStyle(pair, sighting) : makeOldStyle(pair, sighting);
}

/** Whether what a key has learned for certain shows that a fresh one was made with its backups the wrong way round. */
function provesReversed(known: SaveKeyDraft, fresh: SaveKeyDraft): boolean {
  if (!fresh.isNewStyle) return false;
  if (known.isNewStyle) return known.fields.orderProven !== 0 && known.fields.slot1Flag !== fresh.fields.slot1Flag;
  return MOVES.flat().some((position) => {
    const [learned, assumed] = [known.knowledge(position).keystream, fresh.knowledge(position).keystream];
    return learned && assumed && !fresh.reader.isSameState(learned, assumed);
  });
}

function warningsFor(key: SaveKey, { strays }: FreshKey): Finding[] {
  if (!new SaveKeyDraft(key).isNewStyle) {
    const message = 'the game was saved twice in step 5, so the key is old-style: save twice before every backup';
    return [warning('old-style-key', message, 'to upgrade the key, repeat the procedure and save only once in step 5')];
  }
  if (strays.length === 0) return [];
  const message = `more than the six Pokémon changed between the backups: ${namePositions(strays)}`;
  const hint = 'that is harmless if you changed them in step 4. If not, step 2 lacked its second save: start again';
  return [warning('other-changes', message, hint)];
}

function improveKey(pair: Pair, given: FreshKey, known: SaveKeyDraft): KeyBreak<SaveKey> {
  const fresh = provesReversed(known, given.draft) ? makeKey([pair[1], pair[0]]) : given;
  const { draft, strays } = fresh;
  const isTurned = known.isNewStyle && draft.isNewStyle && known.fields.slot1Flag !== draft.fields.slot1Flag;
  // A retry must be able to mend a bad key, but a pair with stray changes is the likelier of the two to be at fault.
  const prefersFresh = isTurned || strays.length === 0;
  if (prefersFresh && draft.isNewStyle && known.fields.orderProven) draft.setFields({ orderProven: 1 });
  const key = prefersFresh ? mergeSaveKeys(draft.key, known.key) : mergeSaveKeys(known.key, draft.key);
  const warnings = warningsFor(key, fresh);
  if (isTurned) {
    const message = 'the key had been made with the backups in the other order, and now follows this one';
    warnings.push(warning('order-changed', message, 'the backup from step 3 goes first, the one from step 6 second'));
  }
  const isUpgraded = isTurned || (draft.isNewStyle && !known.isNewStyle);
  return { key, result: isUpgraded ? 'upgraded' : 'unchanged', warnings };
}

/**
 * Makes a save key from the procedure's two backups, keeping all that `known` has learned. The pair cannot show which
 * came first, so the order given is assumed until a later backup proves or corrects it.
 */
export function breakSaveKey(first: Uint8Array, second: Uint8Array, known?: SaveKey): KeyBreak<SaveKey> {
  const pair = openPair(first, second, 'encrypted-save');
  if (known) assertKeyFits(known, pair[0]);
  const fresh = makeKey(pair);
  if (known) return improveKey(pair, fresh, new SaveKeyDraft(known));
  return { key: fresh.draft.key, result: 'created', warnings: warningsFor(fresh.draft.key, fresh) };
}
