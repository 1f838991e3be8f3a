// The console's browser orders saves by time, so the Save Application System (SAS) gives each folder
// a time worked out from its name: its category picks a band of time, and its spelling a slot in the band.

import { assertInteger, type ClockTime, clockFromUnix } from '@savekit/bytes';

/** Each category's prefix, in the order of its band, with the well-known folders that lack the prefix. */
const CATEGORIES: readonly (readonly [prefix: string, ...aliases: string[]])[] = [
  ['APP_', 'OSDXMB', 'XEBPLUS'],
  ['APPS'],
  ['PS1_'],
  ['EMU_'],
  ['GME_'],
  ['DST_'],
  ['DBG_'],
  ['RAA_', 'RESTART', 'POWEROFF'],
  ['RTE_', 'NEUTRINO'],
  ['DEFAULT'],
  ['SYS_', 'BOOT'],
  ['ZZY_', 'EXPLOITS'],
  ['ZZZ_', 'BM', 'MATRIXTEAM', 'OPL'],
];

const ALPHABET = ' 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_-.';
const SIGNIFICANT_CHARACTERS = 128;
const FORWARD_START = Date.UTC(2098, 11, 31) / 1000;
const COUNTDOWN_START = Date.UTC(2099, 0, 1, 7, 59, 59) / 1000;
const MAX_SECONDS = 2 ** 31;

/** How SAS times are spaced. The defaults are those of sas_timestamps.py. */
export interface SasOptions {
  /** `local-forward` (the default) counts up from local midnight on 2098-12-31; `fixed-utc` counts down in UTC. */
  readonly timeline?: 'local-forward' | 'fixed-utc';
  /** 2 by default. */
  readonly secondsBetweenItems?: number;
  /** 43200 by default. */
  readonly slotsPerCategory?: number;
  /** Add 0 or 1 second by a hash of the name, which parts some names that share a slot. */
  readonly stableNudge?: boolean;
  /** Round up to an even second, which is all that FAT can store. */
  readonly fatSafe?: boolean;
  /** Added to every time, to make up for a console whose clock is off. */
  readonly ps2BiasSeconds?: number;
  /** How many seconds local time is ahead of UTC, for `local-forward`. 0 by default. */
  readonly utcOffset?: number;
}

/** The time planned for one folder, and how it came about. */
export interface SasTime {
  readonly name: string;
  /** The name in upper case, with its category's prefix if it is an alias. */
  readonly effectiveName: string;
  /** Such as `APP_*`, `APPS` or `DEFAULT`. */
  readonly category: string;
  readonly categoryIndex: number;
  /** The part of the name that picks the slot. */
  readonly payload: string;
  readonly slot: number;
  readonly offsetSeconds: number;
  readonly unixSeconds: number;
}

const isPrefix = (key: string): boolean => key.endsWith('_');

function categorise(name: string): Pick<SasTime, 'effectiveName' | 'category' | 'categoryIndex' | 'payload'> {
  const plain = name.trim().toUpperCase();
  const effectiveName = (CATEGORIES.find(([, ...aliases]) => aliases.includes(plain))?.[0] ?? '') + plain;
  const keys = CATEGORIES.map(([key]) => key);
  const key = keys.find((key) => (isPrefix(key) ? effectiveName.startsWith(key) : effectiveName === key)) ?? 'DEFAULT';
  return {
    effectiveName,
    category: isPrefix(key) ? `${key}*` : key,
    categoryIndex: keys.indexOf(key),
    payload: effectiveName.slice(isPrefix(key) ? key.length : 0).replaceAll('-', ''),
  };
}

/** The payload read as a fraction in base 40. Rounding is part of the rule, so the order of operations matters. */
function alphabeticalPosition(payload: string): number {
  let position = 0;
  let scale = 1;
  for (const character of [...payload].slice(0, SIGNIFICANT_CHARACTERS)) {
    scale *= ALPHABET.length;
    position += (ALPHABET.indexOf(character) + 1 || ALPHABET.length) / scale;
  }
  return position;
}

function fnv1a(text: string): number {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return hash;
}

/** Plans the time of a folder with this name. Only about three characters count, so similar names can share a time. */
export function planSasTime(name: string, options: SasOptions = {}): SasTime {
  const { secondsBetweenItems = 2, slotsPerCategory = 43_200, ps2BiasSeconds = 0, utcOffset = 0 } = options;
  assertInteger('slotsPerCategory', slotsPerCategory, 1, MAX_SECONDS);
  assertInteger('secondsBetweenItems', secondsBetweenItems, 1, MAX_SECONDS);
  assertInteger('ps2BiasSeconds', ps2BiasSeconds, -MAX_SECONDS, MAX_SECONDS);
  const maxBand = Math.floor(MAX_SECONDS / CATEGORIES.length);
  assertInteger('the seconds in a category (slots times spacing)', slotsPerCategory * secondsBetweenItems, 1, maxBand);

  const found = categorise(name);
  const slot = Math.min(Math.floor(alphabeticalPosition(found.payload) * slotsPerCategory), slotsPerCategory - 1);
  const nudge = options.stableNudge ? fnv1a(found.effectiveName) & 1 : 0;
  const offsetSeconds = (found.categoryIndex * slotsPerCategory + slot) * secondsBetweenItems + nudge;
  const planned =
    options.timeline === 'fixed-utc' ? COUNTDOWN_START - offsetSeconds : FORWARD_START - utcOffset + offsetSeconds;
  const biased = planned + ps2BiasSeconds;
  const unixSeconds = options.fatSafe ? Math.ceil(biased / 2) * 2 : biased;
  return { name, ...found, slot, offsetSeconds, unixSeconds };
}

/** What `timestamp = "sas"` stores: the default plan's local time, which is the same in every time zone. */
export function sasClockTime(name: string): ClockTime {
  return clockFromUnix(planSasTime(name).unixSeconds);
}
