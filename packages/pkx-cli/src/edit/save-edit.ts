// The `field=value` arguments that belong to a save as a whole: its trainer, bag and box names.

import { groupOfFormat, type Names, type SaveDraft, type Trainer } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import { assertHasPlace } from '../place';
import type { Assignment } from './assignments';
import { gender, integer, language, numbersNamed, type Parser, text } from './values';

type Setter = (draft: SaveDraft, part: string, assignment: Assignment, languages: readonly Names[]) => void;

const TRAINER_VALUES = new Map<string, Parser>([
  ['name', text],
  ['gender', gender],
  ['language', language],
]);

const setTrainer: Setter = (draft, part, { field, value }) => {
  const key = Object.keys(draft.getTrainer()).find((known) => known.toLowerCase() === part.toLowerCase());
  // The library names the fields that this game's trainer does have.
  const parse = key === undefined ? text : (TRAINER_VALUES.get(key) ?? integer);
  draft.setTrainer({ [key ?? part]: parse(value, field) } as Trainer);
};

const setItem: Setter = (draft, part, { field, value }, languages) => {
  const lists = languages.map((names) => names.items(groupOfFormat(draft.format)));
  const count = integer(value, field);
  // Some items have two numbers, such as a Z-Crystal in the bag and when held. The bag takes only one of them.
  const namesakes = numbersNamed('item', lists, part);
  for (const id of namesakes) {
    try {
      return draft.setItemCount(id, count);
    } catch (error) {
      const isRefused = error instanceof SavekitError && error.code === 'item-unavailable';
      if (!isRefused || id === namesakes.at(-1)) throw error;
    }
  }
};

const setBoxName: Setter = (draft, part, { field, value }) => {
  const box = integer(part, `the box in ${field}`) - 1;
  assertHasPlace({ box, slot: 0 }, draft.limits);
  draft.setBoxName(box, value);
};

const SETTERS = new Map([
  ['trainer', setTrainer],
  ['items', setItem],
  ['bag', setItem],
  ['boxnames', setBoxName],
]);

/** The first word of a field, and the rest, in which an item's name may have more dots. */
function split(field: string): [Setter | undefined, string] {
  const [head, ...rest] = field.split('.');
  return [rest.length > 0 ? SETTERS.get(head.toLowerCase()) : undefined, rest.join('.')];
}

/** Whether an argument is about the save, not one of its Pokémon. */
export const isSaveField = ({ field }: Assignment): boolean => split(field)[0] !== undefined;

/** Makes the changes that are about the save. */
export function applySaveFields(
  draft: SaveDraft,
  assignments: readonly Assignment[],
  languages: readonly Names[],
): void {
  for (const assignment of assignments) {
    const [set, part] = split(assignment.field);
    set?.(draft, part, assignment, languages);
  }
}
