import { beforeNul, type ClockTime } from '@savekit/bytes';
import { CODECS, type Encoding } from './text';

/** The unit in which a card stores saves, in bytes. */
export const BLOCK_SIZE = 0x2000;

/** The bits of a save's `permissions`. */
export const PERMISSIONS = { public: 0x04, noCopy: 0x08, noMove: 0x10 } as const;

/** What a card's directory records about a save. */
export interface GcEntry {
  /** Four characters. The last is the region: J, E or P. */
  readonly gameCode: string;
  /** Two characters, such as `01` for Nintendo. */
  readonly makerCode: string;
  /** At most 32 bytes. */
  readonly name: string;
  readonly modified: ClockTime;
  /** A set of `PERMISSIONS` bits. */
  readonly permissions: number;
  /** How often the save has been put on another card. */
  readonly copyCount: number;
  /** How the pictures are stored and played. `readBanner` and `readIcon` decode them. */
  readonly bannerFlags: number;
  readonly iconFormats: number;
  readonly iconDelays: number;
  /** Where in `data` the pictures start, or null if there are none. */
  readonly imageOffset: number | null;
  /** Where in `data` the two comments start, or null if there are none. */
  readonly commentOffset: number | null;
}

/** One save, from a card or a single-save file. */
export interface GcSave extends GcEntry {
  /** The encoding of the name and the comments. */
  readonly encoding: Encoding;
  /** One or more whole blocks. */
  readonly data: Uint8Array;
  /** The directory entry as it was read. Writers start from it, so that bytes which no field covers survive. */
  readonly entry?: Uint8Array;
}

/** The name by which every function asks for a save: `01-GC6E-pokemon_colosseum`. A card holds one save of each. */
export function saveId({ makerCode, gameCode, name }: Pick<GcEntry, 'makerCode' | 'gameCode' | 'name'>): string {
  return `${makerCode}-${gameCode}-${name}`;
}

const COMMENT_SIZE = 32;

/** The two comments as stored, each cut at its NUL. */
export function commentBytes({ data, commentOffset }: GcSave): [Uint8Array, Uint8Array] {
  const start = commentOffset ?? data.length;
  const commentAt = (at: number): Uint8Array => beforeNul(data.subarray(at, at + COMMENT_SIZE));
  return [commentAt(start), commentAt(start + COMMENT_SIZE)];
}

/** The title and description that the console shows, with any padding and newlines. Empty if the save has none. */
export function readComments(save: GcSave): [title: string, description: string] {
  const [title, description] = commentBytes(save);
  return [CODECS[save.encoding].decode(title), CODECS[save.encoding].decode(description)];
}
