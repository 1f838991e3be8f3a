import type { FormatSpec } from '../formats';
import type { GameDate, Pokemon, ReadPokemonOptions } from '../pokemon';

/** How to convert. */
export interface ConvertOptions extends ReadPokemonOptions {
  /** Permits what no game does: going to an older or a side format, or transferring an egg or a Shadow Pokémon. */
  readonly allowLoss?: boolean | undefined;
  /** The day of the transfer, which Pal Park and Poké Transfer record as the day met. */
  readonly today?: GameDate | undefined;
  /** Who receives it in Gen 6 or later. By default it keeps its handler, or gets one named after its trainer. */
  readonly handler?: { readonly name: string; readonly gender?: number | undefined } | undefined;
}

/** Something that a conversion could not carry over. */
export interface Loss {
  /** A key of `Pokemon`, a part of one such as `evs.atk`, or words for stored data that `Pokemon` leaves out. */
  readonly field: string;
  /** The old value, or the entries that a list lost. Empty where there is no simple value to give. */
  readonly values: readonly (number | string)[];
}

/** A Pokémon on its way from one format to another. */
export interface Draft {
  readonly from: FormatSpec;
  readonly to: FormatSpec;
  readonly options: ConvertOptions;
  /** Changed in place by each rule. */
  readonly pokemon: Pokemon;
  readonly dropped: Loss[];
}

/** Notes that a field, or some of its values, did not make the journey. */
export function noteLoss({ dropped }: Draft, field: string, lost?: unknown): void {
  const values = [lost].flat().filter((value) => typeof value === 'number' || typeof value === 'string');
  dropped.push({ field, values });
}

/** Gives a field a new value, and notes the old one as lost if it differs. */
export function replace<Key extends keyof Pokemon>(draft: Draft, key: Key, value: Pokemon[Key]): void {
  if (draft.pokemon[key] === value) return;
  noteLoss(draft, key, draft.pokemon[key]);
  draft.pokemon[key] = value;
}

/** Takes away some moves and closes the gaps, any old ones included. */
export function forgetMoves(draft: Draft, isForgotten: (move: number) => boolean): void {
  const { pokemon } = draft;
  const lost = pokemon.moves.filter((move) => move !== 0 && isForgotten(move));
  if (lost.length > 0) noteLoss(draft, 'moves', lost);
  const kept = [...pokemon.moves.keys()].filter((index) => pokemon.moves[index] && !isForgotten(pokemon.moves[index]));
  for (const key of ['moves', 'pp', 'ppUps'] as const) pokemon[key] = kept.map((index) => pokemon[key][index]);
}
