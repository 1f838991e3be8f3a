// Gen 5. A WC5FULL, as the servers sent it, is a PGF followed by the text shown while it downloads.

import { bit, layout, struct, u8, u16 } from '@savekit/bytes';
import { gameText, textField } from '../text/index';
import { type GiftCard, itemGift, otherGift } from './gift';

/** A PGF. */
export const PGF = layout('the wonder card', 0xcc, {
  item: u16(0x00),
  species: u16(0x1a),
  form: u8(0x1c),
  level: u8(0x5b),
  isEgg: bit(0x5c, 0),
  title: textField(0x60, 37, gameText('pk5')),
  date: struct(0xac, { day: u8(0), month: u8(1), year: u16(2) }),
  cardId: u16(0xb0),
  type: u8(0xb3),
  collected: bit(0xb4, 1),
});

const TYPES = { pokemon: 1, item: 2, passPower: 3 };

/** A PGF's card, or undefined if these bytes are not one. */
export function readPgf(bytes: Uint8Array): GiftCard | undefined {
  const { type, cardId, title, item, species, form, level, isEgg } = PGF.read(bytes);
  if (type === TYPES.pokemon) return { cardId, title, type: 'pokemon', species, form, level, isEgg };
  if (type === TYPES.item) return { cardId, title, ...itemGift([{ id: item, count: 1 }]) };
  return type === TYPES.passPower ? { cardId, title, ...otherGift('Pass Power') } : undefined;
}
