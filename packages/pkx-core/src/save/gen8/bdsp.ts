// Brilliant Diamond and Shining Pearl: one plain structure, which each update made longer. It starts with
// a format number, and the MD5 of the whole file, counting its own place as zeros, ends the first revision.

import { md5 } from '@noble/hashes/legacy.js';
import { copyBytes, mapped, readU32, u8, u16, u32 } from '@savekit/bytes';
import { type Container, inBlock } from '../container';
import { boxNamesAt, type GameDescriptor, partyThenCount, playTimeAt, slotsAt, teamsAt, textOf } from '../descriptor';
import { hashSeal, sealedContainer } from '../seals';
import { readOnly } from '../trainer';

/** The format number and size of each revision. */
export const BDSP_REVISIONS = [
  { revision: '1.0', format: 0x25, size: 0xe9828 },
  { revision: '1.1', format: 0x2c, size: 0xedc20 },
  { revision: '1.2', format: 0x32, size: 0xeed8c },
  { revision: '1.3', format: 0x34, size: 0xef0a4 },
];

const HASH = { start: 0xe9818, end: 0xe9828 };
const AT = { party: 0x14098, boxNames: 0x148aa, boxes: 0x14ef4, settings: 0x79b74, trainer: 0x79bb4, tower: 0x95bf4 };
const BRILLIANT_DIAMOND = 48;

function hashFile(file: Uint8Array): Uint8Array {
  const hash = md5.create().update(file.subarray(0, HASH.start));
  return hash
    .update(new Uint8Array(HASH.end - HASH.start))
    .update(file.subarray(HASH.end))
    .digest();
}

function open(bytes: Uint8Array): Container | undefined {
  const found = BDSP_REVISIONS.find(({ format, size }) => bytes.length === size && readU32(bytes, 0) === format);
  if (!found) return undefined;
  const file = copyBytes(bytes);
  return sealedContainer({
    game: 'bdsp',
    revision: found.revision,
    file,
    findBlock: (id) => (id === 'file' ? file : undefined),
    seals: [hashSeal(() => hashFile(file), file.subarray(HASH.start, HASH.end))],
  });
}

const text = textOf('pb8');
const cartridge = inBlock('file', u8(AT.trainer + 0x2b));
/** The game stores whether the player is male, the reverse of the others. */
const flipGender = (value: number): number => (value === 1 ? 0 : 1);

/** Brilliant Diamond and Shining Pearl. */
export const BDSP: GameDescriptor = {
  game: 'bdsp',
  title: 'Brilliant Diamond/Shining Pearl',
  generation: 8,
  format: 'pb8',
  group: 'bdsp',
  open,
  trainer: {
    name: inBlock('file', (save) => text(save, AT.trainer, 13)),
    tid: inBlock('file', u16(AT.trainer + 0x1c)),
    sid: inBlock('file', u16(AT.trainer + 0x1e)),
    gender: inBlock('file', mapped(u8(AT.trainer + 0x24), flipGender, flipGender)),
    money: inBlock('file', u32(AT.trainer + 0x20)),
    bp: inBlock('file', u32(AT.tower + 0x0c)),
    ...playTimeAt('file', AT.trainer + 0x50),
    language: inBlock('file', u32(AT.settings + 4)),
    game: readOnly((save) => BRILLIANT_DIAMOND + cartridge.read(save)),
  },
  maxMoney: 999_999,
  party: partyThenCount('file', AT.party, 344),
  boxes: {
    count: 40,
    slots: 30,
    slot: slotsAt('file', AT.boxes, 344),
    name: boxNamesAt('file', AT.boxNames, text),
    teams: teamsAt('file', AT.boxNames + 0x5d4),
  },
  text,
};
