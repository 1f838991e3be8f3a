// PK3: a 32-byte header in the clear, four 12-byte blocks, and 20 bytes of party data.
// Nature, gender and Unown's form come from the PID, and the species has Gen 3's own number.

import { HOENN_RIBBONS, ribbonBits, ribbonRanks } from '../ribbons';
import { bits, contest, flag, list, stats, u8, u16, u32, upTo } from '../slot';
import { type LayoutTable, text } from './layout';

/** Gen 3 stores the square before the triangle. */
export const GEN3_MARKING_BITS: readonly number[] = [0, 2, 1, 3];

/** Ruby, Sapphire, Emerald, FireRed, LeafGreen and Pokémon Box. */
export const PK3: LayoutTable = {
  pid: u32(0x00),
  tid: u16(0x04),
  sid: u16(0x06),
  nickname: text(0x08, 10, 10),
  language: u8(0x12),
  header: { isBadEgg: flag(0x13, 0), hasSpecies: flag(0x13, 1), isEgg: flag(0x13, 2) },
  otName: text(0x14, 7, 7),
  markings: GEN3_MARKING_BITS.map((bit) => bits(0x1b, bit, 1)),

  species: u16(0x20),
  heldItem: u16(0x22),
  exp: u32(0x24),
  ppUps: list(4, (move) => bits(0x28, move * 2, 2)),
  otFriendship: u8(0x29),

  moves: list(4, (move) => u16(0x2c + move * 2)),
  pp: list(4, (move) => u8(0x34 + move)),

  evs: stats((stat) => u8(0x38 + stat)),
  contest: contest(0x3e),

  pokerus: { strain: bits(0x44, 4, 4), days: bits(0x44, 0, 4) },
  metLocation: u8(0x45),
  metLevel: upTo(100, bits(0x46, 0, 7)),
  originalGame: bits(0x46, 7, 4),
  ball: bits(0x46, 11, 4),
  otGender: bits(0x46, 15, 1),
  ivs: stats((stat) => bits(0x48, stat * 5, 5)),
  isEgg: flag(0x48, 30),
  secondAbility: flag(0x48, 31),
  ribbons: [...ribbonRanks((condition) => bits(0x4c, condition * 3, 3)), ribbonBits(bits(0x4c, 15, 12), HOENN_RIBBONS)],
  fateful: flag(0x4c, 31),

  party: { level: u8(0x54), hp: u16(0x56), status: u32(0x50), stats: stats((stat) => u16(0x58 + stat * 2)) },
  extras: {},
};

/** The party byte that numbers the mail held, or is FF. */
export const PK3_MAIL_OFFSET = 0x55;
