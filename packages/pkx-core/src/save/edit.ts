import { copyBytes, SavekitError } from '@savekit/bytes';
import type { GameDate } from '../entity/index';
import { draftOf, type SaveDraft } from './draft';
import { openSession, type Session } from './session';

/** How to edit a save. */
export interface EditSaveOptions {
  /** Edits a damaged save, as `readSave` shows it, and allows a party with nobody in it who can battle. */
  readonly force?: boolean;
  /** The date that transfers, trades and gifts record. */
  readonly today?: GameDate;
}

/** An edit in progress, for callers that must wait for something between changes. */
export interface SaveEdit {
  readonly draft: SaveDraft;
  /** Seals the save and gives its bytes. Later changes to the draft do not reach them. */
  finish(): Uint8Array<ArrayBuffer>;
}

function assertUndamaged({ container }: Session): void {
  const errors = container.verify().filter((finding) => finding.severity === 'error');
  if (errors.length === 0) return;
  throw new SavekitError('damaged-save', `cannot edit a damaged save: ${errors[0].message}`, {
    hint: 'look it over first; then repair it, or force the edit',
  });
}

function canBattle({ storage, slots }: Session): boolean {
  const party = Array.from({ length: storage.partyCount() }, (_, index) => slots.read(storage.slot({ party: index })));
  return party.some((member) => typeof member !== 'string' && !member.isEgg);
}

/** Starts an edit of a private copy of a save. Throws `damaged-save` if its seals are bad, unless forced. */
export function beginSaveEdit(bytes: Uint8Array, { force = false, today }: EditSaveOptions = {}): SaveEdit {
  const session = openSession(bytes);
  // Even a forced edit checks the seals first, so that a bad one on an unedited part is not made to look good.
  session.container.verify();
  if (!force) assertUndamaged(session);
  const mustBattle = !force && canBattle(session);
  let isRearranged = false;
  let sealed: Uint8Array<ArrayBuffer> | undefined;

  function seal(): Uint8Array<ArrayBuffer> {
    if (mustBattle && !canBattle(session)) {
      throw new SavekitError('empty-party', 'the edit leaves no Pokémon in the party that can battle', {
        hint: 'the games crash without one; keep one that is not an egg, or force the edit',
      });
    }
    if (isRearranged) session.storage.finish?.();
    return copyBytes(session.container.seal());
  }

  return {
    draft: draftOf(session, today, () => {
      isRearranged = true;
    }),
    finish() {
      sealed ??= seal();
      return sealed;
    },
  };
}

/**
 * Gives a copy of a save with the changes that `edit` makes to its draft, sealed once at the end.
 * @example editSave(bytes, (draft) => draft.setTrainer({ money: 5000 }))
 */
export function editSave(
  bytes: Uint8Array,
  edit: (draft: SaveDraft) => void,
  options?: EditSaveOptions,
): Uint8Array<ArrayBuffer> {
  const { draft, finish } = beginSaveEdit(bytes, options);
  const result: unknown = edit(draft);
  if (result instanceof Promise) {
    throw new SavekitError(
      'draft-closed',
      'editSave cannot wait for an async function, and its changes would be lost',
      {
        hint: 'use beginSaveEdit, and call finish() after the last change',
      },
    );
  }
  return finish();
}
