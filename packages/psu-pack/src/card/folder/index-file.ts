// _pcsx2_index maps each file's name, and $ROOT for the folder itself, to its place in the order and its times.
// Times are Unix seconds, with the card's clock read as if it were UTC.

import { readTextFile, SavekitError } from '@savekit/bytes';
import { CST, Lexer, Parser, parseDocument, stringify } from 'yaml';

/** What the index says of one file, or of the folder. */
export interface IndexEntry {
  /** From 1. */
  readonly order?: number | undefined;
  readonly timeCreated?: number | undefined;
  readonly timeModified?: number | undefined;
}

/** An index, by name on disk. */
export type Index = ReadonlyMap<string, IndexEntry>;

/** The key of the folder's own entry. */
export const ROOT_KEY = '$ROOT';

const OLD_ROOT_KEY = '%ROOT';

/** The last second of the year 9999. A larger time is most likely in milliseconds. */
const MAX_SECONDS = 253_402_300_799;

/** An entry is a map in a map, of about 20 tokens, and a save has at most 10,000. */
const MAX_NESTING = 16;
const MAX_TOKENS = 400_000;

function badIndex(cause: string, line?: number): SavekitError {
  return new SavekitError('bad-index', `the index ${cause}`, {
    line,
    hint: "correct it, or delete it: the files will then have the disk's times, and be in order of name",
  });
}

function numberIn(fields: Map<unknown, unknown>, key: keyof IndexEntry, name: string): number | undefined {
  const value = fields.get(key);
  if (value === undefined) return undefined;
  const isWhole = typeof value === 'string' && /^[+-]?\d+$/.test(value.trim());
  if (isWhole && Math.abs(Number(value)) <= MAX_SECONDS) return Number(value);
  throw badIndex(
    `gives "${name}" a ${key} of ${JSON.stringify(value)}, which is not a whole number up to ${MAX_SECONDS}`,
  );
}

function entryIn(fields: unknown, name: string): IndexEntry {
  if (!(fields instanceof Map)) throw badIndex(`gives "${name}" no order or times`);
  return {
    order: numberIn(fields, 'order', name),
    timeCreated: numberIn(fields, 'timeCreated', name),
    timeModified: numberIn(fields, 'timeModified', name),
  };
}

/** The YAML library recurses into nesting, searches for each alias and collects every error, so those stop here. */
function assertPlain(text: string): void {
  const parser = new Parser();
  let tokens = 0;
  let isScalar = false;
  for (const token of new Lexer().lex(text)) {
    if (!isScalar && CST.tokenType(token) === 'alias') throw badIndex('has a YAML alias, which PCSX2 never writes');
    isScalar = token === CST.SCALAR;
    Array.from(parser.next(token));
    if (parser.stack.length > MAX_NESTING) throw badIndex('is nested too deeply');
    if (++tokens > MAX_TOKENS) throw badIndex('lists more than a save can hold');
  }
}

function parseYaml(text: string): unknown {
  assertPlain(text);
  // The failsafe schema keeps every scalar as text, so that files named 001 or "no" keep their names.
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (!error) return document.toJS({ mapAsMap: true });
  throw badIndex(`is not valid YAML: ${error.message}`, text.slice(0, error.pos[0]).split('\n').length);
}

/** Reads an index in block or flow style, as UTF-8 or UTF-16. */
export function readIndex(bytes: Uint8Array): Index {
  const file = readTextFile(bytes);
  // PCSX2 writes UTF-8. Under a guessed code page, a name might miss its file and lose its order and times unseen.
  if (file.encoding === 'windows-1252') throw badIndex('is not UTF-8 text');
  const text = file.text
    .replace(/\r\n?/g, '\n')
    // Older versions wrote %ROOT unquoted, which YAML does not allow.
    .replace(/(^|[{,\s])%ROOT(?=\s*:)/g, `$1"${OLD_ROOT_KEY}"`);
  const parsed = parseYaml(text) || new Map();
  if (!(parsed instanceof Map)) throw badIndex('is not a map of file names');
  const index = new Map<string, IndexEntry>();
  for (const [name, fields] of parsed) {
    const isRoot = name === OLD_ROOT_KEY && !parsed.has(ROOT_KEY);
    index.set(isRoot ? ROOT_KEY : String(name), entryIn(fields, String(name)));
  }
  return index;
}

/** An index as PCSX2 writes it: in flow style, on one line. */
export function writeIndex(index: Index): string {
  return stringify(index, { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 });
}
