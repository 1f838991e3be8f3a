import type { Finding } from '@savekit/bytes';
import type { EncryptedFile } from '../files/encrypted';
import type { VideoKey } from '../keys/key';
import { isPokemon } from '../position/entity';
import { warning } from '../warning';
import { sameWords, type Words, xor } from '../words';
import { type TeamKey, teamKeys, withTeams } from './key';
import { entityAt, isVacant, nameTeams, teamsIn, teamsWhere } from './teams';

/** Whether a keystream makes sense of a team's first two places. No member follows an empty place. */
function opens(team: Words, keystream: Words): boolean {
  const stored = xor(team, keystream);
  const [first, second, third] = [0, 1, 2].map((place) => entityAt(stored, place));
  if (!isPokemon(first)) return isVacant(stored, 0) && isVacant(stored, 1);
  return isPokemon(second) || (isVacant(stored, 1) && !isPokemon(third));
}

function proveTeam(team: Words, known: TeamKey | undefined): TeamKey | undefined {
  if (!known?.rival) return undefined;
  const fitting = [known.keystream, known.rival].filter((keystream) => opens(team, keystream));
  return fitting.length === 1 ? { keystream: fitting[0], order: 'proven' } : undefined;
}

/** A key with the order settled for each team of a video that fits only one: `key` itself if there is none. */
export function settleOrder(key: VideoKey, video: EncryptedFile): VideoKey {
  const known = teamKeys(key);
  const proven = teamsIn(video).map((team, index) => proveTeam(team, known[index]));
  return withTeams(key, proven);
}

/** Whether `after` has gained a team, or reads one differently. */
export function readsDifferently(before: VideoKey, after: VideoKey): boolean {
  const old = teamKeys(before);
  return teamKeys(after).some(
    (team, index) => team && !(old[index] && sameWords(old[index].keystream, team.keystream)),
  );
}

/** The warning due while any team's order is only assumed. */
export function assumedOrderWarnings(key: VideoKey): Finding[] {
  const teams = teamsWhere(teamKeys(key), (team) => team?.order === 'assumed');
  if (teams.length === 0) return [];
  const message = `the first two places of ${nameTeams(teams)} assume that the key's videos were given in order, which nothing has yet proved`;
  return [
    warning('order-assumed', message, 'reading a video with other Pokémon proves the order, or corrects the key'),
  ];
}
