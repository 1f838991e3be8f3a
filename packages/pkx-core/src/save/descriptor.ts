// What differs between games is data: one descriptor each, made of the types here.

import { type Field, i16, repeat, u8, u16 } from '@savekit/bytes';
import type { GameGroup, GroupLimits } from '../data/index';
import type { Pokemon, PokemonEdit, PokemonFormat } from '../entity/pokemon';
import { gameText, textField } from '../text/index';
import {
  type BlockId,
  blockOf,
  type Container,
  type CopyChoice,
  type Game,
  inBlock,
  type SaveField,
} from './container';
import type { Trainer } from './trainer';

/** The most Pokémon in a party. */
export const PARTY_SIZE = 6;

/** Where a game keeps each of the trainer's values. */
export type TrainerFields = { readonly [Key in keyof Trainer]?: SaveField<Trainer[Key]> };

/** Where the party is. Slots are writable views of stored Pokémon. */
export interface PartyLayout {
  readonly count: SaveField<number>;
  slot(save: Container, index: number): Uint8Array;
}

/** Where the boxes are. Slots are writable views of stored Pokémon. */
export interface BoxLayout {
  readonly count: number;
  readonly slots: number;
  slot(save: Container, box: number, slot: number): Uint8Array;
  name?(box: number): SaveField<string>;
  /** The members of the battle teams, each as `box << 8 | slot`, or -1. */
  readonly teams?: SaveField<number[]>;
}

/** For a game whose slots hold more than an encrypted Pokémon. Plain Pokémon go in and come out. */
export interface SlotCodec {
  read(save: Container, slot: Uint8Array): Uint8Array;
  /** An undefined `entity` empties the slot. */
  write(save: Container, slot: Uint8Array, entity: Uint8Array | undefined): void;
  /** Adds what the save keeps about a Pokémon outside its slot. */
  complete?(save: Container, pokemon: Pokemon): Pokemon;
  /** Applies the part of an edit that concerns what is kept outside the slot, and gives the rest. */
  editOutside?(save: Container, slot: Uint8Array, edit: PokemonEdit): PokemonEdit;
}

/** Everything that sets one game's saves apart. */
export interface GameDescriptor {
  readonly game: Game;
  readonly title: string;
  readonly generation: number;
  readonly format: PokemonFormat;
  /** Whose tables of species, moves and items apply. */
  readonly group: GameGroup;
  /** Opens a private copy if `bytes` are this game's, even with bad seals. Bytes past the save's end are kept. */
  open(bytes: Uint8Array, choice: CopyChoice): Container | undefined;
  readonly trainer: TrainerFields;
  readonly maxMoney: number;
  /** Where an earlier revision knows less than its group does. */
  readonly revisionLimits?: Readonly<Record<string, Partial<GroupLimits>>>;
  /** `in-boxes` is Let's Go's party, which points into its storage. */
  readonly party?: PartyLayout | 'in-boxes';
  readonly boxes: BoxLayout;
  /** Text in the game's encoding. `length` counts characters, the terminator included. */
  text(save: Container, offset: number, length: number): Field<string>;
  readonly bigEndian?: true;
  readonly stored?: SlotCodec;
}

/** The `text` of a game whose encoding is the same in every language. */
export function textOf(format: PokemonFormat): GameDescriptor['text'] {
  return (_save, offset, length) => textField(offset, length, gameText(format));
}

/** A party of slots of `size` bytes, side by side from `offset`. */
export function partyAt(block: BlockId, offset: number, size: number, count: SaveField<number>): PartyLayout {
  return {
    count,
    slot: (save, index) => blockOf(save, block).subarray(offset + index * size, offset + (index + 1) * size),
  };
}

/** The party from Gen 6 on, whose count follows its last slot. */
export function partyThenCount(block: BlockId, offset: number, size: number): PartyLayout {
  return partyAt(block, offset, size, inBlock(block, u8(offset + PARTY_SIZE * size)));
}

/** Box slots of `size` bytes, side by side from `offset`, with a box every `boxStride` bytes. */
export function slotsAt(block: BlockId, offset: number, size: number, boxStride = 30 * size): BoxLayout['slot'] {
  return (save, box, slot) => {
    const start = offset + box * boxStride + slot * size;
    return blockOf(save, block).subarray(start, start + size);
  };
}

/** Box names, one every `stride` bytes from `offset`. The defaults are those from Gen 6 on. */
export function boxNamesAt(
  block: BlockId,
  offset: number,
  text: GameDescriptor['text'],
  { stride, length } = { stride: 34, length: 17 },
): BoxLayout['name'] {
  return (box) => inBlock(block, (save) => text(save, offset + box * stride, length));
}

/** The play time, which every handheld game lays out alike. */
export function playTimeAt(block: BlockId, offset: number): TrainerFields {
  return {
    hours: inBlock(block, u16(offset)),
    minutes: inBlock(block, u8(offset + 2)),
    seconds: inBlock(block, u8(offset + 3)),
  };
}

/** Six battle teams of six. */
export function teamsAt(block: BlockId, offset: number): BoxLayout['teams'] {
  return inBlock(block, repeat(i16(offset), 6 * PARTY_SIZE));
}
