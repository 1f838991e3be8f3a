// What a slot holds in each of the three games.

import { copyBytes, layout, u16 } from '@savekit/bytes';
import { decryptInPlace, encryptInPlace } from '../../entity/cipher';
import { moveToRegion } from '../../entity/disc-region';
import { readDecrypted, readStored } from '../../entity/read';
import type { Container } from '../container';
import type { SlotCodec } from '../descriptor';
import { regionOf } from './settings';
import { admitShadow, editShadowState, withShadowState } from './shadows';

/** The bytes that are not zero in a slot that the game has emptied: a Poké Ball, no Pokérus, no shadow. */
const BLANKS = {
  ck3: [
    { offset: 0x0f, bytes: [0x04] },
    { offset: 0xd0, bytes: [0xff] },
    { offset: 0xdc, bytes: [0xff, 0xff, 0xff, 0x9c] },
  ],
  xk3: [
    { offset: 0x0f, bytes: [0x04] },
    { offset: 0x15, bytes: [0xff] },
  ],
};

function storeRecord(format: 'ck3' | 'xk3', save: Container, slot: Uint8Array, record: Uint8Array | undefined): void {
  if (record) {
    slot.set(record);
    moveToRegion(format, slot, regionOf(save));
    return;
  }
  slot.fill(0);
  for (const { offset, bytes } of BLANKS[format]) slot.set(bytes, offset);
}

/** A Colosseum slot is a CK3, in the text of the save's region. */
export const COLOSSEUM_SLOTS: SlotCodec = {
  read: (_save, slot) => copyBytes(slot),
  write: (save, slot, record) => storeRecord('ck3', save, slot, record),
};

/** An XD slot is an XK3, whose shadow state is in the save's table. */
export const XD_SLOTS: SlotCodec = {
  read: (_save, slot) => copyBytes(slot),
  write: (save, slot, record) => storeRecord('xk3', save, slot, record && admitShadow(save, slot, record)),
  complete: withShadowState,
  editOutside: editShadowState,
};

const PK3_SIZE = 80;

/** A slot of Pokémon Box: an encrypted PK3, then the IDs of the trainer who deposited it. */
export const BOX_SLOT = layout('a slot', PK3_SIZE + 4, { tid: u16(PK3_SIZE), sid: u16(PK3_SIZE + 2) });

/** A Pokémon that takes an empty slot counts as deposited by its original trainer. An occupied slot keeps its depositor. */
export const BOX_SLOTS: SlotCodec = {
  read(_save, slot) {
    const record = copyBytes(slot, 0, PK3_SIZE);
    decryptInPlace('pk3', record, 0, PK3_SIZE);
    return record;
  },
  write(_save, slot, record) {
    if (!record) {
      slot.fill(0);
      return;
    }
    if (readStored('pk3', slot, 0, PK3_SIZE) === 'empty') BOX_SLOT.write(slot, 0, readDecrypted('pk3', record));
    slot.set(record);
    encryptInPlace('pk3', slot, 0, PK3_SIZE);
  },
};
