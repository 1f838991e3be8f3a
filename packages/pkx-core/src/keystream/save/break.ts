// Two backups alone cannot show which came first (see order.ts). This looks for evidence beside them, and joins the
// key that they give to the one already known.

import { crc32, type Finding } from '@savekit/bytes';
import { isWornMore } from '../files/cartridge';
import { openPair } from '../files/pair';
import { namePositions } from '../games';
import { assertKeyFits, type SaveKey } from '../keys/key';
import type { KeyBreak } from '../keys/outcome';
import { warning } from '../warning';
import { bytesOf } from '../words';
import { SaveKeyDraft } from './draft';
import { type FreshKey, makeKey, type Pair } from './fresh';
import { mergeSaveKeys } from './merge';
import { MOVES } from './moved';
import { assumedOrderWarning } from './order';

/** Whether a fresh new-style key squares with all that a known key is certain of. */
function agreesWith(known: SaveKeyDraft, fresh: SaveKeyDraft): boolean {
  const { orderProven, slot1Flag, slotDigest } = known.fields;
  if (known.isNewStyle) return !orderProven || slot1Flag === fresh.fields.slot1Flag;
  if (slotDigest) return slotDigest === crc32(bytesOf(fresh.slotDifference));
  return MOVES.flat().every((position) => {
    const [learned, assumed] = [known.knowledge(position).keystream, fresh.knowledge(position).keystream];
    return !learned || !assumed || fresh.reader.isSameState(learned, assumed);
  });
}

/** The key of the one order that a known key or a cartridge's wear allows, if they allow only one. */
function provenKey([a, b]: Pair, given: FreshKey, known: SaveKeyDraft | undefined): FreshKey | undefined {
  if (!given.draft.isNewStyle) return undefined;
  if (known) {
    const allowed = [given, makeKey([b, a])].filter(({ draft }) => agreesWith(known, draft));
    if (allowed.length === 1) return allowed[0];
  }
  if (!a.cartridge || !b.cartridge) return undefined;
  if (isWornMore(b.cartridge, a.cartridge)) return given;
  return isWornMore(a.cartridge, b.cartridge) ? makeKey([b, a]) : undefined;
}

function findingsFor(key: SaveKey, { strays }: FreshKey): Finding[] {
  const { isNewStyle, fields } = new SaveKeyDraft(key);
  if (!isNewStyle) {
    const message = 'the game was saved twice in step 5, so the key is old-style: save twice before every backup';
    return [warning('old-style-key', message, 'to upgrade the key, repeat the procedure and save only once in step 5')];
  }
  const findings = fields.orderProven ? [] : [assumedOrderWarning()];
  if (strays.length === 0) return findings;
  const message = `more than the six Pokémon changed between the backups: ${namePositions(strays)}`;
  const hint =
    'that is harmless if you changed them in step 4 and gave the backups in order. If in doubt, start again from step 2';
  return [warning('other-changes', message, hint), ...findings];
}

function improveKey(known: SaveKeyDraft, fresh: FreshKey, isProven: boolean): KeyBreak<SaveKey> {
  const { draft, strays } = fresh;
  const isTurned = known.isNewStyle && draft.isNewStyle && known.fields.slot1Flag !== draft.fields.slot1Flag;
  // A retry must be able to mend a bad key, but a pair with stray changes is the likelier of the two to be at fault.
  const prefersFresh = isTurned || strays.length === 0 || !known.isNewStyle;
  if (prefersFresh && isProven) draft.setFields({ orderProven: true });
  const key = prefersFresh ? mergeSaveKeys(draft.key, known.key) : mergeSaveKeys(known.key, draft.key);
  const findings = findingsFor(key, fresh);
  if (isTurned) {
    const message = 'the key had been made with the backups in the other order, and now follows this one';
    findings.push(warning('order-changed', message, 'the backup from step 3 goes first, the one from step 6 second'));
  }
  const isUpgraded = isTurned || (draft.isNewStyle && !known.isNewStyle);
  return { key, result: isUpgraded ? 'upgraded' : 'unchanged', findings };
}

/**
 * Makes a save key from the procedure's two backups, keeping all that `known` has learned. Where nothing shows which
 * came first, the order given is assumed, with a warning, until a later backup proves or corrects it.
 */
export function breakSaveKey(first: Uint8Array, second: Uint8Array, known?: SaveKey): KeyBreak<SaveKey> {
  const pair = openPair(first, second, 'encrypted-save');
  if (known) assertKeyFits(known, pair[0]);
  const held = known && new SaveKeyDraft(known);
  const given = makeKey(pair);
  const proven = provenKey(pair, given, held);
  const fresh = proven ?? given;
  if (held) return improveKey(held, fresh, proven !== undefined);
  if (proven) fresh.draft.setFields({ orderProven: true });
  return { key: fresh.draft.key, result: 'created', findings: findingsFor(fresh.draft.key, fresh) };
}
