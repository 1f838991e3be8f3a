// Turns typed text into values. Ranges are the library's to check, since they differ between formats.

import { type GameDate, LANGUAGE_IDS, type NameList } from '@pkx/core';
import { SavekitError, suggest } from '@savekit/bytes';

/** Reads the value of one field. */
export type Parser<T = unknown> = (typed: string, field: string) => T;

const INTEGER = /^(-?\d+|0x[\da-f]+)$/i;

function invalid(field: string, allowed: string, typed: string): SavekitError {
  return new SavekitError('bad-value', `${field} must be ${allowed}, not "${typed}"`);
}

/** Whether text is a whole number, in decimal or after `0x`. */
export const isInteger = (typed: string): boolean => INTEGER.test(typed.trim());

/** A whole number. */
export const integer: Parser<number> = (typed, field) => {
  if (isInteger(typed)) return Number(typed);
  throw invalid(field, 'a whole number', typed);
};

/** Text, exactly as typed. */
export const text: Parser<string> = (typed) => typed;

/** Yes or no, in the usual spellings. */
export const flag: Parser<boolean> = (typed, field) => {
  if (/^(true|yes|on|1)$/i.test(typed.trim())) return true;
  if (/^(false|no|off|0)$/i.test(typed.trim())) return false;
  throw invalid(field, 'true or false', typed);
};

/** Whether text asks for nothing: no item, move or date. */
export const isNone = (typed: string): boolean => /^(none|)$/i.test(typed.trim());

/** A day as `2024-05-17`, or `none`. */
export const date: Parser<GameDate | null> = (typed, field) => {
  if (isNone(typed)) return null;
  const [year, month, day] = (/^(\d{4})-(\d\d?)-(\d\d?)$/.exec(typed.trim()) ?? []).slice(1).map(Number);
  if (year === undefined) throw invalid(field, 'a date such as 2024-05-17, or none', typed);
  return { year, month, day };
};

/** A number, or one of a few words that stand for numbers. */
function oneOf(words: Readonly<Record<string, number>>): Parser<number> {
  return (typed, field) => {
    const word = Object.keys(words).find((known) => known.toLowerCase() === typed.trim().toLowerCase());
    if (word !== undefined) return words[word];
    if (isInteger(typed)) return Number(typed);
    throw invalid(field, `${Object.keys(words).join(', ')} or a number`, typed);
  };
}

/** A gender. */
export const gender: Parser<number> = oneOf({ male: 0, female: 1, none: 2, m: 0, f: 1, genderless: 2 });

/** A language, by its code. */
export const language: Parser<number> = oneOf(LANGUAGE_IDS);

/** Which of its species' abilities a Pokémon has. */
export const abilitySlot: Parser<number> = oneOf({ first: 0, second: 1, hidden: 2 });

/** A marking's state. */
export const marking: Parser<number> = oneOf({ off: 0, on: 1, blue: 1, pink: 2 });

/** The error for a name that is not among `known`. */
export function unknownName(kind: string, typed: string, known: readonly string[]): SavekitError {
  const meant = suggest(typed, known);
  const few = known.length > 0 && known.length <= 30 && `the choices are ${[...new Set(known)].join(', ')}`;
  const hint = meant
    ? `did you mean "${meant}"?`
    : few || 'give its number, or pass --lang for a name in another language';
  return new SavekitError('unknown-name', `there is no ${kind} called "${typed}"`, { hint });
}

/** Every number that has a name, in the first language that knows it. A number stands for itself. */
export function numbersNamed(kind: string, lists: readonly NameList[], typed: string): number[] {
  if (isInteger(typed)) return [Number(typed)];
  for (const list of lists) {
    const first = list.find(typed);
    if (first !== undefined) return list.entries().flatMap(([id, name]) => (name === list.name(first) ? [id] : []));
  }
  const known = lists.flatMap((list) => list.entries().map(([, name]) => name));
  throw unknownName(kind, typed, known);
}
