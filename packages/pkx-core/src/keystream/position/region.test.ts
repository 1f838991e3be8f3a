import { describe, expect, test } from 'vitest';
import { breakSaveKey, dumpEncryptedSave, readKey, writeKey } from '../index';
import { SimulatedConsole, score } from '../simulator/console.testing';
import { altered, blankOf } from '../simulator/pokemon.testing';

// The simulated English console is in country 49, region 7.
describe.each([
  ['one bit of the region', [49, 6]],
  ['two bits of the region', [49, 4]],
  ['no region', [49, 0]],
  ['the country and region', [18, 10]],
])('blanks that differ in %s', (_, place) => {
  /** A console whose positions from `first` on hold the other blank. */
  function start(first, seed) {
    const device = new SimulatedConsole('xy', 2, seed);
    for (let position = first; position < 930; position++) device.put(position, altered(blankOf(2), 0xe0, place));
    return { device, key: breakSaveKey(...device.procedure()).key };
  }

  /** Half of the Pokémon were caught before the player changed region. */
  function fill(device) {
    for (let position = 0; position < 930; position++) {
      const entity = device.newPokemon();
      device.put(position, position % 2 ? entity : altered(entity, 0xe0, place));
    }
    return device.save();
  }

  test.each([
    ['from box 2 on', 30],
    ['from box 3 on', 60],
    ['in the last box only', 900],
  ])('%s leave nothing wrong and unmarked', (_, first) => {
    let { device, key } = start(first, first);
    fill(device);
    for (let round = 0; round < 2; round++) {
      const backup = fill(device).backup();
      const dump = dumpEncryptedSave(backup.bytes, key);
      const counts = score(dump.pokemon, backup);
      expect(counts).toMatchObject({ wrong: 0, missing: 0 });
      expect(counts.certain).toBeGreaterThan(600);
      key = readKey(writeKey(dump.key));
    }
  });
});
