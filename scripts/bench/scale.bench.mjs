// Time and memory of the built commands on ten times the usual input, for each family of formats. Start-up counts
// in both, so linear growth stays under 10. Where a format has one size, there are ten times as many files.

import { randomBytes } from 'node:crypto';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as gamecube from '../../packages/gcn-memcard/dist/index.js';
import { createBank, createPokemon, editBank } from '../../packages/pkx-core/dist/index.js';
import { FILE_MODE, FOLDER_MODE, writeSave } from '../../packages/ps2-filetypes/dist/index.js';
import { addSaves, formatCard } from '../../packages/ps2-memcard/dist/index.js';
import { ROOT } from '../workspace.mjs';
import { commandOf, measure, node, peakMegabytes, printRatio, readCorpus, scratch } from './harness.mjs';

const TIME = { year: 2004, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
const EXAMPLE = join(ROOT, 'fixtures/example');
const LINEAR = { atMost: 10 };
const ROUNDS = 5;

// Each scratch folder waits for the exit, and there are many.
process.setMaxListeners(0);

const [psuPack, pkx, gcCard] = ['psu-pack', 'pkx-cli', 'gcn-cli'].map(commandOf);
const listOf = (length, make) => Array.from({ length }, (_, index) => make(index));
const output = (name) => ['-o', join(scratch(), name)];

function stored(name, contents) {
  const path = join(scratch(), name);
  writeFileSync(path, contents);
  return path;
}

/** A save of files of 50 KB. */
function ps2Save(name, files) {
  const times = { created: TIME, modified: TIME };
  const file = (index) => ({ name: `file${index}`, mode: FILE_MODE, ...times, data: randomBytes(50_000) });
  return { name, mode: FOLDER_MODE, ...times, files: listOf(files, file) };
}

function ps2Card(saves) {
  const card = formatCard({ megabytes: saves > 24 ? 64 : 8, time: TIME });
  return addSaves(
    card,
    listOf(saves, (index) => ps2Save(`SAVE${index}`, 5)),
  );
}

/** A project whose psu.toml lists each of its files. */
function project(files) {
  const folder = scratch();
  cpSync(EXAMPLE, folder, { recursive: true });
  const names = listOf(files, (index) => `file${index}`);
  for (const name of names) writeFileSync(join(folder, name), name);
  writeFileSync(join(folder, 'psu.toml'), `[config]\nname = "BENCH"\ninclude = ${JSON.stringify(names)}\n`);
  return folder;
}

/** A strip of triangles. */
function objModel(triangles) {
  const vertices = listOf(triangles + 2, (index) => `v ${index / triangles} ${index % 2} 0\n`);
  return vertices.join('') + listOf(triangles, (index) => `f ${index + 1} ${index + 2} ${index + 3}\n`).join('');
}

function texture() {
  const path = join(scratch(), 'texture.png');
  node([psuPack, 'icon', 'export', join(EXAMPLE, 'icon.icn'), '-o', path])();
  return path;
}

function gameCubeCard(saves) {
  const save = gamecube.readSave(readCorpus('gamecube/fzero-gx-usa.gci'));
  const data = new Uint8Array(16 * gamecube.BLOCK_SIZE);
  const card = gamecube.formatCard({ blocks: saves > 12 ? 2043 : 251, time: TIME });
  return gamecube.addSaves(
    card,
    listOf(saves, (index) => ({ ...save, name: `save${index}`, data })),
  );
}

function fullBank(boxCount) {
  const pokemon = createPokemon('pk7', 25, { name: 'Red', tid: 1, sid: 2 });
  return editBank(createBank({ boxCount }), (draft) => {
    for (let at = 0; at < boxCount * 30; at++)
      draft.setBoxSlot(Math.floor(at / 30), at % 30, pokemon, { format: 'pk7' });
  });
}

function pokemonSaves(count) {
  const save = readCorpus('pokemon/saves/usum-ultra-sun.main.gz');
  return listOf(count, () => stored('main', save));
}

/** Encrypted backups, then the option that finds their key. */
function backups(count) {
  const [first, second] = [1, 2].map((step) => stored('main', readCorpus(`keystream/usum/break${step}.sav.gz`)));
  const keys = ['--keys', scratch()];
  node([pkx, 'key', 'break', first, second, ...keys])();
  return [...listOf(count, () => second), ...keys];
}

const convert = (format) => (files) => {
  const archive = stored(`save.${format}`, writeSave(ps2Save('BENCH', files), format));
  return [psuPack, 'convert', archive, ...output('save.psu'), '--force'];
};

/** What is measured, its usual size, and the command for a size. */
const CASES = [
  ['convert a MAX, files of 50 KB', 20, convert('max')],
  ['convert a CBS, files of 50 KB', 20, convert('cbs')],
  ['pack a project, listed files', 100, (files) => [psuPack, project(files), ...output('save.psu')]],
  [
    'make an icon, triangles',
    600,
    (size) => [
      psuPack,
      'icon',
      'create',
      texture(),
      '--model',
      stored('a.obj', objModel(size)),
      ...output('a.icn'),
      '-f',
    ],
  ],
  ['check a PS2 card, saves', 24, (saves) => [psuPack, 'card', 'check', stored('card.ps2', ps2Card(saves))]],
  ['check a GameCube card, saves', 12, (saves) => [gcCard, 'check', stored('card.raw', gameCubeCard(saves))]],
  ['list a full bank, boxes', 50, (boxes) => [pkx, 'show', stored('bank.bnk', fullBank(boxes)), '--csv']],
  ['list Pokémon saves', 1, (count) => [pkx, 'show', ...pokemonSaves(count), '--csv']],
  ['list encrypted backups', 1, (count) => [pkx, 'show', ...backups(count), '--csv']],
];

for (const [label, size, commandFor] of CASES) {
  const [usual, large] = [size, size * 10].map(commandFor);
  const times = await measure({ usual: node(usual), large: node(large) }, ROUNDS);
  const name = `${label}: ${size * 10} / ${size}`;
  printRatio(`${name}, time`, times.large, times.usual, LINEAR);
  printRatio(`${name}, memory`, peakMegabytes(large), peakMegabytes(usual), { ...LINEAR, unit: 'MB' });
}
