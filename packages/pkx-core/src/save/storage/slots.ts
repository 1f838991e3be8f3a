// One slot's bytes, as the game stores them, to and from a plain Pokémon.

import { copyBytes, SavekitError } from '@savekit/bytes';
import { decryptInPlace, encryptInPlace } from '../../entity/cipher';
import { type Pokemon, pokemonSizes, resizePokemon } from '../../entity/index';
import { PK3_MAIL_OFFSET } from '../../entity/layouts/gen3';
import { readStored } from '../../entity/read';
import type { Container } from '../container';
import type { GameDescriptor } from '../descriptor';
import { describePlace, type Place } from './place';

/** What a Gen 3 party slot has for its mail when it holds none, even if the slot is empty. */
const NO_MAIL = 0xff;

/** Reads and writes the slots of one save. */
export interface Slots {
  read(slot: Uint8Array): Pokemon | 'empty' | 'corrupt';
  /** A decrypted copy, or undefined if the slot is empty. Throws `damaged-slot`, naming `place`. */
  load(slot: Uint8Array, place: Place): Uint8Array<ArrayBuffer> | undefined;
  /** Stores a decrypted Pokémon of the slot's own size. */
  store(slot: Uint8Array, entity: Uint8Array): void;
  /** Stores a decrypted Pokémon of either size, with fresh stats if the slot holds stats. */
  storeFresh(slot: Uint8Array, entity: Uint8Array): void;
  clear(slot: Uint8Array): void;
}

/** The error for a slot whose Pokémon fails its own checksum. */
export function corruptSlot(place: Place): SavekitError {
  return new SavekitError('damaged-slot', `the Pokémon in ${describePlace(place)} is corrupt`, {
    path: describePlace(place),
    hint: 'the game shows it as a Bad Egg; clear the slot or put another Pokémon there',
  });
}

/** The slots of a save. */
export function slotsOf({ format, stored }: GameDescriptor, save: Container): Slots {
  const sizes = pokemonSizes(format);

  function read(slot: Uint8Array): ReturnType<Slots['read']> {
    if (!stored) return readStored(format, slot, 0, slot.length);
    const entity = stored.read(save, slot);
    encryptInPlace(format, entity, 0, entity.length);
    const content = readStored(format, entity, 0, entity.length);
    return typeof content === 'string' ? content : (stored.complete?.(save, content) ?? content);
  }

  function store(slot: Uint8Array, entity: Uint8Array): void {
    if (stored) {
      stored.write(save, slot, entity);
      return;
    }
    slot.set(entity);
    encryptInPlace(format, slot, 0, slot.length);
  }

  return {
    read,
    store,
    load(slot, place) {
      const content = read(slot);
      if (content === 'empty') return undefined;
      if (content === 'corrupt') throw corruptSlot(place);
      if (stored) return copyBytes(stored.read(save, slot));
      const entity = copyBytes(slot);
      decryptInPlace(format, entity, 0, entity.length);
      return entity;
    },
    storeFresh(slot, entity) {
      store(slot, resizePokemon(entity, slot.length >= sizes.party ? 'party' : 'box', { format }));
    },
    clear(slot) {
      if (stored) {
        stored.write(save, slot, undefined);
        return;
      }
      // From Gen 4 an empty slot is enciphered zeros. Plain zeros would decipher to noise, which shows as an egg.
      store(slot, new Uint8Array(slot.length));
      if (format === 'pk3' && slot.length === sizes.party) slot[PK3_MAIL_OFFSET] = NO_MAIL;
    },
  };
}

/** Exchanges the bytes of two slots of one size. */
export function swapBytes(a: Uint8Array, b: Uint8Array): void {
  const held = copyBytes(a);
  a.set(b);
  b.set(held);
}
