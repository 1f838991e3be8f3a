import { assertInteger, SavekitError, suggest } from '@savekit/bytes';
import type { OriginalTrainer } from '../entity/index';
import type { Container, Game, SaveField } from './container';
import type { GameDescriptor } from './descriptor';

/** The player. A value that the game does not store is absent. */
export interface Trainer {
  readonly name?: string;
  /** The 16-bit trainer ID. From Gen 7 the games show six digits made from it and `sid`. */
  readonly tid?: number;
  readonly sid?: number;
  /** 0 male, 1 female. */
  readonly gender?: number;
  readonly money?: number;
  /** Battle Points. */
  readonly bp?: number;
  readonly hours?: number;
  readonly minutes?: number;
  readonly seconds?: number;
  /** As in a Pokémon: 1 Japanese, 2 English and so on. A Gen 3 save shows only whether it is Japanese. */
  readonly language?: number;
  readonly country?: number;
  readonly subregion?: number;
  readonly consoleRegion?: number;
  /** Which game of the pair wrote the save, as a Pokémon's `originalGame`. It cannot be edited. */
  readonly game?: number;
}

type Key = keyof Trainer;

/** The most that the games show, where their fields could hold more. */
const HIGHEST: Partial<Record<Key, number>> = {
  gender: 1,
  bp: 9999,
  hours: 999,
  minutes: 59,
  seconds: 59,
  consoleRegion: 6,
};

/** Each language's number, and the generation that brought it. */
const LANGUAGE_SINCE = { 1: 3, 2: 3, 3: 3, 4: 3, 5: 3, 7: 3, 8: 4, 9: 7, 10: 7 };

/** Ruby, FireRed, Diamond and the GameCube games: what stands in where a save does not say which game wrote it. */
const ASSUMED_VERSION: Partial<Record<Game, number>> = { rs: 2, frlg: 4, dp: 10, colosseum: 15, xd: 15 };

/** A value that a save shows but that no edit may change. */
export function readOnly<T>(read: SaveField<T>['read']): SaveField<T> {
  return {
    read,
    write(_save, _value, name) {
      throw new SavekitError('read-only', `${name} belongs to the cartridge and cannot be changed`, { key: name });
    },
  };
}

/** A language that is also kept in the game's settings, whose numbers skip the unused 6. */
export function languageWithSetting(language: SaveField<number>, setting: SaveField<number>): SaveField<number> {
  return {
    read: language.read,
    write(save, value, name) {
      language.write(save, value, name);
      setting.write(save, value > 6 ? value - 1 : value, name);
    },
  };
}

/** Every value that this game keeps about the player. */
export function readTrainer(game: GameDescriptor, save: Container): Trainer {
  const entries = Object.entries(game.trainer).map(([key, field]) => [key, field.read(save)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The player as a Pokémon records its trainer, or undefined in a game that has none. */
export function readOriginalTrainer(
  game: GameDescriptor,
  save: Container,
): (OriginalTrainer & { gender: number }) | undefined {
  const { name, tid = 0, sid = 0, gender = 0, language, ...rest } = readTrainer(game, save);
  if (name === undefined) return undefined;
  const { country, subregion, consoleRegion } = rest;
  return {
    name,
    tid,
    sid,
    gender,
    language,
    country,
    subregion,
    consoleRegion,
    game: rest.game ?? ASSUMED_VERSION[game.game],
  };
}

/** Writes the given values. One that is already there is left alone, even if it is out of range. */
export function writeTrainer(game: GameDescriptor, save: Container, edit: Trainer): void {
  for (const [key, value] of Object.entries(edit)) {
    if (value === undefined) continue;
    const field = fieldOf(game, key);
    if (field.read(save) === value) continue;
    assertAllowed(game, key as Key, value);
    field.write(save, value, `trainer.${key}`);
  }
}

function fieldOf(game: GameDescriptor, key: string): SaveField<unknown> {
  if (Object.hasOwn(game.trainer, key)) return game.trainer[key as Key] as SaveField<unknown>;
  const known = Object.keys(game.trainer);
  const meant = suggest(key, known);
  throw new SavekitError('field-unavailable', `${game.title} has no trainer.${key}`, {
    key: `trainer.${key}`,
    hint: meant ? `did you mean trainer.${meant}?` : `its trainer has: ${known.join(', ') || 'nothing'}`,
  });
}

function assertAllowed(game: GameDescriptor, key: Key, value: unknown): void {
  const name = `trainer.${key}`;
  const refuse = (allowed: string): never => {
    throw new SavekitError('out-of-range', `${name} must be ${allowed}, not ${JSON.stringify(value)}`, { key: name });
  };
  if (key === 'name' && (typeof value !== 'string' || value === '')) refuse('text of at least one character');
  if (key === 'language') {
    const known = Object.entries(LANGUAGE_SINCE).filter(([, since]) => since <= game.generation);
    const ids = known.map(([id]) => Number(id));
    if (!ids.includes(value as number)) refuse(`one of ${ids.join(', ')}`);
  }
  const highest = key === 'money' ? game.maxMoney : HIGHEST[key];
  if (highest !== undefined) assertInteger(name, value, 0, highest);
}
