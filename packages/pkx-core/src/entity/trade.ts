// What the games change in a Pokémon when it reaches another save.

import { speciesInfo } from '../data/index';
import { DEFAULT_DATE } from './create';
import { applyEdit } from './edit/edit';
import type { GameDate, Memory, OriginalTrainer, Pokemon, PokemonFormat, ReadPokemonOptions } from './pokemon';
import { closeRecord, type OpenRecord, openRecord, pokemonIn } from './record';
import { LINK_TRADE_MEMORY } from './siblings';
import { readSlot, storeSlot } from './slot';

/** Where each game says that a traded egg came from. */
const LINK_TRADE_LOCATIONS: Partial<Record<PokemonFormat, number>> = {
  pk4: 2002,
  pk5: 30003,
  pk6: 30002,
  pk7: 30002,
  pk8: 30002,
  pb8: 30001,
};

/** The place that a memory calls "somewhere". */
const SOMEWHERE = 9;

const NO_MEMORY: Memory = { id: 0, intensity: 0, feeling: 0, variable: 0 };

function isOriginalTrainer(pokemon: Pokemon, { name, tid, sid, gender = pokemon.otGender }: OriginalTrainer): boolean {
  return name === pokemon.otName && tid === pokemon.tid && sid === pokemon.sid && gender === pokemon.otGender;
}

function firstMemory({ spec }: OpenRecord): Memory | undefined {
  if (spec.id === 'pk6') return { ...NO_MEMORY, id: LINK_TRADE_MEMORY, intensity: 1, variable: SOMEWHERE };
  // Gen 7 makes no memories, and the one from Pokémon Bank helps to tell a PK7 from a PK6.
  return spec.generation === 8 ? NO_MEMORY : undefined;
}

/** Puts a trainer's country at the head of Gen 6's list of the last five. */
export function rememberCountry({ spec, view }: OpenRecord, country: number, subregion: number): void {
  const slots = spec.layout.extras['past countries'];
  const past = [(country << 8) | subregion, ...slots.map((slot) => readSlot(view, slot))];
  for (const [index, slot] of slots.entries()) storeSlot(view, slot, past[index]);
}

function handOver(record: OpenRecord, pokemon: Pokemon, trainer: OriginalTrainer): void {
  const { spec, view } = record;
  const { name, gender = 0, language = pokemon.language, country, subregion = 0 } = trainer;
  if (pokemon.handler?.name === name && pokemon.handler.gender === gender) {
    applyEdit(record, { handler: { isCurrent: true } });
    return;
  }
  const base = speciesInfo(spec.group, pokemon.species, pokemon.form)?.baseFriendship;
  applyEdit(record, {
    handler: {
      name,
      gender,
      isCurrent: true,
      // Friendship counts towards the stats in Let's Go, which carries it over.
      friendship: spec.id === 'pb7' ? pokemon.friendship : base,
      language: spec.layout.handler?.language && language,
      memory: firstMemory(record),
    },
  });
  const [handlerAffection] = spec.layout.extras.affection ?? [];
  if (handlerAffection) storeSlot(view, handlerAffection, 0);
  if (spec.id === 'pk6' && country !== undefined) rememberCountry(record, country, subregion);
}

/**
 * A copy of a record as it would be after a trade to `trainer`: from Gen 6 on it has a new handler, or is back with
 * its original trainer, and from Gen 4 on an egg says that it came by trade on `options.today`. Nothing evolves.
 */
export function tradePokemon(
  bytes: Uint8Array,
  trainer: OriginalTrainer,
  options: ReadPokemonOptions & { readonly today?: GameDate | undefined } = {},
): Uint8Array<ArrayBuffer> {
  const record = openRecord(bytes, options);
  const pokemon = pokemonIn(record);
  const isHome = isOriginalTrainer(pokemon, trainer);
  const metLocation = LINK_TRADE_LOCATIONS[record.spec.id];
  if (pokemon.isEgg) {
    const isNewlyTraded = !isHome && metLocation !== undefined && metLocation !== pokemon.metLocation;
    const metDate = options.today ?? pokemon.eggDate ?? DEFAULT_DATE;
    if (isNewlyTraded) applyEdit(record, { metLocation, metDate });
  } else if (pokemon.handler) {
    // Another game of the same player's is another trainer.
    const isSameGame = trainer.game === undefined || trainer.game === pokemon.originalGame || !pokemon.handler.name;
    if (isHome && isSameGame) applyEdit(record, { handler: { isCurrent: false } });
    else handOver(record, pokemon, trainer);
  }
  return closeRecord(record);
}
