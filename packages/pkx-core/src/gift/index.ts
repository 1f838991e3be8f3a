export type { Gift, GiftCard, GiftContents, GiftFormat, StoredGift } from './gift';
export type { GiftOptions, GiftReceipt } from './inject';
export { detectGift, type ReadGiftOptions, readGift } from './read';
