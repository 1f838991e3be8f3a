// Where each game keeps its bag. Pouches are listed as the game shows them, with item storage last.

import type { Game } from '../save/container';
import { POUCH_ITEMS, SINGLE_ITEMS } from './items';
import { BIG_ENDIAN_SLOTS, ITEM_RECORDS, MASKED_SLOTS, PLAIN_SLOTS, packedSlots } from './packing';
import type { BagLayout, PouchLayout, PouchName } from './pouch';
import { expandRanges } from './ranges';

type Row = Omit<PouchLayout, 'name' | 'accepts'>;

function pouches<Name extends PouchName>(items: Record<Name, string>, rows: Record<Name, Row>): PouchLayout[] {
  return (Object.keys(rows) as Name[]).map((name) => ({ name, accepts: items[name], ...rows[name] }));
}

/** A pouch of Brilliant Diamond has no place or size of its own: it is the records of its items. */
function recordPouch(name: keyof typeof POUCH_ITEMS.bdsp, label: string, maxCount: number): PouchLayout {
  const accepts = POUCH_ITEMS.bdsp[name];
  return { name, label, accepts, offset: 0, capacity: expandRanges(accepts).length, maxCount };
}

const SINNOH_ROWS = {
  items: { label: 'Items', offset: 0x000, capacity: 165, maxCount: 999 },
  medicine: { label: 'Medicine', offset: 0x51c, capacity: 40, maxCount: 999 },
  balls: { label: 'Poké Balls', offset: 0x6bc, capacity: 15, maxCount: 999 },
  tms: { label: 'TMs & HMs', offset: 0x35c, capacity: 100, maxCount: 99, sorted: true },
  berries: { label: 'Berries', offset: 0x5bc, capacity: 64, maxCount: 999, sorted: true },
  mail: { label: 'Mail', offset: 0x4ec, capacity: 12, maxCount: 999 },
  battleItems: { label: 'Battle Items', offset: 0x6f8, capacity: 30, maxCount: 999 },
  keyItems: { label: 'Key Items', offset: 0x294, capacity: 50, maxCount: 1 },
} as const;

const UNOVA_ROWS = {
  items: { label: 'Items', offset: 0x000, capacity: 310, maxCount: 999 },
  medicine: { label: 'Medicine', offset: 0x7d8, capacity: 48, maxCount: 999 },
  tms: { label: 'TMs & HMs', offset: 0x624, capacity: 109, maxCount: 1 },
  berries: { label: 'Berries', offset: 0x898, capacity: 64, maxCount: 999 },
  keyItems: { label: 'Key Items', offset: 0x4d8, capacity: 83, maxCount: 1 },
};

const GEN3 = { block: 'large', singles: SINGLE_ITEMS.gen3, splitsStacks: true } as const;
const GAMECUBE = { block: 'trainer', offset: 0, packing: BIG_ENDIAN_SLOTS, splitsStacks: true } as const;
const GEN4 = { block: 'general', singles: SINGLE_ITEMS.gen4, packing: PLAIN_SLOTS };

/** The bag of each game that has one here. */
export const BAGS: { readonly [Key in Game]?: BagLayout } = {
  rs: {
    ...GEN3,
    offset: 0x498,
    packing: PLAIN_SLOTS,
    pouches: pouches(POUCH_ITEMS.rs, {
      items: { label: 'Items', offset: 0x0c8, capacity: 20, maxCount: 99 },
      balls: { label: 'Poké Balls', offset: 0x168, capacity: 16, maxCount: 99 },
      tms: { label: 'TMs & HMs', offset: 0x1a8, capacity: 64, maxCount: 99, sorted: true },
      berries: { label: 'Berries', offset: 0x2a8, capacity: 46, maxCount: 999, sorted: true },
      keyItems: { label: 'Key Items', offset: 0x118, capacity: 20, maxCount: 1 },
      pc: { label: 'PC', offset: 0x000, capacity: 50, maxCount: 999 },
    }),
  },
  e: {
    ...GEN3,
    offset: 0x498,
    packing: MASKED_SLOTS,
    pouches: pouches(POUCH_ITEMS.e, {
      items: { label: 'Items', offset: 0x0c8, capacity: 30, maxCount: 99 },
      balls: { label: 'Poké Balls', offset: 0x1b8, capacity: 16, maxCount: 99 },
      tms: { label: 'TMs & HMs', offset: 0x1f8, capacity: 64, maxCount: 99, sorted: true },
      berries: { label: 'Berries', offset: 0x2f8, capacity: 46, maxCount: 999, sorted: true },
      keyItems: { label: 'Key Items', offset: 0x140, capacity: 30, maxCount: 1 },
      pc: { label: 'PC', offset: 0x000, capacity: 50, maxCount: 999 },
    }),
  },
  frlg: {
    ...GEN3,
    offset: 0x298,
    packing: MASKED_SLOTS,
    pouches: pouches(POUCH_ITEMS.frlg, {
      items: { label: 'Items', offset: 0x078, capacity: 42, maxCount: 999 },
      keyItems: { label: 'Key Items', offset: 0x120, capacity: 30, maxCount: 1 },
      balls: { label: 'Poké Balls', offset: 0x198, capacity: 13, maxCount: 999 },
      tms: { label: 'TM Case', offset: 0x1cc, capacity: 58, maxCount: 999 },
      berries: { label: 'Berry Pouch', offset: 0x2b4, capacity: 43, maxCount: 999, sorted: true },
      pc: { label: 'PC', offset: 0x000, capacity: 30, maxCount: 999 },
    }),
  },
  colosseum: {
    ...GAMECUBE,
    pouches: pouches(POUCH_ITEMS.colosseum, {
      items: { label: 'Items', offset: 0x780, capacity: 20, maxCount: 99 },
      balls: { label: 'Poké Balls', offset: 0x87c, capacity: 16, maxCount: 99 },
      tms: { label: 'TMs', offset: 0x8bc, capacity: 64, maxCount: 99, sorted: true },
      berries: { label: 'Berries', offset: 0x9bc, capacity: 46, maxCount: 999, sorted: true },
      keyItems: { label: 'Key Items', offset: 0x7d0, capacity: 43, maxCount: 1 },
      cologne: { label: 'Cologne Case', offset: 0xa74, capacity: 3, maxCount: 99 },
      pc: { label: 'PC', offset: 0x6dec, capacity: 235, maxCount: 999, block: 'storage' },
    }),
  },
  xd: {
    ...GAMECUBE,
    pouches: pouches(POUCH_ITEMS.xd, {
      items: { label: 'Items', offset: 0x4c8, capacity: 30, maxCount: 999 },
      balls: { label: 'Poké Balls', offset: 0x5ec, capacity: 16, maxCount: 999 },
      tms: { label: 'TMs', offset: 0x62c, capacity: 64, maxCount: 999, sorted: true },
      berries: { label: 'Berries', offset: 0x72c, capacity: 46, maxCount: 999, sorted: true },
      keyItems: { label: 'Key Items', offset: 0x540, capacity: 43, maxCount: 1 },
      cologne: { label: 'Cologne Case', offset: 0x7e4, capacity: 3, maxCount: 999 },
      discs: { label: 'Disc Case', offset: 0x7f0, capacity: 60, maxCount: 1 },
      pc: { label: 'PC', offset: 0xb860, capacity: 235, maxCount: 999, block: 'storage' },
    }),
  },
  dp: { ...GEN4, offset: 0x624, pouches: pouches(POUCH_ITEMS.dp, SINNOH_ROWS) },
  pt: { ...GEN4, offset: 0x630, pouches: pouches(POUCH_ITEMS.pt, SINNOH_ROWS) },
  hgss: {
    ...GEN4,
    offset: 0x644,
    pouches: pouches(POUCH_ITEMS.hgss, {
      items: { label: 'Items', offset: 0x000, capacity: 165, maxCount: 999 },
      medicine: { label: 'Medicine', offset: 0x520, capacity: 40, maxCount: 999 },
      balls: { label: 'Poké Balls', offset: 0x6c0, capacity: 24, maxCount: 999 },
      tms: { label: 'TMs & HMs', offset: 0x35c, capacity: 101, maxCount: 99, sorted: true },
      berries: { label: 'Berries', offset: 0x5c0, capacity: 64, maxCount: 999, sorted: true },
      mail: { label: 'Mail', offset: 0x4f0, capacity: 12, maxCount: 999 },
      battleItems: { label: 'Battle Items', offset: 0x720, capacity: 30, maxCount: 999 },
      keyItems: { label: 'Key Items', offset: 0x294, capacity: 50, maxCount: 1 },
    }),
  },
  bw: { block: 'file', offset: 0x18400, packing: PLAIN_SLOTS, pouches: pouches(POUCH_ITEMS.bw, UNOVA_ROWS) },
  b2w2: { block: 'file', offset: 0x18400, packing: PLAIN_SLOTS, pouches: pouches(POUCH_ITEMS.b2w2, UNOVA_ROWS) },
  xy: {
    block: 'file',
    offset: 0x400,
    packing: PLAIN_SLOTS,
    pouches: pouches(POUCH_ITEMS.xy, {
      items: { label: 'Items', offset: 0x000, capacity: 400, maxCount: 999 },
      medicine: { label: 'Medicine', offset: 0x968, capacity: 64, maxCount: 999 },
      tms: { label: 'TMs & HMs', offset: 0x7c0, capacity: 106, maxCount: 1 },
      berries: { label: 'Berries', offset: 0xa68, capacity: 72, maxCount: 999 },
      keyItems: { label: 'Key Items', offset: 0x640, capacity: 96, maxCount: 1 },
    }),
  },
  oras: {
    block: 'file',
    offset: 0x400,
    packing: PLAIN_SLOTS,
    pouches: pouches(POUCH_ITEMS.oras, {
      items: { label: 'Items', offset: 0x000, capacity: 400, maxCount: 999 },
      medicine: { label: 'Medicine', offset: 0x970, capacity: 64, maxCount: 999 },
      tms: { label: 'TMs & HMs', offset: 0x7c0, capacity: 108, maxCount: 1 },
      berries: { label: 'Berries', offset: 0xa70, capacity: 72, maxCount: 999 },
      keyItems: { label: 'Key Items', offset: 0x640, capacity: 96, maxCount: 1 },
    }),
  },
  sm: {
    block: 'file',
    offset: 0,
    packing: packedSlots(10),
    pouches: pouches(POUCH_ITEMS.sm, {
      medicine: { label: 'Medicine', offset: 0xb48, capacity: 64, maxCount: 999 },
      items: { label: 'Items', offset: 0x000, capacity: 430, maxCount: 999 },
      tms: { label: 'TMs', offset: 0x998, capacity: 108, maxCount: 1 },
      berries: { label: 'Berries', offset: 0xc48, capacity: 72, maxCount: 999 },
      keyItems: { label: 'Key Items', offset: 0x6b8, capacity: 184, maxCount: 1 },
      zCrystals: { label: 'Z-Crystals', offset: 0xd68, capacity: 30, maxCount: 1 },
    }),
  },
  usum: {
    block: 'file',
    offset: 0,
    packing: packedSlots(10),
    pouches: pouches(POUCH_ITEMS.usum, {
      medicine: { label: 'Medicine', offset: 0xb74, capacity: 60, maxCount: 999 },
      items: { label: 'Items', offset: 0x000, capacity: 427, maxCount: 999 },
      tms: { label: 'TMs', offset: 0x9c4, capacity: 108, maxCount: 1 },
      berries: { label: 'Berries', offset: 0xc64, capacity: 67, maxCount: 999 },
      keyItems: { label: 'Key Items', offset: 0x6ac, capacity: 198, maxCount: 1 },
      zCrystals: { label: 'Z-Crystals', offset: 0xd70, capacity: 35, maxCount: 1 },
      rotomPowers: { label: 'Rotom Powers', offset: 0xdfc, capacity: 11, maxCount: 999 },
    }),
  },
  lgpe: {
    block: 'file',
    offset: 0,
    packing: packedSlots(15),
    singles: SINGLE_ITEMS.lgpe,
    pouches: pouches(POUCH_ITEMS.lgpe, {
      medicine: { label: 'Medicine Pocket', offset: 0x000, capacity: 60, maxCount: 999 },
      tms: { label: 'TM Case', offset: 0x0f0, capacity: 108, maxCount: 1 },
      candy: { label: 'Candy Jar', offset: 0x2a0, capacity: 200, maxCount: 999 },
      powerUp: { label: 'Power-Up Pocket', offset: 0x5c0, capacity: 150, maxCount: 999 },
      catching: { label: 'Catching Pocket', offset: 0x818, capacity: 50, maxCount: 999 },
      battleItems: { label: 'Battle Pocket', offset: 0x8e0, capacity: 150, maxCount: 999 },
      items: { label: 'Items', offset: 0xb38, capacity: 150, maxCount: 999 },
    }),
  },
  swsh: {
    block: 0x1177c2c4,
    offset: 0,
    packing: packedSlots(15),
    singles: SINGLE_ITEMS.swsh,
    pouches: pouches(POUCH_ITEMS.swsh, {
      medicine: { label: 'Medicine', offset: 0x000, capacity: 60, maxCount: 999 },
      balls: { label: 'Poké Balls', offset: 0x0f0, capacity: 30, maxCount: 999 },
      battleItems: { label: 'Battle Items', offset: 0x168, capacity: 20, maxCount: 999 },
      berries: { label: 'Berries', offset: 0x1b8, capacity: 80, maxCount: 999 },
      items: { label: 'Other Items', offset: 0x2f8, capacity: 550, maxCount: 999 },
      tms: { label: 'TMs', offset: 0xb90, capacity: 210, maxCount: 999 },
      treasures: { label: 'Treasures', offset: 0xed8, capacity: 100, maxCount: 999 },
      ingredients: { label: 'Ingredients', offset: 0x1068, capacity: 100, maxCount: 999 },
      keyItems: { label: 'Key Items', offset: 0x11f8, capacity: 64, maxCount: 1 },
    }),
  },
  bdsp: {
    block: 'file',
    offset: 0x563c,
    packing: ITEM_RECORDS,
    pouches: [
      recordPouch('medicine', 'Medicine', 999),
      recordPouch('balls', 'Poké Balls', 999),
      recordPouch('battleItems', 'Battle Items', 999),
      recordPouch('berries', 'Berries', 999),
      recordPouch('items', 'Other Items', 999),
      recordPouch('tms', 'TMs', 999),
      recordPouch('treasures', 'Treasures', 999),
      recordPouch('keyItems', 'Key Items', 1),
    ],
  },
  pla: {
    block: 0x9fe2790a,
    offset: 0,
    packing: PLAIN_SLOTS,
    splitsStacks: true,
    pouches: pouches(POUCH_ITEMS.pla, {
      satchel: { label: 'Everyday Items', offset: 0x000, capacity: 675, maxCount: 999 },
      keyItems: { label: 'Key Items', offset: 0x000, capacity: 100, maxCount: 1, block: 0x59a4d0c3 },
      recipes: { label: 'Recipes', offset: 0x000, capacity: 70, maxCount: 1, block: 0xf5d9f4a5 },
      storage: { label: 'Item Storage', offset: 0x000, capacity: 180, maxCount: 999, block: 0x8e434f0d },
    }),
  },
};

/** Legends' satchel starts at 20 slots, and this block counts the ones bought since. */
export const SATCHEL = { firstSlots: 20, boughtSlotsBlock: 0x75ce2cf6 };
