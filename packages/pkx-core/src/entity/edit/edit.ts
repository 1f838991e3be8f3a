import { SavekitError } from '@savekit/bytes';
import { movePp } from '../../data/index';
import { LANGUAGE } from '../../text/index';
import { updateParty } from '../party';
import type { Pokemon, PokemonEdit, PokemonFields, ReadPokemonOptions } from '../pokemon';
import { closeRecord, type OpenRecord, openRecord, pokemonIn } from '../record';
import { storeMeasures } from './measures';
import { editNickname } from './names';
import { changesIn, writeSlots } from './slots';
import { editSpeciesAndTraits } from './species';
import { storeFields } from './store';

/** The keys of `Pokemon` that only report on the others. */
export const READ_ONLY_KEYS: readonly Exclude<keyof Pokemon, keyof PokemonFields>[] = [
  'format',
  'party',
  'stats',
  'hiddenPower',
  'characteristic',
  'tsv',
  'esv',
  'displayTid',
  'displaySid',
];

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** What `readPokemon` gave can be changed and passed back. It has `format`, and only its differences then count. */
function writableChanges(before: Pokemon, edit: PokemonEdit): PokemonEdit {
  const given = changesIn(edit, Object.keys(before), '') as [keyof Pokemon, unknown][];
  const changes = 'format' in edit ? given.filter(([key, value]) => !isSame(value, before[key])) : given;
  const readOnly = READ_ONLY_KEYS.find((key) => changes.some(([changed]) => changed === key));
  if (readOnly === undefined) return Object.fromEntries(changes);
  throw new SavekitError('read-only', `${readOnly} follows from other fields, and cannot be set`, {
    key: readOnly,
  });
}

/** Gen 3's language chooses its character table, and its eggs are Japanese whatever the game. */
function editGen3Language(record: OpenRecord, before: Pokemon, edit: PokemonEdit): void {
  if (edit.language !== undefined && edit.language !== before.language) {
    storeFields(record, { otName: edit.otName ?? before.otName });
  } else if (edit.isEgg && !before.isEgg && record.spec.id === 'pk3') {
    storeFields(record, { language: LANGUAGE.japanese });
  }
}

/** A new move, or a new number of PP Ups, starts with full PP. An empty slot has neither. */
function refillPp(record: OpenRecord, before: Pokemon): void {
  const { moves, ppUps } = pokemonIn(record);
  for (const [index, move] of moves.entries()) {
    if (move === before.moves[index] && ppUps[index] === before.ppUps[index]) continue;
    if (move === 0 && before.moves[index] !== 0) storeFields(record, { ppUps: { [index]: 0 } });
    storeFields(record, { pp: { [index]: movePp(record.spec.group, move, ppUps[index]) } });
  }
}

/** Each memory ribbon is held exactly when its count is above zero. */
function matchMemoryRibbons(record: OpenRecord, before: Pokemon): void {
  const now = pokemonIn(record);
  const ribbons = new Set(now.ribbons);
  for (const [key, ribbon] of [
    ['contestMemoryCount', 'contest-memory'],
    ['battleMemoryCount', 'battle-memory'],
  ] as const) {
    if (now[key] === before[key]) continue;
    if (now[key]) ribbons.add(ribbon);
    else ribbons.delete(ribbon);
  }
  if (!isSame([...ribbons], now.ribbons)) storeFields(record, { ribbons: [...ribbons] });
}

function editFriendship(record: OpenRecord, friendship: number): void {
  const { handler, otFriendship } = record.spec.layout;
  const isWithHandler = handler && pokemonIn(record).handler?.isCurrent;
  writeSlots(record, isWithHandler ? handler.friendship : otFriendship, friendship, 'friendship');
}

const STAT_INPUTS = ['stats', 'level', 'species', 'ivs', 'evs', 'nature', 'awakeningValues'] as const;

function updateCalculated(record: OpenRecord, before: Pokemon): void {
  const after = pokemonIn(record);
  const isChanged = (key: keyof Pokemon): boolean => !isSame(before[key], after[key]);
  if (STAT_INPUTS.some(isChanged)) updateParty(record, before, after);
  storeMeasures(record, after, before);
}

/** Applies an edit, with all that follows from it, to an open record. */
export function applyEdit(record: OpenRecord, changes: PokemonEdit): void {
  const before = pokemonIn(record);
  const edit = writableChanges(before, changes);
  const { species, form, level, exp, nature, gender, ability, abilitySlot, shiny, ...others } = edit;
  const { nickname, isNicknamed, friendship, pp, ...plain } = others;

  storeFields(record, plain);
  if (record.spec.generation === 3) editGen3Language(record, before, edit);
  editSpeciesAndTraits(record, before, edit);
  editNickname(record, before, edit);
  refillPp(record, before);
  storeFields(record, { pp });
  matchMemoryRibbons(record, before);
  if (friendship !== undefined) editFriendship(record, friendship);
  updateCalculated(record, before);
}

/**
 * A copy of a record with some fields changed, and those that depend on them kept in step.
 * It has the input's size, and is encrypted if the input was.
 */
export function editPokemon(
  bytes: Uint8Array,
  edit: PokemonEdit,
  options?: ReadPokemonOptions,
): Uint8Array<ArrayBuffer> {
  const record = openRecord(bytes, options);
  applyEdit(record, edit);
  return closeRecord(record);
}
