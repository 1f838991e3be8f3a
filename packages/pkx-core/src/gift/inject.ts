import { assertInteger, isRealClockTime, SavekitError } from '@savekit/bytes';
import { addItem } from '../bag/bag';
import type { BagItem } from '../bag/pouch';
import { type GameGroup, groupLimits, hasSpecies } from '../data/index';
import type { GameDate, PokemonFormat } from '../entity/index';
import { blockOf, type Container, type Game } from '../save/container';
import { ALBUMS, chooseSlot } from './album/album';
import { markReceived } from './album/layout';
import type { Gift, GiftFormat } from './gift';
import { makeGiftPokemon } from './make-pokemon';
import { cardOf, possibleGifts, type ReadGiftOptions, readGift } from './read';

/** How to inject a wonder card. */
export interface GiftOptions extends ReadGiftOptions {
  /** The album slot, whose card is replaced. By default, the first free one. Games without an album ignore it. */
  readonly slot?: number | undefined;
  /** The day of receipt. Needed for a card that has no date, and to make a Pokémon. */
  readonly today?: GameDate | undefined;
  /** Gives numbers from 0 to below 1, as `Math.random` does. Needed to make a Pokémon. */
  readonly random?: (() => number) | undefined;
}

/** Where a gift went. `leftOver` is what did not fit under the game's limit. */
export type GiftReceipt =
  | { readonly delivered: 'card'; readonly slot: number }
  | { readonly delivered: 'pokemon'; readonly box: number; readonly slot: number }
  | { readonly delivered: 'items'; readonly items: BagItem[]; readonly leftOver: BagItem[] }
  | { readonly delivered: 'battlePoints'; readonly battlePoints: number; readonly leftOver: number };

/** What delivering a gift needs of a save's draft. */
export interface GiftHost {
  getTrainer(): {
    name: string;
    tid: number;
    sid: number;
    gender?: number;
    language?: number;
    game?: number;
    bp?: number;
  };
  setTrainer(trainer: { bp: number }): void;
  addPokemon(pokemon: Uint8Array, options: { format: PokemonFormat }): { box: number; slot: number };
}

/** The games that hand a gift over on receipt, and keep no card. */
const DIRECT_GAMES: { readonly [Key in Game]?: { formats: readonly GiftFormat[] } } = {
  lgpe: { formats: ['wb7', 'wb7full'] },
  swsh: { formats: ['wc8'] },
};
const LGPE_RECEIVED_FLAGS = 0x46280;
const MAX_BATTLE_POINTS = 9999;

/** Whether a game can receive wonder cards, to store them or to deliver their gifts. */
export function takesGifts({ game }: Container): boolean {
  return game in ALBUMS || game in DIRECT_GAMES;
}

function required<T>(value: T | undefined, key: keyof GiftOptions, example: string): T {
  if (value !== undefined) return value;
  throw new SavekitError('missing-option', `injecting this gift needs the option "${key}"`, {
    key,
    hint: `pass { ${key}: ${example} }`,
  });
}

function todayOf(options: GiftOptions): GameDate {
  const { year, month, day } = required(options.today, 'today', '{ year: 2024, month: 5, day: 17 }');
  assertInteger('today.year', year, 2000, 2099);
  if (isRealClockTime({ year, month, day, hour: 0, minute: 0, second: 0 })) return { year, month, day };
  throw new SavekitError('out-of-range', `today is not on the calendar: ${year}-${month}-${day}`, { key: 'today' });
}

/** The reading of a card that suits a game. An undated WC6 and WC7 can look alike. */
function giftFor(save: Container, bytes: Uint8Array, options: GiftOptions): Gift {
  const formats = (ALBUMS[save.game] ?? DIRECT_GAMES[save.game])?.formats ?? [];
  const gift = possibleGifts(bytes, options).find(({ format }) => formats.includes(format));
  if (gift) return gift;
  const { format } = readGift(bytes, options);
  throw new SavekitError('wrong-game', `this game cannot receive a ${format} wonder card`, {
    hint: formats.length > 0 ? `it takes ${formats.join(', ')}` : 'Savekit has no wonder cards for this game',
  });
}

function assertAvailable(group: GameGroup, { species, form, items = [] }: Gift): void {
  const item = items.find(({ id }) => id > groupLimits(group).item);
  if (!item && (species === undefined || hasSpecies(group, species, form))) return;
  const what = item ? `item ${item.id}` : form ? `form ${form} of species ${species}` : `species ${species}`;
  throw new SavekitError('gift-unavailable', `the card gives ${what}, which this game does not have`, {
    hint: 'the card is for a later game of the same generation',
  });
}

function deliverItems(save: Container, items: readonly BagItem[]): GiftReceipt {
  const added = items.map(({ id, count }) => ({ id, count: addItem(save, id, count) }));
  const leftOver = items.map(({ id, count }, index) => ({ id, count: count - added[index].count }));
  const isSome = ({ count }: BagItem): boolean => count > 0;
  return { delivered: 'items', items: added.filter(isSome), leftOver: leftOver.filter(isSome) };
}

function deliverBattlePoints(host: GiftHost, points: number): GiftReceipt {
  const { bp = 0 } = host.getTrainer();
  const added = Math.max(0, Math.min(points, MAX_BATTLE_POINTS - bp));
  if (added > 0) host.setTrainer({ bp: bp + added });
  return { delivered: 'battlePoints', battlePoints: added, leftOver: points - added };
}

function deliverPokemon(host: GiftHost, bytes: Uint8Array, gift: Gift, options: GiftOptions): GiftReceipt {
  const { name, tid, sid, gender = 0, language = 0, game = 0 } = host.getTrainer();
  const random = required(options.random, 'random', 'Math.random');
  const pokemon = makeGiftPokemon(bytes, gift, {
    player: { name, tid, sid, gender, language, game },
    today: todayOf(options),
    roll: (limit) => Math.floor(random() * limit),
  });
  const { box, slot } = host.addPokemon(pokemon, { format: gift.format === 'wc8' ? 'pk8' : 'pb7' });
  return { delivered: 'pokemon', box, slot };
}

function deliver(save: Container, host: GiftHost, bytes: Uint8Array, gift: Gift, options: GiftOptions): GiftReceipt {
  if (gift.type === 'pokemon') return deliverPokemon(host, bytes, gift, options);
  if (gift.items) return deliverItems(save, gift.items);
  if (gift.battlePoints !== undefined) return deliverBattlePoints(host, gift.battlePoints);
  throw new SavekitError('unsupported-gift', `the card gives ${gift.description}, which Savekit cannot deliver`, {
    hint: 'this game keeps no cards, so only Pokémon, items and Battle Points can be given',
  });
}

/** Puts a wonder card in a save's album or, where the game keeps no cards, delivers the gift itself. */
export function injectGift(save: Container, host: GiftHost, bytes: Uint8Array, options: GiftOptions = {}): GiftReceipt {
  const gift = giftFor(save, bytes, options);
  // Only handheld games take cards, and each of those is a group.
  assertAvailable(save.game as GameGroup, gift);
  const album = ALBUMS[save.game];
  if (album) {
    const slot = chooseSlot(save, album, options.slot);
    album.put(save, slot, { gift, card: cardOf(bytes, gift.format), today: () => todayOf(options) });
    return { delivered: 'card', slot };
  }
  const receipt = deliver(save, host, bytes, gift, options);
  if (save.game === 'lgpe') markReceived(blockOf(save, 'file').subarray(LGPE_RECEIVED_FLAGS), gift.cardId);
  return receipt;
}
