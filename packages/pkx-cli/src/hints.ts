import type { GameGroup } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import { loadNames } from './language';

/** The libraries word their hints for programs. These say the same in the command's own flags. */
const HINTS = new Map([
  ['damaged-save', 'look it over with "pkx check", then mend it with "pkx check --repair" or edit it with --force'],
  ['empty-party', 'the games crash without one; keep one that is not an egg, or pass --force'],
  ['no-key', 'make one with "pkx key break", or store yours with "pkx key import"; a new game needs a new key'],
  ['lossy-conversion', 'pass --allow-loss to convert it anyway'],
  ['boxes-full', 'make room, or replace a Pokémon with --slot BOX:SLOT --replace'],
]);

/** The hint for an error or finding. */
export function hintFor({ code, hint }: { code: string; hint?: string | undefined }): string | undefined {
  return HINTS.get(code) ?? hint;
}

/** What the numbers in these fields stand for. */
const FIELD_KINDS = new Map([
  ['species', 'species'],
  ['moves', 'move'],
  ['relearnMoves', 'move'],
  ['heldItem', 'item'],
]);

/** The library counts a list's entries from 0, and the command from 1. A refused number gets its kind, to be named by. */
function messageOf({ message, key = '' }: SavekitError): string {
  const [, field, index] = /^(\w+)(?:\.(\d))?$/.exec(key) ?? [];
  const counted = index ? message.replace(key, `${field}.${Number(index) + 1}`) : message;
  const kind = FIELD_KINDS.get(field);
  return kind ? counted.replace(/, not (\d+)$/, `, not ${kind} $1`) : counted;
}

/** The library has no names, so its messages give numbers. An item's name depends on the `game`, if one is known. */
export async function nameNumbers(message: string, game?: GameGroup): Promise<string> {
  const numbered = /\b(species|move|item) (\d+)\b(?! \()/g;
  if (!message.match(numbered)) return message;
  const names = await loadNames();
  const lists = { species: names.species, move: names.moves, item: game && names.items(game) };
  return message.replace(numbered, (words, kind: keyof typeof lists, digits: string) => {
    const [list, id] = [lists[kind], Number(digits)];
    return id > 0 && list?.has(id) ? `${words} (${list.name(id)})` : words;
  });
}

/** Runs work, on one file if `path` is given. Its errors name the file and its numbers, with hints for the command line. */
export async function aboutFile<T>(path: string | undefined, work: () => T | Promise<T>, game?: GameGroup): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof SavekitError)) throw error;
    const message = await nameNumbers(messageOf(error), game);
    throw new SavekitError(error.code, message, { path, ...error, key: undefined, hint: hintFor(error) });
  }
}
