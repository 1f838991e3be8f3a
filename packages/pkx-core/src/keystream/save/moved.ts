// The six Pokémon that the player moves from the first box to the second. Between the two backups, each of their
// twelve positions changes by one Pokémon XOR an empty content, which gives away the blank and then the Pokémon.

import { readU16, readU32, SavekitError } from '@savekit/bytes';
import { blockOrder } from '../../entity/cipher';
import { BOX_ENTITY_SIZE, BOX_POSITIONS, positionIn } from '../games';
import { encryptedZeros, makeBlank } from '../position/blank';
import { BLOCK_D, BLOCK_SIZE, decrypted, ENTITY, encrypted, isIntact, LOCATION_SIZE } from '../position/entity';
import { PositionReader } from '../position/reader';
import { slipIn } from '../position/region';
import { bytesOf, type Words, wordsOf, xor } from '../words';

/** Where one Pokémon is moved from and to. */
export type Move = readonly [from: number, to: number];

export const MOVES: readonly Move[] = [0, 1, 2, 3, 4, 5].map((slot) => [slot, BOX_POSITIONS + slot]);

/** One save slot's boxes in the two backups. */
export interface Change {
  readonly before: Words;
  readonly after: Words;
}

function differenceAt({ before, after }: Change, position: number): Words {
  return xor(positionIn(before, position), positionIn(after, position));
}

/** Whether one entity was swapped for another here: the encryption constant changed, and the zeros after it did not. */
export function wasReplaced(change: Change, position: number): boolean {
  const difference = differenceAt(change, position);
  return difference[0] !== 0 && readU16(bytesOf(difference), ENTITY.sanity) === 0;
}

/** Whether the same encryption constant left one position and arrived at the other. */
export function wasMoved(change: Change, [from, to]: Move): boolean {
  return wasReplaced(change, from) && differenceAt(change, from)[0] === differenceAt(change, to)[0];
}

/** The blanks that the twelve positions suggest, with repeats. */
function suggestBlanks(change: Change): Uint8Array[] {
  const zeros = wordsOf(encryptedZeros(BOX_ENTITY_SIZE));
  return MOVES.flat().flatMap((position) => {
    const entity = decrypted(bytesOf(xor(differenceAt(change, position), zeros)));
    // A Pokémon caught here carries the location. Any other shows it in the block stored last, over mostly zeros.
    const lastBlock = blockOrder(readU32(entity, 0)).indexOf(BLOCK_D);
    const offsets = [ENTITY.location, ENTITY.location - (BLOCK_D - lastBlock) * BLOCK_SIZE];
    return offsets.flatMap((at) => makeBlank(entity.subarray(at, at + LOCATION_SIZE)) ?? []);
  });
}

/** The enciphered blank that explains the most of the twelve positions, and among those is suggested most often. */
export function findBlank(change: Change): Uint8Array {
  const votes = new Map<string, { blank: Uint8Array; count: number }>();
  for (const blank of suggestBlanks(change)) {
    const name = wordsOf(blank).join();
    votes.set(name, { blank, count: (votes.get(name)?.count ?? 0) + 1 });
  }
  const ranked = [...votes.values()]
    .map((vote) => ({ ...vote, explained: countExplained(change, new PositionReader(vote.blank)) }))
    .sort((a, b) => b.explained - a.explained || b.count - a.count);
  if (ranked[0]?.explained >= MOVES.length) return ranked[0].blank;
  throw new SavekitError('unsuitable-pokemon', "the six Pokémon do not give away the game's language and region", {
    hint: 'step 1: use six other Pokémon, caught in this game, and start again',
  });
}

function countExplained({ before, after }: Change, reader: PositionReader): number {
  return MOVES.flat().filter((position) => reader.matchPair(positionIn(before, position), positionIn(after, position)))
    .length;
}

/** For each move, the slip between the blank that it replaced and the one that it left. */
export function findSlips(change: Change): number[] {
  return MOVES.map(([from, to]) => slipIn(xor(differenceAt(change, from), differenceAt(change, to))));
}

/** The keystreams of both positions of a move. */
export function keystreamsOf({ before, after }: Change, move: Move, reader: PositionReader): [Words, Words] {
  const [from, to] = move;
  const showsEmpty = (boxes: Words, position: number, keystream: Words): boolean =>
    isIntact(decrypted(bytesOf(xor(positionIn(boxes, position), keystream))));
  // The position just vacated holds the game's own blank, so its reading is tried first.
  for (const position of move) {
    const reading = reader.readPair(positionIn(before, position), positionIn(after, position));
    if (!reading) continue;
    const moved = wordsOf(encrypted(reading.entity));
    const source = xor(positionIn(before, from), moved);
    const target = xor(positionIn(after, to), moved);
    if (showsEmpty(after, from, source) && showsEmpty(before, to, target)) return [source, target];
  }
  throw new SavekitError('unsuitable-pokemon', `the Pokémon moved from box 1 slot ${from + 1} cannot be read`, {
    hint: `step 1: slot ${from + 1} of box 2 must be empty. If it was, one backup is damaged: start again`,
  });
}
