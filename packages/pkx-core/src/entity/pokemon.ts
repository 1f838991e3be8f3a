/** The record formats, by their usual file extension. */
export const POKEMON_FORMATS = ['pk3', 'ck3', 'xk3', 'pk4', 'pk5', 'pk6', 'pk7', 'pb7', 'pk8', 'pb8', 'pa8'] as const;

/** A record format. `ck3` is Colosseum, `xk3` XD, `pb7` Let's Go, `pb8` BDSP and `pa8` Legends: Arceus. */
export type PokemonFormat = (typeof POKEMON_FORMATS)[number];

/** One value for each of the six stats. */
export interface Stats<T = number> {
  hp: T;
  atk: T;
  def: T;
  spa: T;
  spd: T;
  spe: T;
}

/** A day on the console's calendar, from 2000 to 2255. */
export interface GameDate<T = number> {
  year: T;
  month: T;
  day: T;
}

/** What a Pokémon remembers of a trainer. `variable` is the place, item, move or species that the memory mentions. */
export interface Memory<T = number> {
  id: T;
  intensity: T;
  feeling: T;
  variable: T;
}

/** Contest conditions. */
export interface ContestStats<T = number> {
  cool: T;
  beauty: T;
  cute: T;
  smart: T;
  tough: T;
  sheen: T;
}

/** The latest trainer other than the original one. The name is empty if there has been none. */
export interface Handler {
  name: string;
  gender: number;
  friendship: number;
  language: number | null;
  /** Whether the Pokémon is with this trainer, rather than back with its original one. */
  isCurrent: boolean;
  memory: Memory | null;
}

/** The shadow state of Colosseum and XD. */
export interface ShadowState {
  /** Which of the game's Shadow Pokémon this is or was; 0 for any other Pokémon. */
  id: number;
  isShadow: boolean;
  /** Falls towards purification, and is -100 after it. XD keeps it in the save, so it is null there. */
  heartGauge: number | null;
}

/** What a party-size record stores. The games update it only now and then, so it can lag behind `stats`. */
export interface PartyState {
  level: number;
  hp: number;
  status: number | null;
  stats: Stats;
}

/** The fields that can be edited. One that the format lacks is null. */
export interface PokemonFields {
  /** The national Pokédex number, in every format. */
  species: number;
  form: number;
  nickname: string;
  isNicknamed: boolean;
  otName: string;
  otGender: number;
  /** The 16-bit trainer ID. */
  tid: number;
  /** The 16-bit secret ID. */
  sid: number;
  pid: number;
  encryptionConstant: number | null;
  exp: number;
  level: number;
  /** The nature before any mint. */
  nature: number;
  /** The nature that shapes the stats in Gen 8. It equals `nature` until a mint is used. */
  mintedNature: number | null;
  ability: number;
  /** 0 or 1, or 2 for the hidden ability. */
  abilitySlot: number;
  /** 0 male, 1 female, 2 none. */
  gender: number;
  shiny: boolean;
  isEgg: boolean;
  /** As stored: Gen 3 numbers its items differently from later games. */
  heldItem: number;
  ball: number;
  /** 1 Japanese, 2 English, 3 French, 4 Italian, 5 German, 7 Spanish, 8 Korean, 9 and 10 Chinese. */
  language: number;
  /** Towards whoever has the Pokémon now. In an egg, the cycles left until it hatches. */
  friendship: number;
  otFriendship: number;
  metLevel: number;
  metLocation: number;
  metDate: GameDate | null;
  eggLocation: number | null;
  eggDate: GameDate | null;
  originalGame: number;
  fateful: boolean;
  moves: number[];
  pp: number[];
  ppUps: number[];
  relearnMoves: number[] | null;
  ivs: Stats;
  evs: Stats;
  pokerus: { strain: number; days: number };
  /** Circle, triangle, square and heart; from Gen 4, also star and diamond. 0 is off, 1 on or blue, 2 pink. */
  markings: number[];
  contest: ContestStats | null;
  /** Ribbons and marks, by the names in `RIBBONS`. */
  ribbons: string[];
  contestMemoryCount: number | null;
  battleMemoryCount: number | null;
  handler: Handler | null;
  otMemory: Memory | null;
  country: number | null;
  subregion: number | null;
  consoleRegion: number | null;
  hyperTraining: Stats<boolean> | null;
  canGigantamax: boolean | null;
  dynamaxLevel: number | null;
  /** A counter or choice that some forms need, such as Furfrou's days left or Alcremie's sweet. */
  formArgument: number | null;
  /** From 0 to 255, within the species' range. */
  height: number | null;
  weight: number | null;
  awakeningValues: Stats | null;
  isAlpha: boolean | null;
  isNoble: boolean | null;
  /** The levels gained from Grit, without those that the IVs give. */
  effortLevels: Stats | null;
  shadow: ShadowState | null;
}

/** A Pokémon as plain, JSON-safe data, with the same keys in every format. */
export interface Pokemon extends PokemonFields {
  format: PokemonFormat;
  /** Null in a box-size record. */
  party: PartyState | null;
  /** Calculated from the other fields. */
  stats: Stats;
  /** `type` is 1 Fighting to 16 Dark, as the games number types from Gen 5 on. */
  hiddenPower: { type: number; power: number };
  /** From 0 to 29: five phrases each for HP, Attack, Defense, Speed, Sp. Atk and Sp. Def. Null in Gen 3. */
  characteristic: number | null;
  /** The trainer's shiny value. The Pokémon is shiny when it equals `esv`. */
  tsv: number;
  esv: number;
  /** The ID that the games show: six digits for a Pokémon from Gen 7 or later, and otherwise `tid`. */
  displayTid: number;
  displaySid: number;
}

/** A list replaces all the entries, and empties those beyond its end. An object changes the entries that it numbers. */
export type EditOf<T> = T extends string[]
  ? readonly string[]
  : T extends number[]
    ? readonly number[] | { readonly [index: number]: number }
    : T extends object
      ? { readonly [Key in keyof T]?: EditOf<T[Key]> | undefined }
      : T;

/** Changes to a Pokémon, such as `{ level: 50, ivs: { spe: 31 }, moves: { 0: 57 } }`. */
export type PokemonEdit = EditOf<PokemonFields>;

/** A trainer who catches or receives a Pokémon. */
export interface OriginalTrainer {
  readonly name: string;
  readonly tid: number;
  readonly sid: number;
  readonly gender?: number | undefined;
  readonly language?: number | undefined;
  /** The trainer's game, numbered as `originalGame` is. */
  readonly game?: number | undefined;
  readonly country?: number | undefined;
  readonly subregion?: number | undefined;
  readonly consoleRegion?: number | undefined;
}

/** How to tell a record's format. */
export interface ReadPokemonOptions {
  /** The format, if it is known. Nothing is then guessed. */
  readonly format?: PokemonFormat | undefined;
  /** Its extension decides between formats where the content cannot. */
  readonly fileName?: string | undefined;
}
