// A "state" is the ciphertext of one position in one save. Two states, one of them empty, give a Pokémon but not
// which state held it. A state that gives a Pokémon with each of two others must be the empty one, and that unlocks
// the position.

import { readU16 } from '@savekit/bytes';
import { bytesOf, sameWords, type Words } from '../words';
import { ENTITY } from './entity';
import type { Match, PositionReader } from './reader';

/** What a key knows of a position: its keystream, or else up to two states. */
export interface Knowledge {
  readonly keystream?: Words;
  readonly states: readonly Words[];
}

interface Occupant {
  readonly match: Match;
  readonly state: Words;
}

/** The stored bytes, as ranges, that are zero in every empty content found in real saves. */
const NEVER_SET_WHEN_EMPTY = [
  [0x08, 0x40],
  [0x4c, 0x78],
  [0xac, 0xe0],
];

/** Whether two states cannot both be empty, or be one state and a damaged copy of it. */
function areTwoOccupants(a: Occupant, b: Occupant): boolean {
  if (a.state[0] !== b.state[0]) return true;
  const changed = NEVER_SET_WHEN_EMPTY.some(([from, to]) => !sameWords(a.state, b.state, from / 4, (to - from) / 4));
  return changed && a.match.isPlausible && b.match.isPlausible;
}

/** The keystream that follows if `empty` is the empty one among `states`, provided that they prove it so. */
function keystreamIfEmpty(empty: Words, states: readonly Words[], reader: PositionReader): Words | undefined {
  const occupants: Occupant[] = [];
  let isProved = false;
  for (const state of states) {
    const match = reader.matchPair(empty, state);
    if (!match) continue;
    const occupant = { match, state };
    isProved ||= occupants.some((other) => areTwoOccupants(occupant, other));
    occupants.push(occupant);
  }
  if (!isProved) return undefined;
  const isSuspect = occupants.some(({ match }) => match.isSuspect);
  if (isSuspect && reader.regions?.suspect(empty, states)?.isLikely) return undefined;
  const surest = occupants.findLast(({ match }) => match.sure);
  return surest && reader.keystreamOf(empty, surest.match);
}

function findKeystream(states: readonly Words[], reader: PositionReader): Words | undefined {
  for (const empty of states) {
    const keystream = keystreamIfEmpty(empty, states, reader);
    if (keystream) return keystream;
  }
  return undefined;
}

function findPair(states: readonly Words[], reader: PositionReader): Words[] | undefined {
  for (let second = 1; second < states.length; second++) {
    const first = states.slice(0, second).find((state) => reader.matchPair(state, states[second]));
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

/** The distinct states, oldest first. One just seen replaces its record, which another tool may have altered. */
function allStates(recorded: readonly Words[], seen: readonly Words[], reader: PositionReader): Words[] {
  const states = [...recorded];
  for (const state of seen) {
    const index = states.findIndex((other) => reader.isSameState(state, other));
    states[index < 0 ? states.length : index] = state;
  }
  return states;
}

/** What is known of a position after seeing some states of it: `known` itself if they add nothing. */
export function learn(known: Knowledge, seen: readonly Words[], reader: PositionReader): Knowledge {
  if (known.keystream) return known;
  const states = allStates(known.states, seen, reader);
  const recorded = known.states.length;
  if (states.length === recorded) return known;
  const keystream = states.length > 2 ? findKeystream(states, reader) : undefined;
  if (keystream) return { keystream, states: [] };
  const kept = statesToKeep([...known.states, ...states.slice(recorded)], reader);
  return kept.every((state) => known.states.includes(state)) ? known : { states: kept };
}
