// Saying what a conversion would do, and asking first.

import { groupOfFormat, type Loss, type NameList, type Names, type Pokemon } from '@pkx/core';
import { confirm } from '../controls/dialog';
import { titleOf } from './names';
import type { Arrival } from './storage/storage';

/** The fields whose names do not turn into words by themselves. */
const FIELD_WORDS: Readonly<Record<string, string | undefined>> = {
  pid: 'PID',
  otName: 'trainer name',
  otMemory: 'trainer memory',
  canGigantamax: 'Gigantamax',
  isAlpha: 'alpha status',
  isNoble: 'noble status',
};

/** How many Pokémon a question names before it only counts the rest. */
const MAX_LISTED = 8;

function namesFor(field: string, pokemon: Pokemon, names: Names): NameList | undefined {
  const lists: Record<string, NameList | undefined> = {
    heldItem: names.items(groupOfFormat(pokemon.format)),
    moves: names.moves,
    relearnMoves: names.moves,
    ability: names.abilities,
    ball: names.balls,
    originalGame: names.games,
    metLocation: names.metLocations(pokemon),
    eggLocation: names.eggLocations(pokemon),
  };
  return lists[field];
}

/** A loss in words, such as `held item (Leftovers)`. */
function describeLoss({ field, values }: Loss, pokemon: Pokemon, names: Names): string {
  const words = FIELD_WORDS[field] ?? field.replace(/[A-Z]/g, ' $&').replace('.', ' ').toLowerCase();
  const list = namesFor(field, pokemon, names);
  // A Gen 3 item is renumbered on its way, and reported by its new number.
  const ids = field === 'heldItem' ? [pokemon.heldItem] : values;
  const named = list ? ids.map((id) => list.name(Number(id))) : values;
  return named.length > 0 ? `${words} (${named.join(', ')})` : words;
}

function describeArrival({ pokemon, format, dropped }: Arrival, names: Names): string {
  const losses = dropped.map((loss) => describeLoss(loss, pokemon, names));
  const outcome = losses.length > 0 ? `loses: ${losses.join(', ')}` : 'loses nothing';
  return `${titleOf(pokemon, names)} goes from ${pokemon.format.toUpperCase()} to ${format.toUpperCase()}, and ${outcome}.`;
}

/** Whether to go ahead. The user is asked only if some Pokémon would change format. */
export async function agreeToConvert(arrivals: readonly Arrival[], names: Names): Promise<boolean> {
  const converted = arrivals.filter(({ pokemon, format }) => pokemon.format !== format);
  if (converted.length === 0) return true;
  const worstFirst = converted.toSorted((a, b) => b.dropped.length - a.dropped.length);
  const lines = worstFirst.slice(0, MAX_LISTED).map((arrival) => describeArrival(arrival, names));
  const others = worstFirst.slice(MAX_LISTED);
  const losing = others.filter(({ dropped }) => dropped.length > 0);
  if (others.length > 0) lines.push(`Of ${others.length} more, ${losing.length} lose something.`);
  return confirm('Convert to another format?', lines.join('\n'), 'Convert');
}
