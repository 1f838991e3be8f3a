// Usage: pkx run living-dex.mjs SAVE
// Fills free box slots with one of each species that the game has and the boxes lack.

function speciesInBoxes(save, pkx) {
  const found = new Set();
  for (let box = 0; box < save.limits.boxes; box++) {
    for (let slot = 0; slot < save.limits.slotsPerBox; slot++) {
      const bytes = save.getBoxSlot(box, slot);
      if (bytes) found.add(pkx.readPokemon(bytes, { format: save.format }).species);
    }
  }
  return found;
}

export default function livingDex(save, { pkx, names }) {
  const { name = 'PKX', tid = 0, sid = 0, gender, language, version } = save.getTrainer();
  const trainer = { name, tid, sid, gender, language, game: version };
  const owned = speciesInBoxes(save, pkx);

  let added = 0;
  for (let species = 1; species <= save.limits.species; species++) {
    if (owned.has(species) || save.limits.forms(species) === 0) continue;
    if (!save.findFreeSlot()) {
      console.log(`The boxes are full; ${names.species.name(species)} and those after it were left out`);
      break;
    }
    save.addPokemon(pkx.createPokemon(save.format, species, trainer, { seed: species }), { format: save.format });
    added++;
  }
  console.log(`Added ${added} Pokémon`);
}
