// A battle video holds two teams (Gen 6) or four (Gen 7), the player's own first. Each has six places, and an empty
// place holds enciphered zeros.

import { copyBytes, isFilledWith } from '@savekit/bytes';
import type { EncryptedFile } from '../files/encrypted';
import { GENERATIONS, TEAM_ENTITY_SIZE, TEAM_PLACES, TEAM_SIZE } from '../games';
import { KEY_HEADER, type VideoKey } from '../keys/key';
import { decrypted, isIntact, isPokemon } from '../position/entity';
import { bytesOf, type Words, wordsOf, xor } from '../words';

const PLACE_WORDS = TEAM_ENTITY_SIZE / 4;

/** A team as a keystream shows it. */
export interface Team {
  /** The decrypted members, up to the first place that is empty or unreadable. */
  readonly members: Uint8Array[];
  /** False if the list ended at an unreadable place. */
  readonly isWhole: boolean;
}

/** The ciphertext of each team. */
export function teamsIn({ body, generation }: EncryptedFile): Words[] {
  return GENERATIONS[generation].teamOffsets.map((offset) => wordsOf(body.subarray(offset, offset + TEAM_SIZE)));
}

/** A view of one place of a team. */
export function placeIn(team: Words, place: number): Words {
  return team.subarray(place * PLACE_WORDS, (place + 1) * PLACE_WORDS);
}

/** Reads a team's ciphertext under a keystream. */
export function readTeam(team: Words, keystream: Words): Team {
  const stored = xor(team, keystream);
  const members: Uint8Array[] = [];
  for (let place = 0; place < TEAM_PLACES; place++) {
    const entity = decrypted(bytesOf(placeIn(stored, place)));
    if (!isPokemon(entity))
      return { members, isWhole: isIntact(entity) || isFilledWith(bytesOf(placeIn(stored, place)), 0) };
    members.push(entity);
  }
  return { members, isWhole: true };
}

/** The keystream of each team, or undefined where the key lacks it. */
export function teamKeystreams({ bytes, generation }: VideoKey): (Words | undefined)[] {
  return GENERATIONS[generation].teamOffsets.map((_, team) => {
    const at = KEY_HEADER.size + team * TEAM_SIZE;
    const keystream = bytes.subarray(at, at + TEAM_SIZE);
    return isFilledWith(keystream, 0) ? undefined : wordsOf(keystream);
  });
}

/** Whether the key has each team. */
export function knownTeams(key: VideoKey): boolean[] {
  return teamKeystreams(key).map((keystream) => keystream !== undefined);
}

/** A key with the given teams' keystreams set: `key` itself if there are none. */
export function withTeams(key: VideoKey, keystreams: readonly (Words | undefined)[]): VideoKey {
  if (!keystreams.some(Boolean)) return key;
  const bytes = copyBytes(key.bytes);
  for (const [team, keystream] of keystreams.entries()) {
    if (keystream) bytes.set(bytesOf(keystream), KEY_HEADER.size + team * TEAM_SIZE);
  }
  return { ...key, bytes };
}

/** `a` with the teams that only `b` has. */
export function mergeVideoKeys(a: VideoKey, b: VideoKey): VideoKey {
  const known = knownTeams(a);
  return withTeams(
    a,
    teamKeystreams(b).map((keystream, team) => (known[team] ? undefined : keystream)),
  );
}

/** Teams as a player would name them, such as "your team and opponent 2". */
export function nameTeams(teams: readonly number[]): string {
  const names = teams.map((team) => (team === 0 ? 'your team' : `opponent ${team}`));
  const last = names.pop();
  return names.length > 0 ? `${names.join(', ')} and ${last}` : `${last}`;
}
