// Tells what a file is from as little of it as will do. The libraries are loaded only once a file might need them.

import { hasMagic } from '@savekit/bytes';
import { MAX_FILE_BYTES } from '../../protocol';
import type { Store } from '../files/store';
import type { Found } from './found';
import { identifyPokemon } from './identify-pokemon';

/** Enough for a card's own tables. */
const START_BYTES = 48 * 1024;
/** A Gen 3 Pokémon is the smallest thing that we open. */
const MIN_BYTES = 80;
/** Pokémon saves have no magic number and must be read whole, so larger files are not tried. */
const MAX_POKEMON_BYTES = 4 * 2 ** 20;
const TEXT_SAMPLE_BYTES = 512;

/** Pictures, sound, programs, documents and compressed files. */
const OTHER_MAGICS = [
  '\x89PNG',
  '\xff\xd8\xff',
  'GIF8',
  'RIFF',
  'OggS',
  '\x7fELF',
  '%PDF',
  'PK\x03\x04',
  '\x1f\x8b\x08',
];

/** Whether a file of this size is worth a look. */
export function hasSaveSize(size: number): boolean {
  return size >= MIN_BYTES && size <= MAX_FILE_BYTES;
}

function isSomethingElse(start: Uint8Array): boolean {
  // Erased flash is all FF, which no UTF-8 text holds.
  const isTextByte = (byte: number): boolean => (byte >= 0x20 && byte < 0xff) || (byte >= 0x09 && byte <= 0x0d);
  return OTHER_MAGICS.some((magic) => hasMagic(start, magic)) || start.subarray(0, TEXT_SAMPLE_BYTES).every(isTextByte);
}

/** What a file holds that the workbench can open; usually one thing, or none. */
export async function identify(store: Store, path: string, size: number): Promise<Found[]> {
  const start = await store.readStart(path, START_BYTES);
  if (isSomethingElse(start)) return [];
  const read = async (): Promise<Uint8Array> => (start.length === size ? start : (await store.read(path)).bytes);
  const candidate = { path, size, start, read };
  const found = await (await import('./identify-card')).identifyCard(candidate);
  if (found.length > 0) return found;
  if (size <= MAX_POKEMON_BYTES) return (await identifyPokemon({ path, bytes: await read() })).found;
  // Only a bank can be larger, and its start shows it.
  return (await identifyPokemon({ path, bytes: start })).found.filter(({ kind }) => kind === 'bank');
}
