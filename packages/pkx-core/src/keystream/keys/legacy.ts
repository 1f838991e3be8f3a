// Keys from KeySAV2 and early KeySAVe. They are all Gen 6, have no magic number, and are known by length.

import { layout, raw, readU32, u32 } from '@savekit/bytes';
import { STAMP_SIZES } from '../files/stamp';
import { BOX_ENTITY_SIZE, boxesSize, TEAM_SIZE } from '../games';
import { makeBlank } from '../position/blank';
import { LOCATION_SIZE } from '../position/entity';
import { emptyKey, KEY_HEADER, type Key, SAVE_FIELDS } from './key';

const SIZES = { newStyle: 0xb4ad4, oldStyle: 0x80000, video: 0x1000 };
const HAS_BLANK = 0x42454546;

const SAVE = layout('the legacy save key', SIZES.oldStyle, {
  stamp: raw(0x00, STAMP_SIZES.save),
  marker: u32(0x08),
  location: raw(0x10, LOCATION_SIZE),
  boxOffset: u32(0x1c),
  blank: raw(0x34bd0, BOX_ENTITY_SIZE),
});

/** The first records, second records and slot difference. Old-style files end before the slot flag and the last. */
const SAVE_RUNS = [0x100, 0x40000, 0x80004];
const SLOT_1_FLAG = 0x80000;
const VIDEO_TEAMS = [0x100, 0x800];

function copyRuns(legacy: Uint8Array, offsets: readonly number[], size: number, target: Uint8Array): void {
  for (const [index, offset] of offsets.entries()) target.set(legacy.subarray(offset, offset + size), index * size);
}

function convertSaveKey(legacy: Uint8Array): Key {
  const { stamp, marker, location, boxOffset, blank } = SAVE.read(legacy);
  const key = emptyKey('save', 6, stamp);
  SAVE_FIELDS.write(key.bytes, 0, {
    boxOffset,
    slot1Flag: legacy.length === SIZES.newStyle ? readU32(legacy, SLOT_1_FLAG) : 0,
    blank: marker === HAS_BLANK ? blank : makeBlank(location),
  });
  copyRuns(legacy, SAVE_RUNS, boxesSize(6), key.bytes.subarray(SAVE_FIELDS.size));
  return key;
}

function convertVideoKey(legacy: Uint8Array): Key {
  const key = emptyKey('video', 6, legacy.subarray(0, STAMP_SIZES.video));
  copyRuns(legacy, VIDEO_TEAMS, TEAM_SIZE, key.bytes.subarray(KEY_HEADER.size));
  return key;
}

/** Whether a file has the length of a legacy key. */
export function hasLegacySize(bytes: Uint8Array): boolean {
  return Object.values(SIZES).includes(bytes.length);
}

/** A file of legacy length in today's layout. Whether it really is a key is for the caller to check. */
export function convertLegacyKey(bytes: Uint8Array): Key {
  return bytes.length === SIZES.video ? convertVideoKey(bytes) : convertSaveKey(bytes);
}
