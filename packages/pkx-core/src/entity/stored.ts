// The fields that some formats do not store as the plain number that `Pokemon` shows.

import { speciesFromGen3 } from '../data/index';
import type { GameText } from '../text/game-text';
import { gameText } from '../text/index';
import type { FormatSpec } from './formats';
import { GAMECUBE_GAMES, GAMECUBE_LANGUAGES } from './layouts/gamecube';
import { readSlot } from './slot';

/** The national number, or 0 for an empty record or one of Gen 3's unused numbers. */
export function readSpecies({ generation, layout }: FormatSpec, view: DataView): number {
  const stored = readSlot(view, layout.species);
  return generation === 3 ? speciesFromGen3(stored) : stored;
}

/** The language, by its usual number. */
export function readLanguage({ layout }: FormatSpec, view: DataView): number {
  const stored = readSlot(view, layout.language);
  return layout.gameCube ? (GAMECUBE_LANGUAGES[stored] ?? 0) : stored;
}

/** The game of origin, by its usual number. */
export function readOriginalGame({ layout }: FormatSpec, view: DataView): number {
  const stored = readSlot(view, layout.originalGame);
  return layout.gameCube ? (GAMECUBE_GAMES[stored] ?? 0) : stored;
}

/** The encoding of a record's names. */
export function textOf(spec: FormatSpec, view: DataView): GameText {
  return gameText(spec.id, readLanguage(spec, view));
}
