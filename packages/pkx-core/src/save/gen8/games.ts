import { u8, u16, u32 } from '@savekit/bytes';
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
import { languageWithSetting, readOnly } from '../trainer';
import { BDSP } from './bdsp';
import { type KeyedLayout, openKeyedBlocks } from './container';

const SHARED_KEY = { language: 0x0bfdeba1, boxNames: 0x19722c89, party: 0x2985fe5d, trainer: 0xf25c070e };
const GALAR_KEY = { boxes: 0x0d66012c, misc: 0x1b882b09, teams: 0x33f39467, playTime: 0x8cbbfd90 };
const HISUI_KEY = { money: 0x3279d927, boxes: 0x47e1ceab, playTime: 0xc4fa7c8c };
const BOX_COUNT = 32;

/** The blocks that tell each game and revision. */
export const KEYED_LAYOUTS: Record<'swsh' | 'pla', KeyedLayout> = {
  swsh: {
    game: 'swsh',
    required: [
      [GALAR_KEY.boxes, BOX_COUNT * 30 * 344],
      [GALAR_KEY.misc, 0x11e],
      [GALAR_KEY.teams, 0x48],
      [GALAR_KEY.playTime, 4],
      [SHARED_KEY.boxNames, BOX_COUNT * 34],
      [SHARED_KEY.party, 6 * 344 + 1],
      [SHARED_KEY.trainer, 0xca],
    ],
    // The Pokédexes of the Crown Tundra and the Isle of Armor. Update 1.1 added nothing that we read.
    revisions: [
      ['1.3', 0x3c9366f0],
      ['1.2', 0x3f936ba9],
    ],
  },
  pla: {
    game: 'pla',
    required: [
      [HISUI_KEY.boxes, BOX_COUNT * 30 * 360],
      [HISUI_KEY.money, 4],
      [HISUI_KEY.playTime, 4],
      [SHARED_KEY.boxNames, BOX_COUNT * 34],
      [SHARED_KEY.party, 6 * 376 + 1],
      [SHARED_KEY.trainer, 0x3a],
    ],
    revisions: [['1.1', 0x8184efb4]],
  },
};

const text = textOf('pk8');

/** Both games keep the same record of the player, at different places in its block. */
function identityAt(offset: number): TrainerFields {
  return {
    name: inBlock(SHARED_KEY.trainer, (save) => text(save, offset + 0x10, 13)),
    tid: inBlock(SHARED_KEY.trainer, u16(offset)),
    sid: inBlock(SHARED_KEY.trainer, u16(offset + 2)),
    gender: inBlock(SHARED_KEY.trainer, u8(offset + 5)),
    language: languageWithSetting(inBlock(SHARED_KEY.trainer, u8(offset + 7)), inBlock(SHARED_KEY.language, u32(0))),
    game: readOnly(inBlock(SHARED_KEY.trainer, u8(offset + 4)).read),
  };
}

const SWORD_SHIELD: GameDescriptor = {
  game: 'swsh',
  title: 'Sword/Shield',
  generation: 8,
  format: 'pk8',
  group: 'swsh',
  open: (bytes) => openKeyedBlocks(KEYED_LAYOUTS.swsh, bytes),
  trainer: {
    ...identityAt(0xa0),
    money: inBlock(GALAR_KEY.misc, u32(4)),
    bp: inBlock(GALAR_KEY.misc, u16(0x11c)),
    ...playTimeAt(GALAR_KEY.playTime, 0),
  },
  maxMoney: 9_999_999,
  revisionLimits: {
    '1.0': { species: 890, move: 796, item: 1578, ability: 258 },
    '1.2': { species: 893, move: 818, item: 1589, ability: 260 },
  },
  party: partyThenCount(SHARED_KEY.party, 0, 344),
  boxes: {
    count: BOX_COUNT,
    slots: 30,
    slot: slotsAt(GALAR_KEY.boxes, 0, 344),
    name: boxNamesAt(SHARED_KEY.boxNames, 0, text),
    teams: teamsAt(GALAR_KEY.teams, 0),
  },
  text,
};

const LEGENDS_ARCEUS: GameDescriptor = {
  game: 'pla',
  title: 'Legends: Arceus',
  generation: 8,
  format: 'pa8',
  group: 'pla',
  open: (bytes) => openKeyedBlocks(KEYED_LAYOUTS.pla, bytes),
  trainer: { ...identityAt(0x10), money: inBlock(HISUI_KEY.money, u32(0)), ...playTimeAt(HISUI_KEY.playTime, 0) },
  maxMoney: 9_999_999,
  party: partyThenCount(SHARED_KEY.party, 0, 376),
  boxes: {
    count: BOX_COUNT,
    slots: 30,
    slot: slotsAt(HISUI_KEY.boxes, 0, 360),
    name: boxNamesAt(SHARED_KEY.boxNames, 0, text),
  },
  text,
};

/** Sword, Shield, Brilliant Diamond, Shining Pearl and Legends: Arceus. */
export const GEN8_GAMES: readonly GameDescriptor[] = [SWORD_SHIELD, BDSP, LEGENDS_ARCEUS];
