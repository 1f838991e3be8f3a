import { bit } from '@savekit/bytes';
import type { GameDate } from '../../entity/index';
import type { Container } from '../../save/container';
import type { Gift, GiftFormat, StoredGift } from '../gift';

/** A card on its way into a save. */
export interface Arrival {
  readonly gift: Gift;
  /** The file, from its card on. */
  readonly card: Uint8Array;
  /** The date for a card that has none. Throws if the caller gave none. */
  today(): GameDate;
}

/** How a game keeps its wonder cards. */
export interface Album {
  readonly formats: readonly GiftFormat[];
  /** Whether the game fills its slots from the front, with no gaps. */
  readonly isPacked: boolean;
  /** For each slot that can take a gift, whether it has one. */
  usedSlots(save: Container): boolean[];
  list(save: Container): StoredGift[];
  put(save: Container, slot: number, arrival: Arrival): void;
}

/** Every album starts with a bit for each card id, set once the card has been received. */
export const RECEIVED_FLAGS = { count: 2048, size: 0x100 };

/** Notes that a card has been received. Cards numbered 0 or past the flags can be received again and again. */
export function markReceived(flags: Uint8Array, cardId = 0): void {
  if (cardId > 0 && cardId < RECEIVED_FLAGS.count) bit(0, cardId).write(flags, 0, true, 'received');
}

/** Views of `count` records of one size, the first at `offset`. */
export function recordsAt(bytes: Uint8Array, offset: number, count: number, size: number): Uint8Array[] {
  return Array.from({ length: count }, (_, index) =>
    bytes.subarray(offset + index * size, offset + (index + 1) * size),
  );
}
