// Decides which save slot of a backup is the current one, and how far that can be trusted.

import { crc32, type Finding } from '@savekit/bytes';
import { type EncryptedFile, otherFlag, slotBoxes, slotFlag } from '../files/encrypted';
import { warning } from '../warning';
import { bytesOf, type Words, xor } from '../words';
import type { SaveKeyDraft } from './draft';
import { MOVES } from './moved';
import { assumedOrderWarning, checkOrder, type Slot, shiftedPositions } from './order';
import { SlotView } from './slot';

/** The slots of a backup that a key can read. */
export interface Slots {
  readonly current: SlotView;
  /** The save before; absent with an old-style key. */
  readonly previous?: SlotView;
  /** False if `current` may really be the save before. */
  readonly isCurrentSure: boolean;
  readonly findings: Finding[];
}

const UPGRADE_HINT = 'save twice before each backup, or upgrade the key: repeat the procedure, saving once in step 5';

const WARNINGS = {
  oldStyle: [
    'old-style-key',
    'the key is old-style: unless the game was saved twice, this may be the save before',
    UPGRADE_HINT,
  ],
  savedOnce: [
    'saved-once',
    'the key is old-style and the game was saved only once, so every Pokémon is a ghost',
    UPGRADE_HINT,
  ],
  badFlag: [
    'unknown-save-slot',
    'the backup does not say which of its two saves is the newer, so Pokémon that differ between them are ghosts',
    'the file is damaged: make the backup again',
  ],
  corrected: [
    'order-corrected',
    'this backup shows that the key was made with steps 3 and 6 the other way round',
    'the key has been corrected; read again any backup that you read with it before',
  ],
  pending: [
    'order-pending',
    'some of the first six slots of boxes 1 and 2 cannot be read until the correction of the key is complete',
    'empty those slots, save twice and read a new backup; or make the key again, step 3 first',
  ],
  doubtful: [
    'order-doubtful',
    "the key's two backups may have been given in the wrong order, so Pokémon that the last save moved are ghosts",
    'take the six Pokémon out of boxes 1 and 2, save twice and read a new backup; or make the key again, step 3 first',
  ],
} as const;

function warn(name: keyof typeof WARNINGS): Finding {
  const [code, message, hint] = WARNINGS[name];
  return warning(code, message, hint);
}

function oldStyleSlots(draft: SaveKeyDraft, boxes: readonly [Words, Words]): Slots {
  const current = new SlotView(boxes[1], undefined, []);
  const { slotDigest } = draft.fields;
  if (!slotDigest) return { current, isCurrentSure: true, findings: [warn('oldStyle')] };
  const wasSavedTwice = crc32(bytesOf(xor(...boxes))) === slotDigest;
  return { current, isCurrentSure: wasSavedTwice, findings: wasSavedTwice ? [] : [warn('savedOnce')] };
}

function differOnlyInMoves([slot1, slot2]: readonly SlotView[], positions: number): boolean {
  const moved = MOVES.flat();
  for (let position = 0; position < positions; position++) {
    if (!moved.includes(position) && !slot1.agreesWith(slot2, position)) return false;
  }
  return true;
}

function newStyleSlots(draft: SaveKeyDraft, boxes: readonly [Words, Words], flag: number): Slots {
  const currentSlot = (): Slot => (flag === draft.fields.slot1Flag ? 0 : 1);
  const order = checkOrder(draft, boxes, currentSlot());
  const hidden = [shiftedPositions(draft, 0), shiftedPositions(draft, 1)];
  const slots = [new SlotView(boxes[0], draft.slotDifference, hidden[0]), new SlotView(boxes[1], undefined, hidden[1])];
  const isFlagBad = flag !== draft.fields.slot1Flag && flag !== otherFlag(draft.fields.slot1Flag);
  const isOrderDoubtful =
    order === 'doubtful' || (order === 'like-second-backup' && !differOnlyInMoves(slots, draft.positions));
  const findings: Finding[] = [];
  if (order === 'corrected') findings.push(warn('corrected'));
  if (hidden.flat().length > 0) findings.push(warn('pending'));
  if (isOrderDoubtful) findings.push(warn('doubtful'));
  else if (!draft.fields.orderProven) findings.push(assumedOrderWarning());
  if (isFlagBad) findings.push(warn('badFlag'));
  const isCurrentSure = !isFlagBad && !isOrderDoubtful;
  return { current: slots[currentSlot()], previous: slots[1 - currentSlot()], isCurrentSure, findings };
}

/** Opens a backup's slots. The key is corrected on the way if they prove that it was made in the wrong order. */
export function openSlots(save: EncryptedFile, draft: SaveKeyDraft): Slots {
  const boxes = slotBoxes(save, draft.layout);
  return draft.isNewStyle ? newStyleSlots(draft, boxes, slotFlag(save)) : oldStyleSlots(draft, boxes);
}
