import type { BagItem } from '../bag/pouch';

/** A kind of wonder card file, named after its usual extension. */
export type GiftFormat =
  'pgt' | 'pcd' | 'wc4' | 'pgf' | 'wc5full' | 'wc6' | 'wc6full' | 'wc7' | 'wc7full' | 'wb7' | 'wb7full' | 'wc8';

/** What a card gives. Keys that do not apply to its `type` are absent. */
export interface GiftContents {
  readonly type: 'pokemon' | 'item' | 'battlePoints' | 'other';
  /** The national number. */
  readonly species?: number;
  readonly form?: number;
  /** 0 if the game picks one at random. */
  readonly level?: number;
  readonly isEgg?: boolean;
  /** The number of the first of `items`. */
  readonly item?: number;
  readonly items?: BagItem[];
  readonly battlePoints?: number;
  /** What an `other` gift is, in English, such as `Pokétch app`. */
  readonly description?: string;
}

/** A card's contents and heading, whatever its format. */
export interface GiftCard extends GiftContents {
  /** Absent for a PGT, which is a gift without its card. */
  readonly cardId?: number;
  /** Absent for a PGT, and on the Switch, where the game picks a title from its own text. */
  readonly title?: string;
}

/** A wonder card, as plain data. */
export interface Gift extends GiftCard {
  readonly format: GiftFormat;
  readonly generation: number;
}

/** A wonder card in a save. */
export interface StoredGift extends Gift {
  readonly slot: number;
  /** Whether the player has picked the gift up. */
  readonly collected: boolean;
}

/** The highest item and species numbers up to Gen 8, for telling cards from other files of their size. */
const LAST = { item: 1828, species: 905, level: 100 };

/** A gift of the items in a card's list, which has zeros where it is unused. */
export function itemGift(list: readonly BagItem[]): GiftContents {
  const items = list.filter(({ id }) => id !== 0);
  return { type: 'item', item: items[0]?.id ?? 0, items };
}

/** A gift that is neither a Pokémon nor an item. */
export function otherGift(description: string): GiftContents {
  return { type: 'other', description };
}

/** Whether some game could give this. Cards have no magic number, so this is how they are recognised. */
export function isPlausible({ type, species = 0, level = 0, item = 0 }: GiftContents): boolean {
  if (type === 'pokemon') return species >= 1 && species <= LAST.species && level <= LAST.level;
  return type !== 'item' || (item >= 1 && item <= LAST.item);
}
