// HeartGold and SoulSilver save quickly by writing only the boxes that differ from the other half,
// which they track with one flag a box. They still write the checksum of all the boxes. So a box that
// is changed without its flag makes the next in-game save corrupt.

import { copyBytes, equalBytes, type Finding, u32 } from '@savekit/bytes';

const BOX_COUNT = 18;
const BOX_STRIDE = 0x1000;
const CHANGED_BOXES = u32(0x12004);
const EVERY_BOX = 2 ** BOX_COUNT - 1;

const STALE_FLAGS: Finding = {
  severity: 'warning',
  code: 'stale-box-flags',
  path: 'the storage block',
  message: 'a box has changed without the flag that tells the game so, and the next in-game save would be corrupt',
  hint: 'a repair sets the flags, as does any edit of the boxes',
};

function changedBoxes(storage: Uint8Array, other: Uint8Array): number {
  let flags = 0;
  for (let box = 0; box < BOX_COUNT; box++) {
    const [start, end] = [box * BOX_STRIDE, (box + 1) * BOX_STRIDE];
    if (!equalBytes(storage.subarray(start, end), other.subarray(start, end))) flags |= 1 << box;
  }
  return flags;
}

interface BoxFlags {
  readonly findings: Finding[];
  /** Call once the edits are made. Flags that were already stale are mended only by a box edit or a repair. */
  update(repair: boolean): void;
}

/** Checks the flags of `storage` against the other half's. */
export function watchBoxFlags(storage: Uint8Array, otherHalf?: Uint8Array): BoxFlags {
  const original = copyBytes(storage);
  const isStale = otherHalf !== undefined && (changedBoxes(storage, otherHalf) & ~CHANGED_BOXES.read(storage, 0)) !== 0;
  return {
    findings: isStale ? [STALE_FLAGS] : [],
    update(repair) {
      // Flagging every box costs one slow save in the game, and is right even if the other half was never written.
      if ((repair && isStale) || changedBoxes(storage, original) !== 0)
        CHANGED_BOXES.write(storage, 0, EVERY_BOX, 'flags');
    },
  };
}
