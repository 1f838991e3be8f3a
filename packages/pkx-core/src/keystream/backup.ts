// The entry points that take any backup and tell by content what it is.

import { SavekitError } from '@savekit/bytes';
import { detectEncrypted, type EncryptedFile } from './files/encrypted';
import { openPair } from './files/pair';
import { dumpPlainBoxes, findPlainBoxes, type PlainDump } from './files/plain';
import type { BackupGeneration } from './games';
import { assertKeyFits, type Key } from './keys/key';
import type { KeyBreak } from './keys/outcome';
import { breakSaveKey } from './save/break';
import { dumpEncryptedSave, type SaveDump } from './save/dump';
import { breakVideoKey } from './video/break';
import { dumpBattleVideo, type VideoDump } from './video/dump';

/** What a backup is. Those with a `stamp` need the key of that stamp. */
export type BackupInfo =
  | { readonly kind: 'encrypted-save' | 'battle-video'; readonly generation: BackupGeneration; readonly stamp: string }
  | { readonly kind: PlainDump['kind']; readonly generation: BackupGeneration; readonly stamp?: undefined };

/** What any backup holds. */
export type Dump = SaveDump | VideoDump | PlainDump;

/** Tells what a Gen 6 or 7 backup is. Encrypted files are known by length alone, so try other formats first. */
export function detectBackup(bytes: Uint8Array): BackupInfo | undefined {
  const file = detectEncrypted(bytes);
  if (file) return { kind: file.kind, generation: file.generation, stamp: file.stamp };
  const boxes = findPlainBoxes(bytes);
  return boxes && { kind: boxes.layout.kind, generation: boxes.generation };
}

function noKey({ kind, stamp }: EncryptedFile): SavekitError {
  const [noun, changed] =
    kind === 'encrypted-save'
      ? ['save', 'Starting a new game changes it']
      : ['video', 'Each video storage slot has its own'];
  return new SavekitError('no-key', `there is no key for this encrypted ${noun} (stamp ${stamp})`, {
    hint: `make one from the two ${noun}s of the in-game procedure, or import the one that you have. ${changed}`,
  });
}

/** Reads an encrypted save or battle video with its key, or a `main`, ramsav or box dump without one. */
export function dumpBackup(bytes: Uint8Array, key?: Key): Dump {
  const file = detectEncrypted(bytes);
  if (!file) return dumpPlainBoxes(bytes);
  if (!key) throw noKey(file);
  assertKeyFits(key, file);
  return key.kind === 'save' ? dumpEncryptedSave(bytes, key) : dumpBattleVideo(bytes, key);
}

/** Makes a key from two saves or two battle videos, or improves `known` with them. */
export function breakKey(first: Uint8Array, second: Uint8Array, known?: Key): KeyBreak {
  const [file] = openPair(first, second);
  if (known) assertKeyFits(known, file);
  if (file.kind === 'battle-video') return breakVideoKey(first, second, known?.kind === 'video' ? known : undefined);
  return breakSaveKey(first, second, known?.kind === 'save' ? known : undefined);
}
