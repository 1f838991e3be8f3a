// Turns a decrypted record into a `Pokemon`. This is the hot path of every save and box dump, so each object is one
// literal of a fixed shape.

import { levelAt } from '../data/index';
import { type BattleFacts, battleFacts } from '../data/species/battle-facts';
import { gen3SpeciesName } from '../names/gen3-species-name';
import type { GameText } from '../text/game-text';
import type { RecordBuffer } from './cipher';
import type { FormatSpec } from './formats';
import { hasLongIds } from './games';
import { NEVER_INFECTED, PURIFIED } from './layouts/gamecube';
import type { HandlerSlots, Layout } from './layouts/layout';
import type { ContestStats, GameDate, Handler, Memory, PartyState, Pokemon, ShadowState, Stats } from './pokemon';
import { readRibbons } from './ribbons';
import { readSlot, readUnsigned, type Slot } from './slot';
import { calculateStats } from './stats';
import { readLanguage, readOriginalGame, readSpecies, textOf } from './stored';
import * as traits from './traits';

/** The year that a stored 0 stands for. */
export const FIRST_YEAR = 2000;

const NO_STATS: Stats = { hp: 0, atk: 0, def: 0, spa: 0, spd: 0, spe: 0 };
const UNKNOWN_SPECIES: BattleFacts = { baseStats: NO_STATS, abilities: [0, 0, 0], genderRatio: 255, growthRate: 0 };

/** The facts of a species in a format's games, or neutral ones for a number that no species has. */
export function factsOf(spec: FormatSpec, species: number, form: number): BattleFacts {
  return battleFacts(spec.group, species, form) ?? UNKNOWN_SPECIES;
}

const isSet = (view: DataView, slot: Slot): boolean => readSlot(view, slot) !== 0;

function readFour(view: DataView, slots: Slot[]): number[] {
  return [readSlot(view, slots[0]), readSlot(view, slots[1]), readSlot(view, slots[2]), readSlot(view, slots[3])];
}

function readMarkings(view: DataView, slots: Slot[]): number[] {
  if (slots.length === 4) return readFour(view, slots);
  return [
    readSlot(view, slots[0]),
    readSlot(view, slots[1]),
    readSlot(view, slots[2]),
    readSlot(view, slots[3]),
    readSlot(view, slots[4]),
    readSlot(view, slots[5]),
  ];
}

function readStats(view: DataView, slots: Stats<Slot>): Stats {
  return {
    hp: readSlot(view, slots.hp),
    atk: readSlot(view, slots.atk),
    def: readSlot(view, slots.def),
    spa: readSlot(view, slots.spa),
    spd: readSlot(view, slots.spd),
    spe: readSlot(view, slots.spe),
  };
}

function readStatFlags(view: DataView, slots: Stats<Slot>): Stats<boolean> {
  return {
    hp: isSet(view, slots.hp),
    atk: isSet(view, slots.atk),
    def: isSet(view, slots.def),
    spa: isSet(view, slots.spa),
    spd: isSet(view, slots.spd),
    spe: isSet(view, slots.spe),
  };
}

function readContest(view: DataView, slots: ContestStats<Slot>): ContestStats {
  return {
    cool: readSlot(view, slots.cool),
    beauty: readSlot(view, slots.beauty),
    cute: readSlot(view, slots.cute),
    smart: readSlot(view, slots.smart),
    tough: readSlot(view, slots.tough),
    sheen: readSlot(view, slots.sheen),
  };
}

function readDate(view: DataView, slots: GameDate<Slot>): GameDate | null {
  const month = readSlot(view, slots.month);
  if (month === 0) return null;
  return { year: FIRST_YEAR + readSlot(view, slots.year), month, day: readSlot(view, slots.day) };
}

function readMemory(view: DataView, slots: Memory<Slot>): Memory {
  return {
    id: readSlot(view, slots.id),
    intensity: readSlot(view, slots.intensity),
    feeling: readSlot(view, slots.feeling),
    variable: readSlot(view, slots.variable),
  };
}

function readHandler({ bytes, view }: RecordBuffer, slots: HandlerSlots, text: GameText): Handler {
  return {
    name: text.decode(bytes, slots.name.offset, slots.name.units),
    gender: readSlot(view, slots.gender),
    friendship: readSlot(view, slots.friendship),
    language: slots.language && readSlot(view, slots.language),
    isCurrent: isSet(view, slots.isCurrent),
    memory: slots.memory && readMemory(view, slots.memory),
  };
}

function readPokerus(view: DataView, slots: Layout['pokerus']): Pokemon['pokerus'] {
  const days = readSlot(view, slots.days);
  return { strain: readSlot(view, slots.strain), days: days === NEVER_INFECTED ? 0 : days };
}

function readParty(view: DataView, slots: Layout['party']): PartyState {
  return {
    level: readSlot(view, slots.level),
    hp: readSlot(view, slots.hp),
    status: slots.status && readSlot(view, slots.status),
    stats: readStats(view, slots.stats),
  };
}

function readShadow(view: DataView, slots: NonNullable<Layout['shadow']>, ribbons: string[]): ShadowState {
  const id = readSlot(view, slots.id);
  const heartGauge = slots.heartGauge && readSlot(view, slots.heartGauge);
  // XD's gauge is not in the record, but purification always awards this ribbon.
  const isPurified = heartGauge === null ? ribbons.includes('national') : heartGauge === PURIFIED;
  return { id, isShadow: id !== 0 && !isPurified, heartGauge };
}

function readExtended(view: DataView, slot: Slot, extended: Slot | undefined): number {
  return (extended && readSlot(view, extended)) || readSlot(view, slot);
}

function readAbilitySlot(view: DataView, layout: Layout, { abilities }: BattleFacts, slotOfPid: number): number {
  if (layout.abilityBits) return Math.min(readSlot(view, layout.abilityBits) >> 1, traits.HIDDEN_SLOT);
  if (layout.secondAbility) return readSlot(view, layout.secondAbility);
  if (layout.hiddenAbility && isSet(view, layout.hiddenAbility)) return traits.HIDDEN_SLOT;
  // One from Colosseum or XD can have the ability that its PID does not choose.
  const ability = layout.ability && readSlot(view, layout.ability);
  return ability !== abilities[slotOfPid] && ability === abilities[1 - slotOfPid] ? 1 - slotOfPid : slotOfPid;
}

function readForm(view: DataView, layout: Layout, species: number, pid: number): number {
  if (layout.form) return readSlot(view, layout.form);
  return species === traits.UNOWN ? traits.unownFormOfPid(pid) : 0;
}

/** Reads every field of the decrypted record of `size` bytes at the start of a buffer. */
export function decodePokemon(spec: FormatSpec, record: RecordBuffer, size: number): Pokemon {
  const { generation, layout } = spec;
  const { bytes, view } = record;
  const text = textOf(spec, view);
  const species = readSpecies(spec, view);
  const pid = readUnsigned(view, layout.pid);
  const form = readForm(view, layout, species, pid);
  const facts = factsOf(spec, species, form);
  const language = readLanguage(spec, view);
  const originalGame = readOriginalGame(spec, view);
  const nickname = text.decode(bytes, layout.nickname.offset, layout.nickname.units);
  const tid = readSlot(view, layout.tid);
  const sid = readSlot(view, layout.sid);
  const longId = ((sid << 16) | tid) >>> 0;
  const showsLongId = generation >= 7 && hasLongIds(originalGame);
  const tsv = traits.shinyValue(tid, sid, generation);
  const esv = traits.shinyValue(pid, pid >>> 16, generation);
  const encryptionConstant = layout.encryptionConstant && readUnsigned(view, layout.encryptionConstant);
  const exp = readUnsigned(view, layout.exp);
  const abilitySlot = readAbilitySlot(view, layout, facts, traits.abilitySlotOfPid(pid, originalGame));
  const otFriendship = readSlot(view, layout.otFriendship);
  const handler = layout.handler && readHandler(record, layout.handler, text);
  const ivs = readStats(view, layout.ivs);
  const ribbons = readRibbons(view, layout.ribbons);

  const pokemon: Pokemon = {
    format: spec.id,
    species,
    form,
    nickname,
    isNicknamed: layout.isNicknamed ? isSet(view, layout.isNicknamed) : nickname !== gen3SpeciesName(species, language),
    otName: text.decode(bytes, layout.otName.offset, layout.otName.units),
    otGender: readSlot(view, layout.otGender),
    tid,
    sid,
    displayTid: showsLongId ? longId % 1_000_000 : tid,
    displaySid: showsLongId ? Math.floor(longId / 1_000_000) : sid,
    pid,
    encryptionConstant,
    exp,
    level: levelAt(facts.growthRate, exp),
    nature: layout.nature ? readSlot(view, layout.nature) : traits.natureOfPid(pid),
    mintedNature: layout.mintedNature && readSlot(view, layout.mintedNature),
    ability: layout.ability ? readSlot(view, layout.ability) : facts.abilities[abilitySlot],
    abilitySlot,
    gender: layout.gender ? readSlot(view, layout.gender) : traits.genderOfPid(pid, facts.genderRatio),
    shiny: tsv === esv,
    tsv,
    esv,
    isEgg: isSet(view, layout.isEgg),
    heldItem: readSlot(view, layout.heldItem),
    ball: readExtended(view, layout.ball, layout.extended?.ball),
    language,
    friendship: handler?.isCurrent ? handler.friendship : otFriendship,
    otFriendship,
    metLevel: readSlot(view, layout.metLevel),
    metLocation: readExtended(view, layout.metLocation, layout.extended?.metLocation),
    metDate: layout.metDate && readDate(view, layout.metDate),
    eggLocation: layout.eggLocation && readExtended(view, layout.eggLocation, layout.extended?.eggLocation),
    eggDate: layout.eggDate && readDate(view, layout.eggDate),
    originalGame,
    fateful: isSet(view, layout.fateful) || (layout.japaneseFateful !== null && isSet(view, layout.japaneseFateful)),
    moves: readFour(view, layout.moves),
    pp: readFour(view, layout.pp),
    ppUps: readFour(view, layout.ppUps),
    relearnMoves: layout.relearnMoves && readFour(view, layout.relearnMoves),
    ivs,
    evs: readStats(view, layout.evs),
    stats: NO_STATS,
    hiddenPower: traits.hiddenPower(ivs, generation),
    characteristic: generation === 3 ? null : traits.characteristic(ivs, encryptionConstant ?? pid),
    pokerus: readPokerus(view, layout.pokerus),
    markings: readMarkings(view, layout.markings),
    contest: layout.contest && readContest(view, layout.contest),
    ribbons,
    contestMemoryCount: layout.contestMemoryCount && readSlot(view, layout.contestMemoryCount),
    battleMemoryCount: layout.battleMemoryCount && readSlot(view, layout.battleMemoryCount),
    handler,
    otMemory: layout.otMemory && readMemory(view, layout.otMemory),
    country: layout.country && readSlot(view, layout.country),
    region: layout.region && readSlot(view, layout.region),
    consoleRegion: layout.consoleRegion && readSlot(view, layout.consoleRegion),
    hyperTraining: layout.hyperTraining && readStatFlags(view, layout.hyperTraining),
    canGigantamax: layout.canGigantamax && isSet(view, layout.canGigantamax),
    dynamaxLevel: layout.dynamaxLevel && readSlot(view, layout.dynamaxLevel),
    formArgument: layout.formArgument && readUnsigned(view, layout.formArgument),
    height: layout.height && readSlot(view, layout.height),
    weight: layout.weight && readSlot(view, layout.weight),
    awakeningValues: layout.awakeningValues && readStats(view, layout.awakeningValues),
    isAlpha: layout.isAlpha && isSet(view, layout.isAlpha),
    isNoble: layout.isNoble && isSet(view, layout.isNoble),
    effortLevels: layout.effortLevels && readStats(view, layout.effortLevels),
    shadow: layout.shadow && readShadow(view, layout.shadow, ribbons),
    party: size === spec.partySize ? readParty(view, layout.party) : null,
  };
  pokemon.stats = calculateStats(pokemon, facts.baseStats);
  return pokemon;
}
