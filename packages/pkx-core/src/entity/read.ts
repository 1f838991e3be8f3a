import { isFilledWith, SavekitError } from '@savekit/bytes';
import { copyRecord, decryptInto, isSealed, recordBuffer } from './cipher';
import { decodePokemon } from './decode';
import { hasKnownSpecies, identifyIntact } from './detect';
import { FORMATS, type FormatSpec } from './formats';
import type { Pokemon, PokemonFormat, ReadPokemonOptions } from './pokemon';
import { readSlot } from './slot';

const scratch = recordBuffer();

const isEmpty = ({ layout }: FormatSpec, view: DataView): boolean => readSlot(view, layout.species) === 0;

/** Throws unless a decrypted record holds a Pokémon. */
export function assertOccupied(spec: FormatSpec, view: DataView): void {
  if (isEmpty(spec, view)) throw new SavekitError('empty-slot', 'the record is an empty slot, with no Pokémon in it');
  if (hasKnownSpecies(spec, view)) return;
  throw new SavekitError(
    'unknown-species',
    `no species has the number ${readSlot(view, spec.layout.species)} in ${spec.id}`,
    {
      key: 'species',
      hint: 'the record is damaged, comes from a modified game, or is not a Pokémon',
    },
  );
}

/** Reads a Pokémon of any format and size, encrypted or not. Throws if it is damaged or the slot is empty. */
export function readPokemon(bytes: Uint8Array, options?: ReadPokemonOptions): Pokemon {
  const { spec } = identifyIntact(bytes, options, scratch);
  assertOccupied(spec, scratch.view);
  return decodePokemon(spec, scratch, bytes.length);
}

/** Reads a record that is known to be decrypted, with no checks. */
export function readDecrypted(
  format: PokemonFormat,
  bytes: Uint8Array,
  at = 0,
  size: number = bytes.length - at,
): Pokemon {
  copyRecord(bytes, at, size, scratch);
  return decodePokemon(FORMATS[format], scratch, size);
}

/** Whether a slot is as a new save or erased flash memory has it. */
function isNeverWritten(bytes: Uint8Array, at: number, size: number): boolean {
  const filler = bytes[at];
  const mayBeFilled = (filler === 0 || filler === 0xff) && bytes[at + 1] === filler;
  return mayBeFilled && isFilledWith(bytes.subarray(at, at + size), filler);
}

/** Reads a slot as its game stores it, which is encrypted except on the GameCube. */
export function readStored(
  format: PokemonFormat,
  bytes: Uint8Array,
  at: number,
  size: number,
): Pokemon | 'empty' | 'corrupt' {
  const spec = FORMATS[format];
  if (isNeverWritten(bytes, at, Math.min(size, spec.boxSize))) return 'empty';
  decryptInto(spec, bytes, at, size, scratch);
  if (!isSealed(spec, scratch.view)) return 'corrupt';
  if (isEmpty(spec, scratch.view)) return 'empty';
  return hasKnownSpecies(spec, scratch.view) ? decodePokemon(spec, scratch, size) : 'corrupt';
}
