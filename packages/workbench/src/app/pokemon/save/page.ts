import type { SaveDraft } from '@pkx/core';
import type { SaveStorage } from '../storage/save';

/** What each tab of a save is given. */
export interface PageProps {
  readonly save: SaveStorage;
  /** Makes one step of history. Throws if the edit is refused. */
  readonly commit: (label: string, edit: (draft: SaveDraft) => void) => void;
}
