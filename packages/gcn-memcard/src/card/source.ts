import { copyBytes } from '@savekit/bytes';

/** A card image that is read a piece at a time, so that listing a file need not load it. */
export interface CardSource {
  /** The image's length in bytes. */
  readonly size: number;
  /** Exactly `length` bytes from `offset`. They are never changed, and not used after the next read. */
  read(offset: number, length: number): Uint8Array;
}

/** A card image, in memory or not. */
export type CardImage = Uint8Array | CardSource;

/** An image as a source. What it reads may be kept: views of an image in memory, and copies from any other. */
export function sourceOf(card: CardImage): CardSource {
  if ('read' in card) return { size: card.size, read: (offset, length) => copyBytes(card.read(offset, length)) };
  return { size: card.length, read: (offset, length) => card.subarray(offset, offset + length) };
}
