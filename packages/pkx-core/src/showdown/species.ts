// Showdown names a species and its form in one word, such as "Raichu-Alola".

import { formCount, type GameGroup, hasSpecies } from '../data/index';
import { formList } from '../names/form-list';
import { foldName } from '../names/name-list';
import FORMS from './forms.generated.json';

/** Showdown's name for a form, or undefined for a number that no species has. */
export function showdownSpecies(species: number, form: number, group: GameGroup): string | undefined {
  const names = formList(FORMS, species, group);
  if (!names.has(0)) return undefined;
  return names.name(names.has(form) ? form : 0);
}

/** Every name that Showdown has for a form. */
export function allShowdownSpecies(): string[] {
  return Object.values(FORMS.usual).flat();
}

/** The species that a Showdown name stands for, with those of a group's forms that go by it, which may be none. */
export function findShowdownSpecies(name: string, group: GameGroup): { species: number; forms: number[] } | undefined {
  const wanted = foldName(name);
  for (const [key, usual] of Object.entries(FORMS.usual)) {
    if (!wanted.startsWith(foldName(usual[0].split('-')[0]))) continue;
    const species = Number(key);
    const hasName = (form: number): boolean => foldName(showdownSpecies(species, form, group) ?? '') === wanted;
    const numbers = Array.from({ length: formCount(group, species) }, (_, form) => form);
    const forms = numbers.filter((form) => hasSpecies(group, species, form) && hasName(form));
    if (forms.length > 0 || usual.some((known) => foldName(known) === wanted)) return { species, forms };
  }
  return undefined;
}
