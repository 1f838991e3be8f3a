// The album of the 3DS games: received flags, then the cards.

import { copyBytes, u32 } from '@savekit/bytes';
import { blockOf, type Container } from '../../save/container';
import type { Gift } from '../gift';
import { readGiftAs } from '../read';
import { packDate, WC6 } from '../wc6';
import { type Album, markReceived, RECEIVED_FLAGS, recordsAt } from './layout';

/** Omega Ruby's Eon Ticket has no received flag. Two words say that it has arrived, and may be passed on. */
const EON_TICKET = { cardId: 2048, item: 726, words: [u32(0x319b8), u32(0x319de)], value: 0x225d73c2 };

function markEonTicket(save: Container, { cardId, item }: Gift): void {
  if (cardId !== EON_TICKET.cardId || item !== EON_TICKET.item) return;
  for (const word of EON_TICKET.words) word.write(blockOf(save, 'file'), 0, EON_TICKET.value, 'Eon Ticket');
}

/** Empty slots are not always blank: their collected flag can be set. */
function isUsed(card: Uint8Array): boolean {
  const { cardId, title, type, species } = WC6.read(card);
  return cardId !== 0 || title !== '' || type !== 0 || species !== 0;
}

/** The album of a Gen 6 or Gen 7 game, at an offset in its file. */
export function gen6Album(format: 'wc6' | 'wc7', offset: number, capacity: number): Album {
  const albumOf = (save: Container): Uint8Array => blockOf(save, 'file').subarray(offset);
  const cardsOf = (save: Container): Uint8Array[] => recordsAt(albumOf(save), RECEIVED_FLAGS.size, capacity, WC6.size);
  return {
    formats: [format, `${format}full`],
    isPacked: true,
    usedSlots: (save) => cardsOf(save).map(isUsed),
    list: (save) =>
      cardsOf(save).flatMap((card, slot) => {
        const gift = readGiftAs(card, format);
        return gift ? { ...gift, slot, collected: WC6.read(card).collected } : [];
      }),
    put(save, slot, { gift, card, today }) {
      const stored = copyBytes(card);
      WC6.write(stored, 0, { collected: false, date: WC6.read(card).date || packDate(today(), format) });
      cardsOf(save)[slot].set(stored);
      markReceived(albumOf(save), gift.cardId);
      if (save.game === 'oras') markEonTicket(save, gift);
    },
  };
}
