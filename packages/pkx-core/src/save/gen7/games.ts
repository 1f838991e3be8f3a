import { bits, crc16Arc, u8, u16, u32 } from '@savekit/bytes';
import { inBlock } from '../container';
import {
  boxNamesAt,
  type GameDescriptor,
  partyThenCount,
  playTimeAt,
  slotsAt,
  type TrainerFields,
  teamsAt,
  textOf,
} from '../descriptor';
import { type BlockTableLayout, openBlockTable } from '../gen6/container';
import { languageWithSetting, readOnly } from '../trainer';
import { SIGNATURE, signatureSeal, withoutSignature } from './signature';

const ALOLA_BLOCK = { trainer: 3, party: 4, misc: 9, boxNames: 13, boxes: 14, playTime: 16 };

/** The numbers of Let's Go's blocks. */
export const LETS_GO_BLOCK = { trainer: 2, misc: 5, settings: 6, listHeader: 8, list: 9, playTime: 10 };

/** `signedSize` is how much of the block table the signature covers. */
function alolaLayout(game: 'sm' | 'usum', signedSize: number, blockSizes: number[]): BlockTableLayout {
  return {
    game,
    blockSizes,
    checksum: (block, id) => crc16Arc(id === SIGNATURE.block ? withoutSignature(block) : block, 0xffff) ^ 0xffff,
    signature: (blocks, table) => signatureSeal(blocks[SIGNATURE.block], table.subarray(0, signedSize)),
  };
}

/** Where each game keeps its blocks. */
export const GEN7_LAYOUTS = {
  sm: alolaLayout(
    'sm',
    0x140,
    [
      0xde0, 0x7c, 0x14, 0xc0, 0x61c, 0xe00, 0xf78, 0x228, 0x104, 0x200, 0x20, 0x4, 0x58, 0x5e6, 0x36600, 0x572c, 0x8,
      0x1080, 0x1a08, 0x6408, 0x6408, 0x3998, 0x100, 0x100, 0x10528, 0x204, 0xb60, 0x3f50, 0x358, 0x728, 0x200, 0x718,
      0x1fc, 0x200, 0x120, 0x1c8, 0x200,
    ],
  ),
  usum: alolaLayout(
    'usum',
    0x150,
    [
      0xe28, 0x7c, 0x14, 0xc0, 0x61c, 0xe00, 0xf78, 0x228, 0x30c, 0x1fc, 0x4c, 0x4, 0x58, 0x5e6, 0x36600, 0x572c, 0x8,
      0x1218, 0x1a08, 0x6408, 0x6408, 0x3998, 0x100, 0x100, 0x10528, 0x204, 0xb60, 0x3f50, 0x358, 0x728, 0x200, 0x718,
      0x1fc, 0x200, 0x120, 0x1c8, 0x200, 0x39c, 0x400,
    ],
  ),
  lgpe: {
    game: 'lgpe',
    checksum: (block) => crc16Arc(block),
    blockSizes: [
      0xd90, 0x200, 0x168, 0x1800, 0x20e8, 0x930, 0x4, 0x130, 0x12, 0x3f7a0, 0x8, 0xe90, 0x10a4, 0xf0, 0x6010, 0x200,
      0x98, 0x68, 0x69780, 0xb0, 0x940,
    ],
  } satisfies BlockTableLayout,
};

function commonTrainer(
  block: Record<'trainer' | 'misc' | 'playTime', number>,
  text: GameDescriptor['text'],
): TrainerFields {
  return {
    name: inBlock(block.trainer, (save) => text(save, 0x38, 13)),
    tid: inBlock(block.trainer, u16(0)),
    sid: inBlock(block.trainer, u16(2)),
    gender: inBlock(block.trainer, u8(5)),
    money: inBlock(block.misc, u32(4)),
    ...playTimeAt(block.playTime, 0),
    game: readOnly(inBlock(block.trainer, u8(4)).read),
  };
}

function describeAlola(game: 'sm' | 'usum', title: string): GameDescriptor {
  const text = textOf('pk7');
  return {
    game,
    title,
    generation: 7,
    format: 'pk7',
    group: game,
    open: (bytes) => openBlockTable(GEN7_LAYOUTS[game], bytes),
    trainer: {
      ...commonTrainer(ALOLA_BLOCK, text),
      bp: inBlock(ALOLA_BLOCK.misc, u32(0x11c)),
      language: inBlock(ALOLA_BLOCK.trainer, u8(0x35)),
      country: inBlock(ALOLA_BLOCK.trainer, u8(0x2f)),
      subregion: inBlock(ALOLA_BLOCK.trainer, u8(0x2e)),
      consoleRegion: inBlock(ALOLA_BLOCK.trainer, u8(0x34)),
    },
    maxMoney: 9_999_999,
    party: partyThenCount(ALOLA_BLOCK.party, 0, 260),
    boxes: {
      count: 32,
      slots: 30,
      slot: slotsAt(ALOLA_BLOCK.boxes, 0, 232),
      name: boxNamesAt(ALOLA_BLOCK.boxNames, 0, text),
      teams: teamsAt(ALOLA_BLOCK.boxNames, 0x4c4),
    },
    text,
  };
}

const LETS_GO: GameDescriptor = {
  game: 'lgpe',
  title: "Let's Go, Pikachu!/Eevee!",
  generation: 7,
  format: 'pb7',
  group: 'lgpe',
  open: (bytes) => openBlockTable(GEN7_LAYOUTS.lgpe, bytes),
  trainer: {
    ...commonTrainer(LETS_GO_BLOCK, textOf('pb7')),
    language: languageWithSetting(
      inBlock(LETS_GO_BLOCK.trainer, u8(0x35)),
      inBlock(LETS_GO_BLOCK.settings, bits(u8(0), 4, 4)),
    ),
  },
  maxMoney: 9_999_999,
  party: 'in-boxes',
  boxes: { count: 40, slots: 25, slot: slotsAt(LETS_GO_BLOCK.list, 0, 260, 25 * 260) },
  text: textOf('pb7'),
};

/** Sun, Moon, their sequels and Let's Go. */
export const GEN7_GAMES: readonly GameDescriptor[] = [
  describeAlola('sm', 'Sun/Moon'),
  describeAlola('usum', 'Ultra Sun/Ultra Moon'),
  LETS_GO,
];
