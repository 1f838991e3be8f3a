import { SavekitError } from '@savekit/bytes';
import { detectPokemon } from '../entity/index';
import { type Gift, type GiftCard, type GiftFormat, isPlausible } from './gift';
import { PCD, PGT, pokemonState, readPcd, readPgt } from './pcd';
import { PGF, readPgf } from './pgf';
import { FULL_HEADER, likelyCardFormats, readWc6, WC6 } from './wc6';
import { readWc8, WC8 } from './wc8';

/** Hints for reading a wonder card. */
export interface ReadGiftOptions {
  /** Its extension settles what the content leaves open, such as whether an item card is a PCD or a WC4. */
  readonly fileName?: string | undefined;
}

interface FileFormat {
  readonly generation: number;
  /** Where the part that a save stores starts. */
  readonly cardOffset?: number;
  read(card: Uint8Array): GiftCard | undefined;
}

const FULL = { cardOffset: FULL_HEADER.size };
const FORMATS: Record<GiftFormat, FileFormat> = {
  pgt: { generation: 4, read: readPgt },
  pcd: { generation: 4, read: readPcd },
  wc4: { generation: 4, read: readPcd },
  pgf: { generation: 5, read: readPgf },
  wc5full: { generation: 5, read: readPgf },
  wc6: { generation: 6, read: (card) => readWc6(card, 'wc6') },
  wc6full: { generation: 6, read: (card) => readWc6(card, 'wc6'), ...FULL },
  wc7: { generation: 7, read: (card) => readWc6(card, 'wc7') },
  wc7full: { generation: 7, read: (card) => readWc6(card, 'wc7'), ...FULL },
  wb7: { generation: 7, read: (card) => readWc6(card, 'wb7') },
  wb7full: { generation: 7, read: (card) => readWc6(card, 'wb7'), ...FULL },
  wc8: { generation: 8, read: readWc8 },
};

/** By size. */
const OTHER_CARDS: Readonly<Record<number, string>> = {
  712: 'a wonder card of Legends: Arceus or Gen 9 (WA8, WC9)',
  732: 'a wonder card of Brilliant Diamond and Shining Pearl (WB8)',
};

/** A view of a file from its card on, without the header that some FULL forms have. */
export function cardOf(bytes: Uint8Array, format: GiftFormat): Uint8Array {
  return bytes.subarray(FORMATS[format].cardOffset);
}

/** The gift in a file of a known format, or undefined if it makes no sense as one. */
export function readGiftAs(bytes: Uint8Array, format: GiftFormat): Gift | undefined {
  const { generation, read } = FORMATS[format];
  const card = read(cardOf(bytes, format));
  return card && isPlausible(card) ? { format, generation, ...card } : undefined;
}

/** A party Pokémon of Gen 6 or 7 is as long as a PGT, and may start like one. */
function isPartyPokemon(bytes: Uint8Array): boolean {
  return !pokemonState(bytes) && detectPokemon(bytes) !== undefined;
}

function likelyFormats(bytes: Uint8Array): GiftFormat[] {
  switch (bytes.length) {
    case PGT.size:
      return isPartyPokemon(bytes) ? [] : ['pgt'];
    case PCD.size: {
      const state = pokemonState(bytes);
      return state ? [state === 'plain' ? 'wc4' : 'pcd'] : ['wc4', 'pcd'];
    }
    case PGF.size:
      return ['pgf'];
    case WC6.size:
      return likelyCardFormats(bytes);
    case FULL_HEADER.size + WC6.size:
      return likelyCardFormats(bytes.subarray(FULL_HEADER.size), bytes).map((format) => `${format}full` as const);
    case WC8.size:
      return ['wc8', 'wc5full'];
    default:
      return [];
  }
}

/** Every reading of a file as a wonder card, likeliest first. */
export function possibleGifts(bytes: Uint8Array, { fileName = '' }: ReadGiftOptions): Gift[] {
  const gifts = likelyFormats(bytes).flatMap((format) => readGiftAs(bytes, format) ?? []);
  const named = gifts.find(({ format }) => fileName.toLowerCase().endsWith(`.${format}`));
  return named ? [named] : gifts;
}

/** The format of a wonder card, told by content, or undefined if the bytes are not one. */
export function detectGift(bytes: Uint8Array, options: ReadGiftOptions = {}): GiftFormat | undefined {
  return possibleGifts(bytes, options).at(0)?.format;
}

/** The error for a file that has the size of a wonder card that we do not read, if it has. */
export function explainOtherCard(bytes: Uint8Array): SavekitError | undefined {
  const kind = OTHER_CARDS[bytes.length];
  if (!kind) return undefined;
  return new SavekitError('unknown-format', `this has the size of ${kind}, which Savekit does not read`, {
    hint: 'the wonder cards of Diamond and Pearl to Sword and Shield are supported',
  });
}

/** Reads a wonder card of Gen 4 to 8, whatever its format. */
export function readGift(bytes: Uint8Array, options: ReadGiftOptions = {}): Gift {
  const gift = possibleGifts(bytes, options).at(0);
  if (gift) return gift;
  const other = explainOtherCard(bytes);
  if (other) throw other;
  const cause = likelyFormats(bytes).length > 0 ? 'it holds no valid gift' : `none is ${bytes.length} bytes long`;
  throw new SavekitError('unknown-format', `this is not a wonder card that Savekit reads: ${cause}`, {
    hint: `check that the file is whole, and one of ${Object.keys(FORMATS).join(', ')}`,
  });
}
