// What keystream work needs to know of an entity. PK6 and PK7 agree on all of it.

import { copyBytes, readU16 } from '@savekit/bytes';
import { decryptInPlace, encryptInPlace, hasValidChecksum } from '../../entity/cipher';

/** Offsets in a decrypted entity. `location` is country, region, console region and language. */
export const ENTITY = {
  sanity: 0x04,
  checksum: 0x06,
  species: 0x08,
  nickname: 0x40,
  handlerNameEnd: 0x90,
  location: 0xe0,
} as const;
export const LOCATION_SIZE = 4;
export const BLOCK_SIZE = 56;
export const BLOCK_D = 3;

const LAST_SPECIES = 807;

/** A decrypted copy of a stored entity. */
export function decrypted(stored: Uint8Array): Uint8Array {
  const entity = copyBytes(stored);
  decryptInPlace('pk6', entity, 0, entity.length);
  return entity;
}

/** An encrypted copy of an entity. */
export function encrypted(entity: Uint8Array): Uint8Array {
  const stored = copyBytes(entity);
  encryptInPlace('pk6', stored, 0, stored.length);
  return stored;
}

/** Whether a decrypted entity has zeros where every game does, and no species beyond the last. */
export function hasSoundFields(entity: Uint8Array): boolean {
  return (
    readU16(entity, ENTITY.sanity) === 0 &&
    readU16(entity, ENTITY.handlerNameEnd) === 0 &&
    readU16(entity, ENTITY.species) <= LAST_SPECIES
  );
}

/** False for an empty place. */
export function hasSpecies(entity: Uint8Array): boolean {
  return readU16(entity, ENTITY.species) !== 0;
}

/** Whether a decrypted entity is one that a game could hold: a Pokémon, or an empty place. */
export function isIntact(entity: Uint8Array): boolean {
  return hasSoundFields(entity) && hasValidChecksum('pk6', entity);
}

/** Whether a decrypted entity is intact and not an empty place. */
export function isPokemon(entity: Uint8Array): boolean {
  return hasSpecies(entity) && isIntact(entity);
}
