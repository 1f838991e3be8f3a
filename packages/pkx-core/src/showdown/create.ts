import { type Finding, SavekitError, suggest, withDetails } from '@savekit/bytes';
import { type GameGroup, generationOf, groupOfFormat, hasSpecies, isBattleForm, speciesInfo } from '../data/index';
import {
  createPokemon,
  type OriginalTrainer,
  type PokemonEdit,
  type PokemonFormat,
  readPokemon,
  type Stats,
} from '../entity/index';
import { names } from '../names/languages/en';
import type { NameList } from '../names/name-list';
import { type ParsedSet, parseShowdown } from './parse';
import { allShowdownSpecies, findShowdownSpecies } from './species';

/** A Pokémon made from one set of a Showdown text. */
export interface ShowdownPokemon {
  /** Decrypted, at party size. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What the set asked for and the record cannot hold. */
  readonly findings: Finding[];
}

/** What Showdown takes a set to mean where it is silent. */
const DEFAULTS = { level: 100, nature: 'Serious', friendship: 255, iv: 31, dynamaxLevel: 10 };

const everyStat = (value: number): Stats => ({ hp: value, atk: value, def: value, spa: value, spd: value, spe: value });

function unknownName(kind: string, name: string, known: readonly string[], line: number): SavekitError {
  const meant = suggest(name, known);
  const hint = meant ? `did you mean "${meant}"?` : 'use the English name, from Gen 8 or earlier';
  return new SavekitError('unknown-name', `there is no ${kind} called "${name}"`, { line, hint });
}

function numberOf(kind: string, list: NameList, name: string, { lineOf }: ParsedSet): number {
  const number = list.find(name);
  if (number !== undefined) return number;
  const known = list.entries().map((entry) => entry[1]);
  throw unknownName(kind, name, known, lineOf(name));
}

/** The form that a box holds of one that may exist only in battle: the nearest before it, or else after. */
function restingForm(species: number, form: number, group: GameGroup): number {
  const rests = (other: number): boolean => hasSpecies(group, species, other) && !isBattleForm(species, other);
  let resting = form;
  while (resting >= 0 && !rests(resting)) resting--;
  if (resting >= 0) return resting;
  while (!rests(resting)) resting++;
  return resting;
}

function chooseForm(parsed: ParsedSet, format: PokemonFormat, ability: number | undefined) {
  const group = groupOfFormat(format);
  const name = (parsed.set.species ?? '').replace(/-Gmax$/i, '');
  const found = findShowdownSpecies(name, group);
  if (!found) throw unknownName('species', name, allShowdownSpecies(), parsed.lineOf());
  const { species, forms } = found;
  if (forms.length === 0) throw new SavekitError('species-unavailable', `${name} does not exist in ${format}`);
  // Zygarde's forms share their names, and differ in ability.
  const hasAbility = (form: number): boolean => speciesInfo(group, species, form)?.abilities[0] === ability;
  const named = forms.find(hasAbility) ?? forms[0];
  const form = restingForm(species, named, group);
  return { species, form, isBattleOnly: form !== named };
}

function abilityOf(parsed: ParsedSet): number | undefined {
  const name = parsed.set.ability;
  if (!name || /^(no ability|none)$/i.test(name)) return undefined;
  // The two abilities called As One each belong to one form, which has no other.
  return /^as one\b/i.test(name) ? undefined : numberOf('ability', names.abilities, name, parsed);
}

function movesOf(parsed: ParsedSet): number[] | undefined {
  const plain = parsed.set.moves?.filter(Boolean).map((move) => move.replace(/^(Hidden Power) .*/, '$1'));
  return plain?.length ? plain.map((move) => numberOf('move', names.moves, move, parsed)) : undefined;
}

function ballOf(parsed: ParsedSet, format: PokemonFormat): number | undefined {
  const name = parsed.set.pokeball;
  if (!name) return undefined;
  const first = numberOf('ball', names.balls, name, parsed);
  // Hisui's own balls come last, and repeat four older names.
  const namesakes = names.balls.entries().filter((entry) => entry[1] === names.balls.name(first));
  return format === 'pa8' ? namesakes[namesakes.length - 1][0] : first;
}

function toEdit(parsed: ParsedSet, format: PokemonFormat): PokemonEdit {
  const { set } = parsed;
  const items = names.items(generationOf(groupOfFormat(format)));
  const isGigantamax = set.gigantamax || /-Gmax$/i.test(set.species ?? '');
  return {
    nickname: set.name || undefined,
    gender: set.gender ? ['M', 'F'].indexOf(set.gender) : undefined,
    heldItem: set.item ? numberOf('item', items, set.item.replace(/^stick$/i, 'Leek'), parsed) : undefined,
    level: set.level ?? DEFAULTS.level,
    shiny: set.shiny ?? false,
    friendship: set.happiness ?? DEFAULTS.friendship,
    ball: ballOf(parsed, format),
    nature: numberOf('nature', names.natures, set.nature ?? DEFAULTS.nature, parsed),
    ivs: set.ivs ?? everyStat(DEFAULTS.iv),
    // In Let's Go, Showdown's EVs are the awakening values.
    [format === 'pb7' ? 'awakeningValues' : 'evs']: set.evs ?? everyStat(0),
    moves: movesOf(parsed),
    canGigantamax: isGigantamax || undefined,
    dynamaxLevel: set.dynamaxLevel ?? (format === 'pk8' ? DEFAULTS.dynamaxLevel : undefined),
  };
}

function findUnmet(parsed: ParsedSet, bytes: Uint8Array, format: PokemonFormat, isBattleOnly: boolean): Finding[] {
  const { species, teraType, hpType, moves } = parsed.set;
  const wanted = hpType ?? moves?.map((move) => /^Hidden Power (.+)/.exec(move)?.[1]).find(Boolean);
  const made = readPokemon(bytes, { format });
  const { type } = made.hiddenPower;
  const abilities: readonly number[] = speciesInfo(groupOfFormat(format), made.species, made.form)?.abilities ?? [];
  const messages = [
    isBattleOnly && `${species} exists only in battle, so this is the form that turns into it`,
    !abilities.includes(made.ability) && `no ${species} of these games has ${names.abilities.name(made.ability)}`,
    teraType && 'Tera Types came with Gen 9, so that line is left out',
    wanted &&
      names.types.find(wanted) !== type &&
      `these IVs give Hidden Power ${names.types.name(type)}, not ${wanted}`,
  ];
  return messages
    .filter((message): message is string => Boolean(message))
    .map((message) => ({ severity: 'warning', code: 'set-not-met', message, path: '', line: parsed.lineOf() }));
}

function createOne(parsed: ParsedSet, format: PokemonFormat, trainer: OriginalTrainer, extra: object): ShowdownPokemon {
  const named = abilityOf(parsed);
  const { species, form, isBattleOnly } = chooseForm(parsed, format, named);
  // A Mega Evolution's set may name the ability that it gains.
  const isGained = isBattleOnly && !speciesInfo(groupOfFormat(format), species, form)?.abilities.includes(named ?? 0);
  const edit = { ...extra, ...toEdit(parsed, format), form, ability: isGained ? undefined : named };
  const bytes = createPokemon(format, species, trainer, edit);
  return { bytes, findings: findUnmet(parsed, bytes, format, isBattleOnly) };
}

/**
 * Makes a Pokémon for each set of a Showdown text. `seed` decides what a set leaves open, such as the PID.
 * An error has the `line` at fault.
 */
export function createFromShowdown(
  text: string,
  format: PokemonFormat,
  trainer: OriginalTrainer,
  { seed = 0, metDate }: { readonly seed?: number; readonly metDate?: PokemonEdit['metDate'] } = {},
): ShowdownPokemon[] {
  return parseShowdown(text).map((parsed, index) => {
    const extra = { seed: (seed + index) >>> 0, metDate };
    return withDetails({ line: parsed.lineOf() }, () => createOne(parsed, format, trainer, extra));
  });
}
