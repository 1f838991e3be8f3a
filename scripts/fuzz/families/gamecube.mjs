// GameCube cards, under good and bad checksums, and single saves with their pictures.

import assert from 'node:assert/strict';
import * as gc from '@gcn/memcard';
import { seal } from '../../../packages/gcn-memcard/src/card/checksum';
import { BLOCK_TABLE, DIRECTORY } from '../../../packages/gcn-memcard/src/card/copies';
import { blockOf, HEADER_AREA } from '../../../packages/gcn-memcard/src/card/header';
import { attempt, chosen, errorsIn, nowAndThenResized, patchedFile, TIME, utf8 } from '../kit.mjs';

export const sources = /^gcn-memcard\//;

const FORMATS = ['gci', 'gcs', 'sav'];
const SYSTEM_AREAS = [HEADER_AREA, DIRECTORY, DIRECTORY, BLOCK_TABLE, BLOCK_TABLE];

/** The header's fields, then in each copy of the directory its entries and counter, and of the table its start. */
const CARD_WINDOWS = [
  [0, 0x28],
  ...DIRECTORY.blocks.flatMap((block) => [
    [block * gc.BLOCK_SIZE, 0x140],
    [block * gc.BLOCK_SIZE + DIRECTORY.counter.offset, 2],
  ]),
  ...BLOCK_TABLE.blocks.map((block) => [block * gc.BLOCK_SIZE, 0x88]),
];

function makeSave(name, blocks) {
  const data = new Uint8Array(blocks * gc.BLOCK_SIZE).map((_, at) => at % 251);
  data.set(utf8(`${name}\0`));
  const pictures = { bannerFlags: 1, iconFormats: 0b11_01_10, iconDelays: 0b01_11_10, imageOffset: 0x40 };
  const fields = { encoding: 'windows-1252', modified: TIME, permissions: 4, copyCount: 0, commentOffset: 0 };
  return { gameCode: 'GSKE', makerCode: '01', name, ...fields, ...pictures, data };
}

const [NEW_SAVE, BOUND_SAVE] = [makeSave('new', 1), makeSave('f_zero.dat', 4)];

function filledCard(encoding) {
  const saves = [makeSave('gone', 1), makeSave('pictures', 2), BOUND_SAVE];
  const card = gc.addSaves(gc.formatCard({ blocks: 59, encoding, time: TIME }), saves);
  return gc.addSaves(gc.removeSaves(card, [gc.saveId(saves[0])]), [makeSave('split', 3)]);
}

function trySave(save, choice) {
  gc.summarizeSave(save);
  gc.saveFileName(save);
  attempt(() => gc.readBanner(save));
  attempt(() => gc.readIcon(save));
  const written = attempt(() => gc.writeSave(save, chosen(choice, FORMATS)));
  if (written) assert.deepEqual(gc.readSave(written).data, save.data);
}

/** An edit that is allowed must leave a sound card, with every other save as it was. */
function tryEdit(image, edit) {
  const edited = attempt(edit);
  if (!edited) return;
  assert.deepEqual(errorsIn(gc.checkCard(edited)), []);
  const others = (card) => gc.readCard(card).saves.filter(({ name }) => !['new', 'split'].includes(name));
  assert.deepEqual(others(edited), others(image));
}

function tryRepair(image) {
  const repaired = attempt(() => gc.repairCard(image));
  if (repaired) assert.deepEqual(errorsIn(gc.checkCard(repaired.bytes)), []);
}

const SPLIT = makeSave('split', 3);
const CARD_USES = [
  tryRepair,
  (image) => tryEdit(image, () => gc.addSaves(image, [NEW_SAVE])),
  (image) => tryEdit(image, () => gc.addSaves(image, [SPLIT], { replace: true })),
  (image) => tryEdit(image, () => gc.removeSaves(image, [gc.saveId(SPLIT)])),
  (image) => tryEdit(image, () => gc.replaceSaveData(image, gc.saveId(SPLIT), SPLIT.data)),
  (image) => attempt(() => gc.convertCard(image, { blocks: 123 })),
  (image) => attempt(() => gc.rebindSave(BOUND_SAVE, image)),
];

function tryCard(whole, choice) {
  const image = nowAndThenResized(whole, choice);
  gc.detectCard(image);
  gc.checkCard(image);
  attempt(() => gc.listCard(image));
  chosen(choice, CARD_USES)(image);
  const saves = attempt(() => gc.readSaves(image))?.saves ?? [];
  if (saves.length > 0) trySave(chosen(choice >> 3, saves), choice);
  return saves.length > 0;
}

function tryResealedCard(image, choice) {
  for (const [block, area] of SYSTEM_AREAS.entries()) seal(blockOf(image, block), area);
  return tryCard(image, choice);
}

function singleSeed(format, card) {
  const file = gc.writeSave(makeSave('single', 2), format);
  const headerSize = file.length % gc.BLOCK_SIZE;
  const windows = [
    [0, headerSize],
    [headerSize - 0x40, 0x80],
  ];
  return patchedFile(`a ${format}`, file, windows, (whole, choice) => {
    const bytes = nowAndThenResized(whole, choice);
    attempt(() => gc.readSaves(bytes));
    const save = attempt(() => gc.readSave(bytes));
    if (!save) return false;
    trySave(save, choice);
    attempt(() => gc.replaceSaveData(bytes, gc.saveId(save), save.data));
    const added = attempt(() => gc.addSaves(card, [save]));
    if (added) assert.deepEqual(errorsIn(gc.checkCard(added)), []);
    return true;
  });
}

export function seeds() {
  const [western, japanese] = ['windows-1252', 'shift-jis'].map(filledCard);
  return [
    patchedFile('a resealed card', western, CARD_WINDOWS, tryResealedCard),
    patchedFile('a resealed Japanese card', japanese, CARD_WINDOWS, tryResealedCard),
    patchedFile('a card with stale checksums', western, CARD_WINDOWS, tryCard),
    ...FORMATS.map((format) => singleSeed(format, western)),
  ];
}
