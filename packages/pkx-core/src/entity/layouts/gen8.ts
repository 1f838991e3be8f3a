// PK8 and PB8: an 8-byte header, four 80-byte blocks, and 16 bytes of party data. PA8's blocks are 88 bytes.
// Current HP and status lie in the blocks, so a boxed Pokémon keeps them.

import { MODERN_RIBBONS, ribbonBits } from '../ribbons';
import { bits, contest, date, flag, list, memory, stats, statsSpeedLast, u8, u16, u32, upTo } from '../slot';
import { type HandlerSlots, type LayoutTable, text } from './layout';

function handler(start: number): HandlerSlots {
  return {
    name: text(start, 13),
    gender: upTo(1, u8(start + 0x1a)),
    friendship: u8(start + 0x20),
    language: upTo(10, u8(start + 0x1b)),
    isCurrent: flag(start + 0x1c),
    memory: memory({ intensity: start + 0x21, id: start + 0x22, feeling: start + 0x23, variable: start + 0x24 }),
  };
}

const byteRun = (offset: number, count: number) => list(count, (index) => u8(offset + index));

/** Sword and Shield. */
export const PK8: LayoutTable = {
  encryptionConstant: u32(0x00),

  species: u16(0x08),
  heldItem: u16(0x0a),
  tid: u16(0x0c),
  sid: u16(0x0e),
  exp: u32(0x10),
  ability: u16(0x14),
  abilityBits: bits(0x16, 0, 3),
  canGigantamax: flag(0x16, 4),
  markings: list(6, (mark) => upTo(2, bits(0x18, mark * 2, 2))),
  pid: u32(0x1c),
  nature: upTo(24, u8(0x20)),
  mintedNature: upTo(24, u8(0x21)),
  fateful: flag(0x22, 0),
  gender: bits(0x22, 2, 2),
  form: u8(0x24),
  evs: stats((stat) => upTo(252, u8(0x26 + stat))),
  contest: contest(0x2c),
  pokerus: { strain: bits(0x32, 4, 4), days: bits(0x32, 0, 4) },
  ribbons: [
    ribbonBits(u32(0x34), MODERN_RIBBONS.slice(0, 32)),
    ribbonBits(u32(0x38), MODERN_RIBBONS.slice(32, 64)),
    ribbonBits(u32(0x40), MODERN_RIBBONS.slice(64, 96)),
    ribbonBits(bits(0x44, 0, 4), MODERN_RIBBONS.slice(96)),
  ],
  contestMemoryCount: upTo(40, u8(0x3c)),
  battleMemoryCount: upTo(8, u8(0x3d)),
  height: u8(0x50),
  weight: u8(0x51),

  nickname: text(0x58, 13),
  moves: list(4, (move) => u16(0x72 + move * 2)),
  pp: list(4, (move) => u8(0x7a + move)),
  ppUps: list(4, (move) => upTo(3, u8(0x7e + move))),
  relearnMoves: list(4, (move) => u16(0x82 + move * 2)),
  ivs: stats((stat) => bits(0x8c, stat * 5, 5)),
  isEgg: flag(0x8c, 30),
  isNicknamed: flag(0x8c, 31),
  dynamaxLevel: upTo(10, u8(0x90)),

  handler: handler(0xa8),
  originalGame: u8(0xde),
  language: u8(0xe2),
  formArgument: u32(0xe4),
  title: u8(0xe8),

  otName: text(0xf8, 13),
  otFriendship: u8(0x112),
  otMemory: memory({ intensity: 0x113, id: 0x114, variable: 0x116, feeling: 0x118 }),
  eggDate: date(0x119),
  metDate: date(0x11c),
  eggLocation: u16(0x120),
  metLocation: u16(0x122),
  ball: u8(0x124),
  metLevel: upTo(100, bits(0x125, 0, 7)),
  otGender: bits(0x125, 7, 1),
  hyperTraining: statsSpeedLast((stat) => flag(0x126, stat)),

  party: { level: u8(0x148), hp: u16(0x8a), status: u32(0x94), stats: stats((stat) => u16(0x14a + stat * 2)) },
  extras: {
    sociability: [u32(0x48)],
    'battle-ready mark': [u8(0xdf)],
    'Technical Records': byteRun(0x127, 14),
    'HOME tracker': byteRun(0x135, 8),
  },
};

/** Brilliant Diamond and Shining Pearl. */
export const PB8: LayoutTable = {
  ...PK8,
  extras: { 'HOME tracker': PK8.extras['HOME tracker'] },
};

/** Legends: Arceus. */
export const PA8: LayoutTable = {
  ...PK8,
  isAlpha: flag(0x16, 5),
  isNoble: flag(0x16, 6),
  scale: u8(0x52),
  moves: list(4, (move) => u16(0x54 + move * 2)),
  pp: list(4, (move) => u8(0x5c + move)),

  nickname: text(0x60, 13),
  ppUps: list(4, (move) => upTo(3, u8(0x86 + move))),
  relearnMoves: list(4, (move) => u16(0x8a + move * 2)),
  ivs: stats((stat) => bits(0x94, stat * 5, 5)),
  isEgg: flag(0x94, 30),
  isNicknamed: flag(0x94, 31),
  dynamaxLevel: upTo(10, u8(0x98)),
  effortLevels: stats((stat) => upTo(10, u8(0xa4 + stat))),
  measures: { height: 0xac, weight: 0xb0 },

  handler: handler(0xb8),
  originalGame: u8(0xee),
  language: u8(0xf2),
  formArgument: u32(0xf4),
  title: u8(0xf8),

  otName: text(0x110, 13),
  otFriendship: u8(0x12a),
  otMemory: memory({ intensity: 0x12b, id: 0x12c, variable: 0x12e, feeling: 0x130 }),
  eggDate: date(0x131),
  metDate: date(0x134),
  ball: u8(0x137),
  eggLocation: u16(0x138),
  metLocation: u16(0x13a),
  metLevel: upTo(100, bits(0x13d, 0, 7)),
  otGender: bits(0x13d, 7, 1),
  hyperTraining: statsSpeedLast((stat) => flag(0x13e, stat)),

  party: { level: u8(0x168), hp: u16(0x92), status: u32(0x9c), stats: stats((stat) => u16(0x16a + stat * 2)) },
  extras: {
    'alpha move': [u16(0x3e)],
    'HOME tracker': byteRun(0x14d, 8),
    'bought moves': byteRun(0x155, 8),
    'mastered moves': byteRun(0x15d, 8),
  },
};
