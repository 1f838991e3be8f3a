import { type GameGroup, groupBit } from '../game-group';

/** The last species of Gen 8. */
export const LAST_SPECIES = 905;

const FIRST_SYMBOL = 35;

/** Facts about every species, packed by scripts/tables to keep a browser bundle small. */
export interface SpeciesTable {
  /** Rows of `width` characters: what holds for each species in most games, then each exception. */
  readonly rows: string;
  readonly width: number;
  /** The number that each character stands for, from `FIRST_SYMBOL` on. */
  readonly values: readonly number[];
  /** For each exception, in order of species: where it holds. `groups` has a bit for each group of games. */
  readonly species: readonly number[];
  readonly groups: readonly number[];
  readonly form: readonly number[];
}

function findException(table: SpeciesTable, group: GameGroup, species: number, form: number): number | undefined {
  for (let index = table.species.indexOf(species); table.species[index] === species; index++) {
    if (table.form[index] === form && table.groups[index] & groupBit(group)) return index;
  }
  return undefined;
}

/** The values for a form in a group: its own, else those of the group's first form, else the usual ones. */
export function lookUp(table: SpeciesTable, group: GameGroup, species: number, form: number): number[] {
  const { rows, width, values } = table;
  const exception = findException(table, group, species, form) ?? findException(table, group, species, 0);
  const start = width * (exception === undefined ? species - 1 : LAST_SPECIES + exception);
  return Array.from({ length: width }, (_, column) => values[rows.charCodeAt(start + column) - FIRST_SYMBOL]);
}
