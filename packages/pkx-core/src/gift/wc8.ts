// Sword and Shield. What is at 0x20 depends on the gift's type. The Pokémon's full layout is in template.ts.

import { bit, layout, repeat, struct, u8, u16, u32 } from '@savekit/bytes';
import { type GiftCard, itemGift, otherGift } from './gift';

/** A WC8. A WC5FULL is as long, and ends in a checksum where this has padding. */
export const WC8 = layout('the wonder card', 0x2d0, {
  cardId: u16(0x08),
  type: u8(0x11),
  items: repeat(struct(0x20, { id: u16(0), count: u16(2) }), 6),
  battlePoints: u32(0x20),
  species: u16(0x240),
  form: u8(0x242),
  level: u8(0x244),
  isEgg: bit(0x245, 0),
  padding: u16(0x2ce),
});

const TYPES = { pokemon: 1, item: 2, battlePoints: 3, clothing: 4 };

/** A WC8's card, or undefined if these bytes are not one. */
export function readWc8(bytes: Uint8Array): GiftCard | undefined {
  const { cardId, type, items, battlePoints, species, form, level, isEgg, padding } = WC8.read(bytes);
  if (padding !== 0) return undefined;
  switch (type) {
    case TYPES.pokemon:
      return { cardId, type: 'pokemon', species, form, level, isEgg };
    case TYPES.item:
      return { cardId, ...itemGift(items) };
    case TYPES.battlePoints:
      return { cardId, type: 'battlePoints', battlePoints };
    case TYPES.clothing:
      return { cardId, ...otherGift('clothing') };
    default:
      return undefined;
  }
}
