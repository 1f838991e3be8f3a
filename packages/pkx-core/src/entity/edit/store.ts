// Stores fields as their format needs, with range checks but with no regard for what they mean for other fields.

import { assertInteger, isRealClockTime } from '@savekit/bytes';
import { groupLimits, speciesToGen3 } from '../../data/index';
import { LANGUAGE } from '../../text/index';
import { FIRST_YEAR } from '../decode';
import { GAME } from '../games';
import { GAMECUBE_GAMES, GAMECUBE_LANGUAGES, NEVER_INFECTED, PURIFIED } from '../layouts/gamecube';
import type { GameDate, PokemonEdit, PokemonFields } from '../pokemon';
import { type OpenRecord, pokemonIn } from '../record';
import { readSlot, storeSlot } from '../slot';
import { readLanguage, readOriginalGame } from '../stored';
import { HIDDEN_SLOT } from '../traits';
import { writeNickname } from './names';
import { writeRibbons } from './ribbons';
import { changesIn, notAllowed, type Slots, writeSlots } from './slots';

/** The languages of a generation's games. */
export function languagesOf(generation: number): number[] {
  const last = generation === 3 ? LANGUAGE.spanish : generation < 7 ? LANGUAGE.korean : LANGUAGE.traditionalChinese;
  return Object.values(LANGUAGE).filter((language) => language <= last);
}

/** Whether a date is on the calendar. */
export function isRealDate(date: GameDate): boolean {
  return isRealClockTime({ ...date, hour: 0, minute: 0, second: 0 });
}

function assertOneOf(name: string, value: unknown, allowed: readonly number[]): asserts value is number {
  if (!allowed.includes(value as number)) throw notAllowed(name, `one of ${allowed.join(', ')}`, value);
}

function writeSpecies({ spec, view }: OpenRecord, species: unknown): void {
  assertInteger('species', species, 1, spec.limits.species);
  storeSlot(view, spec.layout.species, spec.generation === 3 ? speciesToGen3(species) : species);
  if (spec.layout.header) storeSlot(view, spec.layout.header.hasSpecies, 1);
}

function writeLanguage({ spec, view }: OpenRecord, language: unknown): void {
  if (language === readLanguage(spec, view)) return;
  assertOneOf('language', language, languagesOf(spec.generation));
  storeSlot(view, spec.layout.language, spec.layout.gameCube ? GAMECUBE_LANGUAGES.indexOf(language) : language);
}

function writeOriginalGame(record: OpenRecord, game: unknown): void {
  const { spec, view } = record;
  if (game === readOriginalGame(spec, view)) return;
  if (spec.layout.gameCube) assertOneOf('originalGame', game, GAMECUBE_GAMES.filter(Boolean));
  const stored = spec.layout.gameCube ? GAMECUBE_GAMES.indexOf(game as number) : game;
  writeSlots(record, spec.layout.originalGame, stored, 'originalGame');
}

function writeAbilitySlot({ spec: { generation, layout }, view }: OpenRecord, slot: unknown): void {
  assertInteger('abilitySlot', slot, 0, generation < 5 ? 1 : HIDDEN_SLOT);
  if (layout.abilityBits) storeSlot(view, layout.abilityBits, 1 << slot);
  if (layout.secondAbility) storeSlot(view, layout.secondAbility, slot);
  if (layout.hiddenAbility) storeSlot(view, layout.hiddenAbility, Number(slot === HIDDEN_SLOT));
}

function writeIsEgg(record: OpenRecord, isEgg: unknown): void {
  const { layout } = record.spec;
  const isChanged = isEgg !== Boolean(readSlot(record.view, layout.isEgg));
  writeSlots(record, layout.isEgg, isEgg, 'isEgg');
  if (layout.header && isChanged) writeSlots(record, layout.header.isEgg, isEgg, 'isEgg');
}

function writeFateful(record: OpenRecord, fateful: unknown): void {
  const { spec, view } = record;
  const { fateful: western, japaneseFateful } = spec.layout;
  if (fateful === pokemonIn(record).fateful) return;
  const isJapanese = readLanguage(spec, view) === LANGUAGE.japanese;
  if (japaneseFateful) storeSlot(view, isJapanese ? western : japaneseFateful, 0);
  writeSlots(record, isJapanese ? (japaneseFateful ?? western) : western, fateful, 'fateful');
}

function writeDate(record: OpenRecord, value: unknown, key: 'metDate' | 'eggDate'): void {
  const slots = record.spec.layout[key];
  const current = pokemonIn(record)[key];
  if (slots === null || value === null) {
    if (value !== current) writeSlots(record, slots, { year: 0, month: 0, day: 0 }, key);
    return;
  }
  const changes = Object.fromEntries(changesIn(value, Object.keys(slots), key));
  const date = { year: FIRST_YEAR, month: 1, day: 1, ...current, ...changes };
  if (JSON.stringify(date) === JSON.stringify(current)) return;
  assertInteger(`${key}.year`, date.year, FIRST_YEAR, FIRST_YEAR + slots.year.max);
  assertInteger(`${key}.month`, date.month, 1, 12);
  assertInteger(`${key}.day`, date.day, 1, 31);
  if (!isRealDate(date)) throw notAllowed(key, 'a day on the calendar', date);
  writeSlots(record, slots, { ...date, year: date.year - FIRST_YEAR }, key);
}

/** What Diamond and Pearl show for a later place: "Faraway place". */
export const FARAWAY_PLACE = 3002;

/** The ball that every game has. */
export const POKE_BALL = 4;

/** Whether a Gen 4 location was added after Diamond and Pearl. */
export function isLaterGen4Place(location: number): boolean {
  return (location > 111 && location < 2000) || (location > 2010 && location < 3000);
}

/** In PK4, a value that Diamond and Pearl would not know goes in a second slot, and they get a stand-in. */
function writeExtendable(record: OpenRecord, value: unknown, key: 'metLocation' | 'eggLocation' | 'ball'): void {
  const { spec, view } = record;
  const { [key]: slot, extended } = spec.layout;
  const { [key]: current, originalGame } = pokemonIn(record);
  if (value === current) return;
  const isBall = key === 'ball';
  writeSlots(record, slot, value, key, isBall ? spec.limits.ball : undefined);
  if (!extended || !slot || typeof value !== 'number') return;
  const isLater = isBall ? value > groupLimits('dp').ball : isLaterGen4Place(value);
  const isFromJohto = originalGame === GAME.heartGold || originalGame === GAME.soulSilver;
  const usesBoth = readSlot(view, extended[key]) !== 0 || isFromJohto || (!isBall && originalGame === GAME.platinum);
  if (isLater || usesBoth) storeSlot(view, extended[key], value);
  if (isLater) storeSlot(view, slot, isBall ? POKE_BALL : FARAWAY_PLACE);
}

function writePokerus(record: OpenRecord, value: unknown): void {
  const { pokerus, gameCube } = record.spec.layout;
  const stored = readSlot(record.view, pokerus.days);
  writeSlots(record, pokerus, value, 'pokerus');
  if (!gameCube || stored !== NEVER_INFECTED) return;
  const { strain, days } = pokemonIn(record).pokerus;
  if (days === 0) storeSlot(record.view, pokerus.days, strain === 0 ? NEVER_INFECTED : 0);
}

function writeShadow(record: OpenRecord, value: unknown): void {
  const slots = record.spec.layout.shadow;
  if (slots === null) {
    writeSlots(record, slots, value, 'shadow');
    return;
  }
  const { id, heartGauge, isShadow } = Object.fromEntries(changesIn(value, ['id', 'isShadow', 'heartGauge'], 'shadow'));
  if (id !== undefined) writeSlots(record, slots.id, id, 'shadow.id');
  if (heartGauge !== undefined && slots.heartGauge) {
    assertInteger('shadow.heartGauge', heartGauge, PURIFIED, 2 ** 31 - 1);
    storeSlot(record.view, slots.heartGauge, heartGauge);
  } else if (heartGauge !== undefined) {
    writeSlots(record, null, heartGauge, 'shadow.heartGauge');
  }
  if (isShadow !== undefined && isShadow !== pokemonIn(record).shadow?.isShadow) {
    const source = slots.heartGauge ? `whether shadow.heartGauge is ${PURIFIED}` : 'the national ribbon';
    throw notAllowed('shadow.isShadow', `left to follow from shadow.id and ${source}`, isShadow);
  }
}

/** The fields that are not stored, or not in every format, and that `editPokemon` turns into stored ones. */
type Derived = 'level' | 'shiny' | 'friendship';

/** Values for the fields that a record stores. */
export type StoredFields = Omit<PokemonEdit, Derived>;

type StoredKey = Exclude<keyof PokemonFields, Derived>;

function writeField(record: OpenRecord, key: StoredKey, value: unknown): void {
  const layout: Partial<Record<StoredKey, Slots>> = record.spec.layout;
  const { limits } = record.spec;
  const plain = (max?: number): void => writeSlots(record, layout[key] ?? null, value, key, max);
  const writers: Partial<Record<StoredKey, () => void>> = {
    species: () => writeSpecies(record, value),
    language: () => writeLanguage(record, value),
    originalGame: () => writeOriginalGame(record, value),
    abilitySlot: () => writeAbilitySlot(record, value),
    isEgg: () => writeIsEgg(record, value),
    fateful: () => writeFateful(record, value),
    nickname: () => writeNickname(record, value as string),
    metDate: () => writeDate(record, value, 'metDate'),
    eggDate: () => writeDate(record, value, 'eggDate'),
    metLocation: () => writeExtendable(record, value, 'metLocation'),
    eggLocation: () => writeExtendable(record, value, 'eggLocation'),
    ball: () => writeExtendable(record, value, 'ball'),
    pokerus: () => writePokerus(record, value),
    ribbons: () => writeRibbons(record, value),
    shadow: () => writeShadow(record, value),
    heldItem: () => plain(limits.item),
    ability: () => plain(limits.ability),
    moves: () => plain(limits.move),
    relearnMoves: () => plain(limits.move),
  };
  (writers[key] ?? plain)();
}

/** How others are stored depends on these, so they go first. */
const FIRST_KEYS: readonly string[] = ['language', 'originalGame', 'isNicknamed', 'ribbons'];

/** Stores each field that is given. Throws an error naming the first that does not fit. */
export function storeFields(record: OpenRecord, fields: StoredFields): void {
  const keys = new Set([...FIRST_KEYS, ...Object.keys(fields)] as StoredKey[]);
  for (const key of keys) {
    if (fields[key] !== undefined) writeField(record, key, fields[key]);
  }
}
