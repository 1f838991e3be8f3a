// The three GameCube games keep two or three copies of a save in one memory card file, after its banner and
// icon, and write them in turn. This file chooses a copy; what is in one is each game's own affair.
//
// The input is the file's data alone. Taking it off a card or out of a .gci is @gcn/memcard's job.

import { copyBytes, type Finding, isFilledWith, SavekitError } from '@savekit/bytes';
import { type BlockId, badSeal, type Container, type CopyChoice, type Game } from '../container';
import { USING_BACKUP } from '../halves';
import { hashSeal, type Seal, verifySeals } from '../seals';

/** One copy of a save, deciphered into memory of its own. */
export interface PlainCopy {
  readonly blocks: ReadonlyMap<BlockId, Uint8Array>;
  /** The parts that are gone, which no new seal can mend. */
  readonly missing: readonly Finding[];
  /** Its seals, in the order in which they must be renewed. */
  readonly seals: readonly Seal[];
  /** Puts the edits, and the number of times that the game has saved, where the seals cover them. */
  prepare(counter: number): void;
  /** The copy as the game stores it. */
  encipher(): Uint8Array;
}

/** How one game lays out its copies. */
export interface Scheme {
  readonly game: Game;
  readonly fileSize: number;
  readonly firstCopy: number;
  readonly copySize: number;
  readonly copies: number;
  /** Whether a stored copy starts as this game's do. */
  isMarked(stored: Uint8Array): boolean;
  /** Whether the game has yet to save to this copy. */
  isUnused(stored: Uint8Array): boolean;
  counterOf(stored: Uint8Array): number;
  decipher(stored: Uint8Array): PlainCopy;
}

interface Copy {
  /** A view of the private file. */
  readonly stored: Uint8Array;
  readonly counter: number;
  plain(): PlainCopy;
  damage(): Finding[];
}

const BARE_HEADER = { size: 0x10, blockSize: 0x2000 };

/** A checksum of any length, kept in `place`. */
export function storedChecksum(path: string, compute: () => Uint8Array, place: Uint8Array): Seal {
  return { ...hashSeal(compute, place), path, kind: 'checksum' };
}

/** Colosseum and XD start each copy as a bare header in a block of zeros, and leave the rest as the card had it. */
export function isBareHeader(stored: Uint8Array): boolean {
  return isFilledWith(stored.subarray(BARE_HEADER.size, BARE_HEADER.blockSize), 0);
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

function storedCopies({ firstCopy, copySize, copies }: Scheme, file: Uint8Array): Uint8Array[] {
  const startOf = (index: number): number => firstCopy + index * copySize;
  return Array.from({ length: copies }, (_, index) => file.subarray(startOf(index), startOf(index + 1)));
}

function writtenCopies(scheme: Scheme, file: Uint8Array): Uint8Array[] {
  return storedCopies(scheme, file).filter((stored) => !scheme.isUnused(stored));
}

/** Whether `bytes` are the file that this scheme's game makes before it first saves. */
export function isUnsaved(scheme: Scheme, bytes: Uint8Array): boolean {
  if (bytes.length !== scheme.fileSize) return false;
  return storedCopies(scheme, bytes).some(scheme.isMarked) && writtenCopies(scheme, bytes).length === 0;
}

/** The copies that have been written, newest first. Deciphering is slow, so each waits until it is needed. */
function findCopies(scheme: Scheme, file: Uint8Array): Copy[] {
  const copies = writtenCopies(scheme, file).map((stored): Copy => {
    const plain = once(() => scheme.decipher(stored));
    const damage = once(() => [...plain().missing, ...verifySeals(plain().seals)]);
    return { stored, counter: scheme.counterOf(stored), plain, damage };
  });
  return copies.sort((a, b) => b.counter - a.counter);
}

function chooseCopy(copies: readonly Copy[], choice: CopyChoice): Copy {
  const intact = copies.find((copy) => copy.damage().length === 0);
  const whole = copies.find((copy) => copy.plain().missing.length === 0);
  return (choice === 'intact' ? intact : undefined) ?? whole ?? copies[0];
}

function sealCopy(plain: PlainCopy, counter: number): Uint8Array {
  if (plain.missing.length > 0) {
    throw new SavekitError('beyond-repair', `cannot write a save whose ${plain.missing[0].message}`);
  }
  plain.prepare(counter);
  for (const seal of plain.seals) seal.renew();
  return plain.encipher();
}

/** Opens `bytes` if they are the data of a save of this scheme's game. */
export function openCopies(scheme: Scheme, bytes: Uint8Array, choice: CopyChoice): Container | undefined {
  if (bytes.length !== scheme.fileSize || !writtenCopies(scheme, bytes).some(scheme.isMarked)) return undefined;
  const file = copyBytes(bytes);
  // The comments and pictures, which no seal covers.
  const preamble = file.subarray(0, scheme.firstCopy);
  const copies = findCopies(scheme, file);
  const current = once(() => chooseCopy(copies, choice));
  const newer = (): Copy[] => copies.slice(0, copies.indexOf(current()));
  const damagedOlder = (): Copy[] => copies.slice(newer().length + 1).filter((copy) => copy.damage().length > 0);

  return {
    game: scheme.game,
    findBlock: (id) => (id === 'preamble' ? preamble : current().plain().blocks.get(id)),
    verify: () => [
      ...(newer().length > 0 ? [USING_BACKUP, ...copies[0].damage()] : current().damage()),
      ...damagedOlder().map((): Finding => ({ ...badSeal('an earlier save'), severity: 'warning' })),
    ],
    seal(repair = false) {
      const { plain, counter, stored } = current();
      // A backup that was loaded is saved over the damaged copies, as the next save, and itself stays.
      const isBackup = newer().length > 0;
      const sealed = sealCopy(plain(), isBackup ? counter + 1 : counter);
      for (const target of isBackup ? newer().map((copy) => copy.stored) : [stored]) target.set(sealed);
      for (const older of repair ? damagedOlder() : []) {
        if (older.plain().missing.length === 0) older.stored.set(sealCopy(older.plain(), older.counter));
      }
      return file;
    },
  };
}
