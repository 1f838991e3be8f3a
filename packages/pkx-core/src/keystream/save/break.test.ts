import { misaligned } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { breakKey, breakSaveKey, dumpEncryptedSave, summarizeKey } from '../index';
import { SimulatedConsole, score } from '../simulator/console.testing';
import { codesOf, failureOf, sameFile } from '../simulator/expect.testing';
import { onCartridge, videoSlot } from '../simulator/files.testing';
import { altered, makePokemon } from '../simulator/pokemon.testing';

const read = (backup, key) => score(dumpEncryptedSave(backup.bytes, key).pokemon, backup);

describe('a slip in the procedure is traced to its step', () => {
  test.each([
    ['no new backup', 'identical-backups', 'steps 4 to 6', (device) => device],
    ['nothing moved', 'no-moved-pokemon', 'steps 4 and 5', (device) => device.save()],
    ['one left behind', 'no-moved-pokemon', 'move all six', (device) => device.moveTheSix().move(33, 3).save()],
    ['one put elsewhere', 'no-moved-pokemon', 'step 4', (device) => device.moveTheSix().move(33, 40).save()],
    [
      'a save before the move',
      'unexpected-changes',
      'steps 2 and 5',
      (device) => device.put(99).save().moveTheSix().save(),
    ],
  ])('%s', (_, code, step, slip) => {
    const device = new SimulatedConsole('xy');
    const first = device.firstBackup().bytes;
    const error = failureOf(() => breakKey(first, slip(device).backup().bytes));
    expect([error.code, error.hint]).toEqual([code, expect.stringContaining(step)]);
  });

  test('box 2 was not empty', () => {
    const error = failureOf(() => breakKey(...new SimulatedConsole('sm').put(32).procedure()));
    expect(error.message).toContain('box 2 slot 3');
  });

  test('files that do not belong together', () => {
    const [save, other, gen7] = [['xy'], ['xy', 2, 9], ['sm']].map(
      (made) => new SimulatedConsole(...made).backup().bytes,
    );
    const codes = [other, gen7, videoSlot(6).record(), save.subarray(1)].map(
      (second) => failureOf(() => breakKey(save, second)).code,
    );
    expect(codes).toEqual(['different-stamps', 'different-generations', 'different-kinds', 'unknown-format']);
  });

  test('a torn cartridge journal', () => {
    const [first, second] = new SimulatedConsole('sm').procedure().map((save) => onCartridge(save, [5]));
    second[0x400 + 16] ^= 1;
    expect(failureOf(() => breakKey(first, second))).toMatchObject({ code: 'damaged' });
  });

  test('a change that may have missed the second save of step 2', () => {
    const device = new SimulatedConsole('oras');
    const first = device.firstBackup().bytes;
    const { findings } = breakSaveKey(first, device.moveTheSix().put(70).save().backup().bytes);
    expect(findings[0]).toMatchObject({ code: 'other-changes', message: expect.stringContaining('box 3 slot 11') });
  });
});

test('six traded Pokémon give the blank of this game, not of theirs', () => {
  const device = new SimulatedConsole('usum', 5);
  for (let slot = 0; slot < 6; slot++) device.put(slot, makePokemon(device.random, 7, 1, true));
  const { key } = breakSaveKey(...device.procedure());
  const blankOf = ({ bytes }) => bytes.subarray(0x24, 0x10c);
  expect(blankOf(key)).toEqual(blankOf(breakSaveKey(...new SimulatedConsole('usum', 5).procedure()).key));
});

test("box 2 may hold a save editor's empty content", () => {
  const device = new SimulatedConsole('sm');
  for (let slot = 30; slot < 36; slot++) device.put(slot, altered(new Uint8Array(232), 0x78, [0x53, 0, 0x6b, 0, 0x79]));
  const { key } = breakSaveKey(...device.procedure());
  expect(read(device.put(30).save().backup(), key)).toEqual({ certain: 6, ghosts: 0, wrong: 0, missing: 0 });
});

test('inputs may lie anywhere in a buffer, and are not changed', () => {
  const pair = new SimulatedConsole('sm').procedure();
  const shifted = pair.map(misaligned);
  expect(sameFile(breakSaveKey(...shifted).key, breakSaveKey(...pair).key)).toBe(true);
  expect(shifted.map((bytes, index) => Buffer.compare(bytes, pair[index]))).toEqual([0, 0]);
});

test('an old-style key comes from either order, and its unlocked positions put an upgrade in order', () => {
  const device = new SimulatedConsole('xy', 2, 0);
  const first = device.firstBackup();
  const once = device.moveTheSix().save().backup();
  const twice = device.save().backup();
  const old = breakSaveKey(twice.bytes, first.bytes);
  expect([summarizeKey(old.key).style, ...codesOf(old)]).toEqual(['old', 'old-style-key']);
  const taught = dumpEncryptedSave(device.put(0).save().save().backup().bytes, old.key).key;
  const { key, result } = breakSaveKey(once.bytes, first.bytes, taught);
  expect(result).toBe('upgraded');
  expect(read(once, key)).toEqual({ certain: 6, ghosts: 0, wrong: 0, missing: 0 });
});

describe.each([0, 1])('evidence of the order, starting from slot %i', (seed) => {
  function start() {
    const device = new SimulatedConsole('sm', 2, seed);
    const [first, second] = device.procedure();
    const block = device.layout.boxesAt[device.current] >> 12;
    return { device, first, second, rewritten: [0, block, block + 1, block + 2] };
  }

  function expectProven({ key, findings }, backup) {
    expect([findings, read(backup, key)]).toEqual([[], { certain: 6, ghosts: 0, wrong: 0, missing: 0 }]);
  }

  test("a cartridge's wear decides it", () => {
    const { device, first, second, rewritten } = start();
    const pair = [onCartridge(first, [9]), onCartridge(second, [9, ...rewritten])];
    for (const [a, b] of [pair, pair.toReversed()]) expectProven(breakSaveKey(a, b), device.backup());
  });

  test('wear that does not account for the changes is ignored', () => {
    const { first, second } = start();
    const { key, findings } = breakSaveKey(onCartridge(first, [9, 50]), onCartridge(second));
    expect([codesOf({ findings }), sameFile(key, breakSaveKey(first, second).key)]).toEqual([['order-assumed'], true]);
  });

  test('an old-style key made here decides it', () => {
    const { device, first, second } = start();
    const once = device.backup();
    const old = breakSaveKey(device.save().backup().bytes, first).key;
    expectProven(breakSaveKey(first, second, old), once);
    expectProven(breakSaveKey(second, first, old), once);
  });

  test('with none, the break and each dump say so until the six have been moved away', () => {
    const { device, first, second } = start();
    const broken = breakSaveKey(first, second);
    const stayed = device.put(100).save().save().backup().bytes;
    const dumps = [first, second, stayed].map((bytes) => dumpEncryptedSave(bytes, broken.key));
    for (const each of [broken, ...dumps]) expect(codesOf(each)).toEqual(['order-assumed']);
    for (let slot = 0; slot < 6; slot++) device.move(30 + slot, 60 + slot);
    const { key } = dumpEncryptedSave(device.save().save().backup().bytes, broken.key);
    expect(dumpEncryptedSave(first, key).findings).toEqual([]);
  });
});

test('breaking again changes nothing in a proven key, in either order', () => {
  const device = new SimulatedConsole('sm');
  const [first, second] = device.procedure();
  const { key } = dumpEncryptedSave(device.fill().save().fill().save().backup().bytes, breakSaveKey(first, second).key);
  for (const again of [breakSaveKey(first, second, key), breakSaveKey(second, first, key)]) {
    expect([again.result, sameFile(again.key, key)]).toEqual(['unchanged', true]);
  }
});
