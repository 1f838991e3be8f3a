// Usage: pkx run sort-boxes.mjs SAVE
// Packs the boxes in Pokédex order, the highest level first within a species.

/** Every box slot, with its Pokémon if it has one. */
function readBoxes(save, pkx) {
  const { slots, slotsPerBox } = save.limits;
  return Array.from({ length: slots }, (_, index) => {
    const place = { box: Math.floor(index / slotsPerBox), slot: index % slotsPerBox };
    const bytes = save.getBoxSlot(place.box, place.slot);
    return { place, pokemon: bytes && pkx.readPokemon(bytes, { format: save.format }) };
  });
}

export default function sortBoxes(save, { pkx }) {
  const slots = readBoxes(save, pkx);
  const sorted = slots
    .flatMap(({ pokemon }) => pokemon ?? [])
    .sort((a, b) => a.species - b.species || a.form - b.form || b.level - a.level);

  for (const [index, pokemon] of sorted.entries()) {
    const from = slots.find((slot) => slot.pokemon === pokemon);
    const to = slots[index];
    if (from === to) continue;
    // Moving swaps the two slots, and keeps what the save records about each Pokémon elsewhere.
    save.movePokemon(from.place, to.place);
    [from.pokemon, to.pokemon] = [to.pokemon, from.pokemon];
  }
  console.log(`Sorted ${sorted.length} Pokémon`);
}
