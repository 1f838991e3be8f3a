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

// The record that is being read. With it here, `read` is small enough that engines inline every call.
const words = new Int32Array(LARGEST_RECORD / 2);

function read(slot: Slot): number {
  return (words[slot.index] >> slot.shift) & slot.mask;
}

function isSet(slot: Slot): boolean {
  return read(slot) !== 0;
}

function readFour(slots: Slot[]): number[] {
  return [read(slots[0]), read(slots[1]), read(slots[2]), read(slots[3])];
}

function readMarkings(slots: Slot[]): number[] {
  if (slots.length === 4) return readFour(slots);
  return [read(slots[0]), read(slots[1]), read(slots[2]), read(slots[3]), read(slots[4]), read(slots[5])];
}

function readStats(slots: Stats<Slot>): Stats {
  return {
    hp: read(slots.hp),
    atk: read(slots.atk),
    def: read(slots.def),
    spa: read(slots.spa),
    spd: read(slots.spd),
    spe: read(slots.spe),
  };
}

function readStatFlags(slots: Stats<Slot>): Stats<boolean> {
  return {
    hp: isSet(slots.hp),
    atk: isSet(slots.atk),
    def: isSet(slots.def),
    spa: isSet(slots.spa),
    spd: isSet(slots.spd),
    spe: isSet(slots.spe),
  };
}

function readContest(slots: ContestStats<Slot>): ContestStats {
  return {
    cool: read(slots.cool),
    beauty: read(slots.beauty),
    cute: read(slots.cute),
    smart: read(slots.smart),
    tough: read(slots.tough),
    sheen: read(slots.sheen),
  };
}

function readDate(slots: GameDate<Slot>): GameDate | null {
  const month = read(slots.month);
  if (month === 0) return null;
  return { year: FIRST_YEAR + read(slots.year), month, day: read(slots.day) };
}

function readMemory(slots: Memory<Slot>): Memory {
  return {
    id: read(slots.id),
    intensity: read(slots.intensity),
    feeling: read(slots.feeling),
    variable: read(slots.variable),
  };
}

function readHandler(bytes: Uint8Array, slots: HandlerSlots, text: GameText): Handler {
  return {
    name: text.decode(bytes, slots.name.offset, slots.name.units),
    gender: read(slots.gender),
    friendship: read(slots.friendship),
    language: slots.language && read(slots.language),
    isCurrent: isSet(slots.isCurrent),
    memory: slots.memory && readMemory(slots.memory),
  };
}

function readPokerus(slots: Layout['pokerus']): Pokemon['pokerus'] {
  const days = read(slots.days);
  return { strain: read(slots.strain), days: days === NEVER_INFECTED ? 0 : days };
}

function readParty(slots: Layout['party']): PartyState {
  return {
    level: read(slots.level),
    hp: read(slots.hp),
    status: slots.status && read(slots.status),
    stats: readStats(slots.stats),
  };
}

function readShadow(slots: NonNullable<Layout['shadow']>, ribbons: string[]): ShadowState {
  const id = read(slots.id);
  const heartGauge = slots.heartGauge && read(slots.heartGauge);
  // XD's gauge is not in the record, but purification always awards this ribbon.
  const isPurified = heartGauge === null ? ribbons.includes('national') : heartGauge === PURIFIED;
  return { id, isShadow: id !== 0 && !isPurified, heartGauge };
}

function readExtended(slot: Slot, extended: Slot | undefined): number {
  return (extended && read(extended)) || read(slot);
}

function readAbilitySlot(layout: Layout, { abilities }: BattleFacts, slotOfPid: number): number {
  if (layout.abilityBits) return Math.min(read(layout.abilityBits) >> 1, traits.HIDDEN_SLOT);
  if (layout.secondAbility) return read(layout.secondAbility);
  if (layout.hiddenAbility && isSet(layout.hiddenAbility)) return traits.HIDDEN_SLOT;
  // One from Colosseum or XD can have the ability that its PID does not choose.
  const ability = layout.ability && read(layout.ability);
  return ability !== abilities[slotOfPid] && ability === abilities[1 - slotOfPid] ? 1 - slotOfPid : slotOfPid;
}

function readForm(layout: Layout, species: number, pid: number): number {
  if (layout.form) return read(layout.form);
  return species === traits.UNOWN ? traits.unownFormOfPid(pid) : 0;
}

/** Reads every field of the decrypted record of `size` bytes at the start of a buffer. */
export function decodePokemon(spec: FormatSpec, record: RecordBuffer, size: number): Pokemon {
  const { generation, layout } = spec;
  const { bytes, view } = record;
  loadWords(view, size, layout.gameCube !== null, words);
  const text = textOf(spec, view);
  const species = readSpecies(spec, view);
  const pid = read(layout.pid) >>> 0;
  const form = readForm(layout, species, pid);
  const facts = factsOf(spec, species, form);
  const language = readLanguage(spec, view);
  const originalGame = readOriginalGame(spec, view);
  const nickname = text.decode(bytes, layout.nickname.offset, layout.nickname.units);
  const tid = read(layout.tid);
  const sid = read(layout.sid);
  const longId = ((sid << 16) | tid) >>> 0;
  const showsLongId = generation >= 7 && hasLongIds(originalGame);
  const tsv = traits.shinyValue(tid, sid, generation);
  const esv = traits.shinyValue(pid, pid >>> 16, generation);
  const encryptionConstant = layout.encryptionConstant && read(layout.encryptionConstant) >>> 0;
  const exp = read(layout.exp) >>> 0;
  const abilitySlot = readAbilitySlot(layout, facts, traits.abilitySlotOfPid(pid, originalGame));
  const otFriendship = read(layout.otFriendship);
  const handler = layout.handler && readHandler(bytes, layout.handler, text);
  const ivs = readStats(layout.ivs);
  const ribbons = readRibbons(view, layout.ribbons);

  const pokemon: Pokemon = {
    format: spec.id,
    species,
    form,
    nickname,
    isNicknamed: layout.isNicknamed ? isSet(layout.isNicknamed) : nickname !== gen3SpeciesName(species, language),
    otName: text.decode(bytes, layout.otName.offset, layout.otName.units),
    otGender: read(layout.otGender),
    tid,
    sid,
    displayTid: showsLongId ? longId % 1_000_000 : tid,
    displaySid: showsLongId ? Math.floor(longId / 1_000_000) : sid,
    pid,
    encryptionConstant,
    exp,
    level: levelAt(facts.growthRate, exp),
    nature: layout.nature ? read(layout.nature) : traits.natureOfPid(pid),
    mintedNature: layout.mintedNature && read(layout.mintedNature),
    ability: layout.ability ? read(layout.ability) : facts.abilities[abilitySlot],
    abilitySlot,
    gender: layout.gender ? read(layout.gender) : traits.genderOfPid(pid, facts.genderRatio),
    shiny: tsv === esv,
    tsv,
    esv,
    isEgg: isSet(layout.isEgg),
    heldItem: read(layout.heldItem),
    ball: readExtended(layout.ball, layout.extended?.ball),
    language,
    friendship: handler?.isCurrent ? handler.friendship : otFriendship,
    otFriendship,
    metLevel: read(layout.metLevel),
    metLocation: readExtended(layout.metLocation, layout.extended?.metLocation),
    metDate: layout.metDate && readDate(layout.metDate),
    eggLocation: layout.eggLocation && readExtended(layout.eggLocation, layout.extended?.eggLocation),
    eggDate: layout.eggDate && readDate(layout.eggDate),
    originalGame,
    fateful: isSet(layout.fateful) || (layout.japaneseFateful !== null && isSet(layout.japaneseFateful)),
    moves: readFour(layout.moves),
    pp: readFour(layout.pp),
    ppUps: readFour(layout.ppUps),
    relearnMoves: layout.relearnMoves && readFour(layout.relearnMoves),
    ivs,
    evs: readStats(layout.evs),
    stats: NO_STATS,
    hiddenPower: traits.hiddenPower(ivs, generation),
    characteristic: traits.characteristic(ivs, encryptionConstant ?? pid, generation),
    pokerus: readPokerus(layout.pokerus),
    markings: readMarkings(layout.markings),
    contest: layout.contest && readContest(layout.contest),
    ribbons,
    contestMemoryCount: layout.contestMemoryCount && read(layout.contestMemoryCount),
    battleMemoryCount: layout.battleMemoryCount && read(layout.battleMemoryCount),
    handler,
    otMemory: layout.otMemory && readMemory(layout.otMemory),
    country: layout.country && read(layout.country),
    region: layout.region && read(layout.region),
    consoleRegion: layout.consoleRegion && read(layout.consoleRegion),
    hyperTraining: layout.hyperTraining && readStatFlags(layout.hyperTraining),
    canGigantamax: layout.canGigantamax && isSet(layout.canGigantamax),
    dynamaxLevel: layout.dynamaxLevel && read(layout.dynamaxLevel),
    formArgument: layout.formArgument && read(layout.formArgument) >>> 0,
    height: layout.height && read(layout.height),
    weight: layout.weight && read(layout.weight),
    awakeningValues: layout.awakeningValues && readStats(layout.awakeningValues),
    isAlpha: layout.isAlpha && isSet(layout.isAlpha),
    isNoble: layout.isNoble && isSet(layout.isNoble),
    effortLevels: layout.effortLevels && readStats(layout.effortLevels),
    shadow: layout.shadow && readShadow(layout.shadow, ribbons),
    party: size === spec.partySize ? readParty(layout.party) : null,
  };
  pokemon.stats = calculateStats(pokemon, facts.baseStats);
  return pokemon;
}
