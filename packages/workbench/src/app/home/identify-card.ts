import * as gc from '@gcn/memcard';
import { detectSave } from '@ps2/filetypes';
import { type CardKind, type CardSource, detectCard } from '@ps2/memcard';
import { attempt } from '../controls/tasks';
import { nameOf } from '../files/paths';
import type { Found } from './found';
import { identifyPokemon } from './identify-pokemon';

/** A file whose start has been read. */
export interface Candidate {
  readonly path: string;
  readonly size: number;
  readonly start: Uint8Array;
  read(): Promise<Uint8Array>;
}

/** Every GameCube Pokémon save is larger than this. */
const MIN_POKEMON_BYTES = 256 * 1024;

const PS2_CARDS: Readonly<Record<CardKind, string | undefined>> = {
  ps2: 'PS2',
  unformatted: 'Unformatted',
  'cut-off': 'PS2, cut off',
  damaged: 'PS2, damaged',
  ps1: undefined,
};

/** The file as a card whose unread part is zeros, which is enough to tell what it is. */
function sourceOf({ size, start }: Candidate): CardSource {
  return {
    size,
    read(offset, length) {
      const bytes = new Uint8Array(length);
      bytes.set(start.subarray(offset, offset + length));
      return bytes;
    },
  };
}

async function pokemonInside({ path, size, read }: Candidate): Promise<Found[]> {
  if (size < MIN_POKEMON_BYTES) return [];
  const bytes = await read();
  const saves = attempt(() => gc.readSaves(bytes).saves).value ?? [];
  const large = saves.filter(({ data }) => data.length >= MIN_POKEMON_BYTES);
  const answers = await Promise.all(large.map(({ data }) => identifyPokemon({ path, bytes: data })));
  return answers.flatMap(({ found }) => found).filter(({ kind }) => kind === 'pokemon');
}

/** A PS2 or GameCube card or archive, and any Pokémon saves in it. The likeliest to be wanted comes first. */
export async function identifyCard(file: Candidate): Promise<Found[]> {
  const { path, start } = file;
  const as = (kind: Found['kind'], detail: string): Found => ({ kind, path, title: nameOf(path), detail });
  const source = sourceOf(file);

  const ps2Format = detectSave(start);
  if (ps2Format) return [as('archive', `PS2, ${ps2Format.toUpperCase()}`)];
  const gcFormat = gc.detectSave(start);
  if (gcFormat) return [...(await pokemonInside(file)), as('archive', `GameCube, ${gcFormat.toUpperCase()}`)];
  if (gc.detectCard(source) === 'gamecube') {
    return [as('card', 'GameCube'), ...(await pokemonInside(file))];
  }
  const ps2Card = detectCard(source);
  const detail = ps2Card && PS2_CARDS[ps2Card];
  return detail ? [as('card', detail)] : [];
}
