// Turns a decrypted record into a `Pokemon`. This is the hot path of every save and box dump, so each object is one
// literal of a fixed shape.

import { levelAt } from '../data/index';
import { type BattleFacts, battleFacts } from '../data/species/battle-facts';
import { gen3SpeciesName } from '../names/gen3-species-name';
import type { GameText } from '../text/game-text';
import type { RecordBuffer } from './cipher';
import { type FormatSpec, LARGEST_RECORD } from './formats';
import { hasLongIds } from './games';
import { NEVER_INFECTED, PURIFIED } from './layouts/gamecube';
import type { HandlerSlots, Layout } from './layouts/layout';
import type { ContestStats, GameDate, Handler, Memory, PartyState, Pokemon, ShadowState, Stats } from './pokemon';
import { readRibbons } from './ribbons';
import { loadWords, type Slot } from './slot';
import { calculateStats } from './stats';
import { readLanguage, readOriginalGame, readSpecies, textOf } from './stored';
import * as traits from './traits';

/** The year that a stored 0 stands for. */
export const FIRST_YEAR = 2000;

const NO_STATS: Stats = { hp: 0, atk: 0, def: 0, spa: 0, spd: 0, spe: 0 };
const UNKNOWN_SPECIES: BattleFacts = { baseStats: NO_STATS, abilities: [0, 0], genderRatio: 255, growthRate: 0 };

/** The facts of a species in a format's games, or neutral ones for a number that no species has. */
export function factsOf(spec: FormatSpec, species: number, form: number): BattleFacts {
  return battleFacts(spec.group, species, form) ?? UNKNOWN_SPECIES;
}

/** A record as `loadWords` spreads it out. */
type Words = Int32Array;

const scratch: Words = new Int32Array(LARGEST_RECORD / 2);

// Engines inline every call of this only while it stays so small. Reaching for `scratch` here would be too much.
function read(words: Words, slot: Slot): number {
  return (words[slot.index] >> slot.shift) & slot.mask;
}

function isSet(words: Words, slot: Slot): boolean {
  return read(words, slot) !== 0;
}

function readFour(words: Words, slots: Slot[]): number[] {
  return [read(words, slots[0]), read(words, slots[1]), read(words, slots[2]), read(words, slots[3])];
}

function readMarkings(words: Words, slots: Slot[]): number[] {
  if (slots.length === 4) return readFour(words, slots);
  return [
    read(words, slots[0]),
    read(words, slots[1]),
    read(words, slots[2]),
    read(words, slots[3]),
    read(words, slots[4]),
    read(words, slots[5]),
  ];
}

function readStats(words: Words, slots: Stats<Slot>): Stats {
  return {
    hp: read(words, slots.hp),
    atk: read(words, slots.atk),
    def: read(words, slots.def),
    spa: read(words, slots.spa),
    spd: read(words, slots.spd),
    spe: read(words, slots.spe),
  };
}

function readStatFlags(words: Words, slots: Stats<Slot>): Stats<boolean> {
  return {
    hp: isSet(words, slots.hp),
    atk: isSet(words, slots.atk),
    def: isSet(words, slots.def),
    spa: isSet(words, slots.spa),
    spd: isSet(words, slots.spd),
    spe: isSet(words, slots.spe),
  };
}

function readContest(words: Words, slots: ContestStats<Slot>): ContestStats {
  return {
    cool: read(words, slots.cool),
    beauty: read(words, slots.beauty),
    cute: read(words, slots.cute),
    smart: read(words, slots.smart),
    tough: read(words, slots.tough),
    sheen: read(words, slots.sheen),
  };
}

function readDate(words: Words, slots: GameDate<Slot>): GameDate | null {
  const month = read(words, slots.month);
  if (month === 0) return null;
  return { year: FIRST_YEAR + read(words, slots.year), month, day: read(words, slots.day) };
}

function readMemory(words: Words, slots: Memory<Slot>): Memory {
  return {
    id: read(words, slots.id),
    intensity: read(words, slots.intensity),
    feeling: read(words, slots.feeling),
    variable: read(words, slots.variable),
  };
}

function readHandler(words: Words, bytes: Uint8Array, slots: HandlerSlots, text: GameText): Handler {
  return {
    name: text.decode(bytes, slots.name.offset, slots.name.units),
    gender: read(words, slots.gender),
    friendship: read(words, slots.friendship),
    language: slots.language && read(words, slots.language),
    isCurrent: isSet(words, slots.isCurrent),
    memory: slots.memory && readMemory(words, slots.memory),
  };
}

function readPokerus(words: Words, slots: Layout['pokerus']): Pokemon['pokerus'] {
  const days = read(words, slots.days);
  return { strain: read(words, slots.strain), days: days === NEVER_INFECTED ? 0 : days };
}

function readParty(words: Words, slots: Layout['party']): PartyState {
  return {
    level: read(words, slots.level),
    hp: read(words, slots.hp),
    status: slots.status && read(words, slots.status),
    stats: readStats(words, slots.stats),
  };
}

function readShadow(words: Words, slots: NonNullable<Layout['shadow']>, ribbons: string[]): ShadowState {
  const id = read(words, slots.id);
  const heartGauge = slots.heartGauge && read(words, slots.heartGauge);
  // XD's gauge is not in the record, but purification always awards this ribbon.
  const isPurified = heartGauge === null ? ribbons.includes('national') : heartGauge === PURIFIED;
  return { id, isShadow: id !== 0 && !isPurified, heartGauge };
}

function readExtended(words: Words, slot: Slot, extended: Slot | undefined): number {
  return (extended && read(words, extended)) || read(words, slot);
}

function readAbilitySlot(words: Words, layout: Layout, { abilities }: BattleFacts, slotOfPid: number): number {
  if (layout.abilityBits) return Math.min(read(words, layout.abilityBits) >> 1, traits.HIDDEN_SLOT);
  if (layout.secondAbility) return read(words, layout.secondAbility);
  if (layout.hiddenAbility && isSet(words, layout.hiddenAbility)) return traits.HIDDEN_SLOT;
  // One from Colosseum or XD can have the ability that its PID does not choose.
  const ability = layout.ability && read(words, layout.ability);
  return ability !== abilities[slotOfPid] && ability === abilities[1 - slotOfPid] ? 1 - slotOfPid : slotOfPid;
}

function readForm(words: Words, layout: Layout, species: number, pid: number): number {
  if (layout.form) return read(words, layout.form);
  return species === traits.UNOWN ? traits.unownFormOfPid(pid) : 0;
}

/** Reads every field of the decrypted record of `size` bytes at the start of a buffer. */
export function decodePokemon(spec: FormatSpec, record: RecordBuffer, size: number): Pokemon {
  const { generation, layout } = spec;
  const { bytes, view } = record;
  const words = loadWords(view, size, layout.gameCube !== null, scratch);
  const text = textOf(spec, view);
  const species = readSpecies(spec, view);
  const pid = read(words, layout.pid) >>> 0;
  const form = readForm(words, layout, species, pid);
  const facts = factsOf(spec, species, form);
  const language = readLanguage(spec, view);
  const originalGame = readOriginalGame(spec, view);
  const nickname = text.decode(bytes, layout.nickname.offset, layout.nickname.units);
  const tid = read(words, layout.tid);
  const sid = read(words, layout.sid);
  const longId = ((sid << 16) | tid) >>> 0;
  const showsLongId = generation >= 7 && hasLongIds(originalGame);
  const tsv = traits.shinyValue(tid, sid, generation);
  const esv = traits.shinyValue(pid, pid >>> 16, generation);
  const encryptionConstant = layout.encryptionConstant && read(words, layout.encryptionConstant) >>> 0;
  const exp = read(words, layout.exp) >>> 0;
  const abilitySlot = readAbilitySlot(words, layout, facts, traits.abilitySlotOfPid(pid, originalGame));
  const otFriendship = read(words, layout.otFriendship);
  const handler = layout.handler && readHandler(words, bytes, layout.handler, text);
  const ivs = readStats(words, layout.ivs);
  const ribbons = readRibbons(view, layout.ribbons);

  const pokemon: Pokemon = {
    format: spec.id,
    species,
    form,
    nickname,
    isNicknamed: layout.isNicknamed
      ? isSet(words, layout.isNicknamed)
      : nickname !== gen3SpeciesName(species, language),
    otName: text.decode(bytes, layout.otName.offset, layout.otName.units),
    otGender: read(words, layout.otGender),
    tid,
    sid,
    displayTid: showsLongId ? longId % 1_000_000 : tid,
    displaySid: showsLongId ? Math.floor(longId / 1_000_000) : sid,
    pid,
    encryptionConstant,
    exp,
    level: levelAt(facts.growthRate, exp),
    nature: layout.nature ? read(words, layout.nature) : traits.natureOfPid(pid),
    mintedNature: layout.mintedNature && read(words, layout.mintedNature),
    ability: layout.ability ? read(words, layout.ability) : facts.abilities[abilitySlot],
    abilitySlot,
    gender: layout.gender ? read(words, layout.gender) : traits.genderOfPid(pid, facts.genderRatio),
    shiny: tsv === esv,
    tsv,
    esv,
    isEgg: isSet(words, layout.isEgg),
    heldItem: read(words, layout.heldItem),
    ball: readExtended(words, layout.ball, layout.extended?.ball),
    language,
    friendship: handler?.isCurrent ? handler.friendship : otFriendship,
    otFriendship,
    metLevel: read(words, layout.metLevel),
    metLocation: readExtended(words, layout.metLocation, layout.extended?.metLocation),
    metDate: layout.metDate && readDate(words, layout.metDate),
    eggLocation: layout.eggLocation && readExtended(words, layout.eggLocation, layout.extended?.eggLocation),
    eggDate: layout.eggDate && readDate(words, layout.eggDate),
    originalGame,
    fateful: isSet(words, layout.fateful) || (layout.japaneseFateful !== null && isSet(words, layout.japaneseFateful)),
    moves: readFour(words, layout.moves),
    pp: readFour(words, layout.pp),
    ppUps: readFour(words, layout.ppUps),
    relearnMoves: layout.relearnMoves && readFour(words, layout.relearnMoves),
    ivs,
    evs: readStats(words, layout.evs),
    stats: NO_STATS,
    hiddenPower: traits.hiddenPower(ivs, generation),
    characteristic: traits.characteristic(ivs, encryptionConstant ?? pid, generation),
    pokerus: readPokerus(words, layout.pokerus),
    markings: readMarkings(words, layout.markings),
    contest: layout.contest && readContest(words, layout.contest),
    ribbons,
    contestMemoryCount: layout.contestMemoryCount && read(words, layout.contestMemoryCount),
    battleMemoryCount: layout.battleMemoryCount && read(words, layout.battleMemoryCount),
    handler,
    otMemory: layout.otMemory && readMemory(words, layout.otMemory),
    country: layout.country && read(words, layout.country),
    subregion: layout.subregion && read(words, layout.subregion),
    consoleRegion: layout.consoleRegion && read(words, layout.consoleRegion),
    hyperTraining: layout.hyperTraining && readStatFlags(words, layout.hyperTraining),
    canGigantamax: layout.canGigantamax && isSet(words, layout.canGigantamax),
    dynamaxLevel: layout.dynamaxLevel && read(words, layout.dynamaxLevel),
    formArgument: layout.formArgument && read(words, layout.formArgument) >>> 0,
    height: layout.height && read(words, layout.height),
    weight: layout.weight && read(words, layout.weight),
    awakeningValues: layout.awakeningValues && readStats(words, layout.awakeningValues),
    isAlpha: layout.isAlpha && isSet(words, layout.isAlpha),
    isNoble: layout.isNoble && isSet(words, layout.isNoble),
    effortLevels: layout.effortLevels && readStats(words, layout.effortLevels),
    shadow: layout.shadow && readShadow(words, layout.shadow, ribbons),
    party: size === spec.partySize ? readParty(words, layout.party) : null,
  };
  pokemon.stats = calculateStats(pokemon, facts.baseStats);
  return pokemon;
}
