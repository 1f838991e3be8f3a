// Gen 3 numbers its species and items in orders of its own.

const LAST_JOHTO_SPECIES = 251;
/** The numbers between are unused. */
const FIRST_HOENN_INDEX = 277;

/** The national number of each Hoenn species, in the games' order. */
const HOENN_SPECIES = [
  252, 253, 254, 255, 256, 257, 258, 259, 260, 261, 262, 263, 264, 265, 266, 267, 268, 269, 270, 271, 272, 273, 274,
  275, 290, 291, 292, 276, 277, 285, 286, 327, 278, 279, 283, 284, 320, 321, 300, 301, 352, 343, 344, 299, 324, 302,
  339, 340, 370, 341, 342, 349, 350, 318, 319, 328, 329, 330, 296, 297, 309, 310, 322, 323, 363, 364, 365, 331, 332,
  361, 362, 337, 338, 298, 325, 326, 311, 312, 303, 307, 308, 333, 334, 360, 355, 356, 315, 287, 288, 289, 316, 317,
  357, 293, 294, 295, 366, 367, 368, 359, 353, 354, 336, 335, 369, 304, 305, 306, 351, 313, 314, 345, 346, 347, 348,
  280, 281, 282, 371, 372, 373, 374, 375, 376, 377, 378, 379, 382, 383, 384, 380, 381, 385, 386, 358,
];

/** The national number of the species that Gen 3 stores as `index`, or 0 if there is none. */
export function speciesFromGen3(index: number): number {
  return index <= LAST_JOHTO_SPECIES ? index : (HOENN_SPECIES[index - FIRST_HOENN_INDEX] ?? 0);
}

/** The number that Gen 3 stores for a species, or 0 if it is newer. */
export function speciesToGen3(species: number): number {
  if (species <= LAST_JOHTO_SPECIES) return species;
  const position = HOENN_SPECIES.indexOf(species);
  return position < 0 ? 0 : FIRST_HOENN_INDEX + position;
}

/** Runs of items that kept their order in Gen 4. Mail, key items and HMs do not carry over. */
const ITEM_RUNS = [
  { gen3: 1, later: 1, count: 12 }, // balls
  { gen3: 13, later: 17, count: 26 }, // medicine
  { gen3: 39, later: 65, count: 5 }, // flutes
  { gen3: 44, later: 43, count: 2 }, // Berry Juice, Sacred Ash
  { gen3: 46, later: 70, count: 6 }, // Shoal items, shards
  { gen3: 63, later: 45, count: 9 }, // vitamins
  { gen3: 73, later: 55, count: 7 }, // battle items
  { gen3: 80, later: 63, count: 2 }, // Poké Doll, Fluffy Tail
  { gen3: 83, later: 76, count: 4 }, // repels, Escape Rope
  { gen3: 93, later: 80, count: 6 }, // evolution stones
  { gen3: 103, later: 86, count: 2 }, // mushrooms
  { gen3: 106, later: 88, count: 6 }, // valuables
  { gen3: 133, later: 149, count: 35 }, // berries
  { gen3: 168, later: 201, count: 8 }, // rare berries
  { gen3: 179, later: 213, count: 47 }, // held items
  { gen3: 254, later: 260, count: 5 }, // scarves
  { gen3: 289, later: 328, count: 50 }, // TMs
];

function translateItem(item: number, from: 'gen3' | 'later', to: 'gen3' | 'later'): number {
  const run = ITEM_RUNS.find((candidate) => item >= candidate[from] && item < candidate[from] + candidate.count);
  return run ? run[to] + item - run[from] : 0;
}

/** The number from Gen 4 on of a Gen 3 item, or 0 if it does not carry over. */
export function itemFromGen3(item: number): number {
  return translateItem(item, 'gen3', 'later');
}

/** The Gen 3 number of a later item, or 0 if Gen 3 lacks it. */
export function itemToGen3(item: number): number {
  return translateItem(item, 'later', 'gen3');
}
