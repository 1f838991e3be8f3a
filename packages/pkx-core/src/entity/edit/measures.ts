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

/** Stores the height and weight that follow from the species and the scalars, in the formats that have them. */
export function storeMeasures({ spec, view }: OpenRecord, { species, form, height, weight }: Pokemon): void {
  const { measures, scale } = spec.layout;
  const usual = speciesSize(species, form);
  if (!measures || !usual || height === null || weight === null) return;
  const isLetsGo = spec.id === 'pb7';
  const tall = ratio(height, isLetsGo ? LETS_GO_HEIGHT_RANGE : USUAL_RANGE);
  const heavy = ratio(weight, USUAL_RANGE);
  const stored = isLetsGo ? tall * fround(heavy * usual.weight) : fround(tall * heavy) * usual.weight;
  view.setFloat32(measures.height, tall * usual.height, true);
  view.setFloat32(measures.weight, stored, true);
  if (scale) storeSlot(view, scale, height);
}
