// Turns `field=value` arguments into the library's edit of a Pokémon.

import { groupOfFormat, type Names, type PokemonEdit, RIBBONS } from '@pkx/core';
import { findShowdownSpecies } from '@pkx/core/showdown';
import { SavekitError, suggest } from '@savekit/bytes';
import type { Assignment } from './assignments';
import { ALIASES, type Field, type Group, pokemonFields, type Subject } from './fields';
import { flag, isNone, numbersNamed, unknownName } from './values';

type Tree = Record<string | number, unknown>;

/** The Pokémon that an edit starts from. */
export type Base = Subject & { readonly ribbons: readonly string[] };

const sameWord = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function unknownField(field: string, part: string, known: readonly string[]): SavekitError {
  const meant = suggest(part, known);
  const isWhole = field.startsWith(part);
  const help = isWhole ? '"pkx edit --help" lists the fields' : `its parts are ${known.join(', ')}`;
  return new SavekitError('unknown-field', `there is no field "${field}"`, {
    hint: meant && isWhole ? `did you mean "${meant}"?` : help,
  });
}

/** A whole group from `a,b,c` or `a/b/c`. One value sets every stat, or is a list's only entry. */
function parseGroup({ parts, isList }: Group, typed: string, field: string): unknown {
  const entries = Object.entries(parts);
  const given = typed.split(/[,/](?!000)/);
  const values = given.length === 1 && !isList ? entries.map(() => typed) : given;
  const isFlat = entries.every(([, [, part]]) => part === entries[0][1][1]);
  if (!isFlat || (isList ? values.length > entries.length : values.length !== entries.length)) {
    const hint = `set its parts, as in ${field}.${entries[0][0]}=…`;
    const need = isFlat ? `takes ${entries.length} values, not ${values.length}` : 'cannot be set as a whole';
    throw new SavekitError('bad-value', `${field} ${need}`, { hint });
  }
  const parsed = values.map((one, index) => parseField(entries[index][1][1], one, `${field}.${entries[index][0]}`));
  return isList ? parsed : Object.fromEntries(parsed.map((one, index) => [entries[index][1][0], one]));
}

function parseField(field: Field, typed: string, name: string): unknown {
  return typeof field === 'function' ? field(typed, name) : parseGroup(field, typed, name);
}

function assign(tree: Tree, { parts }: Group, [part, ...deeper]: readonly string[], assignment: Assignment): void {
  const name = Object.keys(parts).find((known) => sameWord(known, part));
  if (name === undefined) throw unknownField(assignment.field, part, Object.keys(parts));
  const [key, field] = parts[name];
  if (deeper.length === 0) {
    const whole = parseField(field, assignment.value, assignment.field);
    // A part wins over the whole, in whichever order they were typed.
    tree[key] = typeof field === 'function' ? whole : Object.assign(whole as Tree, tree[key]);
  } else if (typeof field === 'function') {
    throw new SavekitError('unknown-field', `${name} has no parts, so there is no field "${assignment.field}"`);
  } else {
    tree[key] ??= {};
    assign(tree[key] as Tree, field, deeper, assignment);
  }
}

function ribbonNamed(typed: string): string {
  const id = typed
    .trim()
    .toLowerCase()
    .replace(/\s+/g, '-')
    .replace(/-ribbon$/, '');
  if (RIBBONS.includes(id)) return id;
  throw unknownName('ribbon or mark', id, RIBBONS);
}

/** `ribbons=a,b` replaces them all; `ribbons.a=true` gives or takes one. */
function editRibbons(held: readonly string[], { field, value }: Assignment): string[] {
  const [, part] = field.split('.');
  if (part === undefined) return isNone(value) ? [] : value.split(',').map(ribbonNamed);
  const id = ribbonNamed(part);
  return [...held.filter((other) => other !== id), ...(flag(value, field) ? [id] : [])];
}

/** A species by its number or name, or with its form by Showdown's name, such as "Raichu-Alola". */
export function parseSpecies(
  typed: string,
  format: Subject['format'],
  languages: readonly Names[],
): { species: number; form?: number } {
  const lists = languages.map((names) => names.species);
  const isPlain = lists.some((list) => list.find(typed) !== undefined);
  const found = isPlain ? undefined : findShowdownSpecies(typed, groupOfFormat(format));
  if (!found) return { species: numbersNamed('species', lists, typed)[0] };
  if (found.forms.length > 0) return { species: found.species, form: found.forms[0] };
  throw new SavekitError('species-unavailable', `${typed} does not exist in ${format}`);
}

/** The names of all fields, for help. */
export function fieldNames(): string[] {
  const fields = Object.entries(pokemonFields({ format: 'pk8', species: 1, originalGame: 0 }, []));
  return [...fields.map(([name, field]) => (typeof field === 'function' ? name : `${name}.*`)), 'ribbons.*'];
}

/** The edit that arguments ask for. Forms and places are those of the species and game that the edit leaves. */
export function parsePokemonEdit(
  assignments: readonly Assignment[],
  base: Base,
  languages: readonly Names[],
): PokemonEdit {
  const typedFor = (name: string): string | undefined => assignments.find(({ field }) => sameWord(field, name))?.value;
  const [species, game] = [typedFor('species'), typedFor('originalGame')];
  const edit: Tree = species === undefined ? {} : parseSpecies(species, base.format, languages);
  const games = languages.map((names) => names.games);
  const originalGame = game === undefined ? base.originalGame : numbersNamed('game', games, game)[0];

  const fields = pokemonFields({ ...base, ...edit, originalGame }, languages);
  const aliases = Object.entries(ALIASES).map(([alias, name]) => [alias, [name, fields[name as keyof typeof fields]]]);
  const own = Object.entries(fields).map(([name, field]) => [name, [name, field]]);
  const root: Group = { parts: Object.fromEntries([...own, ...aliases]) };

  for (const assignment of assignments) {
    const path = assignment.field.split('.');
    if (sameWord(path[0], 'ribbons')) {
      edit.ribbons = editRibbons((edit.ribbons as string[]) ?? base.ribbons, assignment);
    } else if (!sameWord(assignment.field, 'species')) {
      assign(edit, root, path, assignment);
    }
  }
  // A part beyond the end of a typed list leaves a gap, which is emptied like the rest.
  const filled = (value: unknown): unknown => (Array.isArray(value) ? Array.from(value, (one) => one ?? 0) : value);
  return Object.fromEntries(Object.entries(edit).map(([key, value]) => [key, filled(value)]));
}
