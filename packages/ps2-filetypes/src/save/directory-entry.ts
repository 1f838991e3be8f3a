// The 512-byte directory entry of a memory card, which a PSU file stores as it is.

import { type ClockTime, type Field, layout, type RecordOf, struct, u8, u16, u32 } from '@savekit/bytes';
import { nameField } from './name';
import type { Ps2Entry } from './save';

const TIME = { year: u16(6), month: u8(5), day: u8(4), hour: u8(3), minute: u8(2), second: u8(1) };

/** The console's 8-byte time, whose first byte is unused. */
export function timeField(offset: number): Field<ClockTime> {
  return {
    ...struct(offset, TIME),
    // A card's listing reads hundreds of times, and a literal is built far faster than a record key by key.
    read(bytes, base) {
      const at = base + offset;
      return {
        year: TIME.year.read(bytes, at),
        month: TIME.month.read(bytes, at),
        day: TIME.day.read(bytes, at),
        hour: TIME.hour.read(bytes, at),
        minute: TIME.minute.read(bytes, at),
        second: TIME.second.read(bytes, at),
      };
    },
  };
}

/** The layout of a directory entry. */
export const DIRECTORY_ENTRY = layout('a directory entry', 512, {
  mode: u16(0x00),
  /** Bytes in a file; entries in a folder, `.` and `..` included. */
  length: u32(0x04),
  created: timeField(0x08),
  cluster: u32(0x10),
  /** In `.` only: which entry of its parent the folder is. */
  slotInParent: u32(0x14),
  modified: timeField(0x18),
  attributes: u32(0x20),
  name: nameField(0x40),
});

/** A directory entry's fields. */
export type DirectoryEntry = RecordOf<typeof DIRECTORY_ENTRY>;

/** The part of a record that belongs to the file or folder itself, wherever it is stored. */
export function entryOf({ name, mode, created, modified, attributes }: Ps2Entry): Ps2Entry {
  return attributes ? { name, mode, created, modified, attributes } : { name, mode, created, modified };
}
