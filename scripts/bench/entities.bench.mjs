// Decrypting, verifying and reading the Pokémon in an Ultra Sun save, against two npm libraries; and the size of a
// browser bundle that only reads Pokémon.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'tsup';
import { decryptPokemon, detectPokemon, readPokemon } from '../../packages/pkx-core/dist/index.js';
import { ROOT, run } from '../workspace.mjs';
import { installPeer, measure, printRatio, readCorpus, scratch } from './harness.mjs';

const BOXES = { offset: 0x5200, slots: 960, size: 232 };
const PASSES = 10;

/** pokemon-files asks for a version of its species data that npm does not have, so it gets the nearest older one. */
function installPokemonFiles() {
  const folder = join(tmpdir(), 'savekit-peer-pokemon-files-0.4.6');
  if (!existsSync(join(folder, 'node_modules', 'pokemon-files'))) {
    mkdirSync(folder, { recursive: true });
    const manifest = { dependencies: { 'pokemon-files': '0.4.6' }, overrides: { 'pokemon-species-data': '0.4.2' } };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    run('npm', ['install', '--ignore-scripts', '--silent'], { cwd: folder });
  }
  return createRequire(join(folder, 'index.js'))('pokemon-files');
}

function storedPokemon() {
  const save = readCorpus('pokemon/saves/usum-ultra-sun.main.gz');
  const startOf = (slot) => BOXES.offset + slot * BOXES.size;
  const slots = Array.from({ length: BOXES.slots }, (_, slot) => save.slice(startOf(slot), startOf(slot + 1)));
  return slots.filter((bytes) => detectPokemon(bytes));
}

/** Bundles a few lines of JavaScript for a browser, and gives the file. */
async function bundle(source) {
  const outDir = scratch();
  const entry = join(outDir, 'entry.js');
  writeFileSync(entry, source);
  await build({
    entry: { bundle: entry },
    outDir,
    format: 'esm',
    platform: 'browser',
    minify: true,
    noExternal: [/.*/],
    outExtension: () => ({ js: '.mjs' }),
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    config: false,
    silent: true,
  });
  return join(outDir, 'bundle.mjs');
}

const exportAll = (path) => `export * from ${JSON.stringify(join(ROOT, 'packages/pkx-core', path))};`;

// Decrypting into memory that the caller keeps is not public, so it is built from the source.
const internals = await bundle(
  ['cipher', 'formats', 'slot'].map((name) => exportAll(`src/entity/${name}.ts`)).join(''),
);
const { decryptInto, FORMATS, isSealed, readSlot, recordBuffer } = await import(pathToFileURL(internals));

const records = storedPokemon();
const { PK7 } = installPokemonFiles();
const { PkBase } = installPeer('keysavcore', '0.23.0-alpha.0')('keysavcore');
const KNOWN = { format: 'pk7' };

function readWithKeysavcore(bytes) {
  const plain = PkBase.decrypt(bytes);
  // Its verdict is not used, because it also rejects the species that Ultra Sun added.
  PkBase.verifyChk(plain);
  return PkBase.makePkm(plain, 7, 0, 0, false);
}

const buffer = recordBuffer();

/** What a C++ library is timed on: decrypting into memory that it has, verifying, and calling a few getters. */
function readCommonFields(bytes) {
  const { layout } = FORMATS.pk7;
  const { view } = buffer;
  decryptInto(FORMATS.pk7, bytes, 0, bytes.length, buffer);
  if (!isSealed(FORMATS.pk7, view)) throw new Error('a checksum is wrong');
  return {
    species: readSlot(view, layout.species),
    heldItem: readSlot(view, layout.heldItem),
    tid: readSlot(view, layout.tid),
    pid: readSlot(view, layout.pid),
    exp: readSlot(view, layout.exp),
    nature: readSlot(view, layout.nature),
    moves: layout.moves.map((slot) => readSlot(view, slot)),
  };
}

const SPECIES = FORMATS.pk7.layout.species.word;
const speciesIn = (plain) => plain[SPECIES] | (plain[SPECIES + 1] << 8);

// Each gives the species, so that the readers can be checked against each other. pokemon-files verifies nothing.
const readers = {
  detected: (bytes) => readPokemon(bytes).species,
  known: (bytes) => readPokemon(bytes, KNOWN).species,
  decrypted: (bytes) => speciesIn(decryptPokemon(bytes, KNOWN)),
  common: (bytes) => readCommonFields(bytes).species,
  pokemonFiles: (bytes) => new PK7(bytes.buffer.slice(0), true).dexNum,
  keysavcore: (bytes) => readWithKeysavcore(bytes).species,
};

const expectedSum = records.reduce((sum, bytes) => sum + readers.known(bytes), 0) * PASSES;
const taskFor = (name) => () => {
  const read = readers[name];
  let sum = 0;
  for (let pass = 0; pass < PASSES; pass++) {
    for (const bytes of records) sum += read(bytes);
  }
  if (sum !== expectedSum) throw new Error(`${name} read other species`);
};

const times = await measure(Object.fromEntries(Object.keys(readers).map((name) => [name, taskFor(name)])), 20);
printRatio('decrypt, verify, read all: pokemon-files / Savekit', times.pokemonFiles, times.detected, { atLeast: 5 });
printRatio('decrypt, verify, read all: keysavcore / Savekit', times.keysavcore, times.detected, { atLeast: 5 });

function printRate(label, milliseconds, aim = '') {
  const rate = Math.round((records.length * PASSES) / milliseconds) * 1000;
  console.log(`  ${label.padEnd(64)} ${rate.toLocaleString('en')} a second  ${aim}`);
}
printRate(`all fields of ${records.length} Pokémon, detecting the format`, times.detected);
printRate('all fields, with the format given', times.known);
printRate('decryptPokemon: cipher and checksum, into a new array', times.decrypted);
printRate('cipher, checksum and common fields (internal, not a public API)', times.common, 'aim 1,000,000');

const library = JSON.stringify(join(ROOT, 'packages/pkx-core/dist/index.js'));
const reader = readFileSync(await bundle(`export { readPokemon } from ${library};`));
printRatio('a browser bundle of readPokemon, gzipped / 40 KB', gzipSync(reader).length / 1000, 40, {
  atMost: 1,
  unit: 'KB',
});
