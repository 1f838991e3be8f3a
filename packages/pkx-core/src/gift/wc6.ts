// Gen 6, Gen 7 and Let's Go share one 264-byte card: WC6, WC7 and WB7. In its FULL form, as the servers sent it,
// 520 bytes come first: the games that may receive it, and its download text or, for Let's Go, its names.
//
// Nothing in a card names its generation, so `likelyCardFormats` goes by what each generation writes differently.

import { bit, layout, repeat, struct, u8, u16, u32 } from '@savekit/bytes';
import { groupLimits } from '../data/index';
import { gameText, textField } from '../text/index';
import { type GiftCard, type GiftContents, itemGift, otherGift } from './gift';

/** The formats that share the card. */
export type CardFormat = 'wc6' | 'wc7' | 'wb7';

/** The card. `date` is decimal: YYYYMMDD in Gen 6, YYMMDD after it, and 0 until the card is received. */
export const WC6 = layout('the wonder card', 0x108, {
  cardId: u16(0x00),
  title: textField(0x02, 37, gameText('pk7')),
  date: u32(0x4c),
  type: u8(0x51),
  collected: bit(0x52, 1),
  items: repeat(struct(0x68, { id: u16(0), count: u16(2) }), 6),
  gen6ItemCount: u16(0x70),
  species: u16(0x82),
  form: u8(0x84),
  level: u8(0xd0),
  isEgg: bit(0xd1, 0),
});

/** What precedes the card in a FULL file. Gen 6 fills `gen6Filler` with 46, and later games use the byte. */
export const FULL_HEADER = layout('the card header', 0x208, { gen6Filler: u8(0x205) });

const TYPES = { pokemon: 0, item: 1, extra: 2, battlePoints: 3 };
const EXTRA_GIFTS: Record<CardFormat, string> = { wc6: 'O-Power', wc7: 'Poké Beans', wb7: 'unknown gift' };
const FILLER = 0x46;
const FIRST_LONG_DATE = 2000_00_00;
/** Let's Go takes titles from its own text, and its cards all have this one. */
const UNUSED_TITLE = 'dummy';

function contentsOf(bytes: Uint8Array, format: CardFormat): GiftContents | undefined {
  const { type, items, gen6ItemCount, species, form, level, isEgg } = WC6.read(bytes);
  switch (type) {
    case TYPES.pokemon:
      return { type: 'pokemon', species, form, level, isEgg };
    case TYPES.item:
      return itemGift(format === 'wc6' ? [{ id: items[0].id, count: gen6ItemCount }] : items);
    case TYPES.extra:
      return otherGift(EXTRA_GIFTS[format]);
    case TYPES.battlePoints:
      return { type: 'battlePoints', battlePoints: items[0].id };
    default:
      return undefined;
  }
}

/** A 264-byte card, or undefined if these bytes are not one. */
export function readWc6(bytes: Uint8Array, format: CardFormat): GiftCard | undefined {
  const contents = contentsOf(bytes, format);
  const { cardId, title } = WC6.read(bytes);
  return contents && (format === 'wb7' ? { cardId, ...contents } : { cardId, title, ...contents });
}

/** The formats that a card could be, likeliest first. `header` is the start of its FULL form, if it has one. */
export function likelyCardFormats(card: Uint8Array, header?: Uint8Array): CardFormat[] {
  const { title, date, type, items, species } = WC6.read(card);
  if (title === UNUSED_TITLE) return ['wb7'];
  if (title === '') return ['wb7', 'wc7', 'wc6'];
  if (header) return FULL_HEADER.read(header).gen6Filler === FILLER ? ['wc6'] : ['wc7', 'wb7'];
  if (type === TYPES.item) return items[0].count === 0 ? ['wc6'] : ['wc7', 'wb7'];
  if (type !== TYPES.pokemon || species > groupLimits('oras').species) return ['wc7', 'wb7', 'wc6'];
  if (date === 0) return ['wc6', 'wc7', 'wb7'];
  return date >= FIRST_LONG_DATE ? ['wc6'] : ['wc7', 'wb7'];
}

/** A date as a card of this format stores it. */
export function packDate(date: { year: number; month: number; day: number }, format: CardFormat): number {
  const long = date.year * 1_00_00 + date.month * 1_00 + date.day;
  return format === 'wc6' ? long : long - FIRST_LONG_DATE;
}
