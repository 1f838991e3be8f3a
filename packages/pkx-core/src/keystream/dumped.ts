import type { Pokemon } from '../entity/pokemon';
import { readDecrypted } from '../entity/read';
import { type BackupGeneration, BOX_POSITIONS, GENERATIONS } from './games';

/**
 * Why a Pokémon is a ghost. `presence`: it is there now or has left. `bytes`: a few of its bytes have two readings.
 * `stale`: it may come from the save before the last.
 */
export type Doubt = 'presence' | 'bytes' | 'stale';

/** A Pokémon in a box. Unless it is a ghost, it is in that place and `bytes` are exactly its own. */
export interface DumpedPokemon extends Pokemon {
  box: number;
  slot: number;
  ghost: boolean;
  /** Present on ghosts only. */
  doubt?: Doubt;
  /** The decrypted entity. It may be a view of a larger buffer, but never of the file or the key. */
  bytes: Uint8Array<ArrayBuffer>;
}

/** Decodes the decrypted entity found at a position. */
export function dumpedAt(
  position: number,
  generation: BackupGeneration,
  bytes: Uint8Array,
  doubt?: Doubt,
): DumpedPokemon {
  // Assigning to the decoded object is several times quicker than spreading it into a new one.
  const pokemon = readDecrypted(GENERATIONS[generation].format, bytes) as DumpedPokemon;
  pokemon.box = Math.floor(position / BOX_POSITIONS);
  pokemon.slot = position % BOX_POSITIONS;
  pokemon.ghost = doubt !== undefined;
  // Decrypting made these bytes, so they are never a view of a shared buffer.
  pokemon.bytes = bytes as Uint8Array<ArrayBuffer>;
  if (doubt) pokemon.doubt = doubt;
  return pokemon;
}
