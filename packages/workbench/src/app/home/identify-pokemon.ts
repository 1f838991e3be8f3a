import { identifyFile, openSave, readPokemon } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import { attempt } from '../controls/tasks';
import { nameOf } from '../files/paths';
import type { Found } from './found';

export { isBank } from '@pkx/core';

function describeSave(path: string, bytes: Uint8Array): Found {
  const save = openSave(bytes);
  const { name, hours, minutes = 0 } = attempt(save.getTrainer).value ?? {};
  const detail = hours === undefined ? '' : `${hours}:${String(minutes).padStart(2, '0')} played`;
  const game = { title: save.title, generation: save.generation };
  return { kind: 'pokemon', path, title: name || nameOf(path), detail, game };
}

function describe(path: string, bytes: Uint8Array): Found | undefined {
  const kind = identifyFile(bytes);
  if (kind === 'save') return describeSave(path, bytes);
  if (kind === 'bank' || kind === 'backup') return { kind, path, title: nameOf(path), detail: '' };
  if (kind !== 'entity') return undefined;
  const { nickname, level, format } = readPokemon(bytes);
  return { kind, path, title: nickname || nameOf(path), detail: `${format.toUpperCase()}, level ${level}` };
}

/** The Pokémon save, bank, entity or encrypted backup that these bytes are, if any. */
export function identifyPokemon(path: string, bytes: Uint8Array): Found[] {
  const found = attempt(() => describe(path, bytes)).value;
  return found ? [found] : [];
}

/** Why a file does not open, where more is known than that it is no save: a save state, say, or a Gen 1 game. */
export function knownCause(bytes: Uint8Array): SavekitError | undefined {
  const { error } = attempt(() => identifyFile(bytes));
  return error instanceof SavekitError && !['not-a-save', 'unknown-file'].includes(error.code) ? error : undefined;
}
