import { assertInteger, SavekitError } from '@savekit/bytes';
import { pouchLimits, readBag } from '../bag/bag';
import type { Pouch, PouchName } from '../bag/pouch';
import { formCount, type GroupLimits } from '../data/index';
import type { OriginalTrainer, PokemonFormat } from '../entity/index';
import { freeGiftSlot, giftCapacity, listGifts } from '../gift/album/album';
import type { StoredGift } from '../gift/gift';
import { takesGifts } from '../gift/inject';
import { type Pokedex, readPokedex } from '../pokedex/pokedex';
import type { Game, SaveField } from './container';
import { PARTY_SIZE } from './descriptor';
import { type RawReader, rawReader } from './raw';
import { openSession, type Session } from './session';
import { assertPlace, type BoxPlace, isInParty, type Place, placeAt } from './storage/place';
import { readOriginalTrainer, readTrainer, type Trainer } from './trainer';
import type { Wrapper } from './wrapper';

/** What kind of save this is. */
export interface SaveIdentity {
  readonly game: Game;
  /** The games' names, such as `Sword/Shield`. */
  readonly title: string;
  readonly generation: number;
  /** The earliest update that writes this layout, for the Gen 8 games. */
  readonly revision?: string;
  /** The format of the Pokémon in it. */
  readonly format: PokemonFormat;
  readonly wrapper?: Wrapper;
}

/** How much a save holds, and the highest species, move, item, ability and ball that its game knows. */
export interface SaveLimits extends GroupLimits {
  readonly party: number;
  readonly boxes: number;
  readonly slotsPerBox: number;
  /** The slots in all the boxes together. */
  readonly slots: number;
  readonly money: number;
  /** 0 in a game that stores no cards. */
  readonly giftSlots: number;
  /** Whether `addGift` works, as it does in some games that store no cards. */
  readonly takesGifts: boolean;
  readonly hasBoxNames: boolean;
  /** How many kinds of item each pouch holds. */
  readonly pouches: Readonly<Partial<Record<PouchName, number>>>;
  /** How many forms a species has in this game, or 0 if the game lacks it. */
  forms(species: number): number;
}

/** A save that decodes only what it is asked for. Boxes, slots and party positions count from 0. */
export interface SaveReader extends SaveIdentity {
  readonly limits: SaveLimits;
  readonly raw: RawReader;
  getTrainer(): Trainer;
  /** The player as `createPokemon` and `tradePokemon` take a trainer. Throws `no-trainer` in Pokémon Box. */
  getOriginalTrainer(): OriginalTrainer;
  getPartyCount(): number;
  /** A decrypted copy of a party member, or undefined past the party's end. Throws `damaged-slot`. */
  getPartySlot(index: number): Uint8Array<ArrayBuffer> | undefined;
  /** A decrypted copy of a boxed Pokémon, or undefined for an empty slot. Throws `damaged-slot`. */
  getBoxSlot(box: number, slot: number): Uint8Array<ArrayBuffer> | undefined;
  /** The first empty box slot, or undefined if the boxes are full. */
  findFreeSlot(): BoxPlace | undefined;
  /** Empty where the game shows its default name, as Let's Go always does. */
  getBoxName(box: number): string;
  getBag(): Pouch[];
  /** The national numbers that the Pokédex has as seen and as caught. */
  getPokedex(): Pokedex;
  getGifts(): StoredGift[];
  /** The first free place for a wonder card, or undefined if there is none. */
  findFreeGiftSlot(): number | undefined;
}

/** What kind of save a session holds. */
export function identityOf({ descriptor, container: { revision }, wrapper }: Session): SaveIdentity {
  const { game, title, generation, format } = descriptor;
  return { game, title, generation, format, ...(revision && { revision }), ...(wrapper && { wrapper }) };
}

function limitsOf({ descriptor, container, highest }: Session): SaveLimits {
  const { boxes, party, maxMoney, group } = descriptor;
  return {
    ...highest,
    party: party ? PARTY_SIZE : 0,
    boxes: boxes.count,
    slotsPerBox: boxes.slots,
    slots: boxes.count * boxes.slots,
    money: maxMoney,
    giftSlots: giftCapacity(container),
    takesGifts: takesGifts(container),
    hasBoxNames: boxes.name !== undefined,
    pouches: Object.fromEntries(pouchLimits(container).map(({ name, capacity }) => [name, capacity])),
    forms: (species) => (species <= highest.species ? formCount(group, species) : 0),
  };
}

/** A view of the slot at a place, or undefined past the party's end. Throws `out-of-range` if there is no such place. */
export function slotAt({ descriptor, storage }: Session, place: Place): Uint8Array | undefined {
  assertPlace(descriptor.boxes, place);
  return isInParty(place) && place.party >= storage.partyCount() ? undefined : storage.slot(place);
}

/** A decrypted copy of the Pokémon at a place, if there is one. */
export function loadAt(session: Session, place: Place): Uint8Array<ArrayBuffer> | undefined {
  const slot = slotAt(session, place);
  return slot && session.slots.load(slot, place);
}

/** Where a box's name is kept, if the game lets boxes be named. */
export function boxNameField({ descriptor: { boxes } }: Session, box: number): SaveField<string> | undefined {
  assertInteger('the box index', box, 0, boxes.count - 1);
  return boxes.name?.(box);
}

function findFreeSlot({ descriptor: { boxes }, slots, storage }: Session): BoxPlace | undefined {
  for (let index = 0; index < boxes.count * boxes.slots; index++) {
    const place = placeAt(boxes, index);
    if (slots.read(storage.slot(place)) === 'empty') return place;
  }
  return undefined;
}

/** The reader of a session. It shows a draft's edits as they are made. */
export function readerOf(session: Session): SaveReader {
  const { descriptor, container, storage } = session;
  return {
    ...identityOf(session),
    limits: limitsOf(session),
    raw: rawReader(session),
    getTrainer: () => readTrainer(descriptor, container),
    getOriginalTrainer() {
      const trainer = readOriginalTrainer(descriptor, container);
      if (trainer) return trainer;
      throw new SavekitError('no-trainer', `${descriptor.title} has no trainer`);
    },
    getPartyCount: storage.partyCount,
    getPartySlot: (party) => loadAt(session, { party }),
    getBoxSlot: (box, slot) => loadAt(session, { box, slot }),
    findFreeSlot: () => findFreeSlot(session),
    getBoxName: (box) => boxNameField(session, box)?.read(container) ?? '',
    getBag: () => readBag(container),
    getPokedex: () => readPokedex(container),
    getGifts: () => listGifts(container),
    findFreeGiftSlot: () => freeGiftSlot(container),
  };
}

/** Opens a private copy of a save, to read parts of it. Use `checkSave` to learn whether it is damaged. */
export function openSave(bytes: Uint8Array): SaveReader {
  return readerOf(openSession(bytes));
}
