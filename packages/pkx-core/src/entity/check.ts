import { type Finding, toFinding } from '@savekit/bytes';
import { hasMove } from '../data/index';
import { UNKNOWN_CHARACTER } from '../text/game-text';
import { recordBuffer } from './cipher';
import { decodePokemon, factsOf } from './decode';
import { type Identity, identifyIntact } from './detect';
import { abilitiesOf, formsOf } from './edit/species';
import { isRealDate, languagesOf } from './edit/store';
import type { FormatSpec } from './formats';
import type { Pokemon, ReadPokemonOptions } from './pokemon';
import { assertOccupied } from './read';
import { readSlot } from './slot';
import { total } from './stats';
import { fixedGender, GENDER } from './traits';

const MAX_TOTAL_EVS = 510;
const NATURES = 25;

/** From Gen 4 on, the games set a bit of this word when they find a checksum wrong. */
const BAD_EGG = { offset: 4, mask: 4 };

const error = (code: string, path: string, message: string): Finding => ({ severity: 'error', code, path, message });
const warning = (code: string, path: string, message: string): Finding => ({
  ...error(code, path, message),
  severity: 'warning',
});

function* identityFindings({ spec, candidates }: Identity, view: DataView): Generator<Finding> {
  const { header } = spec.layout;
  const isBadEgg = header ? readSlot(view, header.isBadEgg) : view.getUint16(BAD_EGG.offset, true) & BAD_EGG.mask;
  if (isBadEgg && spec.blockSize > 0) yield error('bad-egg', '', 'the game has marked this as a Bad Egg');
  if (candidates.length > 1) {
    const formats = candidates.map(({ id }) => id).join(' or ');
    const finding = warning('ambiguous-format', '', `the content could be ${formats}; it is read as ${spec.id}`);
    yield { ...finding, hint: "the file's extension decides between them" };
  }
}

function* speciesFindings(spec: FormatSpec, { species, form, gender, nature, ability }: Pokemon): Generator<Finding> {
  const forms = formsOf(spec, species);
  const fixed = fixedGender(factsOf(spec, species, form).genderRatio);
  if (forms.length === 0) {
    yield error('species-unavailable', 'species', `the games that use ${spec.id} do not have species ${species}`);
    return;
  }
  if (!forms.includes(form)) yield warning('unknown-form', 'form', `species ${species} has no form ${form}`);
  if (nature >= NATURES) yield error('out-of-range', 'nature', `there is no nature ${nature}`);
  if (fixed === undefined ? gender >= GENDER.none : gender !== fixed) {
    yield warning('wrong-gender', 'gender', `species ${species} cannot have gender ${gender}`);
  }
  if (!abilitiesOf(spec, species, form).includes(ability)) {
    yield warning('foreign-ability', 'ability', `ability ${ability} is not one of the species' own`);
  }
}

function* valueFindings(spec: FormatSpec, pokemon: Pokemon): Generator<Finding> {
  const { moves, heldItem, ball, language, evs } = pokemon;
  const { limits } = spec;
  if (moves.every((move) => move === 0)) yield warning('no-moves', 'moves', 'it knows no moves');
  if (moves.some((move, index) => move === 0 && moves[index + 1])) {
    yield warning('move-gap', 'moves', 'an empty move comes before a known one, which no game leaves');
  }
  for (const move of moves.filter((known) => known !== 0 && !hasMove(spec.group, known))) {
    yield warning('unknown-move', 'moves', `move ${move} cannot be used in the games that use ${spec.id}`);
  }
  if (heldItem > limits.item) yield warning('out-of-range', 'heldItem', `there is no item ${heldItem}`);
  if (ball > limits.ball) yield warning('out-of-range', 'ball', `there is no ball ${ball}`);
  if (!languagesOf(spec.generation).includes(language)) {
    yield warning('out-of-range', 'language', `there is no language ${language}`);
  }
  if (total(evs) > MAX_TOTAL_EVS) {
    yield warning('too-many-evs', 'evs', `its EVs add up to ${total(evs)}, and the games stop at ${MAX_TOTAL_EVS}`);
  }
  for (const key of ['metDate', 'eggDate'] as const) {
    const date = pokemon[key];
    if (date && !isRealDate(date)) yield warning('bad-date', key, `${key} is not on the calendar`);
  }
  for (const key of ['nickname', 'otName'] as const) {
    if (pokemon[key].includes(UNKNOWN_CHARACTER)) yield warning('bad-text', key, `${key} holds an unknown character`);
  }
}

/** Checks that a record is whole and that its values exist in its games. It does not judge legality. */
export function checkPokemon(bytes: Uint8Array, options?: ReadPokemonOptions): Finding[] {
  const record = recordBuffer();
  try {
    const identity = identifyIntact(bytes, options, record);
    const { spec } = identity;
    assertOccupied(spec, record.view);
    const pokemon = decodePokemon(spec, record, bytes.length);
    return [
      ...identityFindings(identity, record.view),
      ...speciesFindings(spec, pokemon),
      ...valueFindings(spec, pokemon),
    ];
  } catch (caught) {
    return [toFinding(caught)];
  }
}
