// A "state" is the ciphertext of one position in one save. Two states, one of them empty, give a Pokémon but not
// which state held it. A state that gives a Pokémon with each of two others must be the empty one, and that unlocks
// the position.

import { readU16 } from '@savekit/bytes';
import { bytesOf, sameWords, type Words, wordsOf, xor } from '../words';
import { ENTITY, encrypted } from './entity';
import { isPlausible } from './plausible';
import type { PositionReader, Reading } from './reader';

/** What a key knows of a position: its keystream, or else up to two states. */
export interface Knowledge {
  readonly keystream?: Words;
  readonly states: readonly Words[];
}

interface Occupant extends Reading {
  readonly state: Words;
}

/** The stored bytes, as ranges, that are zero in every empty content found in real saves. */
const NEVER_SET_WHEN_EMPTY = [
  [0x08, 0x40],
  [0x4c, 0x78],
  [0xac, 0xe0],
];

/** The keystream under which `state` shows a decrypted entity. */
export function keystreamFor(state: Words, entity: Uint8Array): Words {
  return xor(state, wordsOf(encrypted(entity)));
}

/** Whether two states cannot both be empty, or be one state and a damaged copy of it. */
function areTwoOccupants(a: Occupant, b: Occupant): boolean {
  if (a.state[0] !== b.state[0]) return true;
  const changed = NEVER_SET_WHEN_EMPTY.some(([from, to]) => !sameWords(a.state, b.state, from / 4, (to - from) / 4));
  return changed && isPlausible(a.entity) && isPlausible(b.entity);
}

function findKeystream(states: readonly Words[], reader: PositionReader): Words | undefined {
  for (const empty of states) {
    const occupants = states.flatMap((state) => {
      const reading = reader.readPair(empty, state);
      return reading ? [{ ...reading, state }] : [];
    });
    if (!occupants.some((a) => occupants.some((b) => areTwoOccupants(a, b)))) continue;
    const { state, entity } = occupants.find((occupant) => occupant.sure) ?? occupants[0];
    return keystreamFor(state, entity);
  }
  return undefined;
}

function findPair(states: readonly Words[], reader: PositionReader): Words[] | undefined {
  for (let second = 1; second < states.length; second++) {
    const first = states.slice(0, second).find((state) => reader.readPair(state, states[second]));
    if (first) return [first, states[second]];
  }
  return undefined;
}

/** Whether a state that pairs with nothing is another Pokémon, worth keeping until the position is seen empty. */
function isAnotherOccupant(state: Words, kept: Words): boolean {
  return state[0] !== kept[0] && readU16(bytesOf(state), ENTITY.sanity) === readU16(bytesOf(kept), ENTITY.sanity);
}

/** The two states to remember. A pair that gives a Pokémon is never given up, and older states come first. */
function statesToKeep(states: readonly Words[], reader: PositionReader): Words[] {
  if (states.length === 1) return [...states];
  const other = states.find((state) => isAnotherOccupant(state, states[0]));
  return findPair(states, reader) ?? (other ? [states[0], other] : [states[0]]);
}

function withNewStates(states: readonly Words[], more: readonly Words[], reader: PositionReader): Words[] {
  const all = [...states];
  for (const state of more) {
    if (!all.some((other) => reader.isSameState(state, other))) all.push(state);
  }
  return all;
}

/** What is known of a position after seeing some states of it: `known` itself if they add nothing. */
export function learn(known: Knowledge, seen: readonly Words[], reader: PositionReader): Knowledge {
  if (known.keystream) return known;
  const states = withNewStates(known.states, seen, reader);
  if (states.length === known.states.length) return known;
  // States just seen go first: unlike remembered ones they are untouched, so they give the exact keystream.
  const keystream = states.length > 2 && findKeystream(withNewStates([], [...seen, ...known.states], reader), reader);
  if (keystream) return { keystream, states: [] };
  const kept = statesToKeep(states, reader);
  return kept.every((state) => known.states.includes(state)) ? known : { states: kept };
}
