// What the screen needs from a console's library, so that PS2 and GameCube share every component.

import type { ClockTime, Finding } from '@savekit/bytes';
import type { NamedBytes } from '../files/transfer';

/** One picture of an icon, and how long it shows. */
export interface Frame {
  readonly image: ImageData;
  readonly milliseconds: number;
}

/** A save's pictures. The icon has no frames if the save has none. */
export interface Artwork {
  readonly icon: readonly Frame[];
  readonly banner?: readonly Frame[] | undefined;
}

/** A save as a grid shows it. */
export interface Listed<Save = unknown> {
  /** Its name on a card, which holds one save of each. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** In the platform's `unit`. */
  readonly size: number;
  readonly modified: ClockTime;
  readonly isDamaged: boolean;
  /** Throws rather than give data that may be wrong. */
  read(): Save;
  /** May be slow, and fails if the pictures are damaged. */
  draw(): Promise<Artwork>;
}

/** What a card or an archive holds. */
export interface Contents<Save = unknown> {
  readonly platform: Platform<Save>;
  /** Such as "PS2 card, 8 MB". */
  readonly description: string;
  readonly saves: readonly Listed<Save>[];
  /** In the same unit. Only a card has it. */
  readonly space?: { readonly free: number; readonly total: number };
  readonly findings: readonly Finding[];
}

/** A kind of card that can be made. */
export interface BlankCard {
  readonly title: string;
  readonly fileName: string;
  readonly sizes: readonly (readonly [size: number, title: string])[];
  readonly usualSize: number;
  format(size: number): Uint8Array;
}

/** One console. Its methods take only saves that it read itself. */
export interface Platform<Save = unknown> {
  readonly name: string;
  /** The formats that a save can be exported in, by extension. */
  readonly formats: readonly (readonly [extension: string, title: string])[];
  readonly blankCards: readonly BlankCard[];
  /** A size in words, such as "12 KB" or "1 block". */
  unit(size: number): string;
  /** Undefined if the bytes are not this console's. Throws if they are, but cannot be read. */
  open(bytes: Uint8Array): Contents<Save> | undefined;
  /** A new image, in which these saves replace any of the same names. */
  add(image: Uint8Array, saves: readonly Save[]): Uint8Array;
  remove(image: Uint8Array, id: string): Uint8Array;
  repair(image: Uint8Array): { readonly bytes: Uint8Array; readonly lost: readonly Finding[] };
  write(save: Save, extension: string): NamedBytes;
  /** What a format cannot keep of a save. */
  losses(save: Save, extension: string): Finding[];
  filesOf(save: Save): readonly NamedBytes[];
}
