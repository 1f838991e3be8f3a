import { readTextFile, SavekitError } from '@savekit/bytes';
import { parse, TomlError } from 'smol-toml';
import { PSU_TOML_NAME } from './locate';

/** The most bytes that a psu.toml may take. */
const MAX_PSU_TOML_BYTES: number = 2 ** 20;

/** What to do about a Windows path in double quotes, whether or not it happened to parse. */
export const BACKSLASH_HINT =
  'a backslash starts an escape inside double quotes; give just the file name, or write \\\\ or use single quotes';

/** What a line that does not parse may look like, and the fix for each. The first match is used. */
const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/(^|[=[,])\s*[“”„‘’]|^[^"]*"[^"]*[“”][^"]*$/, 'use straight quotes ("), not the curly quotes of a word processor'],
  [/"[^"]*\\/, BACKSLASH_HINT],
  [/[\u00a0\u200b\u3000\ufeff]/, 'the line holds an invisible or non-breaking space; type it again'],
  [/^\s*timestamp\s*=/, 'write a date that exists, in quotes: timestamp = "2024-10-31 10:30:00"'],
  [/^\s*[\w.-]+\s*:/, 'write key = value, with "=" rather than ":"'],
  [/=\s*(True|False|TRUE|FALSE)\b/, 'write true and false in lower case'],
  [/=\s*[A-Za-z]/, 'put text in double quotes, as in name = "APP_DEMO"'],
  [/\d,\d/, 'write decimals with a point, as in 0.5'],
];

function explain(error: TomlError, text: string): SavekitError {
  const cause = error.message.split('\n')[0].replace('Invalid TOML document: ', '');
  const source = (text.split('\n')[error.line - 1] ?? '').slice(0, 500);
  const key = /^\s*([\w.-]+)\s*=/.exec(source)?.[1];
  const hint = cause.includes('redefine')
    ? 'give each key and each [table] once'
    : (MISTAKES.find(([pattern]) => pattern.test(source))?.[1] ??
      'each line is a [table] or key = value; look for a missing quote, comma or bracket here or just above');
  const message = `this is not valid TOML${key ? ` at "${key}"` : ''}: ${cause}`;
  return new SavekitError('bad-toml', message, { path: PSU_TOML_NAME, line: error.line, key, hint });
}

/** What Shift-JIS, Cyrillic or UTF-8 looks like when it is read as Windows-1252. */
const GARBLED = /[\x80-\uffff]{3}|[ÂÃ][\x80-\uffff]|(?:[ƒ‚].){2}/;

/** A file does not say which code page it is in, so refuse text that cannot be meant as Western. Comments are harmless. */
function assertWestern(text: string): void {
  const index = withLf(text)
    .split('\n')
    .findIndex((line) => GARBLED.test(line.split(/(?:^|\s)#/)[0]));
  if (index < 0) return;
  const details = { path: PSU_TOML_NAME, line: index + 1, hint: 'save the file as UTF-8' };
  throw new SavekitError('unknown-encoding', 'this line is neither UTF-8 nor Western text in Windows-1252', details);
}

/** A psu.toml's text, whatever its encoding, without a byte-order mark. Line ends are as they were. */
export function decodeToml(source: Uint8Array | string): string {
  if (source.length > MAX_PSU_TOML_BYTES) {
    const hint = 'check that this is the file you meant';
    throw new SavekitError('too-large', 'it is over the limit of 1 MB', { path: PSU_TOML_NAME, hint });
  }
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  const { text, encoding } = readTextFile(source);
  if (encoding === 'windows-1252') assertWestern(text);
  return text;
}

/** The same text with every line ending in LF. */
export function withLf(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Parses TOML whose lines end in LF, explaining the usual slips. */
export function parseToml(text: string): Record<string, unknown> {
  try {
    return parse(text, { maxDepth: 16 });
  } catch (error) {
    throw error instanceof TomlError ? explain(error, text) : error;
  }
}
