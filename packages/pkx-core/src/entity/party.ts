// Keeps the stored level, stats and HP in step with the fields that they come from.

import { SavekitError } from '@savekit/bytes';
import { PK3_MAIL_OFFSET } from './layouts/gen3';
import type { Pokemon, ReadPokemonOptions } from './pokemon';
import { closeRecord, type OpenRecord, openRecord, pokemonIn } from './record';
import { readSlot, storeSlot } from './slot';
import { combatPower, STAT_KEYS } from './stats';

const NO_MAIL = 0xff;

function storeStats({ spec: { layout }, view }: OpenRecord, pokemon: Pokemon): void {
  storeSlot(view, layout.party.level, pokemon.level);
  for (const key of STAT_KEYS) storeSlot(view, layout.party.stats[key], pokemon.stats[key]);
  if (layout.combatPower && pokemon.awakeningValues) {
    storeSlot(view, layout.combatPower, combatPower(pokemon, pokemon.awakeningValues));
  }
}

/** Stores new stats after an edit. Full HP stays full, and any other amount is kept if it fits. */
export function updateParty(record: OpenRecord, before: Pokemon, after: Pokemon): void {
  const { hp } = record.spec.layout.party;
  const oldHp = readSlot(record.view, hp);
  // Many exported files have party data that was never filled in: 0 of 0 HP, which is not a fainted Pokémon.
  const wasFull = oldHp >= (before.party?.stats.hp ?? before.stats.hp);
  storeStats(record, after);
  storeSlot(record.view, hp, wasFull ? after.stats.hp : Math.min(oldHp, after.stats.hp));
}

/** Stores fresh stats, with full HP and no status. */
function healParty(record: OpenRecord): void {
  const { party } = record.spec.layout;
  const pokemon = pokemonIn(record);
  storeStats(record, pokemon);
  storeSlot(record.view, party.hp, pokemon.stats.hp);
  if (party.status) storeSlot(record.view, party.status, 0);
}

/** Fills in the party data of a record that had none. */
export function addParty(record: OpenRecord): void {
  if (record.spec.id === 'pk3') record.bytes[PK3_MAIL_OFFSET] = NO_MAIL;
  healParty(record);
}

/** A record at box or party size, encrypted if it was. At party size it has fresh stats, full HP and no status. */
export function resizePokemon(
  bytes: Uint8Array,
  size: 'box' | 'party',
  options?: ReadPokemonOptions,
): Uint8Array<ArrayBuffer> {
  if (size !== 'box' && size !== 'party') {
    throw new SavekitError('out-of-range', `size must be "box" or "party", not ${JSON.stringify(size)}`, {
      key: 'size',
    });
  }
  const opened = openRecord(bytes, options);
  const { boxSize, partySize } = opened.spec;
  const record = { ...opened, size: size === 'box' ? boxSize : partySize };
  if (record.size > opened.size) addParty(record);
  else if (size === 'party') healParty(record);
  return closeRecord(record);
}
