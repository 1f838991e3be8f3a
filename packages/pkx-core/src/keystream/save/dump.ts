import type { Finding } from '@savekit/bytes';
import { type Doubt, type DumpedPokemon, dumpedAt } from '../dumped';
import { openEncrypted } from '../files/encrypted';
import { type BackupGame, type BackupGeneration, namePositions } from '../games';
import { assertKeyFits, type SaveKey } from '../keys/key';
import { learn } from '../position/learn';
import { warning } from '../warning';
import type { Words } from '../words';
import { openSlots, type Slots } from './current';
import { type PositionState, SaveKeyDraft } from './draft';

/** The boxes of an encrypted save, as far as its key reaches. */
export interface SaveDump {
  readonly kind: 'encrypted-save';
  readonly generation: BackupGeneration;
  readonly game: BackupGame;
  readonly stamp: string;
  readonly pokemon: DumpedPokemon[];
  /** By `box * 30 + slot`, after learning from this backup. */
  readonly positions: PositionState[];
  /** The key with what this backup taught it: the same object if that was nothing. */
  readonly key: SaveKey;
  readonly findings: Finding[];
}

/** A Pokémon that a position gives. */
interface Found {
  readonly entity: Uint8Array;
  readonly doubt: Doubt | undefined;
}

function isSameInBoth({ current, previous }: Slots, position: number): boolean {
  return previous?.agreesWith(current, position) ?? false;
}

/** The states of a position that the key can see, the older first. */
function statesIn({ current, previous }: Slots, position: number): Words[] {
  const states = previous?.shows(position) ? [previous.stateAt(position)] : [];
  if (current.shows(position)) states.push(current.stateAt(position));
  return states;
}

/** Teaches the key what a backup shows of one position, and says how that leaves it. */
function learnPosition(draft: SaveKeyDraft, slots: Slots, position: number): PositionState {
  const state = draft.stateOf(position);
  if (state === 'unlocked') return state;
  const isSteady = !slots.previous || isSameInBoth(slots, position);
  if (isSteady && draft.hasRecorded(position, slots.current.stateAt(position))) return state;
  const before = draft.knowledge(position);
  const seen = statesIn(slots, position);
  const after = learn(before, seen, draft.reader);
  if (!after.keystream) draft.addSlip(draft.reader.regions?.discover([...before.states, ...seen]) ?? 0);
  if (after !== before) draft.setKnowledge(position, after);
  return draft.stateOf(position);
}

/** Teaches the key all that a backup shows. A blank of another region bears on every position, so it starts again. */
function learnBackup(draft: SaveKeyDraft, slots: Slots): PositionState[] {
  const { fields } = draft;
  const positions: PositionState[] = [];
  for (let position = 0; position < draft.positions; position++) {
    positions.push(learnPosition(draft, slots, position));
    if (draft.fields !== fields) return learnBackup(draft, slots);
  }
  return positions;
}

/** The Pokémon of the save before, to stand in where the current one cannot be trusted. */
function readPrevious(draft: SaveKeyDraft, { previous }: Slots, position: number): Found | undefined {
  const content = previous?.shows(position) ? draft.read(position, previous.stateAt(position)) : 'empty';
  return typeof content === 'object' ? { entity: content.entity, doubt: 'stale' } : undefined;
}

function readUnlocked(draft: SaveKeyDraft, slots: Slots, position: number, damaged: number[]): Found | undefined {
  if (!slots.current.shows(position)) return readPrevious(draft, slots, position);
  const content = draft.read(position, slots.current.stateAt(position));
  const mayBeStale = !slots.isCurrentSure && !isSameInBoth(slots, position);
  if (content === 'unreadable') damaged.push(position);
  if (content === 'empty' && !mayBeStale) return undefined;
  if (typeof content !== 'object') return readPrevious(draft, slots, position);
  if (mayBeStale) return { entity: content.entity, doubt: 'stale' };
  return { entity: content.entity, doubt: content.sure ? undefined : 'bytes' };
}

function readGhost(draft: SaveKeyDraft, slots: Slots, position: number): Found | undefined {
  const current = slots.current.stateAt(position);
  for (const other of draft.knowledge(position).states) {
    const reading = draft.reader.readPair(current, other);
    if (reading) return { entity: reading.entity, doubt: 'presence' };
  }
  return undefined;
}

function damageWarning(positions: readonly number[]): Finding {
  const message = `the key cannot read this backup at ${namePositions(positions)}`;
  const hint = 'the backup is probably damaged there: make it again. The key has lost nothing';
  return warning('damaged-positions', message, hint);
}

/** Reads the boxes of an encrypted save, learning from both of its save slots. Keep the key that comes back. */
export function dumpEncryptedSave(bytes: Uint8Array, key: SaveKey): SaveDump {
  const save = openEncrypted(bytes, 'encrypted-save');
  assertKeyFits(key, save);
  const draft = new SaveKeyDraft(key);
  const slots = openSlots(save, draft);
  const pokemon: DumpedPokemon[] = [];
  const positions = learnBackup(draft, slots);
  const damaged: number[] = [];
  for (let position = 0; position < draft.positions; position++) {
    const state = positions[position];
    if (state === 'locked') continue;
    const found =
      state === 'unlocked' ? readUnlocked(draft, slots, position, damaged) : readGhost(draft, slots, position);
    if (found) pokemon.push(dumpedAt(position, key.generation, found.entity, found.doubt));
  }
  return {
    kind: 'encrypted-save',
    generation: key.generation,
    game: draft.layout.game,
    stamp: key.stamp,
    pokemon,
    positions,
    key: draft.key,
    findings: damaged.length > 0 ? [...slots.findings, damageWarning(damaged)] : slots.findings,
  };
}
