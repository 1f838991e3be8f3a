import { deflateSync } from 'node:zlib';
import { crc32, readU32 } from '@savekit/bytes';
import { describe, expect, test } from 'vitest';
import { applyCipher } from '../cbs/cipher';
import { readSave, writeSave } from '../index';
import { noise, refusal, saveOf, withU32 } from './archive.testing';

const SAVE = saveOf({ first: noise(200), second: noise(100) });
const problem = (bytes: Uint8Array) => {
  const error = refusal(() => readSave(bytes, { ignoreChecksum: true }));
  return `${error?.code}: ${error?.message}`;
};

describe('MAX', () => {
  const bytes = writeSave(SAVE, 'max');

  test.each([
    [0x54, 0xffffffff, /^too-large.*files/],
    [0x54, 3, /^truncated/],
    [0x54, 1, /^damaged.*more than the 1 files/],
    [0x58, 0xffffffff, /^too-large/],
    [0x58, 100_000_000, /^truncated.*cannot hold/],
    [0x58, 100_000, /^truncated.*ends after/],
  ])('the field at %i cannot be %i', (offset, value, expected) => {
    expect(problem(withU32(bytes, offset, value))).toMatch(expected);
  });

  test('the packed length may be a copy of the unpacked one', () => {
    const unsealed = withU32(withU32(bytes, 0x50, readU32(bytes, 0x58)), 0x0c, 0);
    expect(readSave(withU32(unsealed, 0x0c, crc32(unsealed))).files).toHaveLength(2);
  });
});

describe('CBS', () => {
  const bytes = writeSave(SAVE, 'cbs');
  const withBody = (stream: Uint8Array) => Buffer.concat([bytes.subarray(0, 296), applyCipher(stream)]);

  test.each([
    [0x08, 4, /^damaged.*only 4 bytes/],
    [0x08, 0xffffffff, /^truncated/],
    [0x0c, 0xffffffff, /^too-large/],
    [0x0c, 100_000_000, /^truncated.*cannot hold/],
    [0x0c, 429, /^truncated.*ends after 428/],
    [0x0c, 427, /^damaged.*past its stated length/],
  ])('the field at %i cannot be %i', (offset, value, expected) => {
    expect(problem(withU32(bytes, offset, value))).toMatch(expected);
  });

  test('a stream that unpacks far past its length, or is not zlib, is stopped', () => {
    expect(problem(withBody(deflateSync(Buffer.alloc(20_000_000))))).toMatch(/^damaged.*past its stated length/);
    expect(problem(withBody(Buffer.alloc(100, 0xff)))).toMatch(/^damaged.*not valid zlib/);
  });

  test('a large body that does not compress comes through', () => {
    const data = noise(200_000);
    expect(Buffer.compare(readSave(writeSave(saveOf({ data }), 'cbs')).files[0].data, data)).toBe(0);
  });
});

describe('XPS', () => {
  const bytes = writeSave(SAVE, 'xps');
  const body = 0x11 + 4 + (4 + SAVE.name.length) + 4 + 4 + 4;

  test.each([
    [0x11, 0x000f0000, /^wrong-platform.*Game Boy Advance/],
    [0x15, 0xffffffff, /^truncated.*title/],
    [body, 0, /^damaged.*only 0 bytes/],
    [body + 0x42, 1, /^damaged.*too few/],
    [body + 0x42, 3, /^damaged.*more than the 1 files/],
    [body + 0x42, 0xffffffff, /^too-large/],
    [body + 250 + 0x42, 0xffffffff, /^truncated.*"first"/],
    [body + 250 + 0x4e, 0x2784, /^subfolder/],
  ])('the field at %i cannot be %i', (offset, value, expected) => {
    expect(problem(withU32(bytes, offset, value))).toMatch(expected);
  });
});

describe('PSV', () => {
  const file = Buffer.alloc(0xe0);
  file.write('\0VSP');
  file.write('FOLDER', 0x80);
  file.write('file', 0xb8);
  file.write('data', 0xdc);
  for (const [offset, value] of [
    [0x3c, 2],
    [0x64, 1],
    [0xb0, 4],
    [0xd8, 0xdc],
  ])
    file.writeUInt32LE(value, offset);

  test('blank modes become the usual ones', () => {
    expect(readSave(file)).toMatchObject({ name: 'FOLDER', mode: 0x8427, files: [{ name: 'file', mode: 0x8497 }] });
  });

  test.each([0x8497, 0x8427])('a record of noise, with mode %i, is damage that a rescue skips', (mode) => {
    const garbled = Buffer.from(file).fill(0x1b, 0xa0, 0xd8);
    garbled.writeUInt16LE(mode, 0xb4);
    expect(refusal(() => readSave(garbled))).toMatchObject({ code: 'damaged', offset: 0xa0 });
    expect(readSave(garbled, { ignoreChecksum: true }).files).toEqual([]);
  });

  test.each([
    [0x3c, 3, /^wrong-platform/],
    [0x64, 0xffffffff, /^too-large/],
    [0x64, 2, /^truncated/],
    [0xb0, 5, /^truncated/],
    [0xd8, 0, /^damaged.*inside its headers/],
    [0xd8, 0xffffffff, /^truncated/],
  ])('the field at %i cannot be %i', (offset, value, expected) => {
    expect(problem(withU32(file, offset, value))).toMatch(expected);
  });
});
