// The Gen 4 album, in the general block. Gifts wait for the delivery man apart from their cards, which outlast them.
//
//   received flags    Diamond/Pearl: 11 in-use marks    8 gifts (PGT)    3 cards (PCD)    later games: CRC-16
//
// Slots 0 to 7 are the gifts. A card whose gift has been collected is listed in slots 8 to 10.

import { bit, clockToUnix, crc16Ccitt, equalBytes, SavekitError, u16, u32 } from '@savekit/bytes';
import type { GameDate } from '../../entity/index';
import { blockOf, type Container } from '../../save/container';
import type { StoredGift } from '../gift';
import { PCD, PGT, withEncryptedPokemon } from '../pcd';
import { readGiftAs } from '../read';
import { type Album, type Arrival, markReceived, RECEIVED_FLAGS, recordsAt } from './layout';

/** What differs between the Gen 4 albums. */
export interface Gen4Layout {
  readonly offset: number;
  /** The gift types that the delivery man can hand over. */
  readonly giftTypes: readonly number[];
  /** Diamond and Pearl leave a collected gift where it is, and only clear its in-use mark. */
  readonly hasMarks?: true;
  /** Where the CRC of all that precedes it is. The game checks it on reading the album. */
  readonly checksumOffset?: number;
}

const GIFTS = 8;
const CARDS = 3;
/** In a gift, the card slot that means "none". */
const NO_CARD = 3;
const MARK = u32(0);
const IN_USE = 0xedb88320;
/** The last received flag, and a bit among the options, put Mystery Gift in the main menu. */
const MENU_FLAG = RECEIVED_FLAGS.count - 1;
const MENU_UNLOCKED = bit(0x48, 0);
const SECONDS_PER_DAY = 86400;

interface Slot {
  readonly bytes: Uint8Array;
  readonly isUsed: boolean;
  /** Undefined in the games that have no marks. */
  readonly mark: Uint8Array | undefined;
}

function open(save: Container, { offset, hasMarks }: Gen4Layout): { album: Uint8Array; gifts: Slot[]; cards: Slot[] } {
  const album = blockOf(save, 'general').subarray(offset);
  const marks = recordsAt(album, RECEIVED_FLAGS.size, hasMarks ? GIFTS + CARDS : 0, MARK.size);
  const start = RECEIVED_FLAGS.size + marks.length * MARK.size;
  const records = [
    ...recordsAt(album, start, GIFTS, PGT.size),
    ...recordsAt(album, start + GIFTS * PGT.size, CARDS, PCD.size),
  ];
  const slots = records.map((bytes, index) => {
    const mark = marks.at(index);
    return { bytes, mark, isUsed: (mark ? MARK.read(mark, 0) : PGT.read(bytes).type) !== 0 };
  });
  return { album, gifts: slots.slice(0, GIFTS), cards: slots.slice(GIFTS) };
}

/** Editors leave a gift's card slot at 0 or count it from 1, so a gift's card is found by content. */
function cardFor(gift: Slot, cards: readonly Slot[]): Slot | undefined {
  const contents = (slot: Slot): Uint8Array => slot.bytes.subarray(PGT.fields.value.offset, PGT.size);
  const { type, card } = PGT.read(gift.bytes);
  const matches = cards.filter(
    (slot) => slot.isUsed && PGT.read(slot.bytes).type === type && equalBytes(contents(slot), contents(gift)),
  );
  return matches.includes(cards[card]) ? cards[card] : matches.at(0);
}

function list(save: Container, layout: Gen4Layout): StoredGift[] {
  const { gifts, cards } = open(save, layout);
  const waiting = gifts.map((gift) => (gift.isUsed ? (cardFor(gift, cards) ?? gift) : undefined));
  const collected = cards.map((card) => (card.isUsed && !waiting.includes(card) ? card : undefined));
  return [...waiting, ...collected].flatMap((stored, slot) => {
    const gift = stored && readGiftAs(stored.bytes, cards.includes(stored) ? 'pcd' : 'pgt');
    return gift ? { ...gift, slot, collected: slot >= GIFTS } : [];
  });
}

function fill(slot: Slot, source: Uint8Array): void {
  slot.bytes.set(source.subarray(0, slot.bytes.length));
  if (slot.mark) MARK.write(slot.mark, 0, IN_USE, 'mark');
}

function daysSince2000(date: GameDate): number {
  const midnight = (day: GameDate): number => clockToUnix({ ...day, hour: 0, minute: 0, second: 0 });
  return (midnight(date) - midnight({ year: 2000, month: 1, day: 1 })) / SECONDS_PER_DAY;
}

function put(save: Container, layout: Gen4Layout, slot: number, { gift, card, today }: Arrival): void {
  const stored = withEncryptedPokemon(card);
  if (!layout.giftTypes.includes(PGT.read(stored).type)) {
    throw new SavekitError('gift-unavailable', "this game's delivery man cannot hand over this kind of gift", {
      hint: 'the card is for another Gen 4 game',
    });
  }
  const { album, gifts, cards } = open(save, layout);
  const cardSlot = gift.format === 'pgt' ? -1 : cards.findIndex(({ isUsed }) => !isUsed);
  if (cardSlot >= 0) {
    if (PCD.read(stored).daysSince2000 === 0) PCD.write(stored, 0, { daysSince2000: daysSince2000(today()) });
    fill(cards[cardSlot], stored);
  }
  PGT.write(stored, 0, { card: cardSlot < 0 ? NO_CARD : cardSlot });
  fill(gifts[slot], stored);
  markReceived(album, gift.cardId);
  markReceived(album, MENU_FLAG);
  MENU_UNLOCKED.write(blockOf(save, 'general'), 0, true, 'menu');
  const { checksumOffset } = layout;
  if (checksumOffset) u16(checksumOffset).write(album, 0, crc16Ccitt(album.subarray(0, checksumOffset)), 'checksum');
}

/** The album of a Gen 4 game. */
export function gen4Album(layout: Gen4Layout): Album {
  return {
    formats: ['pgt', 'pcd', 'wc4'],
    isPacked: false,
    usedSlots: (save) => open(save, layout).gifts.map(({ isUsed }) => isUsed),
    list: (save) => list(save, layout),
    put: (save, slot, arrival) => put(save, layout, slot, arrival),
  };
}
