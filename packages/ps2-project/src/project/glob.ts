import { SavekitError } from '@savekit/bytes';
import { PSU_TOML_NAME } from '../psu-toml/locate';
import type { ProjectFolder } from './folder';

/** Each wildcard multiplies the time that a name can take not to match, and each `{a,b}` the number of patterns. */
const MAX_WILDCARDS = 5;
const MAX_LENGTH = 100;
const MAX_GLOBS = 200;

/** Whether an entry of `include` or `exclude` can be read as a glob. */
export function isGlob(pattern: string): boolean {
  return /[*?[{(]/.test(pattern);
}

/** Throws `bad-glob` if too many of these entries are globs, each of which is tried against every name. */
export function assertFewGlobs(patterns: readonly string[]): void {
  const { length } = patterns.filter(isGlob);
  if (length <= MAX_GLOBS) return;
  throw new SavekitError('bad-glob', `include and exclude have ${length} globs, over the limit of ${MAX_GLOBS}`, {
    path: PSU_TOML_NAME,
    hint: 'use fewer and wider globs, or exact names',
  });
}

function assertSimple(pattern: string): void {
  const refuse = (cause: string, hint: string): SavekitError =>
    new SavekitError('bad-glob', `the glob "${pattern}" ${cause}`, { path: PSU_TOML_NAME, hint });
  if (pattern.length > MAX_LENGTH || (pattern.match(/\*+|[{(]/g) ?? []).length > MAX_WILDCARDS) {
    throw refuse(`has over ${MAX_LENGTH} characters or ${MAX_WILDCARDS} wildcards`, 'split it into simpler patterns');
  }
  if (/\{[^}]*\.\./.test(pattern)) throw refuse('has a range in braces', 'write a range as [0-9]');
  if (/[*+]\(|\)[*+]/.test(pattern)) throw refuse('repeats a group', 'use *, ?, [a-z] and {one,two}');
  if (/^!(?!\()/.test(pattern)) throw refuse('is negated', 'put it in exclude, without the "!"');
}

/** The names in a folder that match a glob. A save is flat, so nothing above or below the folder is searched. */
export function matchGlob(folder: ProjectFolder, pattern: string): readonly string[] {
  const flat = pattern.replace(/^(\*\*\/)+/, '');
  if (!isGlob(pattern) || flat === '' || flat.includes('/')) return [];
  assertSimple(flat);
  return folder.glob(flat);
}
