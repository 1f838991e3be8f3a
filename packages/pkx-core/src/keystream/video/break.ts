// Makes a video key from two videos in one storage slot. In the first, a team is one Pokémon; in the second it is
// another and then that one. So the second place changes by that Pokémon XOR enciphered zeros.

import { type Finding, SavekitError } from '@savekit/bytes';
import { stampBytes } from '../files/encrypted';
import { openPair } from '../files/pair';
import { TEAM_ENTITY_SIZE, TEAM_PLACES } from '../games';
import { assertKeyFits, emptyKey, type VideoKey } from '../keys/key';
import type { KeyBreak } from '../keys/outcome';
import { encryptedZeros } from '../position/blank';
import { warning } from '../warning';
import { sameWords, type Words, wordsOf, xor } from '../words';
import { knownTeams, nameTeams, placeIn, readTeam, teamKeystreams, teamsIn, withTeams } from './teams';

type TeamPair = readonly [first: Words, second: Words];

/** Whether a keystream shows a team of one and then a team of two. */
function showsProcedure([first, second]: TeamPair, keystream: Words): boolean {
  const [alone, together] = [readTeam(first, keystream), readTeam(second, keystream)];
  return alone.isWhole && alone.members.length === 1 && together.isWhole && together.members.length === 2;
}

function breakTeam(pair: TeamPair): Words | undefined {
  const [first, second] = pair;
  // A Pokémon that led both teams cancels out, and then any guess at the first place would seem to fit.
  if (placeIn(first, 0)[0] === placeIn(second, 0)[0]) return undefined;
  const empty = wordsOf(encryptedZeros(TEAM_ENTITY_SIZE));
  const stored = new Int32Array(first.length);
  for (let place = 1; place < TEAM_PLACES; place++) placeIn(stored, place).set(empty);
  placeIn(stored, 0).set(xor(xor(placeIn(first, 1), placeIn(second, 1)), empty));
  const keystream = xor(first, stored);
  const restAgree = sameWords(first.subarray(2 * empty.length), second.subarray(2 * empty.length));
  return restAgree && showsProcedure(pair, keystream) ? keystream : undefined;
}

const swapped = ([first, second]: TeamPair): TeamPair => [second, first];

function warningsFor(key: VideoKey, isTurned: boolean): Finding[] {
  const warnings: Finding[] = [];
  const missing = knownTeams(key).flatMap((isKnown, team) => (isKnown ? [] : [team]));
  if (missing.length > 0) {
    const hint = 'a team is added when its player follows steps 1 and 4 too; a later pair of videos can add it';
    warnings.push(warning('missing-teams', `the key cannot read ${nameTeams(missing)}`, hint));
  }
  if (isTurned) {
    const message = 'the key had been made with the videos in the other order, and now follows this one';
    warnings.push(warning('order-changed', message, 'the video from step 2 goes first, the one from step 5 second'));
  }
  return warnings;
}

/** Makes a video key from the procedure's two videos, in that order, or adds their teams to `known`. */
export function breakVideoKey(first: Uint8Array, second: Uint8Array, known?: VideoKey): KeyBreak<VideoKey> {
  const videos = openPair(first, second, 'battle-video');
  if (known) assertKeyFits(known, videos[0]);
  const base = known ?? emptyKey('video', videos[0].generation, stampBytes(videos[0]));
  const old = teamKeystreams(base);
  const [firstTeams, secondTeams] = videos.map(teamsIn);
  const given = firstTeams.map((team, index): TeamPair => [team, secondTeams[index]]);
  const breakable = given.map((pair) => breakTeam(pair) !== undefined);
  if (!breakable.includes(true)) {
    throw new SavekitError('no-team-found', 'no team in the two videos follows the procedure', {
      hint: 'steps 1 and 4: battle with one Pokémon, then with exactly two: another first, and that same one second',
    });
  }
  // Like saves, two videos cannot show their order. A pair that adds teams follows the key's; any other is a retry.
  const isReversed = old.some((keystream, team) => keystream && showsProcedure(swapped(given[team]), keystream));
  const addsTeams = breakable.some((canBreak, team) => canBreak && !old[team]);
  const pairs = isReversed && addsTeams ? given.map(swapped) : given;
  const found = pairs.map((pair, team) => (old[team] && showsProcedure(pair, old[team]) ? undefined : breakTeam(pair)));
  const key = withTeams(base, found);
  const warnings = warningsFor(key, isReversed && !addsTeams);
  if (!known) return { key, result: 'created', warnings };
  return { key, result: key === known ? 'unchanged' : 'upgraded', warnings };
}
