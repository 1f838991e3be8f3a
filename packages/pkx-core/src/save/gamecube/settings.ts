// The "config" block of Colosseum and XD: which disc wrote the save, and for how long it has been played.

import { type Field, layout, u8, viewOf } from '@savekit/bytes';
import { DISC_REGION, GAMECUBE_LANGUAGES } from '../../entity/layouts/gamecube';
import { LANGUAGE } from '../../text/index';
import { blockOf, type Container, inBlock, type SaveField } from '../container';
import type { TrainerFields } from '../descriptor';

/** The start of the block, which is the same in both games and every region. */
export const SETTINGS = layout('the settings', 4, { region: u8(0x02), language: u8(0x03) });

/** The region of the disc that wrote a save. */
export function regionOf(save: Container): number {
  return SETTINGS.read(blockOf(save, 'config')).region;
}

/** Whether a save is from a Japanese disc. */
export function isJapanese(save: Container): boolean {
  return regionOf(save) === DISC_REGION.japan;
}

/** A save's language, numbered as in the handheld games. */
export function languageOf(save: Container): number {
  return GAMECUBE_LANGUAGES[SETTINGS.read(blockOf(save, 'config')).language] || LANGUAGE.english;
}

const FLOAT_SECONDS: Field<number> = {
  offset: 0x20,
  size: 4,
  read: (bytes, base) => viewOf(bytes).getFloat32(base + FLOAT_SECONDS.offset),
  write: (bytes, base, seconds) => viewOf(bytes).setFloat32(base + FLOAT_SECONDS.offset, seconds),
};

const DOUBLE_SECONDS: Field<number> = {
  offset: 0x30,
  size: 8,
  read: (bytes, base) => viewOf(bytes).getFloat64(base + DOUBLE_SECONDS.offset),
  write: (bytes, base, seconds) => viewOf(bytes).setFloat64(base + DOUBLE_SECONDS.offset, seconds),
};

/** Western XD moved the play time, and doubled its precision. */
const PLAY_TIME = inBlock('config', (save) =>
  save.game === 'xd' && !isJapanese(save) ? DOUBLE_SECONDS : FLOAT_SECONDS,
);

function wholeSeconds(save: Container): number {
  const seconds = PLAY_TIME.read(save);
  return Number.isFinite(seconds) ? Math.max(0, Math.floor(seconds)) : 0;
}

/** One hand of the clock, which counts units of `unit` seconds and starts again after `turn` of them. */
function hand(unit: number, turn: number): SaveField<number> {
  const read = (save: Container): number => Math.floor(wholeSeconds(save) / unit) % turn;
  return {
    read,
    write: (save, value, name) => PLAY_TIME.write(save, wholeSeconds(save) + (value - read(save)) * unit, name),
  };
}

/** The play time, which these games keep as one number of seconds. */
export const PLAY_TIME_FIELDS: TrainerFields = {
  hours: hand(3600, Number.POSITIVE_INFINITY),
  minutes: hand(60, 60),
  seconds: hand(1, 60),
};
