// Most games keep a pouch as a list of 4-byte slots, filled from the front:
//
//   Gen 3–6, Legends   u16 item, u16 count (in Emerald and FireRed/LeafGreen, XORed with the security key)
//   Gen 7 on 3DS       bits 0–9 item, 10–19 count, 20–29 place in Free Space, 30 new
//   Let's Go, Sword    bits 0–14 item, 15–29 count, 30 new, 31 favourite
//
// From Gen 7 an item that runs out keeps a slot, with a count of 0, so that it is not new when found again.
// Brilliant Diamond has no lists: it has a record for each item number, which says where the item sorts.

import { bit, bits, copyBytes, type Field, layout, mapped, u16, u16be, u32 } from '@savekit/bytes';
import type { Container } from '../save/container';
import { securityKey } from '../save/gen3/games';
import type { BagItem, Packing, PouchLayout } from './pouch';
import { expandRanges } from './ranges';

const SLOT_SIZE = 4;

interface SlotFields {
  readonly id: Field<number>;
  readonly count: Field<number>;
  readonly isNew?: Field<boolean>;
}

interface Slot extends BagItem {
  /** The stored slot, whose flags go wherever the item does. */
  readonly stored: Uint8Array;
}

function readItems(bytes: Uint8Array, capacity: number, fields: SlotFields): BagItem[] {
  const items: BagItem[] = [];
  for (let at = 0; at < capacity * SLOT_SIZE; at += SLOT_SIZE) {
    const id = fields.id.read(bytes, at);
    const count = id === 0 ? 0 : fields.count.read(bytes, at);
    if (count !== 0) items.push({ id, count });
  }
  return items;
}

function readSlots(bytes: Uint8Array, capacity: number, fields: SlotFields): Slot[] {
  return Array.from({ length: capacity }, (_, index) => {
    const stored = copyBytes(bytes, index * SLOT_SIZE, (index + 1) * SLOT_SIZE);
    return { id: fields.id.read(stored, 0), count: fields.count.read(stored, 0), stored };
  });
}

/** What each slot is to hold: the items from the front, around the slots of items that ran out, room allowing. */
function arrange(items: readonly BagItem[], slots: readonly Slot[]): BagItem[] {
  const isHeld = (list: readonly BagItem[], id: number): boolean => list.some((it) => it.id === id && it.count > 0);
  const isReturning = (id: number): boolean => isHeld(items, id) && !isHeld(slots, id);
  const spent = slots.filter(({ id, count }) => id !== 0 && count === 0 && !isReturning(id));
  const kept = spent.slice(0, slots.length - items.length);
  const waiting = [...items];
  return slots.map((slot) => (kept.includes(slot) ? slot : (waiting.shift() ?? { id: 0, count: 0 })));
}

function writeSlots(bytes: Uint8Array, capacity: number, fields: SlotFields, items: readonly BagItem[]): void {
  const slots = readSlots(bytes, capacity, fields);
  const wanted = arrange(items, slots);
  for (const [index, slot] of slots.entries()) {
    const { id, count } = wanted[index];
    const at = index * SLOT_SIZE;
    if (id !== slot.id) {
      const earlier = id === 0 ? undefined : slots.find((other) => other.id === id);
      bytes.set(earlier?.stored ?? new Uint8Array(SLOT_SIZE), at);
      if (id !== 0 && !earlier) fields.isNew?.write(bytes, at, true, 'isNew');
    } else if (id === 0) {
      continue;
    }
    fields.id.write(bytes, at, id, 'id');
    fields.count.write(bytes, at, count, 'count');
  }
}

function slotList(fieldsOf: (save: Container, pouch: PouchLayout) => SlotFields): Packing {
  return {
    read: (bytes, pouch, save) => readItems(bytes, pouch.capacity, fieldsOf(save, pouch)),
    write: (bytes, pouch, save, items) => writeSlots(bytes, pouch.capacity, fieldsOf(save, pouch), items),
  };
}

/** Slots of two plain numbers. */
export const PLAIN_SLOTS: Packing = slotList(() => ({ id: u16(0), count: u16(2) }));

/** The same on the GameCube. */
export const BIG_ENDIAN_SLOTS: Packing = slotList(() => ({ id: u16be(0), count: u16be(2) }));

/** Slots whose counts are masked with Gen 3's security key, except in the PC. */
export const MASKED_SLOTS: Packing = slotList((save, pouch) => {
  const mask = (count: number): number => (pouch.name === 'pc' ? count : count ^ (securityKey(save) & 0xffff));
  return { id: u16(0), count: mapped(u16(2), mask, mask) };
});

/** Slots whose item and count take `width` bits each, with flags above them. */
export function packedSlots(width: number): Packing {
  return slotList(() => ({ id: bits(u32(0), 0, width), count: bits(u32(0), width, width), isNew: bit(0, 30) }));
}

// An item that was never obtained has place 0. The word at 4 is 0 while it is new; the one at 8 marks a favourite.
const ITEM_RECORD = layout('an item record', 16, { count: u32(0), place: u16(12) });

function readRecords(bytes: Uint8Array, pouch: PouchLayout): (BagItem & { place: number })[] {
  return expandRanges(pouch.accepts).map((id) => ({ id, ...ITEM_RECORD.read(bytes, id * ITEM_RECORD.size) }));
}

function readRecordItems(bytes: Uint8Array, pouch: PouchLayout): BagItem[] {
  const held = readRecords(bytes, pouch).filter(({ count }) => count !== 0);
  // Some editors add items without giving them a place.
  const placed = held.filter(({ place }) => place !== 0).sort((a, b) => a.place - b.place);
  return [...placed, ...held.filter(({ place }) => place === 0)].map(({ id, count }) => ({ id, count }));
}

/** Gives a later place to each item that would otherwise sort ahead of the one before it. */
function placeInOrder(bytes: Uint8Array, pouch: PouchLayout, items: readonly BagItem[]): void {
  let highest = Math.max(...readRecords(bytes, pouch).map(({ place }) => place));
  let previous = 0;
  for (const { id } of items) {
    const { place } = ITEM_RECORD.read(bytes, id * ITEM_RECORD.size);
    previous = place > previous ? place : ++highest;
    ITEM_RECORD.write(bytes, id * ITEM_RECORD.size, { place: previous });
  }
}

/** Brilliant Diamond's record for each item number. */
export const ITEM_RECORDS: Packing = {
  read: readRecordItems,
  write(bytes, pouch, _save, items) {
    const before = readRecordItems(bytes, pouch);
    for (const { id } of before) ITEM_RECORD.write(bytes, id * ITEM_RECORD.size, { count: 0 });
    for (const { id, count } of items) ITEM_RECORD.write(bytes, id * ITEM_RECORD.size, { count });
    if (items.some(({ id }, index) => id !== before[index]?.id)) placeInOrder(bytes, pouch, items);
  },
};
