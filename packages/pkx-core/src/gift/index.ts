export type { BagItem, Pouch, PouchLimits, PouchName } from '../bag/pouch';
export type { Pokedex } from '../pokedex/pokedex';
export type { Gift, GiftFormat, StoredGift } from './gift';
export type { GiftOptions, GiftReceipt } from './inject';
export { detectGift, type ReadGiftOptions, readGift } from './read';
