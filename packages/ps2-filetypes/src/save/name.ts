// Names on a card are up to 32 bytes in no stated encoding, and nearly always ASCII. We store UTF-8, as
// other PC tools do, and carry any other byte as a lone surrogate so that no name is changed by reading it.

import { concatBytes, decodeStrictUtf8, encodeUtf8, type Field, SavekitError, suggest, text } from '@savekit/bytes';

/** The most bytes that a name on a card can take. */
const MAX_NAME_BYTES = 32;

const NOT_ASCII = /[\x80-\uffff]/;
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** Whether text holds a control character. It goes by ranges, since `\p{Cc}` would load Unicode tables at start-up. */
export function hasControl(text: string): boolean {
  return /[^ -~\xa0-\uffff]/.test(text);
}

function decodeName(bytes: Uint8Array): string {
  const plain: string = Reflect.apply(String.fromCharCode, undefined, bytes);
  if (!NOT_ASCII.test(plain)) return plain;
  const escaped = (): number[] => Array.from(bytes, (byte) => (byte < 0x80 ? byte : ESCAPE_BASE + byte));
  return decodeStrictUtf8(bytes) ?? String.fromCharCode(...escaped());
}

/** The bytes in which a card stores a name. */
export function encodeName(name: string): Uint8Array<ArrayBuffer> {
  if (!ESCAPED_BYTE.test(name)) return encodeUtf8(name);
  // Splitting on a captured group puts each escaped byte at an odd index.
  const parts = name.split(ESCAPED_BYTE);
  return concatBytes(parts.map((part, index) => (index % 2 ? Uint8Array.of(part.charCodeAt(0)) : encodeUtf8(part))));
}

/** A file or folder name of up to `size` bytes. */
export function nameField(offset: number, size: number = MAX_NAME_BYTES): Field<string> {
  return text(offset, size, { decode: decodeName, encode: encodeName });
}

/** Why a card cannot hold this name, and what to do; undefined if it can. */
export function nameProblem(name: string): { message: string; hint: string } | undefined {
  const refuse = (cause: string, hint: string) => ({ message: `the name "${name}" ${cause}`, hint });
  if (name === '' || name === '.' || name === '..') return refuse('cannot be used on a memory card', 'choose a name');
  const forbidden = /[/?*]/.exec(name)?.[0];
  if (forbidden) return refuse(`holds "${forbidden}", which a memory card forbids`, 'rename it without / ? or *');
  if (hasControl(name)) return refuse('holds a control character', 'rename it with printable characters only');
  const { length } = NOT_ASCII.test(name) ? encodeName(name) : name;
  if (length <= MAX_NAME_BYTES) return undefined;
  return refuse(`takes ${length} bytes`, `shorten it: a memory card holds ${MAX_NAME_BYTES} bytes of a name`);
}

/** Throws `bad-name` unless a card can hold this name. */
export function assertName(name: string): void {
  const problem = nameProblem(name);
  if (problem) throw new SavekitError('bad-name', problem.message, { hint: problem.hint });
}

/** A hint naming the file that `wanted` probably meant, or undefined if none is close. */
export function hintAtName(wanted: string, names: readonly string[]): string | undefined {
  const otherCase = names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  if (otherCase) return `the folder has "${otherCase}"; names on a memory card are case-sensitive`;
  const close = suggest(wanted, names);
  return close && `did you mean "${close}"?`;
}
