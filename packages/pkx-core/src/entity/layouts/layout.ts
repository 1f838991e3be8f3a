import type { ContestStats, GameDate, Memory, Stats } from '../pokemon';
import type { RibbonGroup } from '../ribbons';
import type { Slot } from '../slot';

/** Where a name lies: `units` code units, of which `maxLength` may be characters. */
export interface TextSlot {
  readonly offset: number;
  readonly units: number;
  readonly maxLength: number;
}

/** A name's place. Most leave room for a terminator. */
export function text(offset: number, units: number, maxLength: number = units - 1): TextSlot {
  return { offset, units, maxLength };
}

/** Where the handler's fields lie. */
export interface HandlerSlots {
  readonly name: TextSlot;
  readonly gender: Slot;
  readonly friendship: Slot;
  readonly language: Slot | null;
  readonly isCurrent: Slot;
  readonly memory: Memory<Slot> | null;
}

/** What every format stores. Keys are those of `Pokemon`. */
interface CommonSlots {
  species: Slot;
  nickname: TextSlot;
  otName: TextSlot;
  otGender: Slot;
  tid: Slot;
  sid: Slot;
  pid: Slot;
  exp: Slot;
  isEgg: Slot;
  heldItem: Slot;
  ball: Slot;
  language: Slot;
  otFriendship: Slot;
  metLevel: Slot;
  metLocation: Slot;
  originalGame: Slot;
  fateful: Slot;
  moves: Slot[];
  pp: Slot[];
  ppUps: Slot[];
  ivs: Stats<Slot>;
  evs: Stats<Slot>;
  pokerus: { strain: Slot; days: Slot };
  markings: Slot[];
  ribbons: RibbonGroup[];
  party: { level: Slot; hp: Slot; status: Slot | null; stats: Stats<Slot> };
  /** What `Pokemon` leaves out. A conversion carries these over by name, or lists them as dropped. */
  extras: Readonly<Record<string, Slot[]>>;
}

/** What only some formats store. */
interface OptionalSlots {
  form: Slot;
  isNicknamed: Slot;
  encryptionConstant: Slot;
  nature: Slot;
  mintedNature: Slot;
  ability: Slot;
  gender: Slot;
  metDate: GameDate<Slot>;
  eggLocation: Slot;
  eggDate: GameDate<Slot>;
  relearnMoves: Slot[];
  contest: ContestStats<Slot>;
  contestMemoryCount: Slot;
  battleMemoryCount: Slot;
  handler: HandlerSlots;
  otMemory: Memory<Slot>;
  country: Slot;
  subregion: Slot;
  consoleRegion: Slot;
  hyperTraining: Stats<Slot>;
  canGigantamax: Slot;
  dynamaxLevel: Slot;
  formArgument: Slot;
  height: Slot;
  weight: Slot;
  awakeningValues: Stats<Slot>;
  isAlpha: Slot;
  isNoble: Slot;
  effortLevels: Stats<Slot>;
  shadow: { id: Slot; heartGauge: Slot | null };

  /** Gen 3: set for the second ability. */
  secondAbility: Slot;
  /** Gen 5: set for the hidden ability. The PID chooses between the other two. */
  hiddenAbility: Slot;
  /** From Gen 6: 1, 2, or 4 for the hidden ability. */
  abilityBits: Slot;
  /** PK3: flags outside the encrypted part. */
  header: { isBadEgg: Slot; hasSpecies: Slot; isEgg: Slot };
  /** CK3 and XK3: a byte that is always 3, the region of origin, and the copy of the nickname that is shown. */
  gameCube: { generation: Slot; region: Slot; shownName: TextSlot };
  /** CK3: where Japanese discs keep `fateful`. */
  japaneseFateful: Slot;
  /** PK4: where later games keep the values that Diamond and Pearl would not know. If set, they win. */
  extended: { metLocation: Slot; eggLocation: Slot; ball: Slot };
  /** PB7 and PA8: the offsets of the floats that hold the height in cm and the weight in hg. */
  measures: { height: number; weight: number };
  /** PA8: the scale that the model is drawn at, which starts equal to `height`. */
  scale: Slot;
  /** PB7. */
  combatPower: Slot;
  /** Gen 8: the ribbon shown as a title, or FF. */
  title: Slot;
}

/** A format's table of fields. A field that the format lacks is null. */
export type Layout = Readonly<CommonSlots & { [Key in keyof OptionalSlots]: OptionalSlots[Key] | null }>;

/** A table that names only the fields that its format has. */
export type LayoutTable = CommonSlots & Partial<Layout>;

// biome-ignore format: a list of names
const ABSENT: Record<keyof OptionalSlots, null> = {
  form: null, isNicknamed: null, encryptionConstant: null, nature: null, mintedNature: null, ability: null,
  gender: null, metDate: null, eggLocation: null, eggDate: null, relearnMoves: null, contest: null,
  contestMemoryCount: null, battleMemoryCount: null, handler: null, otMemory: null, country: null, subregion: null,
  consoleRegion: null, hyperTraining: null, canGigantamax: null, dynamaxLevel: null, formArgument: null, height: null,
  weight: null, awakeningValues: null, isAlpha: null, isNoble: null, effortLevels: null, shadow: null,
  secondAbility: null, hiddenAbility: null, abilityBits: null, header: null, gameCube: null, extended: null,
  measures: null, scale: null, combatPower: null, title: null, japaneseFateful: null,
};

/** Fills in the absent fields. All layouts get the same keys in the same order, so the reader meets only one shape. */
export function completeLayout(table: LayoutTable): Layout {
  const entries = Object.entries({ ...ABSENT, ...table });
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))) as unknown as Layout;
}
