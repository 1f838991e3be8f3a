// The shapes of `pkx show --json`. Scripts depend on them: add keys, but change none.

import type { Dump, Names, Pokemon } from '@pkx/core';
import type { Contents, Holding } from '../input/contents';
import { namesOf } from './named';

/** A Pokémon as the library reads it, with the names of its numbers if a language was asked for. */
const withNames = (pokemon: Pokemon, names?: Names): object =>
  names ? { ...pokemon, names: namesOf(pokemon, names) } : pokemon;

function boxesOf(holdings: readonly Holding[], names?: Names): object[] {
  const boxed = holdings.filter(({ place }) => place && 'box' in place);
  return boxed.map(({ place, pokemon, ghost = false }) => ({ ...place, ghost, ...withNames(pokemon, names) }));
}

function dumpJson(dump: Dump, holdings: readonly Holding[], names?: Names): object {
  const { kind, generation, findings } = dump;
  if (dump.kind === 'battle-video') {
    const membersOf = (team: number) => holdings.filter(({ place }) => place && 'team' in place && place.team === team);
    const teams = dump.teams.map((_, team) => membersOf(team).map(({ pokemon }) => withNames(pokemon, names)));
    return { kind, generation, stamp: dump.stamp, teams, findings };
  }
  const keyed = dump.kind === 'encrypted-save' ? { stamp: dump.stamp, positions: dump.positions } : {};
  return { kind, generation, game: dump.game, boxes: boxesOf(holdings, names), ...keyed, findings };
}

/** What a file holds, as one object. */
export function toJson(contents: Contents, names?: Names): object {
  const { holdings } = contents;
  switch (contents.kind) {
    case 'entity':
      return { kind: 'entity', encrypted: contents.encrypted, pokemon: withNames(holdings[0].pokemon, names) };
    case 'gift':
      return { kind: 'gift', ...contents.gift };
    case 'save': {
      const party = contents.save.party.map((member) => withNames(member, names));
      return { ...contents.save, party, boxes: boxesOf(holdings, names), gifts: contents.reader.getGifts() };
    }
    case 'bank': {
      return { kind: 'bank', ...contents.bank, boxes: boxesOf(holdings, names) };
    }
    case 'backup':
      return dumpJson(contents.dump, holdings, names);
  }
}
