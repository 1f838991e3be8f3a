// The Gen 5 album: received flags, then 12 cards, all XORed with the stream of a generator whose seed follows them.

import { copyBytes, readU32 } from '@savekit/bytes';
import { blockOf, type Container } from '../../save/container';
import { PGF } from '../pgf';
import { readGiftAs } from '../read';
import { type Album, markReceived, RECEIVED_FLAGS, recordsAt } from './layout';

const OFFSET = 0x1c800;
const CARDS = 12;
const SIZE = RECEIVED_FLAGS.size + CARDS * PGF.size;
const GENERATOR = { multiplier: 0x41c64e6d, increment: 0x6073 };

/** Encrypts or decrypts a copy of the album with the save's seed. */
function applyCipher(save: Container, album: Uint8Array): Uint8Array {
  const result = copyBytes(album, 0, SIZE);
  let state = readU32(blockOf(save, 'file'), OFFSET + SIZE);
  for (let at = 0; at < SIZE; at += 2) {
    state = (Math.imul(state, GENERATOR.multiplier) + GENERATOR.increment) | 0;
    result[at] ^= state >>> 16;
    result[at + 1] ^= state >>> 24;
  }
  return result;
}

function open(save: Container): { album: Uint8Array; cards: Uint8Array[] } {
  const album = applyCipher(save, blockOf(save, 'file').subarray(OFFSET));
  return { album, cards: recordsAt(album, RECEIVED_FLAGS.size, CARDS, PGF.size) };
}

/** The album of Black, White and their sequels. */
export const GEN5_ALBUM: Album = {
  formats: ['pgf', 'wc5full'],
  isPacked: true,
  usedSlots: (save) => open(save).cards.map((card) => PGF.read(card).type !== 0),
  list: (save) =>
    open(save).cards.flatMap((card, slot) => {
      const gift = readGiftAs(card, 'pgf');
      return gift ? { ...gift, slot, collected: PGF.read(card).collected } : [];
    }),
  put(save, slot, { gift, card, today }) {
    const { album, cards } = open(save);
    cards[slot].set(card.subarray(0, PGF.size));
    PGF.write(cards[slot], 0, { collected: false, date: PGF.read(card).date.year === 0 ? today() : undefined });
    markReceived(album, gift.cardId);
    blockOf(save, 'file').set(applyCipher(save, album), OFFSET);
  },
};
