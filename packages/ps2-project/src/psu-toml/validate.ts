import { type Finding, SavekitError, suggest } from '@savekit/bytes';
import type { core } from 'zod/mini';
import { formatPath, type KeyPath, type Where } from './locate';
import { KNOWN_KEYS, PSU_TOML } from './schema';
import type { PsuTomlTables } from './tables';

type Locate = (path: KeyPath) => Where;
type Table = Record<PropertyKey, unknown>;

function valueAt(document: unknown, path: KeyPath): unknown {
  return path.reduce((value, key) => (value as Table | undefined)?.[key], document);
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value instanceof Date) return 'a date';
  if (typeof value === 'object') return 'a table';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

function hintForUnknownKey(table: string, key: string): string {
  const siblings = KNOWN_KEYS[table];
  if (!siblings) return 'a colour has r, g, b and a, and a direction x, y, z and w';
  const home = Object.keys(KNOWN_KEYS).find((other) => other && other !== table && KNOWN_KEYS[other].includes(key));
  if (home) return `move it under the line [${home}]`;
  const close = suggest(key, siblings);
  return close ? `did you mean "${close}"?` : `the keys here are ${siblings.join(', ')}`;
}

/** Warns of an unknown key and takes it out of the document. */
function dropUnknownKey(document: Table, table: KeyPath, key: string, locate: Locate): Finding {
  delete (valueAt(document, table) as Table)[key];
  const path = [...table, key];
  const message = `"${formatPath(path)}" is not a known key, and is ignored`;
  const hint = hintForUnknownKey(formatPath(table), key);
  return { severity: 'warning', code: 'unknown-key', message, hint, ...locate(path) };
}

function toError(issue: core.$ZodIssue, document: Table, unknown: readonly Finding[], locate: Locate): SavekitError {
  const where = locate(issue.path);
  const value = valueAt(document, issue.path);
  if (value !== undefined) {
    const code = issue.code === 'invalid_type' ? 'bad-value' : Array.isArray(value) ? 'wrong-length' : 'out-of-range';
    const message = `${where.key} must be ${issue.message}, not ${describe(value)}`;
    return new SavekitError(code, message, { ...where, hint: `make it ${issue.message}` });
  }
  const name = String(issue.path.at(-1));
  const slip = unknown.find(({ hint }) => hint?.includes(`"${name}"`) || hint?.includes(`[${name}]`));
  const hint = slip ? `"${slip.key}" is not a known key; ${slip.hint}` : `add ${name}, as ${issue.message}`;
  return new SavekitError('missing-key', `${where.key} is missing`, { ...where, line: slip?.line ?? where.line, hint });
}

/** The most unknown keys that get a warning each. */
const MAX_WARNINGS = 100;

/** Checks a parsed psu.toml against the schema. Unknown keys are removed from `document` and become warnings. */
export function validate(document: Table, locate: Locate): { tables: PsuTomlTables; findings: Finding[] } {
  const first = PSU_TOML.safeParse(document);
  if (first.success) return { tables: first.data, findings: [] };

  const { issues } = first.error;
  const unknown = issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys' ? issue.keys.map((key) => ({ table: issue.path, key })) : [],
  );
  if (unknown.length > MAX_WARNINGS) {
    const details = { ...locate([]), hint: 'check that this is the file you meant' };
    throw new SavekitError('bad-toml', `it has ${unknown.length} unknown keys, so it is not a psu.toml`, details);
  }
  const findings = unknown.map(({ table, key }) => dropUnknownKey(document, table, key, locate));
  const fault = issues.find((issue) => issue.code !== 'unrecognized_keys');
  if (fault) throw toError(fault, document, findings, locate);
  return { tables: PSU_TOML.parse(document), findings };
}
