// Inputs that are bound to one field of the Pokémon being edited. One that its format lacks shows nothing.

import type { GameDate, GameGroup, NameList, Pokemon, PokemonEdit } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { CheckField, NumberField, SelectField, TextField } from '../../controls/fields';
import { type Choice, SearchField } from '../../controls/search-field';

/** A Pokémon, and the way to change it. */
export interface Editing {
  readonly pokemon: Pokemon;
  /** The games whose species, moves and items are offered. */
  readonly group: GameGroup;
  /** Throws if the edit is refused. `what` names it for undo. */
  readonly onEdit: (edit: PokemonEdit, what: string) => void;
}

/** Gives the fields below it their Pokémon. */
export const EditingContext = createContext<Editing | undefined>(undefined);

/** The Pokémon being edited. */
export function useEditing(): Editing {
  const editing = useContext(EditingContext);
  if (!editing) throw new Error('useEditing is used outside an editor');
  return editing;
}

/** A field of a Pokémon, or a part of one: `level`, `ivs.spe` or `moves.0`. */
type Path = keyof Pokemon | `${keyof Pokemon}.${string}`;

interface Props {
  readonly path: Path;
  readonly label: string;
  readonly help?: string;
}

/** Runs an edit. An error that opens with the library's name for the field, such as `ivs.atk`, gets its label instead. */
export function withLabel(key: string, label: string, edit: () => void): void {
  try {
    edit();
  } catch (error) {
    if (!(error instanceof SavekitError && error.message.startsWith(`${key} `))) throw error;
    throw new SavekitError(error.code, label + error.message.slice(key.length), { hint: error.hint });
  }
}

/** The value at a path, or undefined if the format lacks it, and the way to replace it. */
function useField<T>({ path, label }: Props): [value: T | undefined, commit: (value: T) => void] {
  const { pokemon, onEdit } = useEditing();
  const keys = path.split('.');
  let value: unknown = pokemon;
  for (const key of keys) value = (value as Record<string, unknown> | null | undefined)?.[key];
  const commit = (next: T): void => {
    const edit = keys.reduceRight<unknown>((inner, key) => ({ [key]: inner }), next);
    if (next !== value) withLabel(path, label, () => onEdit(edit as PokemonEdit, label));
  };
  return [(value ?? undefined) as T | undefined, commit];
}

/** A field of text. */
export function Text(props: Props): JSX.Element | null {
  const [value, commit] = useField<string>(props);
  return value === undefined ? null : <TextField label={props.label} value={value} onCommit={commit} />;
}

/** A field that is a number. */
export function Amount(props: Props): JSX.Element | null {
  const [value, commit] = useField<number>(props);
  if (value === undefined) return null;
  return <NumberField label={props.label} help={props.help} value={value} onCommit={commit} />;
}

/** A field that is yes or no. */
export function Flag(props: Props): JSX.Element | null {
  const [value, commit] = useField<boolean>(props);
  return value === undefined ? null : <CheckField label={props.label} value={value} onCommit={commit} />;
}

/** A field with a few choices. */
export function OneOf(props: Props & { readonly options: readonly Choice[] }): JSX.Element | null {
  const [value, commit] = useField<number>(props);
  if (value === undefined) return null;
  return <SelectField label={props.label} options={props.options} value={value} onCommit={commit} />;
}

interface NamedProps extends Props {
  readonly list: NameList;
  /** Which entries of the list to offer. By default, all. */
  readonly offers?: (id: number) => boolean;
  /** Set where 0 means none. */
  readonly optional?: boolean;
}

const NONE: Choice = [0, 'None'];

/** A field that is chosen by searching a list of names. */
export function Named({ list, offers = () => true, optional, ...props }: NamedProps): JSX.Element | null {
  const [value, commit] = useField<number>(props);
  if (value === undefined) return null;
  const choices = (): Choice[] => {
    const listed = list.entries().filter(([id]) => offers(id) && !(optional && id === 0));
    return optional ? [NONE, ...listed] : listed;
  };
  const title = optional && value === 0 ? NONE[1] : list.name(value);
  return <SearchField label={props.label} value={title} choices={choices} onCommit={commit} />;
}

function parseDate(text: string): GameDate | null {
  if (text.trim() === '') return null;
  const [, year, month, day] = (/^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text.trim()) ?? []).map(Number);
  if (day === undefined) throw new SavekitError('bad-value', `"${text}" is not a date`, { hint: 'write 2024-05-17' });
  return { year, month, day };
}

/** A date, which may be left blank. */
export function Day(props: Props): JSX.Element {
  const [date, commit] = useField<GameDate | null>(props);
  const text = date ? [date.year, date.month, date.day].map((part) => String(part).padStart(2, '0')).join('-') : '';
  return (
    <TextField label={props.label} placeholder="YYYY-MM-DD" value={text} onCommit={(to) => commit(parseDate(to))} />
  );
}

/** The genders of trainers, as the games number them. */
export const TRAINER_GENDERS: readonly Choice[] = [
  [0, 'Male'],
  [1, 'Female'],
];
