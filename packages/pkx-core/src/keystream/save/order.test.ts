import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { breakSaveKey, dumpEncryptedSave, mergeKeys, readKey, writeKey } from '../index';
import { SimulatedConsole, score } from '../simulator/console.testing';
import { codesOf, sameFile } from '../simulator/expect.testing';

const SLOTS = [0, 1, 2, 3, 4, 5];

describe.each([0, 1])('a key made in the wrong order, starting from slot %i', (seed) => {
  function start() {
    const device = new SimulatedConsole('sm', 2, seed);
    const [first, second] = device.procedure();
    return { device, right: breakSaveKey(first, second).key, reversed: breakSaveKey(second, first).key };
  }

  test('marks what it cannot place while the six stay where they were', () => {
    const { device, right, reversed } = start();
    const backup = device.put(100).save().save().put(100).save().backup();
    const dump = dumpEncryptedSave(backup.bytes, reversed);
    expect(codesOf(dump)).toEqual(['order-doubtful']);
    expect(score(dump.pokemon, backup)).toMatchObject({ wrong: 0, missing: 0 });
    expect(score(dumpEncryptedSave(backup.bytes, right).pokemon, backup)).toMatchObject({ certain: 7, ghosts: 0 });
  });

  test('is corrected once the six have left, and then wins any merge', () => {
    const { device, reversed } = start();
    for (const slot of SLOTS) device.take(30 + slot);
    const dump = dumpEncryptedSave(device.save().save().backup().bytes, reversed);
    expect([dump.pokemon, codesOf(dump)]).toEqual([[], ['order-corrected']]);
    expect(sameFile(mergeKeys(reversed, dump.key), dump.key)).toBe(true);
    const full = device.fill().save().backup();
    expect(score(dumpEncryptedSave(full.bytes, dump.key).pokemon, full)).toMatchObject({ certain: 12, wrong: 0 });
  });

  test('finishes over several backups when one does not show every moved Pokémon', () => {
    const { device, reversed } = start();
    const partly = device.put(0).put(1).put(31).save().put(1).put(31).save().backup();
    const dump = dumpEncryptedSave(partly.bytes, reversed);
    expect(codesOf(dump)).toEqual(['order-corrected', 'order-pending']);
    expect(score(dump.pokemon, partly).wrong).toBe(0);
    const further = dumpEncryptedSave(device.put(0).put(1).save().backup().bytes, dump.key).key;
    expect(sameFile(mergeKeys(dump.key, further), further)).toBe(true);
    const steady = device.save().backup();
    const next = dumpEncryptedSave(steady.bytes, readKey(writeKey(dump.key)));
    expect([score(next.pokemon, steady), next.findings]).toEqual([{ certain: 8, ghosts: 0, wrong: 0, missing: 0 }, []]);
  });
});

test('no play in the first two boxes turns a sound key round', () => {
  const position = fc.constantFrom(...SLOTS, ...SLOTS.map((slot) => 30 + slot));
  const action = fc.tuple(fc.constantFrom('put', 'take', 'move', 'save'), position, position);
  fc.assert(
    fc.property(fc.nat(99), fc.array(action, { minLength: 10, maxLength: 40 }), (seed, actions) => {
      const device = new SimulatedConsole('xy', 2, seed);
      let { key } = breakSaveKey(...device.procedure());
      for (const [verb, from, to] of actions) {
        if (verb === 'move') device.move(from, to);
        else device[verb](from);
        if (verb !== 'save') continue;
        const backup = device.backup();
        const dump = dumpEncryptedSave(backup.bytes, key);
        expect(score(dump.pokemon, backup)).toMatchObject({ wrong: 0, missing: 0 });
        expect(codesOf(dump)).not.toContain('order-corrected');
        key = dump.key;
      }
    }),
    { numRuns: 25 },
  );
});
