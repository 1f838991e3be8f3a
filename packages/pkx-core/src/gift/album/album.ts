import { assertInteger, SavekitError } from '@savekit/bytes';
import type { Container, Game } from '../../save/container';
import type { StoredGift } from '../gift';
import { gen4Album } from './gen4';
import { GEN5_ALBUM } from './gen5';
import { gen6Album } from './gen6';
import type { Album } from './layout';

/** The album of each game that stores wonder cards. */
export const ALBUMS: { readonly [Key in Game]?: Album } = {
  dp: gen4Album({ offset: 0xa6d0, hasMarks: true, giftTypes: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] }),
  pt: gen4Album({ offset: 0xb4c0, checksumOffset: 0x132c, giftTypes: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13] }),
  hgss: gen4Album({ offset: 0x9d3c, checksumOffset: 0x1680, giftTypes: [1, 2, 3, 4, 6, 7, 13, 14, 15] }),
  bw: GEN5_ALBUM,
  b2w2: GEN5_ALBUM,
  xy: gen6Album('wc6', 0x1bc00, 24),
  oras: gen6Album('wc6', 0x1cc00, 24),
  sm: gen6Album('wc7', 0x65c00, 48),
  usum: gen6Album('wc7', 0x66200, 48),
};

function usedSlots(save: Container): boolean[] {
  return ALBUMS[save.game]?.usedSlots(save) ?? [];
}

/** How many gifts a save can hold: 0 where the game stores no cards. */
export function giftCapacity(save: Container): number {
  return usedSlots(save).length;
}

/** The wonder cards in a save. */
export function listGifts(save: Container): StoredGift[] {
  return ALBUMS[save.game]?.list(save) ?? [];
}

/** The first slot that can take a gift, or undefined if there is none. */
export function freeGiftSlot(save: Container): number | undefined {
  const slot = usedSlots(save).indexOf(false);
  return slot < 0 ? undefined : slot;
}

/** The slot for a new gift: the one asked for, if the game could use it, or else the first free one. */
export function chooseSlot(save: Container, album: Album, wanted: number | undefined): number {
  const capacity = giftCapacity(save);
  const free = freeGiftSlot(save);
  const slot = wanted ?? free;
  if (slot === undefined) {
    throw new SavekitError('album-full', `all ${capacity} of the save's gift slots are in use`, {
      hint: 'collect or delete a gift in the game, or name a slot to replace',
    });
  }
  assertInteger('slot', slot, 0, capacity - 1);
  if (album.isPacked && free !== undefined && slot > free && !album.usedSlots(save)[slot]) {
    throw new SavekitError('out-of-range', 'that gift slot would leave a gap, and the game keeps its cards together', {
      key: 'slot',
      hint: 'leave the slot out to use the first free one',
    });
  }
  return slot;
}
