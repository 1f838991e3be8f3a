// The three single-save files. Each is a wrapper, a directory entry, then the save's blocks.
//
//   .gci   no wrapper                                                    Dolphin, GCMM
//   .gcs   "GCSAVE", the title at 0x10; entry at 0x110                   GameShark
//   .sav   "DATELGC_SAVE", the comments at 0x10 and 0x48; entry at 0x80  Datel MaxDrive; some byte pairs swapped

import { assertWithin, copyBytes, encodeUtf8, hasMagic, SavekitError } from '@savekit/bytes';
import { ENTRY_SIZE, isUnusedEntry, MAX_SAVE_BLOCKS, PLACEMENT, readEntry, resemblesEntry, writeEntry } from './entry';
import { BLOCK_SIZE, commentBytes, type GcSave } from './save';

/** The kinds of single-save file, by their usual extension. */
export type SaveFormat = 'gci' | 'gcs' | 'sav';

interface Wrapper {
  readonly magic: string;
  readonly entryOffset: number;
  readonly commentOffsets: readonly number[];
  /** Where in the entry two bytes are stored the other way round. */
  readonly swappedPairs: readonly number[];
}

const WRAPPERS: Readonly<Record<SaveFormat, Wrapper>> = {
  gci: { magic: '', entryOffset: 0, commentOffsets: [], swappedPairs: [] },
  gcs: { magic: 'GCSAVE', entryOffset: 0x110, commentOffsets: [0x10], swappedPairs: [] },
  sav: {
    magic: 'DATELGC_SAVE',
    entryOffset: 0x80,
    commentOffsets: [0x10, 0x48],
    swappedPairs: [0x06, 0x2c, 0x2e, 0x30, 0x32, 0x34, 0x36, 0x38, 0x3a, 0x3c, 0x3e],
  },
};

function swapPairs(entry: Uint8Array, { swappedPairs }: Wrapper): Uint8Array {
  const swapped = copyBytes(entry);
  for (const at of swappedPairs) swapped.set([entry[at + 1], entry[at]], at);
  return swapped;
}

function isWholeGci(bytes: Uint8Array): boolean {
  if (bytes.length <= ENTRY_SIZE || isUnusedEntry(bytes)) return false;
  return bytes.length === ENTRY_SIZE + PLACEMENT.read(bytes).blockCount * BLOCK_SIZE;
}

/** The kind of single-save file that these bytes are, or were before being cut off. Never throws. */
export function detectSave(bytes: Uint8Array): SaveFormat | undefined {
  if (isWholeGci(bytes)) return 'gci';
  if (hasMagic(bytes, WRAPPERS.gcs.magic)) return 'gcs';
  if (hasMagic(bytes, WRAPPERS.sav.magic)) return 'sav';
  return resemblesEntry(bytes) ? 'gci' : undefined;
}

function damaged(message: string): SavekitError {
  return new SavekitError('damaged', message, { hint: 'the file is damaged; export or download it again' });
}

/** Reads a .gci, .gcs or .sav, told apart by content. The save's `data` is a view of `bytes`. */
export function readSave(bytes: Uint8Array): GcSave {
  const format = detectSave(bytes);
  if (!format) {
    throw new SavekitError('unknown-format', 'this is not a GameCube save: it has no GCI, GCS or SAV header', {
      hint: 'check that this is the file you meant, and that it is whole',
    });
  }
  const wrapper = WRAPPERS[format];
  const dataOffset = wrapper.entryOffset + ENTRY_SIZE;
  assertWithin(bytes, 0, dataOffset + BLOCK_SIZE, `the smallest .${format} file`);
  const entry = swapPairs(bytes.subarray(wrapper.entryOffset, dataOffset), wrapper);
  const data = bytes.subarray(dataOffset);

  // GameShark's software keeps the true count in another file, and may leave 1 here.
  const stored = PLACEMENT.read(entry).blockCount;
  const blocks = format === 'gcs' ? Math.max(stored, Math.ceil(data.length / BLOCK_SIZE)) : stored;
  assertWithin(bytes, dataOffset, blocks * BLOCK_SIZE, "the save's data");
  if (data.length > blocks * BLOCK_SIZE) {
    throw damaged(`its header promises ${blocks * BLOCK_SIZE} bytes of data, but ${data.length} follow`);
  }
  if (blocks > MAX_SAVE_BLOCKS) throw damaged(`it has ${blocks} blocks, more than any card holds`);
  if (isUnusedEntry(entry)) throw damaged('its header is blank');
  return { ...readEntry(entry), data };
}

/** Writes a save as a single-save file. */
export function writeSave(save: GcSave, format: SaveFormat = 'gci'): Uint8Array<ArrayBuffer> {
  if (!Object.hasOwn(WRAPPERS, format)) {
    throw new SavekitError('out-of-range', `format must be gci, gcs or sav, not ${format}`, { key: 'format' });
  }
  const wrapper = WRAPPERS[format];
  const entry = swapPairs(writeEntry(save), wrapper);
  const comments = commentBytes(save);
  const bytes = new Uint8Array(wrapper.entryOffset + ENTRY_SIZE + save.data.length);
  bytes.set(encodeUtf8(wrapper.magic));
  for (const [index, at] of wrapper.commentOffsets.entries()) bytes.set(comments[index], at);
  bytes.set(entry, wrapper.entryOffset);
  bytes.set(save.data, wrapper.entryOffset + ENTRY_SIZE);
  return bytes;
}
