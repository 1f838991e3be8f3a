// PK6, PK7 and PB7: an 8-byte header, four 56-byte blocks, and 28 bytes of party data.

import { MODERN_RIBBONS, type RibbonGroup, ribbonBits } from '../ribbons';
import { bits, contest, date, flag, list, memory, stats, statsSpeedLast, u8, u16, u32, upTo } from '../slot';
import { type HandlerSlots, type LayoutTable, text } from './layout';

function ribbons(count: number): RibbonGroup[] {
  return [
    ribbonBits(u32(0x30), MODERN_RIBBONS.slice(0, 32)),
    ribbonBits(bits(0x34, 0, count - 32), MODERN_RIBBONS.slice(32, count)),
  ];
}

function handler(remembered: HandlerSlots['memory']): HandlerSlots {
  return {
    name: text(0x78, 13),
    gender: upTo(1, u8(0x92)),
    friendship: u8(0xa2),
    language: null,
    isCurrent: flag(0x93),
    memory: remembered,
  };
}

/** X, Y, Omega Ruby and Alpha Sapphire. */
export const PK6: LayoutTable = {
  encryptionConstant: u32(0x00),

  species: u16(0x08),
  heldItem: u16(0x0a),
  tid: u16(0x0c),
  sid: u16(0x0e),
  exp: u32(0x10),
  ability: u8(0x14),
  abilityBits: bits(0x15, 0, 3),
  pid: u32(0x18),
  nature: upTo(24, u8(0x1c)),
  fateful: flag(0x1d, 0),
  gender: bits(0x1d, 1, 2),
  form: bits(0x1d, 3, 5),
  evs: stats((stat) => upTo(252, u8(0x1e + stat))),
  contest: contest(0x24),
  markings: list(6, (mark) => bits(0x2a, mark, 1)),
  pokerus: { strain: bits(0x2b, 4, 4), days: bits(0x2b, 0, 4) },
  ribbons: ribbons(46),
  contestMemoryCount: upTo(40, u8(0x38)),
  battleMemoryCount: upTo(8, u8(0x39)),
  formArgument: u32(0x3c),

  nickname: text(0x40, 13),
  moves: list(4, (move) => u16(0x5a + move * 2)),
  pp: list(4, (move) => u8(0x62 + move)),
  ppUps: list(4, (move) => upTo(3, u8(0x66 + move))),
  relearnMoves: list(4, (move) => u16(0x6a + move * 2)),
  ivs: stats((stat) => bits(0x74, stat * 5, 5)),
  isEgg: flag(0x74, 30),
  isNicknamed: flag(0x74, 31),

  handler: handler(memory({ intensity: 0xa4, id: 0xa5, feeling: 0xa6, variable: 0xa8 })),

  otName: text(0xb0, 13),
  otFriendship: u8(0xca),
  otMemory: memory({ intensity: 0xcc, id: 0xcd, variable: 0xce, feeling: 0xd0 }),
  eggDate: date(0xd1),
  metDate: date(0xd4),
  eggLocation: u16(0xd8),
  metLocation: u16(0xda),
  ball: u8(0xdc),
  metLevel: upTo(100, bits(0xdd, 0, 7)),
  otGender: bits(0xdd, 7, 1),
  originalGame: u8(0xdf),
  country: u8(0xe0),
  subregion: u8(0xe1),
  consoleRegion: upTo(6, u8(0xe2)),
  language: u8(0xe3),

  party: { level: u8(0xec), hp: u16(0xf0), status: u32(0xe8), stats: stats((stat) => u16(0xf2 + stat * 2)) },
  extras: {
    'training bag': [u16(0x16)],
    'Super Training medals': [u32(0x2c), u16(0x3a)],
    'Secret Super Training': [bits(0x72, 0, 2)],
    'past countries': list(5, (trade) => u16(0x94 + trade * 2)),
    affection: [u8(0xa3), u8(0xcb)],
    'encounter type': [u8(0xde)],
  },
};

/** Sun, Moon, Ultra Sun and Ultra Moon. */
export const PK7: LayoutTable = {
  ...PK6,
  markings: list(6, (mark) => upTo(2, bits(0x16, mark * 2, 2))),
  ribbons: ribbons(50),
  hyperTraining: statsSpeedLast((stat) => flag(0xde, stat)),
  extras: {
    'Super Training medals': PK6.extras['Super Training medals'],
    'past countries': PK6.extras['past countries'],
    affection: PK6.extras.affection,
  },
};

/** Let's Go, Pikachu! and Let's Go, Eevee! */
export const PB7: LayoutTable = {
  ...PK7,
  awakeningValues: stats((stat) => upTo(200, u8(0x24 + stat))),
  height: u8(0x3a),
  weight: u8(0x3b),
  measures: { height: 0x2c, weight: 0xe4 },
  combatPower: u16(0xfe),
  handler: handler(null),
  contest: null,
  otMemory: null,
  country: null,
  subregion: null,
  consoleRegion: null,
  extras: { 'favourite mark': [flag(0x15, 3)] },
};
