import { equalBytes, isFilledWith, SavekitError } from '@savekit/bytes';
import { POSITION_WORDS } from '../games';
import type { SaveKey } from '../keys/key';
import { learn } from '../position/learn';
import { listSlips, slipIn } from '../position/region';
import { sameWords, wordsOf, xor } from '../words';
import { SaveKeyDraft } from './draft';
import { shiftedPositions } from './order';

/** How far a key's account of the two save slots can be believed. Each corrected position adds to it. */
function standing(draft: SaveKeyDraft): number {
  if (!draft.isNewStyle) return 0;
  if (!draft.fields.orderProven) return 1;
  return 2 + 2 * draft.positions - shiftedPositions(draft, 0).length - shiftedPositions(draft, 1).length;
}

function adoptFields(base: SaveKeyDraft, other: SaveKeyDraft): void {
  const { blank, slotDigest } = other.fields;
  if (isFilledWith(base.fields.blank, 0) && !isFilledWith(blank, 0)) base.setFields({ blank });
  for (const slip of listSlips(other.fields)) base.addSlip(slip);
  base.addSlip(slipIn(xor(wordsOf(base.fields.blank), wordsOf(blank))));
  if (!base.isNewStyle && !base.fields.slotDigest && slotDigest) base.setFields({ slotDigest });
}

function adoptPositions(base: SaveKeyDraft, other: SaveKeyDraft): void {
  const readsBothSlots = other.isNewStyle;
  for (let position = 0; position < base.positions; position++) {
    const known = base.knowledge(position);
    if (known.keystream) continue;
    // Where the keys disagree on the slot difference, what the other learned through its own is not to be trusted.
    const at = position * POSITION_WORDS;
    if (readsBothSlots && !sameWords(base.slotDifference, other.slotDifference, at, POSITION_WORDS)) continue;
    const offered = other.knowledge(position);
    const merged = offered.keystream ? offered : learn(known, offered.states, base.reader);
    if (merged !== known) base.setKnowledge(position, merged);
  }
}

/** Merges two keys for one stamp: `a` itself if `b` adds nothing. */
export function mergeSaveKeys(a: SaveKey, b: SaveKey): SaveKey {
  const [first, second] = [new SaveKeyDraft(a), new SaveKeyDraft(b)];
  if (first.layout !== second.layout) {
    throw new SavekitError('key-mismatch', `two keys for stamp ${a.stamp} are for different games`, {
      hint: 'one of the key files is damaged; make the key again from its two backups',
    });
  }
  const [base, other] = standing(second) > standing(first) ? [second, first] : [first, second];
  adoptFields(base, other);
  adoptPositions(base, other);
  return base.key === a || equalBytes(base.key.bytes, a.bytes) ? a : base.key;
}
