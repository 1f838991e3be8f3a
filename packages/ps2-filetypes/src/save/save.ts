import type { ClockTime } from '@savekit/bytes';

/** What a memory card records about a file or a folder. */
export interface Ps2Entry {
  /** At most 32 bytes as UTF-8. A stored byte that is not UTF-8 appears as U+DC00 plus its value, and is written back. */
  readonly name: string;
  /** A set of `MODE` bits. Test bits, never the whole value: real files vary. */
  readonly mode: number;
  /** The console keeps Japan time. Real files also hold times that are not on the calendar, such as all zeros. */
  readonly created: ClockTime;
  readonly modified: ClockTime;
  /** The attribute word of the directory entry; absent when zero, as it nearly always is. */
  readonly attributes?: number;
}

/** One file of a save. */
export interface Ps2File extends Ps2Entry {
  readonly data: Uint8Array;
}

/** One save, from any archive or card: a folder of files. Their order is data, which some games rely on. */
export interface Ps2Save extends Ps2Entry {
  readonly files: readonly Ps2File[];
  /** Subfolders. Only a memory card can hold them; archives refuse them. */
  readonly folders?: readonly Ps2Save[];
}

/** The bits of an entry's `mode`. */
export const MODE = {
  read: 0x0001,
  write: 0x0002,
  execute: 0x0004,
  copyProtected: 0x0008,
  file: 0x0010,
  folder: 0x0020,
  pocketStation: 0x0800,
  ps1: 0x1000,
  hidden: 0x2000,
  exists: 0x8000,
} as const;

/** The mode that the console gives a new file. */
export const FILE_MODE = 0x8497;

/** The mode that the console gives a new folder. */
export const FOLDER_MODE = 0x8427;

/** A mode that says one kind and not the other, whatever it said before. Readers go by those two bits. */
export function modeAs(kind: 'file' | 'folder', mode: number): number {
  return (mode & ~(MODE.file | MODE.folder)) | MODE[kind];
}

/** How many seconds the console's clock, which keeps Japan time, is ahead of UTC. */
export const CONSOLE_UTC_OFFSET: number = 9 * 3600;

const CLUSTER_SIZE = 1024;

/** The bytes that a save takes on a card: whole clusters for each file, and one for every two directory entries. */
export function sizeOnCard(save: Ps2Save): number {
  const folders = save.folders ?? [];
  let size = Math.ceil((save.files.length + folders.length + 2) / 2) * CLUSTER_SIZE;
  for (const file of save.files) size += Math.ceil(file.data.length / CLUSTER_SIZE) * CLUSTER_SIZE;
  for (const folder of folders) size += sizeOnCard(folder);
  return size;
}
