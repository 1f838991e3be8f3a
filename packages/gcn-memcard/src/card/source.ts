/** A card image that is read a piece at a time, so that listing a file need not load it. */
export interface CardSource {
  /** The image's length in bytes. */
  readonly size: number;
  /** Exactly `length` bytes from `offset`. They are kept, so each read needs an array of its own. */
  read(offset: number, length: number): Uint8Array;
}

/** A card image, in memory or not. */
export type CardImage = Uint8Array | CardSource;

/** An image as a source. What it reads from one in memory are views. */
export function sourceOf(card: CardImage): CardSource {
  if ('read' in card) return card;
  return { size: card.length, read: (offset, length) => card.subarray(offset, offset + length) };
}
