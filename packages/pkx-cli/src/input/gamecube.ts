// Colosseum, XD and Pokémon Box keep their saves inside a GameCube save file or memory card.

import * as gamecube from '@gcn/memcard';
import { checkSave, detectSave } from '@pkx/core';
import { type Finding, SavekitError } from '@savekit/bytes';

interface InnerSave {
  readonly data: Uint8Array;
  readonly findings: readonly Finding[];
  withData(data: Uint8Array): Uint8Array;
}

/** Colosseum, XD and Box, before the letter of their region. */
const POKEMON_GAME_CODES = /^(GC6|GXX|GPX)/;

function noPokemonSave(saves: readonly gamecube.GcSave[]): SavekitError {
  const unreadable = saves.find(({ gameCode }) => POKEMON_GAME_CODES.test(gameCode));
  if (unreadable) {
    const [{ code, message, hint }] = checkSave(unreadable.data);
    return new SavekitError(code, `${gamecube.saveId(unreadable)}: ${message}`, { hint });
  }
  const held = saves.length > 0 ? saves.map(gamecube.saveId).join(', ') : 'nothing';
  return new SavekitError(
    'no-pokemon-save',
    'this GameCube file has no readable save of Colosseum, XD or Pokémon Box',
    {
      hint: `it holds ${held}`,
    },
  );
}

/** The Pokémon save in a GameCube file. `wanted` chooses among several: a game, a game code or a save's full name. */
export function openGameCubeSave(file: Uint8Array, wanted: string | undefined): InnerSave {
  const { saves, findings } = gamecube.readSaves(file);
  const candidates = saves.flatMap((save) => {
    const game = detectSave(save.data);
    return game ? [{ save, labels: [game, save.gameCode, gamecube.saveId(save)] }] : [];
  });
  if (candidates.length === 0) throw noPokemonSave(saves);

  const isWanted = (label: string): boolean => wanted === undefined || label.toLowerCase() === wanted.toLowerCase();
  const chosen = candidates.filter(({ labels }) => labels.some(isWanted));
  if (chosen.length !== 1) {
    const message = chosen.length > 1 ? 'it holds several Pokémon saves' : `it holds no save of "${wanted}"`;
    const choices = candidates.map(({ labels: [game, code] }) => `--game ${code} (${game})`).join(' or ');
    throw new SavekitError('choose-a-save', message, { hint: `pass ${choices}` });
  }
  const [{ save }] = chosen;
  return { data: save.data, findings, withData: (data) => gamecube.replaceSaveData(file, gamecube.saveId(save), data) };
}
