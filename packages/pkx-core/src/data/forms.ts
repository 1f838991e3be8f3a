import FORMS from './forms.generated.json';
import { type GameGroup, groupBit } from './game-group';

/** For each form of a species, a bit for each group that has it. */
const groupsByForm = (species: number): readonly number[] => FORMS.groups[species - 1] ?? [];

/** Whether a group of games has this form of a species. Forms that exist only in battle count. */
export function hasSpecies(group: GameGroup, species: number, form = 0): boolean {
  return (groupsByForm(species)[form] & groupBit(group)) !== 0;
}

/** One more than the highest form number of a species in a group, or 0 if it lacks the species. There can be gaps. */
export function formCount(group: GameGroup, species: number): number {
  return groupsByForm(species).findLastIndex((groups) => groups & groupBit(group)) + 1;
}

/** Whether a form lasts only for a battle, as a Mega Evolution does. */
export function isBattleForm(species: number, form: number): boolean {
  const battleOnly: Record<number, number[] | undefined> = FORMS.battleOnly;
  return battleOnly[species]?.includes(form) ?? false;
}
