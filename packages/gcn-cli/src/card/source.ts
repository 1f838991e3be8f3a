// What card images, GCI folders and single saves have in common, so that each command takes any of them.

import { type CardSource, type GcSave, type SaveSummary, summarizeSave } from '@gcn/memcard';
import { formatClockTime } from '@savekit/bytes';
import { plural, readInput, readInto, withOpenFile } from '@savekit/cli-kit';
import type { Card, CardListing, Repair, StoredSave } from '@savekit/cli-kit/card';

/** Twice the largest card, since some dumps run on past their card's end. */
const MAX_FILE_BYTES = 32 * 2 ** 20;

/** Reads a file that should be a card or a save. */
export const readCardFile = (path: string): Uint8Array => readInput(path, MAX_FILE_BYTES);

/** Lets `work` read only the parts of a card file that it needs. */
export function withCardSource<T>(path: string, work: (source: CardSource) => T): T {
  return withOpenFile(path, MAX_FILE_BYTES, (descriptor, size) =>
    work({ size, read: (offset, length) => readInto(descriptor, new Uint8Array(length), offset) }),
  );
}

/** A listing whose JSON has the saves in the order of `Card.saves`. */
export interface Listing extends CardListing {
  readonly json: { readonly kind: string; readonly saves: readonly SaveSummary[] };
}

/** Anything that holds saves. */
export interface Source extends Card<GcSave> {
  list(): Listing;
  /** The bytes of a card image; other sources have none. */
  image?(): Uint8Array;
}

/** The repair of what has no tables to mend. */
export const NO_REPAIR: Repair = { mended: [], lost: [], backups: [] };

const oneLine = (comment: string): string => comment.replace(/\s+/g, ' ').trim();

/** The table that `ls` shows. */
export function tableOf(saves: readonly SaveSummary[]): Pick<CardListing, 'rows' | 'rightAligned'> {
  const rows = saves.map(({ id, blocks, modified, comments, damaged }) => [
    id,
    blocks,
    formatClockTime(modified),
    damaged ? '(damaged)' : comments.map(oneLine).filter(Boolean).join(' / '),
  ]);
  return { rows: [['Name', 'Blocks', 'Modified', 'Title'], ...rows], rightAligned: [1] };
}

/** "2 saves, 51 blocks". */
export function countSaves(saves: readonly SaveSummary[]): string {
  const blocks = saves.reduce((total, save) => total + save.blocks, 0);
  return `${plural(saves.length, 'save')}, ${plural(blocks, 'block')}`;
}

/** A save that answers to its id, and if no other does, to its own name, its game code or its file name. */
export function storedSave({ id, name, gameCode }: SaveSummary, read: () => GcSave, file?: string): StoredSave<GcSave> {
  return { name: id, aliases: [name, gameCode, ...(file ? [file] : [])], read };
}

/** The same, for a save that is already read. */
export const loadedSave = (save: GcSave, file?: string): StoredSave<GcSave> =>
  storedSave(summarizeSave(save), () => save, file);
