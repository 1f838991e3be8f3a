import { hasCorpus, readCorpus, sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { breakSaveKey, dumpBackup, dumpEncryptedSave, readKey, summarizeKey, writeKey } from '../index';
import { decrypted, encrypted, isPokemon } from '../position/entity';
import { isPlausible } from '../position/plausible';
import { SimulatedConsole, score } from '../simulator/console.testing';
import { codesOf, failureOf } from '../simulator/expect.testing';
import { altered, blankOf, makePokemon } from '../simulator/pokemon.testing';
import { Random } from '../simulator/random.testing';

/** A console with a key, which `read` saves, backs up and teaches. */
function play(device = new SimulatedConsole('xy')) {
  const session = {
    device,
    key: breakSaveKey(...device.procedure()).key,
    read(backup = device.save().backup()) {
      const dump = dumpEncryptedSave(backup.bytes, session.key);
      session.key = dump.key;
      const at = (position) => dump.pokemon.find(({ box, slot }) => box * 30 + slot === position);
      return { ...dump, ...score(dump.pokemon, backup), at };
    },
  };
  return session;
}

/** The Pokémon that `entity` reads as if the blank is taken for zeros. */
function twinOf(entity, language) {
  const blank = blankOf(language);
  return decrypted(encrypted(entity).map((byte, at) => byte ^ blank[at]));
}

test('a position gives a ghost after two states and is unlocked by a third', () => {
  const { device, read } = play();
  device.put(100);
  expect(read().at(100)).toMatchObject({ ghost: true, doubt: 'presence' });
  device.take(100).save();
  expect(read().at(100)).toMatchObject({ ghost: true, doubt: 'presence' });
  device.put(100);
  expect(read()).toMatchObject({ certain: 7, ghosts: 0, wrong: 0 });
});

test('two occupants seen before the empty state are both remembered', () => {
  const { device, read } = play(new SimulatedConsole('xy').put(100));
  device.put(100).save();
  expect(read().at(100)).toBeUndefined();
  device.take(100).save();
  expect(read().positions[100]).toBe('unlocked');
});

test('a Pokémon that changes in place counts as a second occupant', () => {
  const { device, read } = play();
  const entity = altered(device.newPokemon(), 0, [1, 0, 0, 0]);
  device
    .put(100, entity)
    .save()
    .put(100, altered(entity, 0x10, [9, 9, 1]));
  expect(read()).toMatchObject({ certain: 7, wrong: 0 });
});

test('two kinds of empty content never make the Pokémon between them pass for the empty state', () => {
  const { device, read } = play();
  const positions = Array.from({ length: 300 }, (_, index) => 100 + index);
  for (const position of positions) device.put(position);
  device.save();
  for (const position of positions) device.put(position, altered(blankOf(2), 0xe1, [3]));
  expect(read()).toMatchObject({ certain: 6, wrong: 0 });
});

test('a Pokémon whose twin is just as good is marked, and one whose twin is odd is not', () => {
  const { device, read } = play(new SimulatedConsole('sm', 1));
  // These seeds were found by search. Both twins pass the checksum, and only the first looks natural.
  const twins = [234_999, 702].map((seed, position) => {
    const entity = makePokemon(new Random(seed), 7, 8, true);
    device.put(position, entity);
    return twinOf(entity, 1);
  });
  expect([...twins.map(isPokemon), ...twins.map(isPlausible)]).toEqual([true, true, true, false]);
  const dump = read();
  expect([dump.at(0).doubt, dump.at(1).ghost, dump.wrong]).toEqual(['bytes', false, 0]);
});

test('a key whose keystreams were all unlocked with the wrong empty content still reads true', () => {
  const session = play();
  session.device.fill().save().fill();
  session.read();
  const blank = blankOf(2);
  const [start, end] = [0x10c + 0x34ad0, 0x10c + 2 * 0x34ad0];
  const slip = (byte, at) => (at >= start && at < end ? byte ^ blank[(at - start) % 232] : byte);
  session.key = readKey(writeKey(session.key).map(slip));
  session.device.fill();
  const dump = session.read();
  expect(dump).toMatchObject({ wrong: 0, missing: 0 });
  expect(dump.certain).toBeGreaterThan(900);
});

test('a backup that teaches nothing gives the same key back, and none changes its arguments', () => {
  const { device, key } = play();
  const { bytes } = device.put(100).save().backup();
  const before = [sha256(bytes), sha256(key.bytes)];
  const taught = dumpEncryptedSave(bytes, key).key;
  expect([sha256(bytes), sha256(key.bytes)]).toEqual(before);
  expect([taught === key, dumpEncryptedSave(bytes, taught).key === taught]).toEqual([false, true]);
});

test('a save is refused without its own key', () => {
  const { bytes } = new SimulatedConsole('xy', 2, 5).backup();
  expect(failureOf(() => dumpBackup(bytes)).code).toBe('no-key');
  expect(failureOf(() => dumpBackup(bytes, play().key)).code).toBe('key-mismatch');
});

describe('a damaged backup', () => {
  test('marks what differs between the slots if it cannot say which is current', () => {
    const { device, read } = play();
    const backup = device.put(0).save().put(0).save().backup();
    backup.bytes[0x169] ^= 4;
    const dump = read(backup);
    expect([codesOf(dump), dump.at(0).doubt, dump.certain]).toEqual([['unknown-save-slot'], 'stale', 6]);
  });

  test('gives nothing wrong, and leaves a key that reads the sound backup as well as before', () => {
    const { device, key: fresh } = play();
    const half = dumpEncryptedSave(device.fill().save().save().backup().bytes, fresh).key;
    const backup = device.fill().save().backup();
    const keys = [fresh, half, dumpEncryptedSave(backup.bytes, half).key];
    fc.assert(
      fc.property(fc.constantFrom(...keys), fc.nat(), (key, seed) => {
        // One flipped bit in every position of the current slot.
        const bytes = backup.bytes.slice();
        for (let position = 0; position < 930; position++) {
          const bit = (seed + position * 37) % (232 * 8);
          bytes[device.layout.boxesAt[device.current] + position * 232 + (bit >> 3)] ^= 1 << (bit & 7);
        }
        const damaged = dumpEncryptedSave(bytes, key);
        expect(score(damaged.pokemon, backup).wrong).toBe(0);
        expect(summarizeKey(damaged.key).unlocked).toBeGreaterThanOrEqual(summarizeKey(key).unlocked);
        const [after, without] = [damaged.key, key].map((each) =>
          score(dumpEncryptedSave(backup.bytes, each).pokemon, backup),
        );
        expect(after).toEqual(without);
      }),
      { numRuns: 12 },
    );
  });
});

describe.skipIf(!hasCorpus)('the boxes of real saves, under a simulated keystream', () => {
  test.each([
    ['xy', 'xy-x', 0x22600],
    ['xy', 'xy-y', 0x22600],
    ['oras', 'oras-alpha-sapphire', 0x33000],
    ['sm', 'sm-sun', 0x4e00],
    ['sm', 'sm-moon-802', 0x4e00],
    ['usum', 'usum-ultra-sun', 0x5200],
    ['usum', 'usum-ultra-moon', 0x5200],
  ])('%s: %s', (game, name, offset) => {
    const main = readCorpus(`pokemon/saves/${name}.main.gz`);
    const { device, read } = play(new SimulatedConsole(game));
    const real = Array.from({ length: device.layout.positions }, (_, position) =>
      decrypted(main.subarray(offset + position * 232, offset + (position + 1) * 232)),
    );
    expect(real.filter(isPokemon).every(isPlausible)).toBe(true);
    for (let round = 0; round < 2; round++) read(device.fill().save().fill().save().backup());
    for (const [position, entity] of real.entries()) device.put(position, entity);
    const dump = read();
    expect(dump).toMatchObject({ certain: real.filter(isPokemon).length, ghosts: 0, wrong: 0, findings: [] });
    expect(dumpBackup(main)).toMatchObject({ game, pokemon: { length: dump.certain }, findings: [] });
  });
});
