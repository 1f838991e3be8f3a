import type { GameGroup } from '../data/game-group';
import { type NameList, nameList } from './name-list';

/** The names of forms by species, as scripts/tables writes them. */
export interface FormNames {
  readonly usual: Readonly<Record<number, readonly string[] | undefined>>;
  /** The forms that a group numbers differently. */
  readonly byGroup: Readonly<Partial<Record<GameGroup, Record<number, Record<number, string> | undefined>>>>;
}

/** The names of a species' forms, as a group of games numbers them. It may name forms that the group lacks. */
export function formList({ usual, byGroup }: FormNames, species: number, group: GameGroup): NameList {
  const own = byGroup[group]?.[species] ?? {};
  const names = Object.entries({ ...usual[species], ...own });
  return nameList(() => names.map(([form, name]) => [Number(form), String(name)]));
}
