import { u8, u16, u32 } from '@savekit/bytes';
import { inBlock } from '../container';
import { boxNamesAt, type GameDescriptor, partyAt, playTimeAt, slotsAt, textOf } from '../descriptor';
import { readOnly } from '../trainer';
import { type Gen4Layout, openGen4, type Span } from './container';

interface Gen4Game extends Gen4Layout {
  readonly title: string;
  /** Offsets in the general block. */
  readonly at: { trainer: number; party: number; bp: number; geonet: number };
  /** Offsets in the storage block. */
  readonly boxes: { first: number; stride: number; names: number };
}

const SINNOH_FOOTER = { size: 0x14, fields: { generation: u32(0), counter: u32(4), size: u32(8), magic: u32(12) } };
/** These games always write both blocks, so one number serves for both purposes. */
const JOHTO_FOOTER = { size: 0x10, fields: { generation: u32(0), counter: u32(0), size: u32(4), magic: u32(8) } };
const SINNOH_BOXES = { first: 4, stride: 0xff0, names: 0x11ee4 };
const HALL_OF_FAME_SIZE = 0x2ac0;

/** The Hall of Fame, the Battle Hall's records and four battle videos. */
function extrasFrom(start: number): Span[] {
  const videos = [0x4000, 0x6000, 0x8000, 0xa000].map((offset): Span => [start + offset, 0x1d60]);
  return [[start, HALL_OF_FAME_SIZE], [start + 0x3000, 0xbb0], ...videos];
}

/** Where each game keeps what. */
export const GEN4_LAYOUTS: readonly Gen4Game[] = [
  {
    game: 'dp',
    title: 'Diamond/Pearl',
    general: [0, 0xc100],
    storage: [0xc100, 0x121e0],
    footer: SINNOH_FOOTER,
    extras: [[0x20000, HALL_OF_FAME_SIZE]],
    at: { trainer: 0x64, party: 0x98, bp: 0x65f8, geonet: 0x96d8 },
    boxes: SINNOH_BOXES,
  },
  {
    game: 'pt',
    title: 'Platinum',
    general: [0, 0xcf2c],
    storage: [0xcf2c, 0x121e4],
    footer: SINNOH_FOOTER,
    extras: extrasFrom(0x20000),
    at: { trainer: 0x68, party: 0xa0, bp: 0x7234, geonet: 0xa4c4 },
    boxes: SINNOH_BOXES,
  },
  {
    game: 'hgss',
    title: 'HeartGold/SoulSilver',
    general: [0, 0xf628],
    storage: [0xf700, 0x12310],
    footer: JOHTO_FOOTER,
    extras: extrasFrom(0x23000),
    at: { trainer: 0x64, party: 0x98, bp: 0x5bb8, geonet: 0x8d44 },
    boxes: { first: 0, stride: 0x1000, names: 0x12008 },
  },
];

const text = textOf('pk4');

function describe(layout: Gen4Game): GameDescriptor {
  const { game, title, at, boxes } = layout;
  const version = inBlock('general', u8(at.trainer + 0x1c));
  return {
    game,
    title,
    generation: 4,
    format: 'pk4',
    group: game,
    open: (bytes, choice) => openGen4(layout, bytes, choice),
    trainer: {
      name: inBlock('general', (save) => text(save, at.trainer, 8)),
      tid: inBlock('general', u16(at.trainer + 0x10)),
      sid: inBlock('general', u16(at.trainer + 0x12)),
      gender: inBlock('general', u8(at.trainer + 0x18)),
      money: inBlock('general', u32(at.trainer + 0x14)),
      bp: inBlock('general', u16(at.bp)),
      ...playTimeAt('general', at.trainer + 0x22),
      language: inBlock('general', u8(at.trainer + 0x19)),
      country: inBlock('general', u8(at.geonet + 1)),
      subregion: inBlock('general', u8(at.geonet + 2)),
      // Diamond and Pearl leave it zero.
      game: readOnly((save) => version.read(save) || undefined),
    },
    maxMoney: 999_999,
    party: partyAt('general', at.party, 236, inBlock('general', u8(at.party - 4))),
    boxes: {
      count: 18,
      slots: 30,
      slot: slotsAt('storage', boxes.first, 136, boxes.stride),
      name: boxNamesAt('storage', boxes.names, text, { stride: 40, length: 9 }),
    },
    text,
  };
}

/** Diamond, Pearl, Platinum, HeartGold and SoulSilver. */
export const GEN4_GAMES: readonly GameDescriptor[] = GEN4_LAYOUTS.map(describe);
