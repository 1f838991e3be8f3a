// The one place in which a file is read and recognised.

import * as gamecube from '@gcn/memcard';
import { detectFile, explainUnknownFile, type FileKind, type PokemonFormat, type ReadPokemonOptions } from '@pkx/core';
import { type Finding, SavekitError, withDetails } from '@savekit/bytes';
import { readInput } from '@savekit/cli-kit';
import { openGameCubeSave } from './gamecube';

/** The largest GameCube card is 16 MB; everything else is far smaller. */
export const MAX_INPUT_BYTES = 32 * 1024 * 1024;

/** The flags that help to recognise a file. */
export interface InputFlags {
  readonly format?: PokemonFormat;
  readonly game?: string;
}

/** A recognised file. */
export interface Input {
  readonly path: string;
  readonly kind: FileKind;
  /** The whole file. */
  readonly file: Uint8Array;
  /** What the library reads: the file, or the one save inside a GameCube file. */
  readonly data: Uint8Array;
  /** What the library may go by where the content is ambiguous. */
  readonly hints: ReadPokemonOptions;
  /** What is wrong with the card around a GameCube save. */
  readonly findings: readonly Finding[];
  /** The whole file with other data in place of `data`. */
  withData(data: Uint8Array): Uint8Array;
}

const NOUNS: Record<FileKind, string> = {
  entity: 'a single Pokémon',
  gift: 'a wonder card',
  save: 'a save',
  bank: 'a bank',
  backup: 'an encrypted 3DS save, battle video or dump',
  key: 'a key to 3DS backups',
};

const USES: Record<FileKind, string> = {
  entity: '"pkx show", "pkx edit" and "pkx convert" take it',
  gift: '"pkx show" prints it, and "pkx import SAVE" delivers it',
  save: '"pkx export" copies its Pokémon to files',
  bank: '"pkx bank" changes it, and "pkx export" copies its Pokémon to files',
  backup: 'it can only be read, with "pkx show" and "pkx export"',
  key: 'store it with "pkx key import"',
};

/** A GameCube card has the size of a DS save, and checksums to tell it by. A single save has neither, so it comes last. */
function kindOf(file: Uint8Array, hints: ReadPokemonOptions): FileKind | 'gamecube' {
  if (gamecube.detectCard(file) === 'gamecube') return 'gamecube';
  const kind = detectFile(file, hints);
  if (kind) return kind;
  if (gamecube.detectSave(file)) return 'gamecube';
  throw explainUnknownFile(file, hints);
}

/** Recognises the bytes of the file at `path`. */
export function recognise(path: string, file: Uint8Array, flags: InputFlags): Input {
  const hints = { format: flags.format, fileName: path };
  const kind = kindOf(file, hints);
  if (kind === 'gamecube') return { path, file, hints, kind: 'save', ...openGameCubeSave(file, flags.game) };
  return { path, file, hints, kind, data: file, findings: [], withData: (data) => data };
}

/** Reads a file and recognises it by its content. Throws unless it is of one of `kinds`. */
export function openInput(path: string, flags: InputFlags, kinds?: readonly FileKind[]): Input {
  const file = readInput(path, MAX_INPUT_BYTES);
  const input = withDetails({ path }, () => recognise(path, file, flags));
  if (!kinds || kinds.includes(input.kind)) return input;
  const wanted = kinds.length === 1 ? `not ${NOUNS[kinds[0]]}` : 'which this command does not take';
  throw new SavekitError('wrong-kind', `it is ${NOUNS[input.kind]}, ${wanted}`, { path, hint: USES[input.kind] });
}
