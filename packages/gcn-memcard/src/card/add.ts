import { SavekitError } from '@savekit/bytes';
import { isSameSave, PLACEMENT, writeEntry } from '../save/entry';
import { type GcSave, saveId } from '../save/save';
import { entriesOf, MAX_SAVES } from './directory';
import { rebindSave } from './rebind';
import { availableBlocks, release, store, unusedSlots, type Volume } from './volume';

/** How a save is put on a card. */
export interface AddOptions {
  /** Replace a save of the same id, in its place in the directory, rather than throw `duplicate-name`. */
  readonly replace?: boolean | undefined;
}

interface Arrival {
  readonly save: GcSave;
  readonly entry: Uint8Array;
  /** The slot of the save that it would replace. */
  readonly twin: Uint8Array | undefined;
}

const MAX_COPY_COUNT = 0xff;

function arrivalOf({ directory }: Volume, save: GcSave): Arrival {
  const copyCount = save.copyCount === MAX_COPY_COUNT ? MAX_COPY_COUNT : save.copyCount + 1;
  const entry = writeEntry({ ...save, copyCount });
  return { save, entry, twin: entriesOf(directory).find((other) => isSameSave(other, entry)) };
}

function assertNoDuplicate(arrivals: readonly Arrival[], { replace }: AddOptions): void {
  for (const [index, { save, entry, twin }] of arrivals.entries()) {
    if (twin && !replace) {
      throw new SavekitError('duplicate-name', `the card already has "${saveId(save)}"`, {
        hint: 'pass --replace to replace it',
      });
    }
    if (arrivals.slice(0, index).some((earlier) => isSameSave(earlier.entry, entry))) {
      throw new SavekitError('duplicate-name', `"${saveId(save)}" is given twice`, {
        hint: 'a card holds one save of each name; choose one of them',
      });
    }
  }
}

function assertSlots(volume: Volume, arrivals: readonly Arrival[]): void {
  const total = entriesOf(volume.directory).length + arrivals.filter(({ twin }) => !twin).length;
  if (total <= MAX_SAVES) return;
  const message = `the directory is full: a card holds at most ${MAX_SAVES} saves, and this would make ${total}`;
  throw new SavekitError('directory-full', message, {
    hint: 'remove a save, or use a second card; a larger card holds no more of them',
  });
}

function totalBlocks(entries: readonly (Uint8Array | undefined)[]): number {
  return entries.reduce((total, entry) => total + (entry ? PLACEMENT.read(entry).blockCount : 0), 0);
}

/** Throws `card-full` unless the saves of these entries fit in `available` blocks. */
export function assertBlocks(entries: readonly Uint8Array[], available: number): void {
  const needed = totalBlocks(entries);
  if (needed <= available) return;
  const subject = entries.length === 1 ? 'the save needs' : `the ${entries.length} saves need`;
  const blocks = needed === 1 ? '1 block' : `${needed} blocks`;
  throw new SavekitError('card-full', `not enough space: ${subject} ${blocks}, with ${available} free`, {
    hint: 'remove a save, or use a larger card',
  });
}

/** Adds saves to a volume. Everything is checked before anything is changed. */
export function addToVolume(volume: Volume, saves: readonly GcSave[], options: AddOptions = {}): void {
  const arrivals = saves.map((save) => arrivalOf(volume, save));
  const twins = arrivals.map(({ twin }) => twin);
  assertNoDuplicate(arrivals, options);
  assertSlots(volume, arrivals);
  assertBlocks(
    arrivals.map(({ entry }) => entry),
    availableBlocks(volume) + totalBlocks(twins),
  );

  const unused = unusedSlots(volume);
  // Every old save goes first, since a later one may free the room that an earlier one needs.
  for (const twin of twins) if (twin) release(volume, twin);
  let taken = 0;
  for (const { save, entry, twin } of arrivals) {
    store(volume, twin ?? unused[taken++], entry, rebindSave(save, volume.image).data);
  }
}
