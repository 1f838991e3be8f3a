import type { BackupGame, BackupGeneration } from '../games';
import { type PositionState, SaveKeyDraft } from '../save/draft';
import { knownTeams } from '../video/key';
import type { Key } from './key';

/** What a save key can read. */
export interface SaveKeySummary {
  readonly kind: 'save';
  readonly stamp: string;
  readonly generation: BackupGeneration;
  readonly game: BackupGame;
  /** An old-style key reads only one of the two save slots, so the player must save twice before a backup. */
  readonly style: 'new' | 'old';
  /** How many positions are unlocked. */
  readonly unlocked: number;
  /** By `box * 30 + slot`. */
  readonly positions: PositionState[];
}

/** What a video key can read. */
export interface VideoKeySummary {
  readonly kind: 'video';
  readonly stamp: string;
  readonly generation: BackupGeneration;
  /** Whether each team is known. The first is the player's own. */
  readonly teams: boolean[];
}

/** What a key of either kind can read. */
export type KeySummary = SaveKeySummary | VideoKeySummary;

/** Says what a key can read, as JSON-safe data. */
export function summarizeKey<K extends Key>(key: K): Extract<KeySummary, { kind: K['kind'] }>;
export function summarizeKey(key: Key): KeySummary {
  const { stamp, generation } = key;
  if (key.kind === 'video') return { kind: 'video', stamp, generation, teams: knownTeams(key) };
  const draft = new SaveKeyDraft(key);
  const positions = Array.from({ length: draft.positions }, (_, position) => draft.stateOf(position));
  const unlocked = positions.filter((state) => state === 'unlocked').length;
  const style = draft.isNewStyle ? 'new' : 'old';
  return { kind: 'save', stamp, generation, game: draft.layout.game, style, unlocked, positions };
}
