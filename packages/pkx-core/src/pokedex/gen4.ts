// Gen 4 records genders and forms in the order that they were seen, since the entry shows them in that order.
//
// A list of two, such as the genders, is two bits: the first seen, then the other, or the first again until then.
// A longer list is a row of wider fields, in which all ones means "not yet".

import { bits, type Field, u8, u32 } from '@savekit/bytes';
import { expandRanges } from '../bag/ranges';
import type { Pokemon } from '../entity/index';
import { blockOf, type Container } from '../save/container';
import { hasFlag, type OpenPokedex, run, SPECIES, setFlag } from './sighting';

/** What differs between the Gen 4 Pokédexes. Offsets after the first count from the Pokédex's start. */
export interface Gen4Layout {
  readonly offset: number;
  /** A byte of language flags for each species. */
  readonly languages: number;
  /** The forms that Platinum added: Rotom's, Shaymin's and Giratina's. */
  readonly laterForms?: number;
  /** HeartGold also lists the Unown caught, and counts Pichu's genders and its spiky ear as three forms. */
  readonly isJohto?: true;
}

const CAUGHT = 0x04;
const SEEN = 0x44;
const GENDERS = [0x84, 0xc4];
const SPINDA_PID = u32(0x104);
const UNOWN = { seen: 0x10c, caught: 0x128, letters: 28 };
/** Deoxys' list fills the unused last bytes of the caught and seen flags. */
const DEOXYS_BYTES = [0x43, 0x83];
const SPIKY_EARED = 2;
/** Korean has no flag. */
const LANGUAGE_ORDER = [1, 2, 3, 5, 4, 7];
/** Diamond and Pearl keep languages for these species only. */
const FOREIGN_ENTRY_SPECIES = [23, 25, 54, 77, 120, 129, 202, 214, 215, 216, 228, 278, 287, 315];

interface OrderList {
  readonly fields: Field<number>[];
  /** The value of an unused field; undefined in a list of two. */
  readonly unused?: number;
}

function packedList(word: Field<number>, count: number, width: number): OrderList {
  const fields = run(0, count).map((index) => bits(word, index * width, width));
  return width === 1 ? { fields } : { fields, unused: 2 ** width - 1 };
}

function unownList(offset: number): OrderList {
  return { fields: run(offset, UNOWN.letters).map(u8), unused: 0xff };
}

function formLists({ laterForms, isJohto }: Gen4Layout): Record<number, OrderList[] | undefined> {
  return {
    [SPECIES.unown]: isJohto ? [unownList(UNOWN.seen), unownList(UNOWN.caught)] : [unownList(UNOWN.seen)],
    [SPECIES.deoxys]: [{ fields: DEOXYS_BYTES.flatMap((at) => packedList(u8(at), 2, 4).fields), unused: 0xf }],
    422: [packedList(u8(0x108), 2, 1)], // Shellos
    423: [packedList(u8(0x109), 2, 1)], // Gastrodon
    412: [packedList(u8(0x10a), 3, 2)], // Burmy
    413: [packedList(u8(0x10b), 3, 2)], // Wormadam
    ...(laterForms && {
      479: [packedList(u32(laterForms), 6, 3)], // Rotom
      492: [packedList(u8(laterForms + 4), 2, 1)], // Shaymin
      487: [packedList(u8(laterForms + 5), 2, 1)], // Giratina
      [SPECIES.pichu]: isJohto && [packedList(u8(laterForms + 6), 3, 2)],
    }),
  };
}

function append(dex: Uint8Array, { fields, unused }: OrderList, value: number, isFirstSighting: boolean): void {
  const listed = fields.map((field) => field.read(dex, 0));
  if (value >= fields.length) return;
  if (unused === undefined && isFirstSighting) {
    for (const field of fields) field.write(dex, 0, value, 'first seen');
  } else if (!listed.includes(value)) {
    const next = unused === undefined ? 1 : listed.indexOf(unused);
    fields[next]?.write(dex, 0, value, 'next seen');
  }
}

function registerLooks(dex: Uint8Array, layout: Gen4Layout, { species, gender, form }: Pokemon): void {
  const index = species - 1;
  const isFirstSighting = !hasFlag(dex, SEEN, index);
  const genders = { fields: GENDERS.map((offset) => bits(u8(offset + (index >> 3)), index & 7, 1)) };
  append(dex, genders, gender & 1, isFirstSighting);
  const pichuForm = form === 0 ? gender : SPIKY_EARED;
  for (const list of formLists(layout)[species] ?? []) {
    append(dex, list, species === SPECIES.pichu ? pichuForm : form, isFirstSighting);
  }
}

function registerLanguage(dex: Uint8Array, layout: Gen4Layout, { species, language }: Pokemon): void {
  const entry = layout.laterForms ? species : FOREIGN_ENTRY_SPECIES.indexOf(species);
  const flag = LANGUAGE_ORDER.indexOf(language);
  if (entry >= 0 && flag >= 0) setFlag(dex, layout.languages + entry, flag);
}

/** A Gen 4 Pokédex, in the general block. */
export function openGen4Pokedex(save: Container, layout: Gen4Layout): OpenPokedex {
  const dex = blockOf(save, 'general').subarray(layout.offset);
  const isSeen = (species: number): boolean => hasFlag(dex, SEEN, species - 1);
  return {
    species: expandRanges('1-493'),
    isSeen,
    isCaught: (species) => isSeen(species) && hasFlag(dex, CAUGHT, species - 1),
    register(pokemon) {
      const { species, pid } = pokemon;
      if (species === SPECIES.spinda && !isSeen(species)) SPINDA_PID.write(dex, 0, pid, 'pid');
      registerLooks(dex, layout, pokemon);
      registerLanguage(dex, layout, pokemon);
      setFlag(dex, CAUGHT, species - 1);
      setFlag(dex, SEEN, species - 1);
    },
  };
}
