// A Switch card describes its Pokémon, and leaves some of it to chance and to the player who receives it.
// Names come in nine languages, in the order of the games' language numbers.

import { bit, type Field, repeat, struct, u8, u16, u32 } from '@savekit/bytes';
import type { Memory, Stats } from '../entity/index';
import { languageIndex } from '../pokedex/sighting';
import { gameText, textField } from '../text/index';
import type { GiftFormat } from './gift';
import { FULL_HEADER } from './wc6';

/**
 * How a card decides its Pokémon's PID. `star` and `square` keep the low half of the card's, and pick the high half
 * that gives that kind of shiny sparkle; `shiny` does so with a random low half.
 */
export type PidRule = 'fixed' | 'random' | 'never' | 'shiny' | 'star' | 'square';

/** The Pokémon on a WB7 or WC8. */
export interface Template {
  readonly tid: number;
  readonly sid: number;
  /** 0 for the player's game. */
  readonly originalGame: number;
  /** 0 for a random one. */
  readonly encryptionConstant: number;
  readonly pid: number;
  readonly pidRule: PidRule;
  readonly ball: number;
  readonly moves: number[];
  readonly relearnMoves: number[];
  /** Above 24 for a random one. */
  readonly nature: number;
  /** Above 1 for whatever the species' ratio gives. */
  readonly gender: number;
  /** A slot; or 3 for either ordinary ability, or 4 for any of the three. */
  readonly abilityRule: number;
  readonly eggLocation: number;
  readonly metLocation: number;
  readonly metLevel: number;
  /** Above 31 for a random one. FC, FD or FE in any of them asks for one, two or three perfect IVs. */
  readonly ivs: Stats;
  /** Above 1 if the player is to be the original trainer. */
  readonly otGender: number;
  /** As bit numbers of PK8's ribbons. */
  readonly ribbons: number[];
  /** Fields that only one format has, named as an edit names them. */
  readonly extras: Partial<Extras>;
}

interface Extras {
  readonly awakeningValues: Stats;
  readonly heldItem: number;
  readonly evs: Stats;
  readonly dynamaxLevel: number;
  readonly canGigantamax: boolean;
  readonly otMemory: Memory;
}

/** What a card says for a player of one language. Empty text and language 0 leave the choice to the game. */
export interface Names {
  readonly nickname: string;
  readonly otName: string;
  readonly language: number;
}

function stats(offset: number): Field<Stats> {
  return struct(offset, { hp: u8(0), atk: u8(1), def: u8(2), spe: u8(3), spa: u8(4), spd: u8(5) });
}

function name(offset: number): Field<string> {
  return textField(offset, 13, gameText('pk8'));
}

const WB7_POKEMON = struct(0, {
  tid: u16(0x68),
  sid: u16(0x6a),
  originalGame: u8(0x6c),
  encryptionConstant: u32(0x70),
  ball: u8(0x76),
  moves: repeat(u16(0x7a), 4),
  nature: u8(0xa0),
  gender: u8(0xa1),
  pidRule: u8(0xa3),
  eggLocation: u16(0xa4),
  metLocation: u16(0xa6),
  metLevel: u8(0xa8),
  ivs: stats(0xaf),
  otGender: u8(0xb5),
  pid: u32(0xd4),
  relearnMoves: repeat(u16(0xd8), 4),
  extras: struct(0, { awakeningValues: stats(0xe5) }),
});
const WB7_PID_RULES: readonly PidRule[] = ['fixed', 'random', 'shiny', 'never'];
const WB7_HEADER_NAMES = struct(0, {
  nickname: repeat(name(0x04), 9),
  otName: repeat(name(0xee), 9),
  language: repeat(u8(0x1d8), 9),
});
const WB7_CARD_NAMES = struct(0, { nickname: name(0x86), otName: name(0xb6) });
/** Let's Go has no hidden abilities, and picks between the other two whatever its own cards say. */
const EITHER_ABILITY = 3;

const WC8_POKEMON = struct(0, {
  tid: u16(0x20),
  sid: u16(0x22),
  originalGame: u8(0x24),
  encryptionConstant: u32(0x28),
  pid: u32(0x2c),
  eggLocation: u16(0x228),
  metLocation: u16(0x22a),
  ball: u16(0x22c),
  moves: repeat(u16(0x230), 4),
  relearnMoves: repeat(u16(0x238), 4),
  gender: u8(0x243),
  nature: u8(0x246),
  abilityRule: u8(0x247),
  pidRule: u8(0x248),
  metLevel: u8(0x249),
  ribbons: repeat(u8(0x24c), 32),
  ivs: stats(0x26c),
  otGender: u8(0x272),
  extras: struct(0, {
    heldItem: u16(0x22e),
    dynamaxLevel: u8(0x24a),
    canGigantamax: bit(0x24b, 0),
    evs: stats(0x273),
    otMemory: struct(0x279, { intensity: u8(0), id: u8(1), feeling: u8(2), variable: u16(3) }),
  }),
});
const WC8_PID_RULES: readonly PidRule[] = ['never', 'random', 'star', 'square', 'fixed'];
const WC8_NAMES = repeat(struct(0x30, { nickname: name(0), language: u8(0x1a), otName: name(0xfc) }), 9, 0x1c);
const NO_RIBBON = 0xff;
const ENGLISH_INDEX = 1;

function wb7Names(bytes: Uint8Array, cardOffset: number, index: number): Names {
  if (cardOffset === 0) return { ...WB7_CARD_NAMES.read(bytes, 0), language: 0 };
  const { nickname, otName, language } = WB7_HEADER_NAMES.read(bytes, 0);
  return { nickname: nickname[index], otName: otName[index], language: language[index] };
}

/** The Pokémon on a WB7, WB7FULL or WC8, for a player of the given language. */
export function readTemplate(bytes: Uint8Array, format: GiftFormat, playerLanguage: number): Template & Names {
  const index = languageIndex(playerLanguage) ?? ENGLISH_INDEX;
  if (format === 'wc8') {
    const card = WC8_POKEMON.read(bytes, 0);
    const ribbons = card.ribbons.filter((ribbon) => ribbon !== NO_RIBBON);
    return { ...card, ...WC8_NAMES.read(bytes, 0)[index], ribbons, pidRule: WC8_PID_RULES[card.pidRule] ?? 'random' };
  }
  const cardOffset = format === 'wb7full' ? FULL_HEADER.size : 0;
  const card = WB7_POKEMON.read(bytes, cardOffset);
  const pidRule = WB7_PID_RULES[card.pidRule] ?? 'random';
  return { ...card, ...wb7Names(bytes, cardOffset, index), ribbons: [], pidRule, abilityRule: EITHER_ABILITY };
}
