import { copyBytes, type Finding } from '@savekit/bytes';
import type { Pokemon } from '../../entity/pokemon';
import { readDecrypted } from '../../entity/read';
import { openEncrypted } from '../files/encrypted';
import { type BackupGeneration, GENERATIONS } from '../games';
import { assertKeyFits, type VideoKey } from '../keys/key';
import { warning } from '../warning';
import { teamKeys } from './key';
import { assumedOrderWarnings, readsDifferently, settleOrder } from './order';
import { nameTeams, readTeam, teamsIn, teamsWhere } from './teams';

/** A member of a team in a battle video. */
export interface TeamPokemon extends Pokemon {
  readonly slot: number;
  /** The decrypted entity, at party size. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** The teams of a battle video. */
export interface VideoDump {
  readonly kind: 'battle-video';
  readonly generation: BackupGeneration;
  readonly stamp: string;
  /** The player's own team first. A team that the key lacks is an empty list. */
  readonly teams: TeamPokemon[][];
  /** The key with what this video proved of its order: the same object if that was nothing. */
  readonly key: VideoKey;
  readonly findings: Finding[];
}

function unreadableWarning(teams: readonly number[]): Finding {
  const hint = 'if the video is sound, the key is not: make it again from its two videos';
  return warning('unreadable-team', `the key cannot read all of ${nameTeams(teams)}`, hint);
}

function correctedWarning(): Finding {
  const message = 'this video shows that the key was made with steps 2 and 5 the other way round';
  return warning('order-corrected', message, 'the key has been corrected');
}

/** Reads the teams of an encrypted battle video. Keep the key that comes back. */
export function dumpBattleVideo(bytes: Uint8Array, key: VideoKey): VideoDump {
  const video = openEncrypted(bytes, 'battle-video');
  assertKeyFits(key, video);
  const { stamp, generation } = key;
  const settled = settleOrder(key, video);
  const known = teamKeys(settled);
  const read = teamsIn(video).map((team, index) => known[index] && readTeam(team, known[index].keystream));
  const teams = read.map((team) =>
    (team?.members ?? []).map((entity, slot) =>
      Object.assign(readDecrypted(GENERATIONS[generation].format, entity), { slot, bytes: copyBytes(entity) }),
    ),
  );
  const unreadable = teamsWhere(read, (team) => team?.isWhole === false);
  const findings = assumedOrderWarnings(settled);
  if (readsDifferently(key, settled)) findings.push(correctedWarning());
  if (unreadable.length > 0) findings.push(unreadableWarning(unreadable));
  return { kind: 'battle-video', generation, stamp, teams, key: settled, findings };
}
