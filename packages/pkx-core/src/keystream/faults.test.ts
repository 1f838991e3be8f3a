// The thirteen faults of keysavcore that docs/from-keysavcore.md lists. Numbers 7 to 9 are in the folder store's tests.

import { expect, test } from 'vitest';
import {
  breakSaveKey,
  breakVideoKey,
  detectBackup,
  dumpBackup,
  dumpBattleVideo,
  dumpEncryptedSave,
  readKey,
  summarizeKey,
  writeKey,
} from './index';
import { SimulatedConsole, score } from './simulator/console.testing';
import { codesOf, failureOf, sameFile } from './simulator/expect.testing';
import { asLegacyKey, onCartridge, plainFile, videoSlot, withHeader } from './simulator/files.testing';
import { altered, LOCALES } from './simulator/pokemon.testing';
import { survey } from './simulator/survey.testing';

const SIX_CERTAIN = { certain: 6, ghosts: 0, wrong: 0, missing: 0 };
const read = (backup, key) => score(dumpEncryptedSave(backup.bytes, key).pokemon, backup);

test('1: no Pokémon is wrong and unmarked, over 34,020 positions in every game and language', () => {
  let [positions, certain] = [0, 0];
  for (const { game, language, pair, filled, refilled } of survey()) {
    const first = dumpEncryptedSave(filled.bytes, breakSaveKey(...pair).key);
    const scores = [score(first.pokemon, filled), read(refilled, readKey(writeKey(first.key)))];
    for (const each of scores) expect(each, `${game} in language ${language}`).toMatchObject({ wrong: 0, missing: 0 });
    positions += filled.truth.length;
    certain += scores[0].certain;
  }
  expect(positions).toBe(34_020);
  // keysavcore is certain and right about 99.5%; the benchmark runs it on these same saves.
  expect(certain / positions).toBeGreaterThan(0.999);
});

test.each([0, 1])('2: a key made in the wrong order accepts a retry, and mends itself (from slot %i)', (seed) => {
  const device = new SimulatedConsole('xy', 2, seed);
  const [first, second] = device.procedure();
  const reversed = breakSaveKey(second, first).key;
  const retry = breakSaveKey(first, second, reversed);
  expect([retry.result, ...codesOf(retry)]).toEqual(['upgraded', 'order-assumed', 'order-changed']);
  expect(sameFile(retry.key, breakSaveKey(first, second).key)).toBe(true);
  const later = device.put(2).save().save().backup();
  expect(read(later, reversed)).toEqual({ ...SIX_CERTAIN, certain: 7 });
});

test.each([8, 9, 10])('3: Korean and Chinese games give a key (language %i)', (language) => {
  const device = new SimulatedConsole('sm', language);
  const { key } = breakSaveKey(...device.procedure());
  expect(read(device.backup(), key)).toEqual(SIX_CERTAIN);
});

test('4: a flipped bit costs the key nothing, and species 806 and 807 are read', () => {
  const device = new SimulatedConsole('usum');
  const { key } = breakSaveKey(...device.procedure());
  device.put(0, altered(device.newPokemon(), 8, [0x26, 3])).put(1, altered(device.newPokemon(), 8, [0x27, 3]));
  const backup = device.save().backup();
  const damaged = dumpEncryptedSave(device.damage(backup, 0, 300).bytes, key);
  expect(codesOf(damaged)).toContain('damaged-positions');
  expect(summarizeKey(damaged.key).unlocked).toBe(12);
  const { pokemon } = dumpEncryptedSave(backup.bytes, damaged.key);
  expect(pokemon.slice(0, 2)).toMatchObject([806, 807].map((species) => ({ species, ghost: false })));
  expect(dumpBackup(plainFile(0x6cc00, 0x5200, 960, backup.truth)).pokemon[1].species).toBe(807);
});

test('5: an opponent who ignores the procedure gives no key, and a bad one from elsewhere is replaced', () => {
  const { member, record } = videoSlot(6);
  const [mine, theirs] = [member(), member()];
  const first = record([mine], [theirs]);
  for (const team of [
    [member(), member()],
    [theirs, member()],
  ]) {
    expect(summarizeKey(breakVideoKey(first, record([member(), mine], team)).key).teams).toEqual([true, false]);
  }
  const second = record([member(), mine], [member(), theirs]);
  const bad = writeKey(breakVideoKey(first, second).key)
    .slice(0, 0xc4c)
    .fill(7, 0x1c + 1560, 0x1c + 1560 + 520);
  expect(codesOf(dumpBattleVideo(second, readKey(bad)))).toEqual(['unreadable-team']);
  const retry = breakVideoKey(first, second, readKey(bad));
  expect(retry.result).toBe('upgraded');
  expect(dumpBattleVideo(first, retry.key).teams[1][0].bytes).toEqual(theirs);
});

test('6: Ultra Sun and Ultra Moon work, from a cartridge too', () => {
  const device = new SimulatedConsole('usum');
  const [first, second] = device.procedure();
  const dump = withHeader(onCartridge(second, [0x0a, 0x88, 0, 0x88], 2), 0x9c);
  const { key } = breakSaveKey(onCartridge(first), dump);
  expect(sameFile(key, breakSaveKey(first, second).key)).toBe(true);
  expect(read({ ...device.backup(), bytes: dump }, key)).toEqual(SIX_CERTAIN);
});

test.each([0, 1])('10: the longer Powersaves header works, to the last box (from slot %i)', (seed) => {
  const device = new SimulatedConsole('sm', 2, seed);
  const { key } = breakSaveKey(...device.procedure().map((file) => withHeader(file, 0x19a)));
  const backup = device.put(959).save().put(959).save().backup();
  expect(read({ ...backup, bytes: withHeader(backup.bytes, 0x19a) }, key)).toEqual({ ...SIX_CERTAIN, certain: 7 });
});

test('11: keyless files are told by what their boxes hold', () => {
  const [gen6, gen7] = [new SimulatedConsole('xy'), new SimulatedConsole('sm')];
  const ramsav = dumpBackup(plainFile(0x70000, 0x1ef38, 930, [gen6.newPokemon()]));
  expect(ramsav).toMatchObject({ kind: 'ramsav', game: 'xy', pokemon: [{ box: 0, slot: 0 }] });
  const boxes = dumpBackup(plainFile(0x34ad0, 0, 930, [gen7.newPokemon()]));
  expect(boxes).toMatchObject({ kind: 'box-dump', generation: 7, pokemon: [{ format: 'pk7' }] });
  const noise = gen7.random.bytes(0x6be00);
  expect(detectBackup(noise)).toBeUndefined();
  expect(failureOf(() => dumpBackup(noise)).code).toBe('unknown-format');
});

test('12: one dump scans every position of both slots, and lists those unlocked as plain data', () => {
  const device = new SimulatedConsole('oras');
  const { key } = breakSaveKey(...device.procedure());
  const backup = device.put(500).save().put(500).put(929).save().backup();
  const { positions } = dumpEncryptedSave(backup.bytes, key);
  expect(positions).toHaveLength(930);
  expect([positions[500], positions[929], positions[501]]).toEqual(['unlocked', 'partial', 'locked']);
});

test('13: with two Pokémon in its records, a KeySAV2 key reads the emptied position as empty', () => {
  const device = new SimulatedConsole('xy', 2, 0).put(100);
  const { key } = breakSaveKey(...device.procedure());
  const legacy = asLegacyKey(key.bytes, [...LOCALES[2].place, 2]);
  const at = 0xa6a00 + 100 * 232;
  const replaced = device.put(100).save().save().backup();
  legacy.set(replaced.bytes.subarray(at, at + 232), 0x40000 + 100 * 232);
  const emptied = device.take(100).save().save().backup();
  const dump = dumpEncryptedSave(emptied.bytes, readKey(legacy));
  expect(score(dump.pokemon, emptied)).toEqual(SIX_CERTAIN);
  expect(read(replaced, dump.key)).toEqual({ ...SIX_CERTAIN, certain: 7 });
});
