// _pcsx2_index maps each file's name, and $ROOT for the folder itself, to its place in the order and its times.
// Times are Unix seconds, with the card's clock read as if it were UTC.

import { readTextFile, SavekitError } from '@savekit/bytes';
import { parseDocument, stringify } from 'yaml';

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

function parseYaml(text: string): unknown {
  // The failsafe schema keeps every scalar as text, so that files named 001 or "no" keep their names.
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false });
  const [error] = document.errors;
  if (error) throw badIndex(`is not valid YAML: ${error.message.split(/ at line |\n/)[0]}`, error.linePos?.[0].line);
  try {
    return document.toJS({ mapAsMap: true });
  } catch {
    throw badIndex('has an alias that cannot be resolved');
  }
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
