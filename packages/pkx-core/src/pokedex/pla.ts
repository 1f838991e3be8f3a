// Legends: Arceus: a research record for each national number, then a record for each form that the game has.
// It keeps no languages. A Pokémon is registered as a traded one is: obtained, but not seen or caught in the wild.

import { bit, f32, layout, u8, u16 } from '@savekit/bytes';
import { expandRanges, parsedOnce } from '../bag/ranges';
import type { Pokemon } from '../entity/index';
import type { Container } from '../save/container';
import { HISUI_FORMS, HISUI_SPECIES } from './regional';
import type { OpenPokedex } from './sighting';

const BLOCK = 0x02168706;
/** The number that the next species met will get, for sorting by it. */
const NEXT_ARRIVAL = u16(0x06);
const LAST_ARRIVAL = 60000;

const RESEARCH_START = 0x70;
const RESEARCH = layout('a research record', 0x58, {
  isStarted: bit(0, 0),
  shownFemale: bit(0, 3),
  shownShiny: bit(0, 4),
  shownAlpha: bit(0, 5),
  obtained: u16(0x0a),
  arrival: u16(0x0c),
  shownForm: u8(0x50),
});

/** After a record for species 0. */
const FORMS_START = 0x151c0;
const FORM = layout('a form record', 0x18, {
  hasLargest: bit(0, 0),
  obtainedLooks: u8(0x05),
  leastHeight: f32(0x08),
  greatestHeight: f32(0x0c),
  leastWeight: f32(0x10),
  greatestWeight: f32(0x14),
});
/** The bits of `obtainedLooks` that are not alphas', whose sizes do not count. */
const ORDINARY_LOOKS = 0b0011_0011;
const PA8_SIZE = { height: f32(0xac), weight: f32(0xb0) };

/** The offset of each form's record, by species and form. */
const formOffsets = parsedOnce((species) => {
  const offsets: Record<number, Record<number, number>> = {};
  let at = FORMS_START;
  for (const number of expandRanges(species)) {
    offsets[number] = {};
    for (const form of expandRanges(HISUI_FORMS[number] ?? '0')) {
      offsets[number][form] = at;
      at += FORM.size;
    }
  }
  return offsets;
});

function registerSize(dex: Uint8Array, at: number, entity: Uint8Array): void {
  const height = PA8_SIZE.height.read(entity, 0);
  const weight = PA8_SIZE.weight.read(entity, 0);
  const record = FORM.read(dex, at);
  if (!(record.obtainedLooks & ORDINARY_LOOKS)) {
    FORM.write(dex, at, { leastHeight: height, leastWeight: weight });
  } else if (record.hasLargest || height !== record.leastHeight || weight !== record.leastWeight) {
    FORM.write(dex, at, {
      hasLargest: true,
      leastHeight: Math.min(height, record.leastHeight),
      leastWeight: Math.min(weight, record.leastWeight),
      greatestHeight: Math.max(height, record.hasLargest ? record.greatestHeight : record.leastHeight),
      greatestWeight: Math.max(weight, record.hasLargest ? record.greatestWeight : record.leastWeight),
    });
  }
}

function registerResearch(dex: Uint8Array, { species, form, gender, shiny, isAlpha }: Pokemon): void {
  const at = RESEARCH_START + species * RESEARCH.size;
  const { obtained, arrival } = RESEARCH.read(dex, at);
  if (obtained > 0) return;
  const shown = { shownForm: form, shownFemale: gender === 1, shownShiny: shiny, shownAlpha: isAlpha === true };
  RESEARCH.write(dex, at, { ...shown, isStarted: true, obtained: 1 });
  if (arrival > 0) return;
  const next = NEXT_ARRIVAL.read(dex, 0);
  RESEARCH.write(dex, at, { arrival: next });
  NEXT_ARRIVAL.write(dex, 0, Math.min(next + 1, LAST_ARRIVAL), 'arrival');
}

/** The Pokédex of Legends: Arceus, unless a damaged save has lost it. */
export function openPlaPokedex(save: Container): OpenPokedex | undefined {
  const dex = save.findBlock(BLOCK);
  if (!dex) return undefined;
  const offsets = formOffsets(HISUI_SPECIES);
  return {
    species: expandRanges(HISUI_SPECIES),
    isSeen: (number) => RESEARCH.read(dex, RESEARCH_START + number * RESEARCH.size).isStarted,
    isCaught: (number) => Object.values(offsets[number]).some((at) => FORM.read(dex, at).obtainedLooks !== 0),
    register(pokemon, entity) {
      const at = offsets[pokemon.species][pokemon.form];
      if (at === undefined || pokemon.isNoble) return;
      if (!pokemon.isAlpha) registerSize(dex, at, entity);
      const look = (pokemon.gender & 1) + (pokemon.isAlpha ? 2 : 0) + (pokemon.shiny ? 4 : 0);
      FORM.write(dex, at, { obtainedLooks: FORM.read(dex, at).obtainedLooks | (1 << look) });
      registerResearch(dex, pokemon);
    },
  };
}
