// PK4 and PK5: an 8-byte header, four 32-byte blocks, and party data.

import { HOENN_CONTEST_RIBBONS, HOENN_RIBBONS, ribbonBits, SINNOH_CONTEST_RIBBONS, SINNOH_RIBBONS } from '../ribbons';
import { bits, contest, date, flag, list, stats, u8, u16, u32, upTo } from '../slot';
import { type LayoutTable, text } from './layout';

const DS: LayoutTable = {
  pid: u32(0x00),

  species: u16(0x08),
  heldItem: u16(0x0a),
  tid: u16(0x0c),
  sid: u16(0x0e),
  exp: u32(0x10),
  otFriendship: u8(0x14),
  ability: u8(0x15),
  markings: list(6, (mark) => bits(0x16, mark, 1)),
  language: u8(0x17),
  evs: stats((stat) => u8(0x18 + stat)),
  contest: contest(0x1e),

  moves: list(4, (move) => u16(0x28 + move * 2)),
  pp: list(4, (move) => u8(0x30 + move)),
  ppUps: list(4, (move) => upTo(3, u8(0x34 + move))),
  ivs: stats((stat) => bits(0x38, stat * 5, 5)),
  isEgg: flag(0x38, 30),
  isNicknamed: flag(0x38, 31),
  fateful: flag(0x40, 0),
  gender: bits(0x40, 1, 2),
  form: bits(0x40, 3, 5),

  nickname: text(0x48, 11),
  originalGame: u8(0x5f),

  otName: text(0x68, 8),
  eggDate: date(0x78),
  metDate: date(0x7b),
  eggLocation: u16(0x7e),
  metLocation: u16(0x80),
  pokerus: { strain: bits(0x82, 4, 4), days: bits(0x82, 0, 4) },
  ball: u8(0x83),
  metLevel: upTo(100, bits(0x84, 0, 7)),
  otGender: bits(0x84, 7, 1),

  ribbons: [
    ribbonBits(u32(0x3c), [...HOENN_CONTEST_RIBBONS.flat(), ...HOENN_RIBBONS]),
    ribbonBits(bits(0x24, 0, 28), SINNOH_RIBBONS),
    ribbonBits(bits(0x60, 0, 20), SINNOH_CONTEST_RIBBONS.flat()),
  ],
  party: { level: u8(0x8c), hp: u16(0x8e), status: u32(0x88), stats: stats((stat) => u16(0x90 + stat * 2)) },
  extras: {},
};

/** Diamond, Pearl, Platinum, HeartGold and SoulSilver. The nature comes from the PID. */
export const PK4: LayoutTable = {
  ...DS,
  extended: { eggLocation: u16(0x44), metLocation: u16(0x46), ball: u8(0x86) },
  extras: { 'shiny leaves': [u8(0x41)], 'encounter type': [u8(0x85)] },
};

/** Black, White, Black 2 and White 2. */
export const PK5: LayoutTable = {
  ...DS,
  nature: upTo(24, u8(0x41)),
  hiddenAbility: flag(0x42, 0),
  extras: { "N's sparkle": [flag(0x42, 1)], 'encounter type': [u8(0x85)], 'Pokéstar fame': [u8(0x87)] },
};
