// Keys, encrypted 3DS saves and battle videos from the simulated console, and plain box dumps.

import * as pkx from '@pkx/core';
import { crc16Arc, viewOf } from '@savekit/bytes';
import { sealChecksum } from '../../../packages/pkx-core/src/entity/cipher';
import { encrypted } from '../../../packages/pkx-core/src/keystream/position/entity';
import { SimulatedConsole } from '../../../packages/pkx-core/src/keystream/simulator/console.testing';
import * as files from '../../../packages/pkx-core/src/keystream/simulator/files.testing';
import { blankOf } from '../../../packages/pkx-core/src/keystream/simulator/pokemon.testing';
import { attempt, chosen, nowAndThenResized, patchedFile } from '../kit.mjs';

export const sources = /^pkx-core\/src\/keystream\//;

const ENTITY_SIZE = 232;
const KEY_HEADER_SIZE = 0x10c;
const CARTRIDGE_CRC_AT = 0x3fe;
/** The stamp, and the flag that tells which save is the newer. */
const SAVE_HEADER = [
  [0, 0x20],
  [0x168, 4],
];

/** The windows of the positions that the procedure uses, and one more, in boxes that start at `at`. */
const positionsAt = (at) => [0, 30].map((first) => [at + first * ENTITY_SIZE, 7 * ENTITY_SIZE]);

/** Any key that we make must be one that we can store and read again. */
function tryKeeping(key) {
  if (key) pkx.summarizeKey(pkx.readKey(pkx.writeKey(key)));
}

function tryDump(bytes, key) {
  const dump = attempt(() => pkx.dumpBackup(bytes, key));
  tryKeeping(dump?.key);
  return dump;
}

function tryKey({ first, second, later, key: sound }) {
  const uses = [
    (key) => tryDump(later, key),
    (key) => tryKeeping(attempt(() => pkx.mergeKeys(key, sound))),
    (key) => tryKeeping(attempt(() => pkx.mergeKeys(sound, key))),
    (key) => tryKeeping(attempt(() => pkx.breakKey(first, second, key))?.key),
  ];
  return (whole, choice) => {
    const bytes = nowAndThenResized(whole, choice);
    pkx.detectKey(bytes);
    const key = attempt(() => pkx.readKey(bytes));
    if (!key) return false;
    pkx.keyFileName(key);
    tryKeeping(key);
    chosen(choice, uses)(key);
    return true;
  };
}

function tryBackup({ first, key }) {
  const uses = [
    (bytes) => tryDump(bytes, key),
    (bytes) => tryKeeping(attempt(() => pkx.breakKey(first, bytes))?.key),
    (bytes) => tryKeeping(attempt(() => pkx.breakKey(bytes, first, key))?.key),
  ];
  return (whole, choice) => {
    const bytes = nowAndThenResized(whole, choice);
    chosen(choice, uses)(bytes);
    return pkx.detectBackup(bytes);
  };
}

/** The two backups of the procedure, their key, and a later backup with one more Pokémon. */
function played(game, saves) {
  const device = new SimulatedConsole(game);
  const [first, second] = device.procedure(saves);
  const later = device.put(6).save().backup().bytes;
  return { device, first, second, later, key: pkx.breakKey(first, second).key };
}

function saveSeeds(name, play) {
  const { boxesAt, positions } = play.device.layout;
  const runs = [0, 1, 2].map((run) => KEY_HEADER_SIZE + run * positions * ENTITY_SIZE);
  const keyWindows = [[0, 0x24], [0x24, ENTITY_SIZE], ...runs.flatMap(positionsAt)];
  return [
    patchedFile(`the key of ${name}`, pkx.writeKey(play.key), keyWindows, tryKey(play)),
    patchedFile(`a backup of ${name}`, play.second, [...SAVE_HEADER, ...boxesAt.flatMap(positionsAt)], tryBackup(play)),
  ];
}

/** Changed Pokémon under good checksums and the keystream, in a position of which the key knows nothing yet. */
function learningSeed(name, { device, key }) {
  const [position, placed] = [40, device.newPokemon()];
  const backup = device.put(position, placed).save().save().backup().bytes;
  const withEntity = (changed) => {
    const [copy, entity] = [backup.slice(), changed.slice()];
    sealChecksum('pk6', entity);
    const [before, after] = [placed, entity].map((plain) => encrypted(plain));
    for (const boxes of device.layout.boxesAt) {
      for (let at = 0; at < ENTITY_SIZE; at++) copy[boxes + position * ENTITY_SIZE + at] ^= before[at] ^ after[at];
    }
    return copy;
  };
  const run = (entities) => entities.reduce((known, entity) => tryDump(withEntity(entity), known)?.key ?? known, key);
  const parts = [device.newPokemon(), blankOf(device.language), device.newPokemon(), device.newPokemon()];
  return { name: `the Pokémon in ${name}`, kind: 'fixed', parts, run };
}

function legacyKeySeed(play) {
  const key = files.asLegacyKey(pkx.writeKey(play.key), [0, 0, 0, 0]);
  const windows = [[0, 0x20], [0x80000, 4], ...[0x100, 0x40000].flatMap(positionsAt)];
  return patchedFile('a legacy key', key, windows, tryKey(play));
}

function cartridgeSeed(play) {
  const run = tryBackup({ ...play, first: files.onCartridge(play.first) });
  const mapAndJournal = [
    [8, 0x200],
    [0x400, 0x80],
  ];
  return patchedFile('a cartridge dump', files.onCartridge(play.second, [10, 11]), mapAndJournal, (dump, choice) => {
    viewOf(dump).setUint16(CARTRIDGE_CRC_AT, crc16Arc(dump.subarray(0, CARTRIDGE_CRC_AT), 0xffff), true);
    return run(dump, choice);
  });
}

function videoSeeds(generation) {
  const slot = files.videoSlot(generation);
  const [own, other, theirs] = [slot.member(), slot.member(), slot.member()];
  const [first, second] = [slot.record([own], [theirs]), slot.record([other, own], [other, theirs])];
  const play = { first, second, later: second, key: pkx.breakKey(first, second).key };
  const key = pkx.writeKey(play.key);
  const headerAnd = (at, size) => [
    [0, 0x1c],
    [at, size],
  ];
  return [
    patchedFile(`a Gen ${generation} video key`, key, headerAnd(0x1c, key.length - 0x1c), tryKey(play)),
    patchedFile(`a Gen ${generation} video`, second, headerAnd(0x4e18, 0x1900), tryBackup(play)),
  ];
}

function plainSeed(name, size, at, device) {
  const file = files.plainFile(size, at, 930, [device.newPokemon(), device.newPokemon()]);
  return patchedFile(name, file, positionsAt(at), (bytes, choice) => tryDump(nowAndThenResized(bytes, choice)));
}

export function seeds() {
  const [xy, oldStyle, usum] = [played('xy', 1), played('oras', 2), played('usum', 1)];
  return [
    ...saveSeeds('XY', xy),
    ...saveSeeds('ORAS, saved twice', oldStyle),
    ...saveSeeds('USUM', usum),
    learningSeed('XY', xy),
    learningSeed('USUM', usum),
    legacyKeySeed(xy),
    cartridgeSeed(usum),
    ...[6, 7].flatMap(videoSeeds),
    plainSeed('a box dump', 0x34ad0, 0, xy.device),
    plainSeed('the main of XY', 0x65600, 0x22600, xy.device),
  ];
}
