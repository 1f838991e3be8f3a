import type { NameList, Names, Pokemon } from '@pkx/core';
import { namesOf } from '../show/named';

/** What a conversion of `original` dropped, as one phrase, with names for the library's numbers. */
export function describeLosses(dropped: readonly string[], original: Pokemon, names: Names): string {
  const { heldItem, ability, ball, form, originalGame } = namesOf(original, names);
  const oldValues = new Map(Object.entries({ heldItem, ability, ball, form, originalGame }));
  const nameEach = (list: NameList, numbers: string): string => numbers.replace(/\d+/g, (id) => list.name(Number(id)));
  const describe = (loss: string): string => {
    const [, field, numbers] = /^(\w+) \(([\d, ]+)\)$/.exec(loss) ?? [];
    const named = field === 'moves' || field === 'relearnMoves' ? nameEach(names.moves, numbers) : oldValues.get(field);
    return named ? `${field} (${named})` : loss;
  };
  return dropped.map(describe).join(', ');
}
