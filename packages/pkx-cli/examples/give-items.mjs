// Usage: pkx run give-items.mjs SAVE ITEM COUNT [ITEM COUNT]...
// Adds items to the bag, each in the pouch that it belongs in.

export default function giveItems(save, { args, pkx, names }) {
  if (args.length === 0 || args.length % 2 !== 0) throw new Error('give pairs of an item and a count: "Rare Candy" 50');
  const items = names.items(pkx.groupOfFormat(save.format));

  for (let index = 0; index < args.length; index += 2) {
    const id = items.find(args[index]);
    // Throwing leaves the save as it was, even after earlier changes to the draft.
    if (id === undefined) throw new Error(`there is no item called "${args[index]}"`);
    const added = save.addItem(id, Number(args[index + 1]));
    console.log(`Added ${added} ${items.name(id)}`);
  }
}
