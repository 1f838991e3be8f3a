import { assertInteger, type Finding, SavekitError, toFinding, whileDraftIsOpen } from '@savekit/bytes';
import type { Pokemon, ReadPokemonOptions } from '../entity/index';
import { type BoxPlace, describePlace } from '../save/storage/place';
import { createEntry, isEmptyEntry, readEntry } from './entry';
import { type BankFile, MAX_BOXES, paddedEntry, readBankFile, SLOTS_PER_BOX, writeBankFile } from './file';

/** As many as PKSM gives a new bank. */
const DEFAULT_BOXES = 50;

/** A Pokémon in a bank. */
export interface BankedPokemon extends Pokemon, BoxPlace {
  /** A copy of its record, decrypted and at box size. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** The contents of a PKSM bank. */
export interface Bank {
  /** The file's format version, from 1 to 3. */
  readonly version: number;
  readonly boxCount: number;
  readonly slotsPerBox: number;
  /** Every Pokémon that could be read. */
  readonly boxes: BankedPokemon[];
  /** The slots that hold something else, such as a Gen 1 or a damaged Pokémon. */
  readonly unreadable: BoxPlace[];
  /** Why each of those could not be read, and whether the file is cut off. */
  readonly findings: Finding[];
}

/** A bank being edited. Boxes and slots count from 0. */
export interface BankDraft {
  readonly boxCount: number;
  /** The Pokémon in a slot as `readBank` gives it, or undefined if there is none. Throws if it cannot be read. */
  getPokemon(box: number, slot: number): BankedPokemon | undefined;
  /** Stores a Pokémon in its own format, encrypted or not, in place of whatever the slot holds. */
  setBoxSlot(box: number, slot: number, pokemon: Uint8Array, options?: ReadPokemonOptions): void;
  clearBoxSlot(box: number, slot: number): void;
  /** Moves a Pokémon, swapping it with any that is at `to`. */
  movePokemon(from: BoxPlace, to: BoxPlace): void;
  /** The first empty slot, or undefined if the bank is full. */
  findFreeSlot(): BoxPlace | undefined;
  /** Adds boxes at the end, or removes empty ones from it. */
  resize(boxCount: number): void;
}

function placeOf(index: number): BoxPlace {
  return { box: Math.floor(index / SLOTS_PER_BOX), slot: index % SLOTS_PER_BOX };
}

function cutOff({ entries, missing }: BankFile): SavekitError {
  const first = describePlace(placeOf(entries.length - missing));
  return new SavekitError('truncated', `the bank is cut off: everything from ${first} on is missing`, {
    hint: 'copy the file again, or export what is left into a new bank',
  });
}

/** Reads a PKSM bank of version 1, 2 or 3. A slot that cannot be read is a finding, and does not hide the rest. */
export function readBank(bytes: Uint8Array): Bank {
  const file = readBankFile(bytes);
  const boxes: BankedPokemon[] = [];
  const unreadable: BoxPlace[] = [];
  const findings = file.missing > 0 ? [toFinding(cutOff(file))] : [];
  for (const [index, entry] of file.entries.entries()) {
    if (isEmptyEntry(entry)) continue;
    const place = placeOf(index);
    try {
      boxes.push({ ...place, ...readEntry(entry) });
    } catch (error) {
      unreadable.push(place);
      findings.push(toFinding(error, describePlace(place), 'warning'));
    }
  }
  const boxCount = file.entries.length / SLOTS_PER_BOX;
  return { version: file.version, boxCount, slotsPerBox: SLOTS_PER_BOX, boxes, unreadable, findings };
}

function resize(entries: Uint8Array[], boxCount: number): void {
  assertInteger('boxCount', boxCount, 1, MAX_BOXES);
  const length = boxCount * SLOTS_PER_BOX;
  const lastUsed = entries.findLastIndex((entry) => !isEmptyEntry(entry));
  if (lastUsed >= length) {
    const place = describePlace(placeOf(lastUsed));
    throw new SavekitError('box-not-empty', `shrinking the bank to ${boxCount} boxes would lose ${place}`, {
      hint: 'move or clear the Pokémon in the later boxes first',
    });
  }
  entries.splice(length);
  while (entries.length < length) entries.push(paddedEntry());
}

function draftOf(entries: Uint8Array[], assertOpen: () => void): BankDraft {
  const indexOf = (box: number, slot: number): number => {
    assertOpen();
    assertInteger('box', box, 0, entries.length / SLOTS_PER_BOX - 1);
    assertInteger('slot', slot, 0, SLOTS_PER_BOX - 1);
    return box * SLOTS_PER_BOX + slot;
  };
  return {
    get boxCount() {
      return entries.length / SLOTS_PER_BOX;
    },
    getPokemon(box, slot) {
      const entry = entries[indexOf(box, slot)];
      return isEmptyEntry(entry) ? undefined : { box, slot, ...readEntry(entry) };
    },
    setBoxSlot(box, slot, pokemon, options) {
      entries[indexOf(box, slot)] = createEntry(pokemon, options);
    },
    clearBoxSlot(box, slot) {
      entries[indexOf(box, slot)] = paddedEntry();
    },
    movePokemon(from, to) {
      const [source, target] = [indexOf(from.box, from.slot), indexOf(to.box, to.slot)];
      [entries[source], entries[target]] = [entries[target], entries[source]];
    },
    findFreeSlot() {
      const index = entries.findIndex(isEmptyEntry);
      return index < 0 ? undefined : placeOf(index);
    },
    resize(boxCount) {
      assertOpen();
      resize(entries, boxCount);
    },
  };
}

/** An empty bank of 1 to 500 boxes; 50 by default. */
export function createBank({ boxCount = DEFAULT_BOXES }: { readonly boxCount?: number } = {}): Uint8Array<ArrayBuffer> {
  const entries: Uint8Array[] = [];
  resize(entries, boxCount);
  return writeBankFile(entries);
}

/** A copy of a bank with the changes that `edit` makes to its draft. Older versions come back as version 3. */
export function editBank(bytes: Uint8Array, edit: (draft: BankDraft) => void): Uint8Array<ArrayBuffer> {
  const file = readBankFile(bytes);
  if (file.missing > 0) throw cutOff(file);
  whileDraftIsOpen('editBank', (assertOpen) => edit(draftOf(file.entries, assertOpen)));
  return writeBankFile(file.entries, file.tail);
}
