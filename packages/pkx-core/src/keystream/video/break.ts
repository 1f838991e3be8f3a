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
import { knownTeams, type TeamKey, teamKeys, withTeams } from './key';
import { assumedOrderWarnings, readsDifferently, settleOrder } from './order';
import { nameTeams, placeIn, readTeam, teamsIn, teamsWhere } from './teams';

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

/** Which way round two videos are taken. `isTurned`: against the order that the key had assumed. */
interface Ordering {
  readonly pairs: readonly TeamPair[];
  readonly isProven: boolean;
  readonly isTurned: boolean;
}

/** A proven team decides the order. Failing that, a pair that adds teams follows the key's; any other is a retry. */
function putInOrder(given: readonly TeamPair[], known: readonly (TeamKey | undefined)[]): Ordering {
  const reversed = given.map(swapped);
  const teamsShowing = (pairs: readonly TeamPair[]): (TeamKey | undefined)[] =>
    known.filter((team, index) => team && showsProcedure(pairs[index], team.keystream));
  const proven = [given, reversed].find((pairs) => teamsShowing(pairs).some((team) => team?.order === 'proven'));
  if (proven) return { pairs: proven, isProven: true, isTurned: false };
  const isOpposed = teamsShowing(reversed).length > 0;
  const addsTeams = given.some((pair, index) => !known[index] && breakTeam(pair));
  return { pairs: isOpposed && addsTeams ? reversed : given, isProven: false, isTurned: isOpposed && !addsTeams };
}

/** What a pair adds to what is known of a team, if anything. */
function improveTeam(pair: TeamPair, known: TeamKey | undefined, isProven: boolean): TeamKey | undefined {
  if (known?.order === 'proven') return undefined;
  if (!isProven && known?.rival && showsProcedure(pair, known.keystream)) return undefined;
  const [keystream, rival] = [breakTeam(pair), breakTeam(swapped(pair))];
  if (!keystream) return undefined;
  return isProven || !rival ? { keystream, order: 'proven' } : { keystream, order: 'assumed', rival };
}

function findingsFor(key: VideoKey, isTurned: boolean): Finding[] {
  const findings = assumedOrderWarnings(key);
  const missing = teamsWhere(knownTeams(key), (isKnown) => !isKnown);
  if (missing.length > 0) {
    const hint = 'a team is added when its player follows steps 1 and 4 too; a later pair of videos can add it';
    findings.push(warning('missing-teams', `the key cannot read ${nameTeams(missing)}`, hint));
  }
  if (isTurned) {
    const message = 'the key had been made with the videos in the other order, and now follows this one';
    findings.push(warning('order-changed', message, 'the video from step 2 goes first, the one from step 5 second'));
  }
  return findings;
}

/**
 * Makes a video key from the procedure's two videos, or adds their teams to `known`. The order given is assumed until
 * another video proves or corrects it.
 */
export function breakVideoKey(first: Uint8Array, second: Uint8Array, known?: VideoKey): KeyBreak<VideoKey> {
  const videos = openPair(first, second, 'battle-video');
  if (known) assertKeyFits(known, videos[0]);
  const [firstTeams, secondTeams] = videos.map(teamsIn);
  const given = firstTeams.map((team, index): TeamPair => [team, secondTeams[index]]);
  if (!given.some(breakTeam)) {
    throw new SavekitError('no-team-found', 'no team in the two videos follows the procedure', {
      hint: 'steps 1 and 4: battle with one Pokémon, then with exactly two: another first, and that same one second',
    });
  }
  const base = videos.reduce(settleOrder, known ?? emptyKey('video', videos[0].generation, stampBytes(videos[0])));
  const old = teamKeys(base);
  const { pairs, isProven, isTurned } = putInOrder(given, old);
  const improved = pairs.map((pair, team) => improveTeam(pair, old[team], isProven));
  const key = withTeams(base, improved);
  const findings = findingsFor(key, isTurned);
  if (!known) return { key, result: 'created', findings };
  return { key, result: readsDifferently(known, key) ? 'upgraded' : 'unchanged', findings };
}
