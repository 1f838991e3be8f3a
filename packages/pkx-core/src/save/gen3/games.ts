import { type Field, readU16, readU32, u8, u16, u32 } from '@savekit/bytes';
import { gameText, textField } from '../../text/index';
import { blockOf, type Container, inBlock, type SaveField } from '../container';
import { boxNamesAt, type GameDescriptor, partyAt, playTimeAt, slotsAt, type TrainerFields } from '../descriptor';
import { readOnly } from '../trainer';
import { type Gen3Game, openGen3, SECURITY_KEY_AT } from './container';

const JAPANESE = 1;
const TERMINATOR = 0xff;
const NAME_SIZE = { japanese: 6, western: 8 };
const EMERALD_VERSION = 3;

/** The key that masks money and item counts. Ruby and Sapphire have none. */
export function securityKey(save: Container): number {
  if (save.game !== 'e' && save.game !== 'frlg') return 0;
  return readU32(blockOf(save, 'small'), SECURITY_KEY_AT[save.game]);
}

/** A Japanese name is shorter and leaves zeros after it, where other games pad theirs with terminators. */
function isJapanese(save: Container): boolean {
  return readU16(blockOf(save, 'small'), NAME_SIZE.japanese) === 0;
}

function text(save: Container, offset: number, length: number): Field<string> {
  return textField(offset, length, gameText('pk3', isJapanese(save) ? JAPANESE : undefined));
}

/** The name is padded as the games pad it, since zeros would make the save look Japanese. */
function trainerName(save: Container): Field<string> {
  const field = text(save, 0, isJapanese(save) ? NAME_SIZE.japanese : NAME_SIZE.western);
  return {
    ...field,
    write(bytes, base, value, name) {
      field.write(bytes, base, value, name);
      bytes.fill(TERMINATOR, bytes.indexOf(TERMINATOR, base), base + field.size);
    },
  };
}

function maskedMoney(offset: number): SaveField<number> {
  const stored = inBlock('large', u32(offset));
  return {
    read: (save) => (stored.read(save) ^ securityKey(save)) >>> 0,
    write: (save, value, name) => stored.write(save, (value ^ securityKey(save)) >>> 0, name),
  };
}

interface Offsets {
  readonly partyCount: number;
  readonly money: number;
}

function describe(game: Gen3Game, title: string, at: Offsets, more: TrainerFields = {}): GameDescriptor {
  return {
    game,
    title,
    generation: 3,
    format: 'pk3',
    group: game,
    open: (bytes, choice) => openGen3(game, bytes, choice),
    trainer: {
      name: inBlock('small', trainerName),
      tid: inBlock('small', u16(0x0a)),
      sid: inBlock('small', u16(0x0c)),
      gender: inBlock('small', u8(0x08)),
      money: maskedMoney(at.money),
      ...playTimeAt('small', 0x0e),
      language: readOnly((save) => (isJapanese(save) ? JAPANESE : undefined)),
      ...more,
    },
    maxMoney: 999_999,
    party: partyAt('large', at.partyCount + 4, 100, inBlock('large', u8(at.partyCount))),
    boxes: {
      count: 14,
      slots: 30,
      slot: slotsAt('storage', 4, 80),
      name: boxNamesAt('storage', 0x8344, text, { stride: 9, length: 9 }),
    },
    text,
  };
}

const HOENN: Offsets = { partyCount: 0x234, money: 0x490 };

/** The Game Boy Advance games. */
export const GEN3_GAMES: readonly GameDescriptor[] = [
  describe('rs', 'Ruby/Sapphire', HOENN),
  describe('e', 'Emerald', HOENN, { bp: inBlock('small', u16(0xeb8)), game: readOnly(() => EMERALD_VERSION) }),
  describe('frlg', 'FireRed/LeafGreen', { partyCount: 0x34, money: 0x290 }),
];
