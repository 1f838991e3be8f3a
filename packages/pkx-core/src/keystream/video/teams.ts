// A battle video holds two teams (Gen 6) or four (Gen 7), the player's own first. Each has six places, and an empty
// place holds enciphered zeros.

import type { EncryptedFile } from '../files/encrypted';
import { GENERATIONS, TEAM_ENTITY_SIZE, TEAM_PLACES, TEAM_SIZE } from '../games';
import { decrypted, hasSpecies, isIntact, isPokemon } from '../position/entity';
import { bytesOf, isZero, type Words, wordsOf, xor } from '../words';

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

/** The decrypted entity at one place of a team whose keystream has been removed. */
export function entityAt(stored: Words, place: number): Uint8Array {
  return decrypted(bytesOf(placeIn(stored, place)));
}

/** Whether a place of such a team is empty, rather than filled or unreadable. */
export function isVacant(stored: Words, place: number): boolean {
  const entity = entityAt(stored, place);
  return (!hasSpecies(entity) && isIntact(entity)) || isZero(placeIn(stored, place));
}

/** Reads a team's ciphertext under a keystream. */
export function readTeam(team: Words, keystream: Words): Team {
  const stored = xor(team, keystream);
  const members: Uint8Array[] = [];
  for (let place = 0; place < TEAM_PLACES; place++) {
    const entity = entityAt(stored, place);
    if (!isPokemon(entity)) return { members, isWhole: isVacant(stored, place) };
    members.push(entity);
  }
  return { members, isWhole: true };
}

/** The numbers of the teams that pass a test. */
export function teamsWhere<T>(teams: readonly T[], passes: (team: T) => boolean): number[] {
  return teams.flatMap((team, index) => (passes(team) ? [index] : []));
}

/** Teams as a player would name them, such as "your team and opponent 2". */
export function nameTeams(teams: readonly number[]): string {
  const names = teams.map((team) => (team === 0 ? 'your team' : `opponent ${team}`));
  const last = names.pop();
  return names.length > 0 ? `${names.join(', ')} and ${last}` : `${last}`;
}
