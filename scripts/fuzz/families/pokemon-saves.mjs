// Each game's save changed as a file, changed in its plain blocks and sealed again, and given a changed Pokémon.

import assert from 'node:assert/strict';
import * as pkx from '@pkx/core';
import { concatBytes } from '@savekit/bytes';
import { sealChecksum } from '../../../packages/pkx-core/src/entity/cipher';
import { itemCard } from '../../../packages/pkx-core/src/gift/cards.testing';
import { identifySave } from '../../../packages/pkx-core/src/save/detect';
import { filledSave, stranger } from '../../../packages/pkx-core/src/save/filled.testing';
import { blankGameCubeSave, SCHEMES } from '../../../packages/pkx-core/src/save/gamecube/samples.testing';
import { GAMES } from '../../../packages/pkx-core/src/save/games';
import { readerOf } from '../../../packages/pkx-core/src/save/reader';
import { openSession } from '../../../packages/pkx-core/src/save/session';
import { attempt, chosen, nowAndThenResized, utf8, wholeFile } from '../kit.mjs';

export const sources = /^pkx-core\/src\/(save|bag|pokedex|gift\/album)\//;

const TODAY = { year: 2020, month: 2, day: 29 };
const POTION = 17;
const CARD_FORMATS = { pk4: 'pcd', pk5: 'pgf', pk6: 'wc6', pk7: 'wc7', pb7: 'wb7', pk8: 'wc8' };

const READS = [
  (save) => save.getTrainer(),
  (save) => save.getOriginalTrainer(),
  (save) => save.getPartySlot(0),
  (save) => save.getBoxSlot(0, 0),
  (save) => save.findFreeSlot(),
  (save) => save.getBoxName(0),
  (save) => save.getBag(),
  (save) => save.getPokedex(),
  (save) => save.getGifts(),
  (save) => save.findFreeGiftSlot(),
];

function addGift(draft) {
  const format = CARD_FORMATS[draft.format] ?? 'wc8';
  return draft.addGift(itemCard(format), { fileName: `gift.${format}` });
}

const FILLING_EDITS = [
  (draft) => draft.addPokemon(stranger(draft.format)),
  (draft) => draft.setPartySlot(draft.getPartyCount(), stranger(draft.format, 133)),
  (draft) => draft.addItem(POTION, 5),
  addGift,
];

const EDITS = [
  ...FILLING_EDITS,
  (draft) => draft.setTrainer({ name: 'Sam', money: 1 }),
  (draft) => draft.setBoxName(0, 'Box'),
  (draft) => draft.editBoxSlot(0, 0, { level: 60 }),
  (draft) => draft.editPartySlot(0, { level: 60 }),
  (draft) => draft.movePokemon({ party: 0 }, { box: 0, slot: 9 }),
  (draft) => draft.movePokemon({ box: 0, slot: 0 }, { party: 1 }),
  (draft) => draft.clearPartySlot(1),
  (draft) => draft.clearBoxSlot(0, 1),
  (draft) => draft.setItemCount(POTION, 0),
];

function applyEach(operations, save) {
  for (const operation of operations) attempt(() => operation(save));
}

/** Whatever we write must still be a save of the same game. */
function tryWriting(bytes, write) {
  const written = attempt(write);
  if (written) assert.equal(pkx.detectSave(written), pkx.detectSave(bytes));
}

const edit = (bytes, edits) => pkx.editSave(bytes, (draft) => applyEach(edits, draft), { force: true, today: TODAY });

const USES = [
  (bytes) => attempt(() => pkx.readSave(bytes)),
  (bytes) => pkx.checkSave(bytes),
  (bytes) => pkx.detectFile(bytes) ?? pkx.explainUnknownFile(bytes),
  (bytes) => tryWriting(bytes, () => edit(bytes, EDITS)),
  (bytes) => tryWriting(bytes, () => edit(bytes, EDITS.toReversed())),
  (bytes, choice) =>
    attempt(() => pkx.repairSave(bytes, { keep: chosen(choice >> 4, [undefined, 'latest', 'backup']) }).bytes),
];

function trySave(bytes, choice) {
  chosen(choice, USES)(bytes, choice);
  const save = attempt(() => pkx.openSave(bytes));
  if (save) applyEach(READS, save);
  return save;
}

/** The ids of the blocks that reading a save asks for. */
function blocksRead(file) {
  const session = openSession(file);
  const { findBlock } = session.container;
  const ids = new Set();
  session.container.findBlock = (id) => {
    const block = findBlock(id);
    if (block) ids.add(id);
    return block;
  };
  applyEach(READS, readerOf(session));
  return [...ids];
}

function resealedSeed(game, file) {
  const ids = blocksRead(file);
  const { container: original } = identifySave(file);
  const parts = ids.map((id) => original.findBlock(id).slice());
  const run = (changed, choice) => {
    const { container } = identifySave(file);
    for (const [index, id] of ids.entries()) {
      if (changed[index] !== parts[index]) container.findBlock(id).set(changed[index]);
    }
    const sealed = attempt(() => container.seal(true));
    return sealed && trySave(sealed, choice);
  };
  return { name: `the blocks of ${game}`, kind: 'fixed', parts, run };
}

/** A changed Pokémon that is put into a sound save, and so into its Pokédex. */
function incomingSeed(game, file) {
  const { format } = pkx.openSave(file);
  return wholeFile(`a Pokémon for ${game}`, 'fixed', stranger(format), (changed) => {
    const pokemon = changed.slice();
    sealChecksum(format, pokemon);
    const { draft } = pkx.beginSaveEdit(file, { today: TODAY });
    const place = attempt(() => draft.addPokemon(pokemon, { format }));
    if (place) pkx.readPokemon(draft.getBoxSlot(place.box, place.slot), { format });
    attempt(() => draft.setPartySlot(0, pokemon, { format }));
    attempt(() => draft.getPokedex());
    return place;
  });
}

function fileSeed(name, file) {
  return wholeFile(name, 'fixed', file, (bytes, choice) => trySave(nowAndThenResized(bytes, choice), choice));
}

function wrappedSeed() {
  const [header, footer] = [new Uint8Array(0x1f4), new Uint8Array(0x7a)];
  header.set(utf8('ARDS'));
  footer.set(utf8('|-DESMUME SAVE-|'), footer.length - 16);
  const save = filledSave('dp');
  const run = ([before, after], choice) => trySave(concatBytes([before, save, after]), choice);
  return { name: 'the wrapping of a save', kind: 'binary', parts: [header, footer], run };
}

export function seeds() {
  const games = new Set(GAMES.map(({ game }) => game));
  const ofGames = [...games].flatMap((game) => {
    const file = edit(game in SCHEMES ? blankGameCubeSave(game) : filledSave(game), FILLING_EDITS);
    return [fileSeed(`the file of ${game}`, file), resealedSeed(game, file), incomingSeed(game, file)];
  });
  return [...ofGames, wrappedSeed()];
}
