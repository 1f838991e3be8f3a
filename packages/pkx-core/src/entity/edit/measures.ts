// Let's Go and Legends: Arceus store a Pokémon's height and weight, worked out in 32-bit floats from its scalars.

import { speciesSize } from '../../data/size';
import type { Pokemon } from '../pokemon';
import type { OpenRecord } from '../record';
import { storeSlot } from '../slot';

const { fround } = Math;

/** The lowest share of the species' size, and how much a scalar of 255 adds. The odd digits are the games'. */
const USUAL_RANGE = [0.8, 0.40000004];
const LETS_GO_HEIGHT_RANGE = [0.6, 0.79999995];

function ratio(scalar: number, [lowest, spread]: readonly number[]): number {
  return fround(fround(fround(scalar / 255) * fround(spread)) + fround(lowest));
}

function measuresOf({
  format,
  species,
  form,
  height,
  weight,
}: Pokemon): { height: number; weight: number } | undefined {
  const usual = speciesSize(species, form);
  if (!usual || height === null || weight === null) return undefined;
  const isLetsGo = format === 'pb7';
  const tall = ratio(height, isLetsGo ? LETS_GO_HEIGHT_RANGE : USUAL_RANGE);
  const heavy = ratio(weight, USUAL_RANGE);
  return {
    height: tall * usual.height,
    weight: isLetsGo ? tall * fround(heavy * usual.weight) : fround(tall * heavy) * usual.weight,
  };
}

/**
 * Stores the height and weight, in the formats that have them. One that comes out as it would for `before` is left
 * alone, because HOME and save editors round the last digits otherwise.
 */
export function storeMeasures({ spec, view }: OpenRecord, pokemon: Pokemon, before?: Pokemon): void {
  const { measures, scale } = spec.layout;
  if (!measures) return;
  const wanted = measuresOf(pokemon);
  const old = before && measuresOf(before);
  for (const key of ['height', 'weight'] as const) {
    if (wanted && wanted[key] !== old?.[key]) view.setFloat32(measures[key], wanted[key], true);
  }
  if (scale && pokemon.height !== before?.height) storeSlot(view, scale, pokemon.height ?? 0);
}
