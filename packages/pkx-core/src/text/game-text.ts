// What every game's text has in common: fixed fields of code units, ended by a terminator if they are not full.

import { type Field, SavekitError } from '@savekit/bytes';

/** One game's text encoding. */
export interface GameText {
  readonly unitSize: 1 | 2;
  readonly isBigEndian: boolean;
  readonly terminator: number;
  /** Reads up to the terminator, or `maxUnits` units. A code with no character reads as U+FFFD. */
  decode(bytes: Uint8Array, at: number, maxUnits: number): string;
  /** The code units, with no terminator. Throws `unencodable-text` about `name`. */
  encode(text: string, name: string): number[];
}

/** What a code with no character reads as. */
export const UNKNOWN_CHARACTER = '\ufffd';

/** Runs of characters with consecutive codes, by the code of the first. */
export type CharacterRuns = Readonly<Record<number, string>>;

/** Spreads runs into a table by code, on top of `base`. */
export function characterTable(runs: CharacterRuns, base: readonly string[] = []): string[] {
  const table = [...base];
  for (const [first, run] of Object.entries(runs)) {
    for (let index = 0; index < run.length; index++) table[Number(first) + index] = run[index];
  }
  return table;
}

/** The characters from `first` to `last` in Unicode order. */
export function span(first: string, last: string): string {
  const start = first.charCodeAt(0);
  return String.fromCharCode(...Array.from({ length: last.charCodeAt(0) - start + 1 }, (_, index) => start + index));
}

/** Whether text is in kana, Chinese or full-width letters. The games then use the wide form of ♂, ♀ and the like. */
export function isWideText(text: string): boolean {
  return /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/.test(text);
}

/** Writes text and a terminator, and zeroes the rest of the field. Writing the text already there changes nothing. */
export function writeText(
  codec: GameText,
  bytes: Uint8Array,
  at: number,
  units: number,
  text: string,
  name: string,
  maxLength: number = units - 1,
): void {
  if (typeof text !== 'string') {
    throw new SavekitError('out-of-range', `${name} must be text, not ${String(text)}`, { key: name });
  }
  if (text === codec.decode(bytes, at, units)) return;
  const codes = codec.encode(text, name);
  if (codes.length > maxLength) {
    throw new SavekitError('too-long', `${name} has ${codes.length} characters, but at most ${maxLength} fit`, {
      key: name,
    });
  }
  if (codes.length < units) codes.push(codec.terminator);
  bytes.fill(0, at, at + units * codec.unitSize);
  for (const [index, code] of codes.entries()) {
    const unit = codec.unitSize === 1 ? [code] : [code & 0xff, code >> 8];
    bytes.set(codec.isBigEndian ? unit.reverse() : unit, at + index * codec.unitSize);
  }
}

/** Game text of `units` code units, as a field of a layout. */
export function textField(
  offset: number,
  units: number,
  codec: GameText,
  maxLength: number = units - 1,
): Field<string> {
  return {
    offset,
    size: units * codec.unitSize,
    read: (bytes, base) => codec.decode(bytes, base + offset, units),
    write: (bytes, base, text, name) => writeText(codec, bytes, base + offset, units, text, name, maxLength),
  };
}
