import type { Finding } from '@savekit/bytes';
import { type Doubt, type DumpedPokemon, dumpedAt } from '../dumped';
import { openEncrypted } from '../files/encrypted';
import { type BackupGame, type Generation, namePositions, POSITION_WORDS, positionIn } from '../games';
import { assertKeyFits, type SaveKey } from '../keys/key';
import { learn } from '../position/learn';
import type { PositionReader, Reading } from '../position/reader';
import { warning } from '../warning';
import { sameWords, type Words } from '../words';
import { type PositionState, SaveKeyDraft } from './draft';
import { openSlots, type SlotBoxes, type Slots } from './slots';

/** The boxes of an encrypted save, as far as its key reaches. */
export interface SaveDump {
  readonly kind: 'encrypted-save';
  readonly generation: Generation;
  readonly game: BackupGame;
  readonly stamp: string;
  readonly pokemon: DumpedPokemon[];
  /** By `box * 30 + slot`, after learning from this backup. */
  readonly positions: PositionState[];
  /** The key with what this backup taught it: the same object if that was nothing. */
  readonly key: SaveKey;
  readonly warnings: Finding[];
}

/** One position in a backup. A state is absent where the key cannot see it. */
interface Sight {
  readonly current: Words | undefined;
  /** Absent also if it is the same as `current`. */
  readonly previous: Words | undefined;
  readonly mayBeStale: boolean;
}

interface Found {
  readonly reading?: Reading | undefined;
  readonly doubt?: Doubt | undefined;
  readonly isUnreadable?: boolean | undefined;
}

function stateIn(slot: SlotBoxes | undefined, position: number): Words | undefined {
  return slot && !slot.hidden.includes(position) ? positionIn(slot.boxes, position) : undefined;
}

function readUnlocked({ current, previous, mayBeStale }: Sight, keystream: Words, reader: PositionReader): Found {
  const content = current ? reader.read(current, keystream) : 'unreadable';
  if (typeof content === 'object') {
    if (mayBeStale) return { reading: content, doubt: 'stale' };
    return { reading: content, doubt: content.sure ? undefined : 'bytes' };
  }
  const isUnreadable = current && content === 'unreadable';
  const earlier = previous && (content === 'unreadable' || mayBeStale) ? reader.read(previous, keystream) : 'empty';
  return { reading: typeof earlier === 'object' ? earlier : undefined, doubt: 'stale', isUnreadable };
}

function readGhost({ current, previous }: Sight, states: readonly Words[], reader: PositionReader): Found {
  for (const other of previous ? [previous, ...states] : states) {
    const reading = current && reader.readPair(current, other);
    if (reading) return { reading, doubt: 'presence' };
  }
  return {};
}

/** Learns what a backup shows of one position, and then reads it. */
function readPosition(draft: SaveKeyDraft, slots: Slots, position: number): Found | undefined {
  const { current, previous, isCurrentSure } = slots;
  const isSteady = !previous || sameWords(current.boxes, previous.boxes, position * POSITION_WORDS, POSITION_WORDS);
  if (isSteady && draft.knowsOnly(position, current.boxes)) return undefined;
  const sight: Sight = {
    current: stateIn(current, position),
    previous: isSteady ? undefined : stateIn(previous, position),
    mayBeStale: !isCurrentSure && !(previous && isSteady),
  };
  const before = draft.knowledge(position);
  const seen = [sight.current, sight.previous].filter((state) => state !== undefined);
  const known = learn(before, seen, draft.reader);
  if (known !== before) draft.setKnowledge(position, known);
  const { keystream, states } = known === before ? before : draft.knowledge(position);
  return keystream ? readUnlocked(sight, keystream, draft.reader) : readGhost(sight, states, draft.reader);
}

function unreadableWarning(positions: readonly number[]): Finding {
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
  const unreadable: number[] = [];
  for (let position = 0; position < draft.positions; position++) {
    const found = readPosition(draft, slots, position);
    if (found?.reading) pokemon.push(dumpedAt(position, key.generation, found.reading.entity, found.doubt));
    if (found?.isUnreadable) unreadable.push(position);
  }
  return {
    kind: 'encrypted-save',
    generation: key.generation,
    game: draft.layout.game,
    stamp: key.stamp,
    pokemon,
    positions: draft.positionStates(),
    key: draft.key,
    warnings: unreadable.length > 0 ? [...slots.warnings, unreadableWarning(unreadable)] : slots.warnings,
  };
}
