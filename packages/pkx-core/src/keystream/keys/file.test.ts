import { concatBytes } from '@savekit/bytes';
import { misaligned } from '@savekit/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { breakSaveKey, detectKey, dumpEncryptedSave, mergeKeys, readKey, summarizeKey, writeKey } from '../index';
import { SimulatedConsole, score } from '../simulator/console.testing';
import { failureOf, sameFile } from '../simulator/expect.testing';
import { asLegacyKey } from '../simulator/files.testing';
import { LOCALES } from '../simulator/pokemon.testing';

const LOCATION = [...LOCALES[2].place, 2];

function start() {
  const device = new SimulatedConsole('xy');
  return { device, key: breakSaveKey(...device.procedure()).key };
}

test("a legacy key's blank is rebuilt from its location, or taken as stored", () => {
  const { key } = start();
  expect(sameFile(readKey(misaligned(asLegacyKey(key.bytes, LOCATION))), key)).toBe(true);
  const stored = asLegacyKey(key.bytes, [0, 0, 0, 0]);
  stored.set([0x46, 0x45, 0x45, 0x42], 8);
  stored.set(key.bytes.subarray(0x24, 0x10c), 0x34bd0);
  expect(sameFile(readKey(stored), key)).toBe(true);
});

test('a legacy key with no blank gives nothing wrong, and takes one from a merge', () => {
  const { device, key } = start();
  const bare = readKey(asLegacyKey(key.bytes, [0, 0, 0, 0]));
  const backup = device.fill().save().fill().save().backup();
  expect(score(dumpEncryptedSave(backup.bytes, bare).pokemon, backup).wrong).toBe(0);
  expect(sameFile(mergeKeys(bare, key), key)).toBe(true);
});

test('a converted key that kept its legacy length is read by its magic', () => {
  const { key } = start();
  const padded = concatBytes([key.bytes, new Uint8Array(0xb4ad4 - key.bytes.length).fill(9)]);
  expect(sameFile(readKey(padded), key)).toBe(true);
});

test('other files, cut keys and later versions are refused', () => {
  const { device, key } = start();
  const files = [
    device.random.bytes(0x80000),
    new Uint8Array(0x1000),
    key.bytes.subarray(0, 999),
    writeKey(key).fill(2, 0x16, 0x17),
  ];
  expect(files.map(detectKey)).toEqual([undefined, undefined, 'save', 'save']);
  const codes = files.map((file) => failureOf(() => readKey(file)).code);
  expect(codes).toEqual(['unknown-format', 'unknown-format', 'damaged', 'unsupported-version']);
});

test('any change to the header gives a usable key or a clear error', () => {
  const { device, key } = start();
  const { bytes } = device.backup();
  fc.assert(
    fc.property(fc.nat(0x30), fc.nat(255), (at, value) => {
      try {
        dumpEncryptedSave(bytes, readKey(writeKey(key).fill(value, at, at + 1)));
      } catch (error) {
        expect(error.name).toBe('SavekitError');
      }
    }),
  );
});

test('merging joins what two keys learned, and unlocks what neither could alone', () => {
  const { device, key } = start();
  const teach = () => dumpEncryptedSave(device.save().save().backup().bytes, key).key;
  device.put(100).put(200);
  const first = teach();
  device.put(100).take(200).put(300);
  const second = teach();
  for (const merged of [mergeKeys(first, second), mergeKeys(second, first)]) {
    const { positions } = summarizeKey(merged);
    expect([positions[100], positions[200], positions[300]]).toEqual(['unlocked', 'partial', 'partial']);
    expect(mergeKeys(merged, first) === merged).toBe(true);
  }
  const stranger = breakSaveKey(...new SimulatedConsole('xy', 2, 8).procedure()).key;
  expect(failureOf(() => mergeKeys(key, stranger)).code).toBe('key-mismatch');
});
