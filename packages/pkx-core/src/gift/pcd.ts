// Gen 4. A PGT is the gift that the delivery man hands over, and a PCD is a PGT followed by its card.
// A WC4 is a PCD whose Pokémon is not encrypted; the games only ever store it encrypted.

import { bits, copyBytes, isFilledWith, layout, u16, u32 } from '@savekit/bytes';
import { decryptInPlace, encryptInPlace, hasValidChecksum } from '../entity/cipher';
import { readDecrypted } from '../entity/read';
import { gameText, textField } from '../text/index';
import { type GiftCard, type GiftContents, itemGift, otherGift } from './gift';

/** The start of a PGT. `card` is the album slot of the card that came with it. */
export const PGT = layout('the gift', 0x104, { type: u16(0), card: bits(u16(2), 0, 2), value: u32(4) });

/** The card's part of a PCD. */
export const PCD = layout('the wonder card', 0x358, {
  title: textField(0x104, 36, gameText('pk4')),
  cardId: u16(0x150),
  daysSince2000: u32(0x354),
});

const POKEMON = { offset: 8, size: 236 };
const POKEMON_TYPES = { plain: 1, egg: 2, movie: 13 };
const ITEM_TYPE = 3;

/** The gift types whose contents the game knows by heart, or that we only name. */
const FIXED_GIFTS: Readonly<Record<number, () => GiftContents>> = {
  4: () => otherGift('battle rules'),
  5: () => otherGift('secret base goods'),
  6: () => otherGift('seal, accessory or backdrop'),
  7: () => ({ type: 'pokemon', species: 490, form: 0, level: 1, isEgg: true }), // Manaphy
  8: () => itemGift([{ id: 454, count: 1 }]), // Member Card
  9: () => itemGift([{ id: 452, count: 1 }]), // Oak's Letter
  10: () => itemGift([{ id: 455, count: 1 }]), // Azure Flute
  11: () => otherGift('Pokétch app'),
  12: () => itemGift([{ id: 467, count: 1 }]), // Secret Key
  14: () => otherGift('Pokéwalker route'),
  15: () => otherGift('photo'),
};

function pokemonOf(gift: Uint8Array): Uint8Array | undefined {
  if (!Object.values(POKEMON_TYPES).includes(PGT.read(gift).type)) return undefined;
  return copyBytes(gift, POKEMON.offset, POKEMON.offset + POKEMON.size);
}

/** Whether a PGT or PCD holds a Pokémon that is encrypted, one that is plain, or neither. */
export function pokemonState(gift: Uint8Array): 'encrypted' | 'plain' | undefined {
  const pokemon = pokemonOf(gift);
  if (!pokemon || isFilledWith(pokemon, 0)) return undefined;
  const isPlain = hasValidChecksum('pk4', pokemon);
  decryptInPlace('pk4', pokemon, 0, POKEMON.size);
  if (hasValidChecksum('pk4', pokemon)) return 'encrypted';
  return isPlain ? 'plain' : undefined;
}

/** A copy of a PGT or PCD as the games store it. */
export function withEncryptedPokemon(gift: Uint8Array): Uint8Array {
  const stored = copyBytes(gift);
  if (pokemonState(gift) === 'plain') encryptInPlace('pk4', stored, POKEMON.offset, POKEMON.size);
  return stored;
}

/** What a PGT, or the one that starts a PCD, gives. Undefined if its type is unknown or its Pokémon is damaged. */
export function readPgt(gift: Uint8Array): GiftContents | undefined {
  const { type, value } = PGT.read(gift);
  if (type === ITEM_TYPE) return itemGift([{ id: value, count: 1 }]);
  const pokemon = pokemonOf(gift);
  if (!pokemon) return FIXED_GIFTS[type]?.();
  const state = pokemonState(gift);
  if (!state) return undefined;
  if (state === 'encrypted') decryptInPlace('pk4', pokemon, 0, POKEMON.size);
  const { species, form, level } = readDecrypted('pk4', pokemon);
  return { type: 'pokemon', species, form, level, isEgg: type === POKEMON_TYPES.egg };
}

/** A PCD's or WC4's card, or undefined if these bytes are not one. */
export function readPcd(bytes: Uint8Array): GiftCard | undefined {
  const contents = readPgt(bytes);
  const { cardId, title } = PCD.read(bytes);
  return contents && { cardId, title, ...contents };
}
