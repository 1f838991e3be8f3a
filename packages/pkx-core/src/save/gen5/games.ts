import { u8, u16, u32 } from '@savekit/bytes';
import { inBlock } from '../container';
import { boxNamesAt, type GameDescriptor, partyAt, playTimeAt, slotsAt, textOf } from '../descriptor';
import { readOnly } from '../trainer';
import { type Gen5Layout, openGen5 } from './container';

interface Gen5Game extends Gen5Layout {
  readonly title: string;
  readonly subwayBlock: number;
}

const BLOCK = { boxNames: 0, party: 26, trainer: 27, misc: 52 };
const BOX_COUNT = 24;
const BOX_BLOCK_SIZES = [0x3e0, ...Array<number>(BOX_COUNT).fill(0xff0)];

/** Where each game keeps what. */
export const GEN5_LAYOUTS: readonly Gen5Game[] = [
  {
    game: 'bw',
    title: 'Black/White',
    tableAt: 0x23f00,
    footerAt: 0x23f8c,
    subwayBlock: 58,
    blockSizes: BOX_BLOCK_SIZES.concat([
      0x9c0, 0x534, 0x68, 0x9c, 0x1338, 0x7c4, 0xd54, 0x2c, 0x658, 0xa94, 0x1ac, 0x3ec, 0x5c, 0x1e0, 0xa8, 0x460,
      0x1400, 0x2a4, 0x2dc, 0x34c, 0x3ec, 0xf8, 0x2fc, 0x94, 0x35c, 0x1cc, 0x168, 0xec, 0x1b0, 0x1c, 0x4d4, 0x34, 0x3c,
      0x1ac, 0xb90, 0x9c, 0x850, 0x28, 0x284, 0x10, 0x5c, 0x16c, 0x40, 0xfc,
    ]),
  },
  {
    game: 'b2w2',
    title: 'Black 2/White 2',
    tableAt: 0x25f00,
    footerAt: 0x25f94,
    subwayBlock: 57,
    blockSizes: BOX_BLOCK_SIZES.concat([
      0x9ec, 0x534, 0xb0, 0xa8, 0x1338, 0x7c4, 0xd54, 0x94, 0x658, 0xa94, 0x1ac, 0x3ec, 0x5c, 0x1e0, 0xa8, 0x460,
      0x1400, 0x2a4, 0xe0, 0x34c, 0x4e0, 0xf8, 0x2fc, 0x94, 0x35c, 0x1d4, 0x1e0, 0xf0, 0x1b4, 0x4dc, 0x34, 0x3c, 0x1ac,
      0xb90, 0xac, 0x850, 0x284, 0x10, 0xa8, 0x16c, 0x80, 0xfc, 0x16a8, 0x498, 0x60, 0xfc, 0x3e4, 0xf0,
    ]),
  },
];

const text = textOf('pk5');

function describe(layout: Gen5Game): GameDescriptor {
  return {
    game: layout.game,
    title: layout.title,
    generation: 5,
    format: 'pk5',
    group: layout.game,
    open: (bytes, choice) => openGen5(layout, bytes, choice),
    trainer: {
      name: inBlock(BLOCK.trainer, (save) => text(save, 0x04, 8)),
      tid: inBlock(BLOCK.trainer, u16(0x14)),
      sid: inBlock(BLOCK.trainer, u16(0x16)),
      gender: inBlock(BLOCK.trainer, u8(0x21)),
      money: inBlock(BLOCK.misc, u32(0)),
      bp: inBlock(layout.subwayBlock, u16(0)),
      ...playTimeAt(BLOCK.trainer, 0x24),
      language: inBlock(BLOCK.trainer, u8(0x1e)),
      country: inBlock(BLOCK.trainer, u8(0x1c)),
      subregion: inBlock(BLOCK.trainer, u8(0x1d)),
      game: readOnly(inBlock(BLOCK.trainer, u8(0x1f)).read),
    },
    maxMoney: 9_999_999,
    party: partyAt(BLOCK.party, 8, 220, inBlock(BLOCK.party, u8(4))),
    boxes: {
      count: BOX_COUNT,
      slots: 30,
      slot: slotsAt('file', 0x400, 136, 0x1000),
      name: boxNamesAt(BLOCK.boxNames, 4, text, { stride: 40, length: 9 }),
    },
    text,
  };
}

/** Black, White and their sequels. */
export const GEN5_GAMES: readonly GameDescriptor[] = GEN5_LAYOUTS.map(describe);
