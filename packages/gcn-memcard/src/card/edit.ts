import { copyBytes, equalBytes, whileDraftIsOpen } from '@savekit/bytes';
import { readEntry } from '../save/entry';
import { type GcSave, saveId } from '../save/save';
import type { Encoding } from '../save/text';
import { notFound, surveyForWriting } from './access';
import { type AddOptions, addToVolume } from './add';
import { BLOCK_TABLE, DIRECTORY, updateCopies } from './copies';
import { entriesOf } from './directory';
import { release, type Volume } from './volume';

/** The changes that `editCard` can make. One that throws has changed nothing. */
export interface CardDraft {
  /** Adds a save, counting the copy and rebinding it to this card if its game needs that. */
  addSave(save: GcSave, options?: AddOptions): void;
  /** Removes the save with this id. */
  remove(id: string): void;
}

function removeSave(volume: Volume, encoding: Encoding, id: string): void {
  const slot = entriesOf(volume.directory).find((entry) => saveId(readEntry(entry, encoding)) === id);
  if (!slot) throw notFound(id);
  release(volume, slot);
}

function draftOf(volume: Volume, encoding: Encoding, assertOpen: () => void): CardDraft {
  return {
    addSave(save, options) {
      assertOpen();
      addToVolume(volume, [save], options);
    },
    remove(id) {
      assertOpen();
      removeSave(volume, encoding, id);
    },
  };
}

/** Runs `change` on one private copy of a sound card, then moves its tables into the spare copies. */
function changeCard(image: Uint8Array, change: (volume: Volume, encoding: Encoding) => void): Uint8Array<ArrayBuffer> {
  const { directory, table, presentBlocks, encoding } = surveyForWriting(image);
  const volume: Volume = {
    image: copyBytes(image),
    directory: copyBytes(directory.live.bytes),
    table: copyBytes(table.live.bytes),
    blocks: presentBlocks,
  };
  change(volume, encoding);
  if (!equalBytes(volume.directory, directory.live.bytes) || !equalBytes(volume.table, table.live.bytes)) {
    updateCopies(volume.image, DIRECTORY, directory, volume.directory);
    updateCopies(volume.image, BLOCK_TABLE, table, volume.table);
  }
  return volume.image;
}

/** A new image with a batch of changes, made by a synchronous `edit`. Throws `damaged-card` if the card has an error. */
export function editCard(image: Uint8Array, edit: (draft: CardDraft) => void): Uint8Array<ArrayBuffer> {
  return whileDraftIsOpen('editCard', (assertOpen) =>
    changeCard(image, (volume, encoding) => edit(draftOf(volume, encoding, assertOpen))),
  );
}

/** A new image with these saves added: all of them, or it throws `card-full`, `directory-full` or `duplicate-name`. */
export function addSaves(image: Uint8Array, saves: readonly GcSave[], options?: AddOptions): Uint8Array<ArrayBuffer> {
  return changeCard(image, (volume) => addToVolume(volume, saves, options));
}

/** A new image without the saves of these ids, or throws `not-found`. */
export function removeSaves(image: Uint8Array, ids: readonly string[]): Uint8Array<ArrayBuffer> {
  return editCard(image, (draft) => {
    for (const id of new Set(ids)) draft.remove(id);
  });
}
