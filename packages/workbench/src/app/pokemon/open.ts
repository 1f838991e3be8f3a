import { detectFile, explainUnknownFile, type Gift, type PokemonFormat, readGift, readPokemon } from '@pkx/core';
import { computed } from '@preact/signals';
import { nameOf } from '../files/files';
import type { OpenFile } from '../session/session';
import { holdBank } from './storage/bank';
import { isGameCubeFile, listPokemonSaves, saveInside } from './storage/gamecube';
import { bareSave, type SaveData, type SaveStorage, saveStorage } from './storage/save';
import type { Holder } from './storage/storage';

/** A save in a file. A GameCube card can hold several, and names them. */
export interface NamedSave extends Holder<SaveStorage> {
  readonly name: string;
}

/** What a file turned out to be. An `encrypted` one is for the key break screen. */
export type Opened =
  | { readonly kind: 'saves'; readonly saves: readonly NamedSave[] }
  | { readonly kind: 'bank'; readonly bank: Holder }
  | { readonly kind: 'entity'; readonly file: OpenFile; readonly format: PokemonFormat }
  | { readonly kind: 'gift'; readonly gift: Gift }
  | { readonly kind: 'encrypted' };

function holdSave(file: OpenFile, name: string, unwrap: (bytes: Uint8Array) => SaveData): NamedSave {
  return { file, name, storage: computed(() => saveStorage(unwrap(file.bytes.value))) };
}

/** Tells by content what a file is. Throws an error that names the likely cause if it is nothing of ours. */
export function openPokemonFile(file: OpenFile): Opened {
  const bytes = file.bytes.peek();
  const fileName = nameOf(file.path);
  if (isGameCubeFile(bytes)) {
    const saves = listPokemonSaves(bytes).map((id) => holdSave(file, id, (whole) => saveInside(whole, id)));
    return { kind: 'saves', saves };
  }
  const kind = detectFile(bytes, { fileName });
  if (!kind) throw explainUnknownFile(bytes);
  if (kind === 'save') return { kind: 'saves', saves: [holdSave(file, fileName, bareSave)] };
  if (kind === 'bank') return { kind, bank: holdBank(file) };
  if (kind === 'gift') return { kind, gift: readGift(bytes, { fileName }) };
  if (kind === 'entity') return { kind, file, format: readPokemon(bytes, { fileName }).format };
  return { kind: 'encrypted' };
}
