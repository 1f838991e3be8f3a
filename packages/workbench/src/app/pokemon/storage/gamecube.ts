// Colosseum, XD and Pokémon Box keep their saves inside a GameCube save file or memory card.

import * as gamecube from '@gcn/memcard';
import { detectSave } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import type { SaveData } from './save';

/** Whether a file is a GameCube card, .gci, .gcs or .sav. */
export function isGameCubeFile(file: Uint8Array): boolean {
  return gamecube.detectSave(file) !== undefined || gamecube.detectCard(file) === 'gamecube';
}

/** The names of the Pokémon saves in a GameCube file. Throws if there is none. */
export function listPokemonSaves(file: Uint8Array): string[] {
  const { saves } = gamecube.readSaves(file);
  const found = saves.filter(({ data }) => detectSave(data));
  if (found.length > 0) return found.map(gamecube.saveId);
  throw new SavekitError('no-pokemon-save', 'this GameCube file has no readable save of Colosseum, XD or Pokémon Box', {
    hint: `it holds ${saves.map(gamecube.saveId).join(', ') || 'nothing'}`,
  });
}

/** One save of a GameCube file. */
export function saveInside(file: Uint8Array, id: string): SaveData {
  const { saves, findings } = gamecube.readSaves(file);
  const save = saves.find((candidate) => gamecube.saveId(candidate) === id);
  if (!save) throw new SavekitError('no-pokemon-save', `this file no longer holds ${id}`, { hint: 'open it again' });
  return { data: save.data, findings, wrap: (data) => gamecube.replaceSaveData(file, id, data) };
}
