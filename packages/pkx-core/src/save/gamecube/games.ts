import { type Field, hasMagic, u8, u16be, u32be } from '@savekit/bytes';
import { GAME } from '../../entity/games';
import { readStored } from '../../entity/read';
import { gameText, LANGUAGE, textField } from '../../text/index';
import { blockOf, type Container, inBlock, type SaveField } from '../container';
import { type GameDescriptor, PARTY_SIZE, type PartyLayout, partyAt, type SlotCodec, slotsAt } from '../descriptor';
import { readOnly } from '../trainer';
import { BOX } from './box';
import { COLOSSEUM } from './colosseum';
import { openCopies, type Scheme } from './container';
import { isJapanese, languageOf, PLAY_TIME_FIELDS } from './settings';
import { BOX_SLOT, BOX_SLOTS, COLOSSEUM_SLOTS, XD_SLOTS } from './slots';
import { XD } from './xd';

/** What sets Colosseum and XD apart. Offsets are in the "trainer" block. */
interface OrreGame {
  readonly title: string;
  readonly scheme: Scheme;
  readonly format: 'ck3' | 'xk3';
  readonly slotSize: number;
  readonly stored: SlotCodec;
  readonly boxes: number;
  readonly gender: number;
  readonly money: number;
}

const NAME = { offset: 0x00, echo: 0x16, units: 11, longest: { japanese: 5, western: 7 } };
const PARTY_OFFSET = 0x30;
const ORRE_BOX = { nameSize: 0x14, nameUnits: 9, slots: 30 };

function orreText(save: Container, offset: number, units: number, longest?: number): Field<string> {
  return textField(offset, units, gameText('ck3', languageOf(save)), longest);
}

function nameAt(offset: number): SaveField<string> {
  const { japanese, western } = NAME.longest;
  return inBlock('trainer', (save) => orreText(save, offset, NAME.units, isJapanese(save) ? japanese : western));
}

/** Western saves repeat the name straight after it. */
const TRAINER_NAME: SaveField<string> = {
  read: nameAt(NAME.offset).read,
  write(save, value, name) {
    const isEchoed = nameAt(NAME.echo).read(save) === TRAINER_NAME.read(save);
    nameAt(NAME.offset).write(save, value, name);
    if (isEchoed) nameAt(NAME.echo).write(save, value, name);
  },
};

/** No count is stored: the party ends at its last Pokémon. */
function orreParty({ format, slotSize }: OrreGame): PartyLayout {
  const party = partyAt('trainer', PARTY_OFFSET, slotSize, {
    read(save) {
      const isTaken = (index: number): boolean => readStored(format, party.slot(save, index), 0, slotSize) !== 'empty';
      return Array.from({ length: PARTY_SIZE }, (_, index) => isTaken(index)).lastIndexOf(true) + 1;
    },
    write() {},
  });
  return party;
}

function describeOrre(game: OrreGame): GameDescriptor {
  const { title, scheme, format, slotSize, stored } = game;
  const boxSize = ORRE_BOX.nameSize + ORRE_BOX.slots * slotSize;
  return {
    game: scheme.game,
    title,
    generation: 3,
    format,
    group: 'rs',
    open: (bytes, choice) => openCopies(scheme, bytes, choice),
    trainer: {
      name: TRAINER_NAME,
      tid: inBlock('trainer', u16be(0x2e)),
      sid: inBlock('trainer', u16be(0x2c)),
      gender: inBlock('trainer', u8(game.gender)),
      money: inBlock('trainer', u32be(game.money)),
      ...PLAY_TIME_FIELDS,
      language: readOnly(languageOf),
      game: readOnly(() => GAME.gameCube),
    },
    maxMoney: 9_999_999,
    party: orreParty(game),
    boxes: {
      count: game.boxes,
      slots: ORRE_BOX.slots,
      slot: slotsAt('storage', ORRE_BOX.nameSize, slotSize, boxSize),
      name: (box) => inBlock('storage', (save) => orreText(save, box * boxSize, ORRE_BOX.nameUnits)),
    },
    text: orreText,
    bigEndian: true,
    stored,
  };
}

/** Box has no settings that name its region, but the Japanese title, at the start of the file, is in katakana. */
const KATAKANA_LEAD_BYTE = '\x83';

function boxText(save: Container, offset: number, units: number): Field<string> {
  const language = hasMagic(blockOf(save, 'preamble'), KATAKANA_LEAD_BYTE) ? LANGUAGE.japanese : LANGUAGE.english;
  return textField(offset, units, gameText('pk3', language));
}

const BOX_STORAGE = { boxes: 25, slots: 60, firstSlot: 0x08, names: 0x1ec38, nameUnits: 9 };

const POKEMON_BOX: GameDescriptor = {
  game: 'box',
  title: 'Pokémon Box',
  generation: 3,
  format: 'pk3',
  group: 'rs',
  open: (bytes, choice) => openCopies(BOX, bytes, choice),
  trainer: {},
  maxMoney: 0,
  boxes: {
    count: BOX_STORAGE.boxes,
    slots: BOX_STORAGE.slots,
    slot: slotsAt('storage', BOX_STORAGE.firstSlot, BOX_SLOT.size, BOX_STORAGE.slots * BOX_SLOT.size),
    name: (box) =>
      inBlock('storage', (save) =>
        boxText(save, BOX_STORAGE.names + box * BOX_STORAGE.nameUnits, BOX_STORAGE.nameUnits),
      ),
  },
  text: boxText,
  bigEndian: true,
  stored: BOX_SLOTS,
};

/** The GameCube games. */
export const GAMECUBE_GAMES: readonly GameDescriptor[] = [
  describeOrre({
    title: 'Colosseum',
    scheme: COLOSSEUM,
    format: 'ck3',
    slotSize: 312,
    stored: COLOSSEUM_SLOTS,
    boxes: 3,
    gender: 0xa80,
    money: 0xa84,
  }),
  describeOrre({
    title: 'XD: Gale of Darkness',
    scheme: XD,
    format: 'xk3',
    slotSize: 196,
    stored: XD_SLOTS,
    boxes: 8,
    gender: 0x8e0,
    money: 0x8e4,
  }),
  POKEMON_BOX,
];
