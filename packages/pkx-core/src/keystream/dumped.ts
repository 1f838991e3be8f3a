import type { Pokemon } from '../entity/pokemon';
import { readDecrypted } from '../entity/read';
import { BOX_POSITIONS, GENERATIONS, type Generation } from './games';

/**
 * Why a Pokémon is a ghost. `presence`: it is there now or has left. `bytes`: a few of its bytes have two readings.
 * `stale`: it may come from the save before the last.
 */
export type Doubt = 'presence' | 'bytes' | 'stale';

/** A Pokémon in a box. Unless it is a ghost, it is in that place and `bytes` are exactly its own. */
export interface DumpedPokemon extends Pokemon {
  readonly box: number;
  readonly slot: number;
  readonly ghost: boolean;
  /** Present on ghosts only. */
  readonly doubt?: Doubt;
  /** The decrypted entity. */
  readonly bytes: Uint8Array;
}

/** Decodes the decrypted entity found at a position. */
export function dumpedAt(position: number, generation: Generation, bytes: Uint8Array, doubt?: Doubt): DumpedPokemon {
  const place = { box: Math.floor(position / BOX_POSITIONS), slot: position % BOX_POSITIONS, ghost: !!doubt, bytes };
  const pokemon = Object.assign(readDecrypted(GENERATIONS[generation].format, bytes), place);
  return doubt ? Object.assign(pokemon, { doubt }) : pokemon;
}
