// Species, form, level and the traits that depend on them.

import { assertInteger, SavekitError } from '@savekit/bytes';
import { experienceAt, formCount, hasSpecies, levelAt, speciesInfo } from '../../data/index';
import type { BattleFacts } from '../../data/species/battle-facts';
import { factsOf } from '../decode';
import type { FormatSpec } from '../formats';
import type { Pokemon, PokemonEdit } from '../pokemon';
import { type OpenRecord, pokemonIn } from '../record';
import { assertBoolean } from '../slot';
import { abilitySlotOfPid, fixedGender, GENDER, genderOfPid, HIDDEN_SLOT, UNOWN } from '../traits';
import { PID_TRAITS, pidFor } from './pid';
import { notAllowed } from './slots';
import { storeFields } from './store';

const MAX_LEVEL = 100;
const LAST_NATURE = 24;

/** Meowstic, Indeedee and Basculegion, whose form number is their gender. */
const FORM_BY_GENDER = [678, 876, 902];

/** The forms of a species that a format can hold. There are none if it lacks the species. */
export function formsOf({ group, layout }: FormatSpec, species: number): number[] {
  const forms = Array.from({ length: formCount(group, species) }, (_, form) => form);
  const isStorable = (form: number): boolean => form === 0 || layout.form !== null || species === UNOWN;
  return forms.filter((form) => hasSpecies(group, species, form) && isStorable(form));
}

/** A form's ability in each slot, the hidden one included. */
export function abilitiesOf({ group }: FormatSpec, species: number, form: number): readonly number[] {
  return speciesInfo(group, species, form)?.abilities ?? [];
}

/** The error for a species, or a form of one, that a format's games do not have. */
export function speciesUnavailable(spec: FormatSpec, species: number, form?: number): SavekitError {
  const what = form === undefined ? `species ${species}` : `form ${form} of species ${species}`;
  return new SavekitError('species-unavailable', `the games that use ${spec.id} do not have ${what}`, {
    key: form === undefined ? 'species' : 'form',
  });
}

function chooseForm(spec: FormatSpec, before: Pokemon, edit: PokemonEdit, species: number): number {
  const isGenderGiven = edit.gender === GENDER.male || edit.gender === GENDER.female;
  const { form = isGenderGiven && FORM_BY_GENDER.includes(species) ? edit.gender : undefined } = edit;
  if (species === before.species && (form === undefined || form === before.form)) return before.form;
  const forms = formsOf(spec, species);
  if (forms.length === 0) throw speciesUnavailable(spec, species);
  if (form === undefined) return forms[0];
  if (forms.includes(form)) return form;
  throw notAllowed('form', `one of ${forms.join(', ')} for species ${species} in ${spec.id}`, form);
}

/** The level is kept when the growth rate changes, and the experience is kept while it gives the level. */
function chooseExp(before: Pokemon, edit: PokemonEdit, { growthRate }: BattleFacts): number {
  const { level = before.level, exp = before.exp } = edit;
  assertInteger('level', level, 1, MAX_LEVEL);
  if (exp !== before.exp) assertInteger('exp', exp, 0, experienceAt(growthRate, MAX_LEVEL));
  if (levelAt(growthRate, exp) === level) return exp;
  if (edit.exp === undefined) return experienceAt(growthRate, level);
  if (edit.level === undefined) return exp;
  throw new SavekitError('conflicting-edit', `exp ${exp} is level ${levelAt(growthRate, exp)}, not level ${level}`, {
    key: 'exp',
    hint: 'set only one of level and exp',
  });
}

function chooseGender(spec: FormatSpec, now: Pokemon, edit: PokemonEdit, ratio: number, isReborn: boolean): number {
  const fixed = fixedGender(ratio);
  const allowed: number[] = fixed === undefined ? [GENDER.male, GENDER.female] : [fixed];
  if (edit.gender === undefined) {
    const followsPid = spec.generation <= 5 || !allowed.includes(now.gender);
    return isReborn && followsPid ? genderOfPid(now.pid, ratio) : now.gender;
  }
  if (allowed.includes(edit.gender) || (edit.gender === now.gender && !isReborn)) return edit.gender;
  throw notAllowed('gender', `${allowed.join(' or ')} for this species (0 is male, 1 female and 2 none)`, edit.gender);
}

function lastAbilitySlot({ generation }: FormatSpec, abilities: readonly number[]): number {
  if (generation > 4) return HIDDEN_SLOT;
  // A Gen 3 game finds no ability at all in an empty second slot.
  return generation === 3 && abilities[0] === abilities[1] ? 0 : 1;
}

/** The slot of an edit that names no ability: the old one, or until Gen 5, the one that a new PID gives. */
function inheritedSlot(spec: FormatSpec, before: Pokemon, now: Pokemon, edit: PokemonEdit, last: number): number {
  const followsPid = spec.generation <= 5 && now.pid !== before.pid && before.abilitySlot !== HIDDEN_SLOT;
  if (followsPid) return Math.min(abilitySlotOfPid(now.pid, now.originalGame), last);
  const isNewSpecies = edit.species !== undefined && edit.species !== before.species;
  return isNewSpecies ? Math.min(before.abilitySlot, last) : before.abilitySlot;
}

function chooseAbilitySlot(
  spec: FormatSpec,
  before: Pokemon,
  now: Pokemon,
  edit: PokemonEdit,
  abilities: readonly number[],
): number {
  const last = lastAbilitySlot(spec, abilities);
  const { ability, abilitySlot = inheritedSlot(spec, before, now, edit, last) } = edit;
  if (abilitySlot !== before.abilitySlot) assertInteger('abilitySlot', abilitySlot, 0, last);
  if (ability === undefined || abilities[abilitySlot] === ability) return abilitySlot;
  if (edit.abilitySlot === undefined && abilities.includes(ability)) return abilities.indexOf(ability);
  // From Gen 4 on the ability is stored, and can be any.
  if (spec.generation > 3) return abilitySlot;
  const allowed = edit.abilitySlot === undefined ? [...new Set(abilities)] : [abilities[abilitySlot]];
  throw notAllowed('ability', `${allowed.join(' or ')} for this species in Gen 3`, ability);
}

/** The Pokémon with the species and traits that an edit asks for or implies, before any PID is sought. */
function chooseTraits(spec: FormatSpec, before: Pokemon, now: Pokemon, edit: PokemonEdit): Pokemon {
  const { species = before.species, nature = now.nature, shiny = now.shiny } = edit;
  if (species !== before.species) assertInteger('species', species, 1, spec.limits.species);
  if (nature !== now.nature) assertInteger('nature', nature, 0, LAST_NATURE);
  assertBoolean('shiny', shiny);
  const form = chooseForm(spec, now, edit, species);
  const facts = factsOf(spec, species, form);
  const isNewKind = species !== before.species || form !== before.form;
  const abilities = abilitiesOf(spec, species, form);
  const abilitySlot = chooseAbilitySlot(spec, before, now, edit, abilities);
  const isNewAbility = isNewKind || abilitySlot !== before.abilitySlot || edit.abilitySlot !== undefined;
  const { ability = isNewAbility ? abilities[abilitySlot] : before.ability } = edit;
  return {
    ...now,
    species,
    form,
    nature,
    shiny,
    abilitySlot,
    ability,
    exp: chooseExp(before, edit, facts),
    gender: chooseGender(spec, now, edit, facts.genderRatio, isNewKind || now.pid !== before.pid),
  };
}

function assertKeptByPid(now: Pokemon, edit: PokemonEdit): void {
  const lost = PID_TRAITS.find((trait) => edit[trait] !== undefined && edit[trait] !== now[trait]);
  if (lost === undefined) return;
  throw new SavekitError('conflicting-edit', `pid ${now.pid} gives ${lost} ${now[lost]}, not ${edit[lost]}`, {
    key: lost,
    hint: 'leave pid out, and a fitting one will be found',
  });
}

/** Applies species, form, level, exp, nature, gender, ability and shininess. The PID and the IDs must be stored first. */
export function editSpeciesAndTraits(record: OpenRecord, before: Pokemon, edit: PokemonEdit): void {
  const { spec } = record;
  const { layout } = spec;
  const now = pokemonIn(record);
  const wanted = chooseTraits(spec, before, now, edit);
  const isNewSpecies = wanted.species !== before.species;
  const isAsked = (trait: (typeof PID_TRAITS)[number]): boolean =>
    trait === 'abilitySlot' ? edit.abilitySlot !== undefined || edit.ability !== undefined : edit[trait] !== undefined;
  const changed = PID_TRAITS.filter((trait) => isAsked(trait) && (isNewSpecies || wanted[trait] !== now[trait]));
  const isPidGiven = edit.pid !== undefined && edit.pid !== before.pid;
  const isMinted = before.mintedNature !== before.nature;

  storeFields(record, {
    species: isNewSpecies ? wanted.species : undefined,
    form: layout.form ? wanted.form : undefined,
    exp: wanted.exp,
    pid: isPidGiven ? undefined : pidFor(spec, wanted, changed),
    nature: layout.nature ? wanted.nature : undefined,
    mintedNature: layout.mintedNature && !isMinted && edit.mintedNature === undefined ? wanted.nature : undefined,
    gender: layout.gender ? wanted.gender : undefined,
    ability: layout.ability ? wanted.ability : undefined,
    abilitySlot: isNewSpecies || wanted.abilitySlot !== before.abilitySlot ? wanted.abilitySlot : undefined,
  });
  if (isPidGiven) assertKeptByPid(pokemonIn(record), edit);
}
