import { crc16Ccitt, u8, u16, u32 } from '@savekit/bytes';
import { inBlock } from '../container';
import { boxNamesAt, type GameDescriptor, partyThenCount, playTimeAt, slotsAt, textOf } from '../descriptor';
import { readOnly } from '../trainer';
import { type BlockTableLayout, openBlockTable } from './container';

interface Gen6Game extends BlockTableLayout {
  readonly game: 'xy' | 'oras';
  readonly title: string;
  readonly boxBlock: number;
  readonly bpAt: number;
}

const BLOCK = { playTime: 6, misc: 11, boxNames: 12, trainer: 17, party: 18 };

/** Where each game keeps what. */
export const GEN6_LAYOUTS: readonly Gen6Game[] = [
  {
    game: 'xy',
    title: 'X/Y',
    boxBlock: 53,
    bpAt: 0x3c,
    checksum: crc16Ccitt,
    blockSizes: [
      0x2c8, 0xb88, 0x2c, 0x38, 0x150, 0x4, 0x8, 0x1c0, 0xbe, 0x24, 0x2100, 0x140, 0x440, 0x574, 0x4e28, 0x4e28, 0x4e28,
      0x170, 0x61c, 0x504, 0x6a0, 0x644, 0x104, 0x4, 0x420, 0x64, 0x3f0, 0x70c, 0x180, 0x4, 0xc, 0x48, 0x54, 0x644,
      0x5c8, 0x2f8, 0x1b40, 0x1f4, 0x1f0, 0x216, 0x390, 0x1a90, 0x308, 0x618, 0x25c, 0x834, 0x318, 0x7d0, 0xc48, 0x78,
      0x200, 0xc84, 0x628, 0x34ad0, 0xe058,
    ],
  },
  {
    game: 'oras',
    title: 'Omega Ruby/Alpha Sapphire',
    boxBlock: 56,
    bpAt: 0x30,
    checksum: crc16Ccitt,
    blockSizes: [
      0x2c8, 0xb90, 0x2c, 0x38, 0x150, 0x4, 0x8, 0x1c0, 0xbe, 0x24, 0x2100, 0x130, 0x440, 0x574, 0x4e28, 0x4e28, 0x4e28,
      0x170, 0x61c, 0x504, 0x11cc, 0x644, 0x104, 0x4, 0x420, 0x64, 0x3f0, 0x70c, 0x180, 0x4, 0xc, 0x48, 0x54, 0x644,
      0x5c8, 0x2f8, 0x1b40, 0x1f4, 0x3e0, 0x216, 0x640, 0x1a90, 0x400, 0x618, 0x25c, 0x834, 0x318, 0x7d0, 0xc48, 0x78,
      0x200, 0xc84, 0x628, 0x400, 0x7ad0, 0x78b0, 0x34ad0, 0xe058,
    ],
  },
];

const text = textOf('pk6');

function describe(layout: Gen6Game): GameDescriptor {
  return {
    game: layout.game,
    title: layout.title,
    generation: 6,
    format: 'pk6',
    group: layout.game,
    open: (bytes) => openBlockTable(layout, bytes),
    trainer: {
      name: inBlock(BLOCK.trainer, (save) => text(save, 0x48, 13)),
      tid: inBlock(BLOCK.trainer, u16(0)),
      sid: inBlock(BLOCK.trainer, u16(2)),
      gender: inBlock(BLOCK.trainer, u8(5)),
      money: inBlock(BLOCK.misc, u32(8)),
      bp: inBlock(BLOCK.misc, u16(layout.bpAt)),
      ...playTimeAt(BLOCK.playTime, 0),
      language: inBlock(BLOCK.trainer, u8(0x2d)),
      country: inBlock(BLOCK.trainer, u8(0x27)),
      subregion: inBlock(BLOCK.trainer, u8(0x26)),
      consoleRegion: inBlock(BLOCK.trainer, u8(0x2c)),
      game: readOnly(inBlock(BLOCK.trainer, u8(4)).read),
    },
    maxMoney: 9_999_999,
    party: partyThenCount(BLOCK.party, 0, 260),
    boxes: { count: 31, slots: 30, slot: slotsAt(layout.boxBlock, 0, 232), name: boxNamesAt(BLOCK.boxNames, 0, text) },
    text,
  };
}

/** X, Y, Omega Ruby and Alpha Sapphire. */
export const GEN6_GAMES: readonly GameDescriptor[] = GEN6_LAYOUTS.map(describe);
