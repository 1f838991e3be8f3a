import type { Loss, Names, Pokemon } from '@pkx/core';
import { namesOf } from '../show/named';

/** What a conversion of `original` dropped, as one phrase, with names for the library's numbers. */
export function describeLosses(dropped: readonly Loss[], original: Pokemon, names: Names): string {
  const { heldItem, ability, ball, form, originalGame } = namesOf(original, names);
  const oldValues = new Map(Object.entries({ heldItem, ability, ball, form, originalGame }));
  const describe = ({ field, values }: Loss): string => {
    if (values.length === 0) return field;
    const isMoves = field === 'moves' || field === 'relearnMoves';
    const listed = isMoves ? values.map((move) => names.moves.name(Number(move))) : values;
    return `${field} (${oldValues.get(field) || listed.join(', ')})`;
  };
  return dropped.map(describe).join(', ');
}
