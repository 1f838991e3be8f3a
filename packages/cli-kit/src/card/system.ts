// What a console supplies so that the shared card commands can work on its cards.

import type { Finding } from '@savekit/bytes';
import type { Option } from 'commander';
import type { Contents } from '../files/write';

/** The card commands. */
export type CardVerb = 'create' | 'ls' | 'add' | 'export' | 'rm' | 'check' | 'convert';

/** A card's contents, for people and for programs. */
export interface CardListing {
  /** The table of saves, its heading first. */
  readonly rows: readonly (readonly (string | number)[])[];
  /** The table's columns, from 0, that hold numbers. */
  readonly rightAligned: readonly number[];
  /** One line on the card as a whole, such as "2 saves, 7,941 KB free". */
  readonly summary: string;
  /** What `ls --json` prints. */
  readonly json: object;
  /** What was found wrong while listing. */
  readonly findings: readonly Finding[];
}

/** A save that is on a card, and not yet read. */
export interface StoredSave<Save> {
  readonly name: string;
  /** Other names by which a user may ask for it. They need not be unique. */
  readonly aliases?: readonly string[];
  read(): Save;
}

/** The flags of the commands that change a card. */
export interface ChangeFlags {
  readonly replace?: boolean;
  /** False for `--no-backup`. */
  readonly backup?: boolean;
}

/** What a change left behind. */
export interface Change {
  /** Where the old image, or the old saves of a folder, are kept. */
  readonly backups: readonly string[];
}

/** What a repair did. */
export interface Repair extends Change {
  readonly mended: readonly Finding[];
  /** What could not be saved, or cannot be vouched for. */
  readonly lost: readonly Finding[];
}

/** An open card: an image, or an emulator's folder. Each change is made whole or not at all. */
export interface Card<Save> {
  list(): CardListing;
  saves(): readonly StoredSave<Save>[];
  add(saves: readonly Save[], flags: ChangeFlags): Change;
  remove(names: readonly string[], flags: ChangeFlags): Change;
  check(): readonly Finding[];
  repair(flags: ChangeFlags): Repair;
}

/** The flag of the commands that make new files. */
export interface ForceFlag {
  readonly force?: boolean;
}

/** A save as a file. */
export interface ExportedSave {
  /** It is made safe and unique afterwards. */
  readonly name: string;
  readonly bytes: Contents;
}

type Awaitable<T> = T | Promise<T>;

/** One console's cards. `Flags` holds the values of its own `options`. */
export interface CardSystem<Save, Flags> {
  /** The emulator whose cards `ls` looks for. */
  readonly emulator: string;
  /** What `add` takes, for its help. */
  readonly saveHelp: string;
  /** The choices of `export --to`; the first is the default. */
  readonly formats: readonly string[];
  readonly options: Readonly<Partial<Record<CardVerb, readonly Option[]>>>;
  readonly examples: Readonly<Record<CardVerb, readonly string[]>>;
  open(path: string, flags: Flags): Awaitable<Card<Save>>;
  create(path: string, flags: Flags & ForceFlag): Awaitable<void>;
  convert(from: string, to: string, flags: Flags & ForceFlag): Awaitable<void>;
  /** The saves that one argument of `add` stands for. */
  loadSaves(path: string): Awaitable<readonly Save[]>;
  exportSave(save: Save, format: string): Awaitable<ExportedSave>;
  /** The paths of the cards in the emulator's usual places, and the folders that were searched. */
  findCards(flags: Flags): Awaitable<{ readonly cards: readonly string[]; readonly searched: readonly string[] }>;
}
