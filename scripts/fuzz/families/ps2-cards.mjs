// PS2 memory cards, with and without ECC, changed in the pages that are in use.

import assert from 'node:assert/strict';
import * as ps2 from '@ps2/memcard';
import { concatBytes, viewOf } from '@savekit/bytes';
import { makeFile, makeSave } from '../../../packages/ps2-memcard/src/cards.testing';
import { PAGE_SIZE, sealPage, wordsOf } from '../../../packages/ps2-memcard/src/flash/ecc';
import { CLUSTER_SIZE, SUPERBLOCK } from '../../../packages/ps2-memcard/src/flash/superblock';
import { attempt, chosen, errorsIn, nowAndThenResized, patchedFile, TIME, usedPages } from '../kit.mjs';
import { exampleSave } from '../ps2-samples.mjs';

export const sources = /^ps2-memcard\//;

const SPARE_SIZE = 16;
const FIRST_DATA_CLUSTER = 41;
const ENTRY_FIELDS_SIZE = 0x60;
/** The superblock, and the used starts of the indirect FAT and the FAT. */
const TABLES = [
  [0, SUPERBLOCK.size],
  [8 * CLUSTER_SIZE, 0x10],
  [9 * CLUSTER_SIZE, 0x100],
];
const CONVERSIONS = [{ ecc: true }, { ecc: false }, { megabytes: 8, ecc: false }];
const NEW_SAVE = makeSave('NEW', [1500]);

/** The start of an 8 MB card holds everything, so with this geometry it is a card of its own, and far quicker. */
const SMALL = { clusters: 128, dataClusters: 71, backupBlock: 15, markerBlock: 14 };

function filledCard() {
  const nested = { ...makeSave('NESTED', [0, 1024]), folders: [makeSave('INNER', [10])] };
  const saves = [makeSave('GONE', [2000]), exampleSave(), nested, makeSave('DELETED', [1100, 5])];
  return ps2.editCard(ps2.addSaves(ps2.formatCard({ ecc: false, time: TIME }), saves), (draft) => {
    draft.remove(['GONE']);
    draft.addSave(makeSave('SPLIT', [6000]));
    draft.addFile([], makeFile('loose', 3));
    draft.remove(['DELETED']);
  });
}

function shrunk(card) {
  const small = card.slice(0, SMALL.clusters * CLUSTER_SIZE);
  SUPERBLOCK.write(small, 0, SMALL);
  return small;
}

function withEcc(card) {
  const pages = Array.from({ length: card.length / PAGE_SIZE }, (_, page) => page);
  const spare = new Uint8Array(SPARE_SIZE);
  const image = concatBytes(pages.flatMap((page) => [card.subarray(page * PAGE_SIZE, (page + 1) * PAGE_SIZE), spare]));
  const words = wordsOf(image);
  for (const page of pages) sealPage(image, words, page);
  return image;
}

/** A card on which the console was cut off while it wrote the root folder's block. */
function interrupted(card) {
  const blockSize = 16 * PAGE_SIZE;
  const [copy, rootBlock] = [card.slice(), 5];
  copy.copyWithin(SMALL.backupBlock * blockSize, rootBlock * blockSize, (rootBlock + 1) * blockSize);
  viewOf(copy).setUint32(SMALL.markerBlock * blockSize, rootBlock, true);
  return copy;
}

const savesOn = (image) => ps2.readCard(image).saves;

/** An edit that is allowed must leave a sound card, with every other save as it was. */
function tryEdit(image, edit) {
  const edited = attempt(() => ps2.editCard(image, edit));
  if (!edited) return;
  assert.deepEqual(errorsIn(ps2.checkCard(edited)), []);
  const others = (card) => savesOn(card).filter(({ name }) => !['NEW', 'SPLIT'].includes(name));
  assert.deepEqual(others(edited), others(image));
}

function tryRepair(image) {
  const repaired = attempt(() => ps2.repairCard(image));
  if (repaired) assert.deepEqual(errorsIn(ps2.checkCard(repaired.bytes)), []);
}

function trySalvage(image) {
  attempt(() => ps2.readDeletedSaves(image));
  const card = attempt(() => ps2.openCard(image));
  for (const name of card?.names ?? []) attempt(() => card.readSave(name));
  attempt(() => card?.readFile(['NESTED', 'INNER', 'f0']));
}

const USES = [
  tryRepair,
  trySalvage,
  (image) => tryEdit(image, (draft) => draft.addSave(NEW_SAVE)),
  (image) => tryEdit(image, (draft) => draft.remove(['SPLIT'])),
  (image) => tryEdit(image, (draft) => draft.rename(['SPLIT'], 'NEW')),
  (image) => tryEdit(image, (draft) => draft.addFile(['SPLIT'], makeFile('f0', 3000), { replace: true })),
  (image, choice) => attempt(() => ps2.convertCard(image, chosen(choice >> 4, CONVERSIONS))),
];

function tryCard(whole, choice) {
  const image = nowAndThenResized(whole, choice);
  ps2.detectCard(image);
  ps2.checkCard(image);
  attempt(() => ps2.readCard(image));
  chosen(choice, USES)(image, choice);
  return attempt(() => ps2.listCard(image));
}

/** The windows that hold fields: the tables, and the start of each page that may be a directory entry. */
function fieldsOf(card) {
  const pages = usedPages(card, PAGE_SIZE).filter(([at]) => at >= FIRST_DATA_CLUSTER * CLUSTER_SIZE);
  return [...TABLES, ...pages.map(([at]) => [at, ENTRY_FIELDS_SIZE])];
}

export function seeds() {
  const whole = filledCard();
  const [small, cutOff] = [shrunk(whole), interrupted(shrunk(whole))];
  const sealed = withEcc(small);
  return [
    patchedFile('a small card', small, fieldsOf(small), tryCard),
    patchedFile('the superblock and FAT', small, TABLES, tryCard),
    patchedFile('a card with renewed ECC', small, fieldsOf(small), (card, choice) => tryCard(withEcc(card), choice)),
    patchedFile('a card with stale ECC', sealed, usedPages(sealed, PAGE_SIZE + SPARE_SIZE), tryCard),
    patchedFile('a card with an interrupted write', cutOff, fieldsOf(cutOff), tryCard),
    patchedFile('an 8 MB card', whole, fieldsOf(whole), tryCard),
  ];
}
