// A container is a save with its outer layer taken off: the current half chosen, the cipher undone,
// and the rest offered as blocks of plain bytes. It knows seals, and nothing of what the blocks mean.

import { type Field, type Finding, SavekitError } from '@savekit/bytes';

/** A family of games that share one save format. */
export type Game =
  | 'rs'
  | 'e'
  | 'frlg'
  | 'colosseum'
  | 'xd'
  | 'box'
  | 'dp'
  | 'pt'
  | 'hgss'
  | 'bw'
  | 'b2w2'
  | 'xy'
  | 'oras'
  | 'sm'
  | 'usum'
  | 'lgpe'
  | 'swsh'
  | 'bdsp'
  | 'pla';

/** A Gen 3 sector, a Gen 5–7 block number, a Gen 8 block key, or a name such as `general` or `file`. */
export type BlockId = number | string;

/** A private, opened copy of one save. */
export interface Container {
  readonly game: Game;
  /** The game update that wrote the save, such as `1.3`, where updates changed the format. */
  readonly revision?: string;
  /** A writable view of a block's plain bytes, the same one each time, or undefined if there is no such block. */
  findBlock(id: BlockId): Uint8Array | undefined;
  /** Where two blocks show the same bytes without sharing memory, carries a write to one over to the other. */
  sync?(): void;
  /** What is wrong with the seals, as the save was opened. An `error` stops an edit that is not forced. */
  verify(): Finding[];
  /**
   * The whole save, at its original length, with the edits and fresh seals. The container is spent afterwards.
   * Seals that were already bad on parts that the game can do without are left bad, unless `repair` is set.
   */
  seal(repair?: boolean): Uint8Array;
}

/** Which copy to open, in a game that keeps two: the newest with good seals, or the newest whatever its seals. */
export type CopyChoice = 'intact' | 'newest';

/** A writable view of a block's plain bytes. Throws `not-found` if the save has none of that id. */
export function blockOf(save: Container, id: BlockId): Uint8Array {
  const block = save.findBlock(id);
  if (block) return block;
  throw new SavekitError('not-found', `this ${save.game} save has no block ${describeBlock(id)}`, {
    hint: 'Gen 3 has sectors 0 to 13, Gen 4 "general" and "storage", Gen 8 keys, and most games "file"',
  });
}

/** A block's id as messages show it: keys in hex, names in quotes. */
export function describeBlock(id: BlockId): string {
  if (typeof id !== 'number') return JSON.stringify(id);
  return id > 0xff ? `0x${id.toString(16).toUpperCase().padStart(8, '0')}` : String(id);
}

/** One value of a save, wherever it is kept. */
export interface SaveField<T> {
  read(save: Container): T;
  /** Writes the value, or throws an error about `name` if it does not fit. */
  write(save: Container, value: T, name: string): void;
}

/** A field whose offset counts from the start of a block. Pass a function if its place or kind depends on the save. */
export function inBlock<T>(id: BlockId, field: Field<T> | ((save: Container) => Field<T>)): SaveField<T> {
  const fieldOf = typeof field === 'function' ? field : () => field;
  return {
    read: (save) => fieldOf(save).read(blockOf(save, id), 0),
    write: (save, value, name) => fieldOf(save).write(blockOf(save, id), 0, value, name),
  };
}

/** The finding for a seal that does not match. `path` names the part of the save that it covers. */
export function badSeal(path: string, seal = 'checksum'): Finding {
  return { severity: 'error', code: 'bad-checksum', path, message: `the ${seal} of ${path} does not match its data` };
}

/** The finding for a part of the save that is gone, which no new seal can mend. */
export function missingPart(path: string): Finding {
  return { severity: 'error', code: 'missing-part', path, message: `${path} is missing or overwritten` };
}
