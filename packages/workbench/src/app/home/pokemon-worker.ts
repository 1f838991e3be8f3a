// As a worker, this keeps the page smooth, and is bundled alone, without the library's editing half.

import { detectBackup, detectFile, explainUnknownFile, openSave, readPokemon } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import { answerWith } from '../controls/worker';
import { nameOf } from '../files/paths';
import type { Found } from './found';

/** A file's bytes. */
export interface Question {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** The Pokémon save, bank, entity, wonder card, encrypted backup or key that a file is, if any. */
export interface Answer {
  readonly found: Found[];
  /** Why it is none, where that is known: it is a save state, say, or from a Gen 1 game. */
  readonly cause?: { readonly message: string; readonly hint: string | undefined };
}

function describeSave(path: string, bytes: Uint8Array): Found {
  const save = openSave(bytes);
  const { name, hours, minutes = 0 } = save.getTrainer();
  const detail = hours === undefined ? '' : `${hours}:${String(minutes).padStart(2, '0')} played`;
  const game = { title: save.title, generation: save.generation };
  return { kind: 'pokemon', path, title: name || nameOf(path), detail, game };
}

function describe(path: string, bytes: Uint8Array): Found {
  const kind = detectFile(bytes);
  if (!kind) throw explainUnknownFile(bytes);
  if (kind === 'save') return describeSave(path, bytes);
  const isVideo = kind === 'backup' && detectBackup(bytes)?.kind === 'battle-video';
  if (kind !== 'entity') return { kind, path, title: nameOf(path), detail: isVideo ? 'Battle video' : '' };
  const { nickname, level, format } = readPokemon(bytes);
  return { kind, path, title: nickname || nameOf(path), detail: `${format.toUpperCase()}, level ${level}` };
}

answerWith(({ path, bytes }: Question): Answer => {
  try {
    return { found: [describe(path, bytes)] };
  } catch (error) {
    if (!(error instanceof SavekitError) || error.code === 'unknown-format') return { found: [] };
    return { found: [], cause: { message: error.message, hint: error.hint } };
  }
});
