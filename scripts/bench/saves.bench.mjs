// Opening a save and reading every box, against keysavcore; and what a thousand edits cost.

import { editSave, openSave, readSave } from '../../packages/pkx-core/dist/index.js';
import { installPeer, measure, printRatio, readCorpus } from './harness.mjs';

const usum = readCorpus('pokemon/saves/usum-ultra-sun.main.gz');
const swsh = readCorpus('pokemon/saves/swsh-shield-v1.3.main.gz');
const keysavcore = installPeer('keysavcore', '0.23.0-alpha.0')('keysavcore');

async function theirBoxes() {
  const reader = await keysavcore.loadSav(usum);
  return reader.getAllPkx();
}

const [ours, theirs] = [readSave(usum).boxes.length, (await theirBoxes()).length];
console.log(`  Ultra Sun: we read ${ours} Pokémon, keysavcore ${theirs}`);

const reading = await measure(
  {
    keysavcore: theirBoxes,
    usum: () => readSave(usum).boxes,
    swsh: () => readSave(swsh).boxes,
    usumChecked: () => readSave(usum).findings,
    swshChecked: () => readSave(swsh).findings,
  },
  200,
);
// keysavcore checks each Pokémon but none of the save's seals, so the rows with targets leave them out too.
printRatio('Ultra Sun, every box: keysavcore / readSave', reading.keysavcore, reading.usum, { atLeast: 5 });
printRatio('readSave: Shield / Ultra Sun', reading.swsh, reading.usum, { atMost: 3 });
printRatio('keysavcore, which checks no seal / readSave with findings', reading.keysavcore, reading.usumChecked);
printRatio('readSave with findings: Shield / Ultra Sun', reading.swshChecked, reading.usumChecked);

const pokemon = openSave(usum).getBoxSlot(0, 0);
const editTimes = (count, edit) => () =>
  editSave(usum, (draft) => {
    for (let index = 0; index < count; index++) edit(draft, index);
  });
const pay = (draft, index) => draft.setTrainer({ money: index });
const store = (draft, index) => draft.setBoxSlot(index % 32, index % 30, pokemon);

const editing = await measure({ one: editTimes(1, pay), pay: editTimes(1000, pay), store: editTimes(1000, store) });
printRatio('one editSave: 1,000 trainer edits / 1', editing.pay, editing.one);
printRatio('one editSave: 1,000 injections / 1 trainer edit', editing.store, editing.one);
