import { type GameGroup, groupBit } from '../game-group';

/** Facts about every species, as scripts/tables writes them. */
export interface SpeciesTable {
  /** The values that hold in most games, from Bulbasaur on. */
  readonly usual: readonly (readonly number[])[];
  /** By species, rows of `[groups, form, ...values]`, where `groups` has a bit for each group of games. */
  readonly exceptions: Readonly<Record<number, readonly (readonly number[])[] | undefined>>;
}

/** The values for a form in a group: its own, else those of the group's first form, else the usual ones. */
export function lookUp(table: SpeciesTable, group: GameGroup, species: number, form: number): readonly number[] {
  const rows = table.exceptions[species]?.filter(([groups]) => groups & groupBit(group)) ?? [];
  const row = rows.find((candidate) => candidate[1] === form) ?? rows.find((candidate) => candidate[1] === 0);
  return row ? row.slice(2) : table.usual[species - 1];
}
