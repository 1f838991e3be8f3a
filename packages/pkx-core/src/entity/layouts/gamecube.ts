// CK3 and XK3: big-endian, neither encrypted nor summed, and the same size in a box as in the party.
// They number languages and games in their own way.

import { HOENN_RIBBONS, ribbonBits, ribbonRanks } from '../ribbons';
import { bits, contest, flag, list, statsSpeedLast, u8, u16be, u32be, upTo } from '../slot';
import { GEN3_MARKING_BITS } from './gen3';
import { type LayoutTable, text } from './layout';

/** The usual language number, by the stored one. */
export const GAMECUBE_LANGUAGES: readonly number[] = [0, 1, 2, 5, 3, 4, 7];

/** The usual game number, by the stored one. */
export const GAMECUBE_GAMES: readonly number[] = [0, 4, 5, 0, 0, 0, 0, 0, 1, 2, 3, 15];

/** The stored number of each disc region. */
export const DISC_REGION = { japan: 1, america: 2, europe: 3 } as const;

/** Colosseum's heart gauge after purification. */
export const PURIFIED = -100;

/** The days of Pokérus stored for a Pokémon that never had it. */
export const NEVER_INFECTED = 0xff;

/** Colosseum. */
export const CK3: LayoutTable = {
  species: u16be(0x00),
  pid: u32be(0x04),
  originalGame: u8(0x08),
  language: u8(0x0b),
  metLocation: u16be(0x0c),
  metLevel: upTo(100, u8(0x0e)),
  ball: u8(0x0f),
  otGender: upTo(1, u8(0x10)),
  sid: u16be(0x14),
  tid: u16be(0x16),
  otName: text(0x18, 11),
  nickname: text(0x44, 11),
  exp: u32be(0x5c),
  moves: list(4, (move) => u16be(0x78 + move * 4)),
  pp: list(4, (move) => u8(0x7a + move * 4)),
  ppUps: list(4, (move) => upTo(3, u8(0x7b + move * 4))),
  heldItem: u16be(0x88),
  party: { level: u8(0x60), hp: u16be(0x8a), status: null, stats: statsSpeedLast((stat) => u16be(0x8c + stat * 2)) },
  evs: statsSpeedLast((stat) => upTo(255, u16be(0x98 + stat * 2))),
  ivs: statsSpeedLast((stat) => upTo(31, u16be(0xa4 + stat * 2))),
  otFriendship: upTo(255, u16be(0xb0)),
  contest: contest(0xb2, 0xbc),
  ribbons: [
    ...ribbonRanks((condition) => u8(0xb7 + condition)),
    ...HOENN_RIBBONS.map((name, index) => ribbonBits(u8(0xbd + index), [name])),
  ],
  pokerus: { strain: bits(0xca, 0, 4), days: upTo(15, u8(0xd0)) },
  isEgg: flag(0xcb),
  secondAbility: flag(0xcc),
  markings: GEN3_MARKING_BITS.map((bit) => bits(0xcf, bit, 1)),
  shadow: { id: u16be(0xd8), heartGauge: u32be(0xdc) },
  fateful: flag(0xfb),
  japaneseFateful: flag(0xc9, 4),
  gameCube: { generation: u8(0x09), region: u8(0x0a), shownName: text(0x2e, 11) },
  extras: {},
};

/** XD: Gale of Darkness. */
export const XK3: LayoutTable = {
  species: u16be(0x00),
  heldItem: u16be(0x02),
  otFriendship: upTo(255, u16be(0x06)),
  metLocation: u16be(0x08),
  metLevel: upTo(100, u8(0x0e)),
  ball: u8(0x0f),
  otGender: upTo(1, u8(0x10)),
  pokerus: { strain: bits(0x13, 0, 4), days: upTo(15, u8(0x15)) },
  markings: GEN3_MARKING_BITS.map((bit) => bits(0x14, bit, 1)),
  secondAbility: flag(0x1d, 6),
  isEgg: flag(0x1d, 7),
  exp: u32be(0x20),
  sid: u16be(0x24),
  tid: u16be(0x26),
  pid: u32be(0x28),
  fateful: flag(0x30),
  gameCube: { generation: u8(0x35), region: u8(0x36), shownName: text(0x4e, 11) },
  originalGame: u8(0x34),
  language: u8(0x37),
  otName: text(0x38, 11),
  nickname: text(0x64, 11),
  moves: list(4, (move) => u16be(0x80 + move * 4)),
  pp: list(4, (move) => u8(0x82 + move * 4)),
  ppUps: list(4, (move) => upTo(3, u8(0x83 + move * 4))),
  party: { level: u8(0x11), hp: u16be(0x04), status: null, stats: statsSpeedLast((stat) => u16be(0x90 + stat * 2)) },
  evs: statsSpeedLast((stat) => upTo(255, u16be(0x9c + stat * 2))),
  ivs: statsSpeedLast((stat) => upTo(31, u8(0xa8 + stat))),
  contest: contest(0xae, 0x12),
  ribbons: [
    ...ribbonRanks((condition) => u8(0xb3 + condition)),
    // These run from the highest bit down.
    ...HOENN_RIBBONS.map((name, index) => ribbonBits(bits(0x7c + (index >> 3), 7 - (index & 7), 1), [name])),
  ],
  shadow: { id: u16be(0xba), heartGauge: null },
  extras: {},
};
