// A slot is a field as data: some bits of an aligned 32-bit word. One small function reads them all, which the
// engine can inline; the closures of `Field` would cost a call each, and a record has over a hundred.

import { assertInteger, SavekitError } from '@savekit/bytes';
import type { ContestStats, GameDate, Memory, Stats } from './pokemon';

/** Where a number or a flag lies in a record, and the highest value that an edit may give it. */
export interface Slot {
  /** The offset of the word that holds it. */
  readonly word: number;
  /** Where `loadWords` puts that word. */
  readonly index: number;
  readonly shift: number;
  readonly mask: number;
  readonly isLittleEndian: boolean;
  readonly isFlag: boolean;
  readonly max: number;
}

function slot(offset: number, shift: number, width: number, isLittleEndian: boolean, isFlag = false): Slot {
  const max = 2 ** width - 1;
  const index = (offset >> 2) * 2 + (isLittleEndian ? 0 : 1);
  return { word: offset & ~3, index, shift, mask: max | 0, isLittleEndian, isFlag, max };
}

/** `width` bits, from bit `first` of the little-endian number at `offset`. */
export function bits(offset: number, first: number, width: number): Slot {
  return slot(offset, (offset & 3) * 8 + first, width, true);
}

/** One bit that is edited as a boolean. */
export function flag(offset: number, index = 0): Slot {
  return slot(offset, (offset & 3) * 8 + index, 1, true, true);
}

/** A byte. */
export const u8 = (offset: number): Slot => bits(offset, 0, 8);

/** A little-endian 16-bit number. */
export const u16 = (offset: number): Slot => bits(offset, 0, 16);

/** A little-endian 32-bit number. */
export const u32 = (offset: number): Slot => bits(offset, 0, 32);

/** A big-endian 16-bit number. */
export const u16be = (offset: number): Slot => slot(offset, offset & 2 ? 0 : 16, 16, false);

/** A big-endian 32-bit number. */
export const u32be = (offset: number): Slot => slot(offset, 0, 32, false);

/** The same slot, with a lower limit than its width gives. */
export function upTo(max: number, { word, index, shift, mask, isLittleEndian, isFlag }: Slot): Slot {
  return { word, index, shift, mask, isLittleEndian, isFlag, max };
}

/** `count` slots, each made from its index. */
export function list(count: number, slotAt: (index: number) => Slot): Slot[] {
  return Array.from({ length: count }, (_, index) => slotAt(index));
}

/** Six slots in the games' usual order, which has Speed before the special stats. */
export function stats(slotAt: (index: number) => Slot): Stats<Slot> {
  return { hp: slotAt(0), atk: slotAt(1), def: slotAt(2), spa: slotAt(4), spd: slotAt(5), spe: slotAt(3) };
}

/** Six slots in the order of the summary screen. */
export function statsSpeedLast(slotAt: (index: number) => Slot): Stats<Slot> {
  return { hp: slotAt(0), atk: slotAt(1), def: slotAt(2), spa: slotAt(3), spd: slotAt(4), spe: slotAt(5) };
}

/** Five bytes of contest conditions, and the sheen. */
export function contest(offset: number, sheen: number = offset + 5): ContestStats<Slot> {
  const [cool, beauty, cute, smart, tough] = list(5, (index) => u8(offset + index));
  return { cool, beauty, cute, smart, tough, sheen: u8(sheen) };
}

/** Three bytes: the years since 2000, the month and the day. */
export function date(offset: number): GameDate<Slot> {
  return { year: u8(offset), month: u8(offset + 1), day: u8(offset + 2) };
}

/** A memory, by the offset of each part. */
export function memory({ id, intensity, feeling, variable }: Memory): Memory<Slot> {
  return { id: u8(id), intensity: upTo(7, u8(intensity)), feeling: upTo(24, u8(feeling)), variable: u16(variable) };
}

/** A slot's value. A full 32-bit one comes out signed; see `readUnsigned`. */
export function readSlot(view: DataView, slot: Slot): number {
  return (view.getInt32(slot.word, slot.isLittleEndian) >> slot.shift) & slot.mask;
}

/** A slot's value, even if it fills its word. */
export function readUnsigned(view: DataView, slot: Slot): number {
  return readSlot(view, slot) >>> 0;
}

/** The highest value in some slots, or 0 if there are none. */
export function highestIn(view: DataView, slots: readonly Slot[]): number {
  let highest = 0;
  for (let index = 0; index < slots.length; index++) highest = Math.max(highest, readSlot(view, slots[index]));
  return highest;
}

/** Copies each word of a record to its slots' `index`, for a reader that wants them all, and gives `words`. */
export function loadWords(view: DataView, size: number, hasBigEndian: boolean, words: Int32Array): Int32Array {
  for (let at = 0; at < size; at += 4) words[at >> 1] = view.getInt32(at, true);
  if (!hasBigEndian) return words;
  for (let at = 0; at < size; at += 4) words[(at >> 1) + 1] = view.getInt32(at, false);
  return words;
}

/** Stores a value that is known to fit. */
export function storeSlot(view: DataView, { word, shift, mask, isLittleEndian }: Slot, value: number): void {
  const others = view.getInt32(word, isLittleEndian) & ~(mask << shift);
  view.setInt32(word, others | ((value & mask) << shift), isLittleEndian);
}

/** Throws `out-of-range` unless `value` is a boolean. */
export function assertBoolean(name: string, value: unknown): asserts value is boolean {
  if (typeof value === 'boolean') return;
  throw new SavekitError('out-of-range', `${name} must be true or false, not ${JSON.stringify(value)}`, { key: name });
}

/** Stores a caller's value, or throws an error about `name`. The value already there is always accepted. */
export function writeSlot(view: DataView, slot: Slot, value: unknown, name: string, max: number = slot.max): void {
  if (slot.isFlag) assertBoolean(name, value);
  else if (value !== readUnsigned(view, slot)) assertInteger(name, value, 0, max);
  storeSlot(view, slot, Number(value));
}
