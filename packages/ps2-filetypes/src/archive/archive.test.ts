import { misaligned } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  checkConversion,
  detectSave,
  FILE_MODE,
  FOLDER_MODE,
  fillMissingTimes,
  MODE,
  readMax,
  readSave,
  writeSave,
} from '../index';
import { noise, refusal, saveOf, TIME } from './archive.testing';
import { NO_TIME } from './entries';

const byte = fc.nat(255);
const time = fc.record({ year: fc.nat(65535), month: byte, day: byte, hour: byte, minute: byte, second: byte });
const entry = (mode: number) => ({
  name: fc.stringMatching(/^[A-Za-z][\w .-]{0,31}$/),
  mode: fc.constantFrom(mode, mode | MODE.copyProtected, mode | MODE.hidden),
  created: time,
  modified: time,
});
const file = fc.record({ ...entry(FILE_MODE), data: fc.uint8Array({ maxLength: 70, size: 'max' }) });
const anySave = fc.record({ ...entry(FOLDER_MODE), files: fc.array(file, { maxLength: 4 }) });

const SAVE = saveOf({ b: noise(300), empty: new Uint8Array(0), a: new Uint8Array(500) });
const contents = (save) => [save.name, ...save.files.map(({ name, data }) => [name, [...data]])];

describe.each(['max', 'cbs', 'xps'] as const)('%s', (format) => {
  const bytes = writeSave(SAVE, format);

  test('keeps names, order and contents, and all else that checkConversion does not mention', () => {
    const property = fc.property(anySave, (save) => {
      const written = writeSave(save, format);
      expect(detectSave(written)).toBe(format);
      expect(contents(readSave(misaligned(written)))).toEqual(contents(save));
      if (checkConversion(save, format).length === 0) expect(readSave(written)).toEqual(save);
    });
    fc.assert(property, { numRuns: 50 });
  });

  test('is refused when cut off anywhere', () => {
    for (let length = 20; length < bytes.length; length += length < bytes.length - 20 ? 7 : 1) {
      expect(refusal(() => readSave(bytes.subarray(0, length)))?.code, `at ${length}`).toBe('truncated');
    }
  });

  test('opens with padding after it', () => {
    expect(contents(readSave(Buffer.concat([bytes, Buffer.alloc(9000, 0x1a)])))).toEqual(contents(SAVE));
  });

  test('never gives changed contents after damage to a byte', () => {
    const property = fc.property(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), (at, mask) => {
      const changed = bytes.with(at, bytes[at] ^ mask);
      refusal(() => readSave(changed, { ignoreChecksum: true }));
      if (refusal(() => readSave(changed))) return;
      expect(contents(readSave(changed)).slice(1)).toEqual(contents(SAVE).slice(1));
    });
    fc.assert(property);
  });

  test('has its checksum verified, unless told not to', () => {
    const at = format === 'max' ? 0x0c : bytes.length - 1;
    const changed = bytes.with(at, bytes[at] ^ 1);
    expect(refusal(() => readSave(changed))?.code).toBe('bad-checksum');
    expect(contents(readSave(changed, { ignoreChecksum: true }))).toEqual(contents(SAVE));
  });

  test('refuses subfolders and names that a card cannot hold', () => {
    expect(refusal(() => writeSave({ ...SAVE, folders: [SAVE] }, format))?.code).toBe('subfolder');
    expect(refusal(() => writeSave({ ...SAVE, name: 'a/b' }, format))?.code).toBe('bad-name');
  });
});

test('other data is no save, and PSV cannot be written', () => {
  expect(detectSave(noise(5000))).toBeUndefined();
  expect(refusal(() => readSave(new Uint8Array(0)))?.message).toBe('the file is empty');
  expect(refusal(() => readMax(writeSave(SAVE, 'cbs')))?.code).toBe('unknown-format');
  expect(refusal(() => writeSave(SAVE, 'psv'))?.hint).toMatch(/PSV is read-only.*console key/);
});

test('checkConversion lists what each format drops', () => {
  const save = { ...SAVE, mode: FOLDER_MODE | MODE.copyProtected, attributes: 1 };
  const codes = (format) => checkConversion(save, format).map(({ code }) => code);
  expect(codes('psu')).toEqual([]);
  expect(codes('cbs')).toEqual(['attributes-lost']);
  expect(codes('xps')).toEqual(['attributes-lost']);
  expect(codes('max')).toEqual(['times-lost', 'modes-lost', 'attributes-lost']);
  expect(checkConversion(readSave(writeSave(save, 'max')), 'max')).toEqual([]);
});

test("fillMissingTimes prefers the save's own latest time, and changes no other", () => {
  const fallback = { ...TIME, year: 2020 };
  expect(fillMissingTimes({ ...SAVE, created: NO_TIME, modified: NO_TIME }, fallback)).toEqual(SAVE);
  const filled = fillMissingTimes(readSave(writeSave(SAVE, 'max')), fallback);
  for (const part of [filled, ...filled.files]) expect(part).toMatchObject({ created: fallback, modified: fallback });
});
