import type { Finding } from '@savekit/bytes';
import type { Pokemon } from '../../entity/pokemon';
import { readDecrypted } from '../../entity/read';
import { openEncrypted } from '../files/encrypted';
import { GENERATIONS, type Generation } from '../games';
import { assertKeyFits, type VideoKey } from '../keys/key';
import { warning } from '../warning';
import { nameTeams, readTeam, teamKeystreams, teamsIn } from './teams';

/** A member of a team in a battle video. */
export interface TeamPokemon extends Pokemon {
  readonly slot: number;
  /** The decrypted entity, at party size. */
  readonly bytes: Uint8Array;
}

/** The teams of a battle video. */
export interface VideoDump {
  readonly kind: 'battle-video';
  readonly generation: Generation;
  readonly stamp: string;
  /** The player's own team first. A team that the key lacks is an empty list. */
  readonly teams: TeamPokemon[][];
  readonly key: VideoKey;
  readonly warnings: Finding[];
}

function unreadableWarning(teams: readonly number[]): Finding {
  const hint = 'if the video is sound, the key is not: make it again, giving the video from step 2 first';
  return warning('unreadable-team', `the key cannot read all of ${nameTeams(teams)}`, hint);
}

/** Reads the teams of an encrypted battle video. */
export function dumpBattleVideo(bytes: Uint8Array, key: VideoKey): VideoDump {
  const video = openEncrypted(bytes, 'battle-video');
  assertKeyFits(key, video);
  const { stamp, generation } = key;
  const keystreams = teamKeystreams(key);
  const read = teamsIn(video).map((team, index) => keystreams[index] && readTeam(team, keystreams[index]));
  const teams = read.map((team) =>
    (team?.members ?? []).map((entity, slot) =>
      Object.assign(readDecrypted(GENERATIONS[generation].format, entity), { slot, bytes: entity }),
    ),
  );
  const unreadable = read.flatMap((team, index) => (team && !team.isWhole ? [index] : []));
  const warnings = unreadable.length > 0 ? [unreadableWarning(unreadable)] : [];
  return { kind: 'battle-video', generation, stamp, teams, key, warnings };
}
