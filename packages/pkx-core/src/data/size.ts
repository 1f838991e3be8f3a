import SIZES from './sizes.generated.json';

/** A form's average height in centimetres and weight in hectograms; undefined outside Let's Go and Legends: Arceus. */
export function speciesSize(species: number, form: number): { height: number; weight: number } | undefined {
  const bySpecies: Record<number, Record<number, number[] | undefined> | undefined> = SIZES;
  const size = bySpecies[species]?.[form] ?? bySpecies[species]?.[0];
  return size && { height: size[0], weight: size[1] };
}
