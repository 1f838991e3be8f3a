// A private, decrypted copy of a record, for the functions that change one.

import { computeChecksum, encryptInPlace, type RecordBuffer, recordBuffer, sealChecksum } from './cipher';
import { decodePokemon } from './decode';
import { identify, identifyIntact } from './detect';
import type { FormatSpec } from './formats';
import type { Pokemon, ReadPokemonOptions } from './pokemon';
import { assertOccupied } from './read';

/** A decrypted record. Its buffer has room for party data, whether or not `size` takes that in. */
export interface OpenRecord extends RecordBuffer {
  readonly spec: FormatSpec;
  readonly size: number;
  readonly wasEncrypted: boolean;
}

/** A zeroed record of party size. */
export function emptyRecord(spec: FormatSpec): OpenRecord {
  return { ...recordBuffer(), spec, size: spec.partySize, wasEncrypted: false };
}

/** Opens a copy of a record. Throws if it is damaged or empty. */
export function openRecord(bytes: Uint8Array, options: ReadPokemonOptions | undefined): OpenRecord {
  const buffer = recordBuffer();
  const { spec, encrypted } = identifyIntact(bytes, options, buffer);
  assertOccupied(spec, buffer.view);
  return { ...buffer, spec, size: bytes.length, wasEncrypted: encrypted };
}

/** What an open record holds now. */
export function pokemonIn(record: OpenRecord): Pokemon {
  return decodePokemon(record.spec, record, record.size);
}

/** The finished bytes, with their checksum, and by default encrypted if they came so. */
export function closeRecord(record: OpenRecord, isEncrypted: boolean = record.wasEncrypted): Uint8Array<ArrayBuffer> {
  const bytes = record.bytes.slice(0, record.size);
  sealChecksum(record.spec.id, bytes);
  if (isEncrypted) encryptInPlace(record.spec.id, bytes, 0, bytes.length);
  return bytes;
}

const scratch = recordBuffer();

/** A record as the games store it. One that is already encrypted comes back the same. */
export function encryptPokemon(bytes: Uint8Array, options?: ReadPokemonOptions): Uint8Array<ArrayBuffer> {
  const { spec } = identifyIntact(bytes, options, scratch);
  encryptInPlace(spec.id, scratch.bytes, 0, bytes.length);
  return scratch.bytes.slice(0, bytes.length);
}

/** A record as `.pk*` files hold it. One that is already decrypted comes back the same. */
export function decryptPokemon(bytes: Uint8Array, options?: ReadPokemonOptions): Uint8Array<ArrayBuffer> {
  identifyIntact(bytes, options, scratch);
  return scratch.bytes.slice(0, bytes.length);
}

/** The checksum that a record's content gives, whatever it stores. CK3 and XK3 have none, and give 0. */
export function pokemonChecksum(bytes: Uint8Array, options?: ReadPokemonOptions): number {
  return computeChecksum(identify(bytes, options, scratch).spec.id, scratch.bytes);
}
