import type { BlockId, Container } from '../save/container';

/** A stack of one item. `id` is the game's own number, which in Gen 3 differs from the later games'. */
export interface BagItem {
  readonly id: number;
  readonly count: number;
}

/** A pouch of the bag, or a game's item storage. Each game has some of these. */
export type PouchName =
  | 'items'
  | 'medicine'
  | 'balls'
  | 'tms'
  | 'berries'
  | 'mail'
  | 'battleItems'
  | 'keyItems'
  | 'pc'
  | 'cologne'
  | 'discs'
  | 'zCrystals'
  | 'rotomPowers'
  | 'candy'
  | 'powerUp'
  | 'catching'
  | 'treasures'
  | 'ingredients'
  | 'satchel'
  | 'storage'
  | 'recipes';

/** What a pouch is called and how much it holds. */
export interface PouchLimits {
  readonly name: PouchName;
  /** What the English game calls it, such as `TMs & HMs`. */
  readonly label: string;
  /** How many stacks fit. */
  readonly capacity: number;
  /** The largest stack. Some items, such as HMs, come only singly. */
  readonly maxCount: number;
}

/** A pouch and what it holds, in the save's order. */
export interface Pouch extends PouchLimits {
  readonly items: BagItem[];
}

/** One row of a game's table of pouches. */
export interface PouchLayout extends PouchLimits {
  /** From the start of the bag. */
  readonly offset: number;
  /** The items that belong here, as ranges. */
  readonly accepts: string;
  /** The pouch's own block, if it is not in the bag's. */
  readonly block?: BlockId;
  /** Set where the game keeps the pouch in order of item number. */
  readonly sorted?: true;
}

/** How a game stores the contents of a pouch. `bytes` start at the pouch. */
export interface Packing {
  read(bytes: Uint8Array, pouch: PouchLayout, save: Container): BagItem[];
  /** Stores items that are known to be valid and to fit. */
  write(bytes: Uint8Array, pouch: PouchLayout, save: Container, items: readonly BagItem[]): void;
}

/** Where and how a game keeps its bag. */
export interface BagLayout {
  readonly block: BlockId;
  readonly offset: number;
  readonly packing: Packing;
  readonly pouches: readonly PouchLayout[];
  /** Items that come only singly, in pouches where others stack, as ranges. */
  readonly singles?: string;
  /** Set where one item may fill several slots of a pouch. */
  readonly splitsStacks?: true;
}
