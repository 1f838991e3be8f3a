// When no game claims a file, says what it probably is instead.

import { hasMagic, isFilledWith, readU32, SavekitError } from '@savekit/bytes';
import { COLOSSEUM } from './gamecube/colosseum';
import { isUnsaved } from './gamecube/container';
import { XD } from './gamecube/xd';
import { hasUnwrittenTable } from './gen6/container';
import { GEN6_LAYOUTS } from './gen6/games';
import { GEN7_LAYOUTS } from './gen7/games';
import { indexBlocks } from './gen8/block-index';
import { possibleHeaders, withoutFooter } from './wrapper';

interface Cause {
  readonly code: string;
  readonly message: string;
  readonly hint: string;
  fits(bytes: Uint8Array): boolean;
}

/** How the save states of DeSmuME, melonDS, DraStic, no$gba, RetroArch and Citra start. */
const STATE_MAGICS = ['DeSmuME SState', 'MELN', 'DraStic-SaveState', 'NocashGbaSnapshot', 'RASTATE', 'CST\x1b'];
const MGBA_STATE = { size: 0x61000, magic: 0x010000 };
const ARCHIVE_MAGICS = ['PK\x03\x04', '\x1f\x8b', '7z\xbc\xaf', 'Rar!', '#RZIPv', 'NocashGbaBackupMedia'];

/** The party's place in each Gen 1 and 2 game: Western then Japanese Red, Gold and Crystal, then Korean Gold. */
const GAME_BOY_PARTIES = [0x2f2c, 0x2ed5, 0x288a, 0x283e, 0x2865, 0x281a, 0x28cc];
const GAME_BOY_SIZES = [0x8000, 0x10000];
const LONGEST_FOOTER = 0x100;
/** A cartridge that has been saved to even once has less of its chip erased than this. */
const MOSTLY = 7 / 8;

/** The player's block in Scarlet, Violet and Legends: Z-A. */
const GEN9_TRAINER_KEY = 0xe3e89bd1;
const SIZE = { orasDemo: 0x5a00, battleRevolution: 0x380000, encrypted3ds: [0x100000, 0xfe000, 0x10009c, 0x10019a] };

function isBlank(bytes: Uint8Array): boolean {
  const bodies = possibleHeaders(bytes).map((header) => withoutFooter(bytes).subarray(header.size));
  const withoutClock = (body: Uint8Array): Uint8Array => body.subarray(0, body.length - (body.length % 0x100) || 0x100);
  return bodies.map(withoutClock).some((body) => isFilledWith(body, 0xff) || isFilledWith(body, 0));
}

/** The file that a GameCube or 3DS game makes on its first start. */
function isPlaceholder(bytes: Uint8Array): boolean {
  const tables = [...GEN6_LAYOUTS, GEN7_LAYOUTS.sm, GEN7_LAYOUTS.usum];
  return (
    [COLOSSEUM, XD].some((game) => isUnsaved(game, bytes)) || tables.some((game) => hasUnwrittenTable(game, bytes))
  );
}

/** A cartridge's game may write a little to its chip before the player first saves. */
function isMostlyErased(bytes: Uint8Array): boolean {
  const erased = bytes.reduce((count, byte) => count + Number(byte === 0xff), 0);
  return erased >= bytes.length * MOSTLY;
}

/** mGBA writes its states raw, or inside a screenshot. */
function isSaveState(bytes: Uint8Array): boolean {
  const isRawMgba = bytes.length >= MGBA_STATE.size && readU32(bytes, 0) >>> 8 === MGBA_STATE.magic;
  const isScreenshot = hasMagic(bytes, '\x89PNG') && bytes.some((_, at) => hasMagic(bytes, 'gbAs', at));
  return isRawMgba || isScreenshot || STATE_MAGICS.some((magic) => hasMagic(bytes, magic));
}

/** A Game Boy party is a count, that many species, then FF. Switch Online puts an "SRAM" header before the save. */
function isGameBoySave(bytes: Uint8Array): boolean {
  const size = GAME_BOY_SIZES.find((known) => bytes.length >= known && bytes.length < known + LONGEST_FOOTER);
  const hasParty = (at: number): boolean => bytes[at] <= 6 && bytes[at + 1 + bytes[at]] === 0xff;
  return size !== undefined && (hasMagic(bytes, 'SRAM') || GAME_BOY_PARTIES.some(hasParty));
}

const SUPPORTED = 'saves from Ruby and Sapphire to Legends: Arceus (Gen 3 to 8) are supported';

const CAUSES: readonly Cause[] = [
  {
    code: 'blank-save',
    message: 'this dump is blank: the game was never saved, or the cartridge was not read',
    hint: "save in the game, or clean the cartridge's contacts and dump it again",
    fits: isBlank,
  },
  {
    code: 'blank-save',
    message: 'this save is blank: the game made the file when it started, and was never saved',
    hint: "save from the game's menu, and copy the file again",
    fits: isPlaceholder,
  },
  {
    code: 'save-state',
    message: "this is an emulator's save state, not the game's own save",
    hint: "load it, save from the game's menu, and use the .sav, .dsv, .srm or main file that the emulator writes",
    fits: isSaveState,
  },
  {
    code: 'compressed',
    message: 'this file is compressed: an archive, a compressed save, or the save state of an emulator such as VBA',
    hint: "unpack it, or have the emulator export the game's own save uncompressed",
    fits: (bytes) => ARCHIVE_MAGICS.some((magic) => hasMagic(bytes, magic)),
  },
  {
    code: 'unsupported-game',
    message: 'this looks like a Gen 1 or Gen 2 save (Red, Blue, Yellow, Gold, Silver or Crystal)',
    hint: SUPPORTED,
    fits: isGameBoySave,
  },
  {
    code: 'unsupported-game',
    message: 'this is a Gen 9 save (Scarlet, Violet or Legends: Z-A)',
    hint: SUPPORTED,
    fits: (bytes) => indexBlocks(bytes)?.places.some((place) => place.key === GEN9_TRAINER_KEY) ?? false,
  },
  {
    code: 'truncated',
    message: 'this is a Switch save, but it is cut off or damaged: some of the blocks that every save has are missing',
    hint: 'copy it from the console again, or use the "backup" file that the game keeps beside it',
    fits: (bytes) => indexBlocks(bytes) !== undefined,
  },
  {
    code: 'unsupported-game',
    message: 'this looks like a save of the Omega Ruby and Alpha Sapphire demo or of Battle Revolution',
    hint: SUPPORTED,
    fits: (bytes) => bytes.length === SIZE.orasDemo || bytes.length === SIZE.battleRevolution,
  },
  {
    code: 'unknown-format',
    message: 'this is no plain save, but it has the size of an encrypted 3DS backup',
    hint: 'export the save with a save manager on the console, or read its boxes with a key',
    fits: (bytes) => SIZE.encrypted3ds.includes(bytes.length),
  },
  {
    code: 'blank-save',
    message: 'this dump is almost blank: the game was started but never saved, or its first save was cut short',
    hint: "save from the game's menu, and dump or copy it again",
    fits: isMostlyErased,
  },
];

/** The error for a file that is no save that we know, naming the likely cause. */
export function explainUnknown(bytes: Uint8Array): SavekitError {
  const cause = CAUSES.find(({ fits }) => fits(bytes));
  if (cause) return new SavekitError(cause.code, cause.message, { hint: cause.hint });
  return new SavekitError('unknown-format', `these ${bytes.length} bytes are not a Pokémon save, or only part of one`, {
    hint: `${SUPPORTED}; if this is one, copy or dump it again`,
  });
}
