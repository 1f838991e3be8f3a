// Two videos cannot show which came first: swapped, they are a perfect run of the procedure under a rival keystream,
// which differs in a team's first two places. So a key keeps both until another video fits only one. The rivals follow
// keysavcore's part of the file, in a trailer that it ignores: a magic number, then a note for each team.

import { isFilledWith, layout, raw, readU32, u32 } from '@savekit/bytes';
import { type BackupGeneration, GENERATIONS, TEAM_ENTITY_SIZE, TEAM_SIZE } from '../games';
import { KEY_HEADER, keySize, type VideoKey } from '../keys/key';
import { bytesOf, type Words, wordsOf } from '../words';

/** What a key knows of one team. */
export interface TeamKey {
  readonly keystream: Words;
  /** `unknown` in another tool's key, which has no rival to fall back on. */
  readonly order: (typeof ORDERS)[number];
  /** While the order is assumed, the keystream that the other order gives. */
  readonly rival?: Words;
}

/** By their number in a note. Where two keys have a team, the higher wins. */
const ORDERS = ['unknown', 'assumed', 'proven'] as const;

/** "SKVO", for Savekit video order. */
const TRAILER_MAGIC = 0x4f564b53;
const TRAILER = layout('the video key trailer', 4, { magic: u32(0) });

const RIVAL_SIZE = 2 * TEAM_ENTITY_SIZE;
const NOTE = layout("a team's order note", 4 + RIVAL_SIZE, { order: u32(0), rival: raw(4, RIVAL_SIZE) });

const keystreamAt = (team: number): number => KEY_HEADER.size + team * TEAM_SIZE;
const noteAt = (generation: BackupGeneration, team: number): number =>
  keySize('video', generation) + TRAILER.size + team * NOTE.size;
const sizeWithTrailer = (generation: BackupGeneration): number =>
  noteAt(generation, GENERATIONS[generation].teamOffsets.length);

/** How many bytes of a video key's file belong to the key, counting the trailer if it has a whole one. */
export function videoKeySize(file: Uint8Array, generation: BackupGeneration): number {
  const [bare, whole] = [keySize('video', generation), sizeWithTrailer(generation)];
  return file.length >= whole && readU32(file, bare) === TRAILER_MAGIC ? whole : bare;
}

function readTeamKey({ bytes, generation }: VideoKey, team: number): TeamKey | undefined {
  const stored = bytes.subarray(keystreamAt(team), keystreamAt(team + 1));
  if (isFilledWith(stored, 0)) return undefined;
  const keystream = wordsOf(stored);
  if (bytes.length < sizeWithTrailer(generation)) return { keystream, order: 'unknown' };
  const note = NOTE.read(bytes, noteAt(generation, team));
  const order = ORDERS[note.order] ?? 'unknown';
  if (order !== 'assumed') return { keystream, order };
  const rival = keystream.slice();
  bytesOf(rival).set(note.rival);
  return { keystream, order, rival };
}

/** What a key knows of each team, or undefined where it lacks one. */
export function teamKeys(key: VideoKey): (TeamKey | undefined)[] {
  return GENERATIONS[key.generation].teamOffsets.map((_, team) => readTeamKey(key, team));
}

/** Whether the key has each team. */
export function knownTeams(key: VideoKey): boolean[] {
  return teamKeys(key).map((team) => team !== undefined);
}

/** A key with the given teams replaced: `key` itself if there are none. */
export function withTeams(key: VideoKey, teams: readonly (TeamKey | undefined)[]): VideoKey {
  if (!teams.some(Boolean)) return key;
  const { generation } = key;
  const hasNotes = teams.some((team) => team && team.order !== 'unknown');
  const bytes = new Uint8Array(hasNotes ? sizeWithTrailer(generation) : key.bytes.length);
  bytes.set(key.bytes);
  if (hasNotes) TRAILER.write(bytes, keySize('video', generation), { magic: TRAILER_MAGIC });
  for (const [index, team] of teams.entries()) {
    if (!team) continue;
    bytes.set(bytesOf(team.keystream), keystreamAt(index));
    if (team.order === 'unknown') continue;
    const rival = team.rival ? bytesOf(team.rival).subarray(0, RIVAL_SIZE) : new Uint8Array(RIVAL_SIZE);
    NOTE.write(bytes, noteAt(generation, index), { order: ORDERS.indexOf(team.order), rival });
  }
  return { ...key, bytes };
}

/** `a` with the teams that only `b` has, or whose order `b` knows better. */
export function mergeVideoKeys(a: VideoKey, b: VideoKey): VideoKey {
  const standing = (team: TeamKey | undefined): number => (team ? ORDERS.indexOf(team.order) : -1);
  const held = teamKeys(a);
  const better = teamKeys(b).map((team, index) => (standing(team) > standing(held[index]) ? team : undefined));
  return withTeams(a, better);
}
