import { ENTRY_SIZE, isUnusedEntry } from '../save/entry';
import { BLOCK_SIZE } from '../save/save';

/** The most saves that a card of any size can hold. */
export const MAX_SAVES = 127;

/** A directory with no saves. */
export function emptyDirectory(): Uint8Array {
  return new Uint8Array(BLOCK_SIZE).fill(0xff);
}

/** Views of all the slots of a directory, used or not. */
export function slotsOf(directory: Uint8Array): Uint8Array[] {
  return Array.from({ length: MAX_SAVES }, (_, slot) => directory.subarray(slot * ENTRY_SIZE, (slot + 1) * ENTRY_SIZE));
}

/** Views of the entries that are in use. */
export function entriesOf(directory: Uint8Array): Uint8Array[] {
  return slotsOf(directory).filter((entry) => !isUnusedEntry(entry));
}
