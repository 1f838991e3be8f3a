import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cardWith, codesOf, isSame, makeSave, namesOn, surgeon } from '../cards.testing';
import { checkCard, detectCard, listCard, repairCard } from '../index';

const WITH_ECC = cardWith([makeSave('A', [10])], true);
const PLAIN = cardWith([makeSave('A', [10])]);

function startingWith(text: string, size: number): Uint8Array {
  const bytes = Buffer.alloc(size);
  bytes.write(text, 'latin1');
  return bytes;
}

test.each([
  ['an erased image', () => new Uint8Array(8650752).fill(0xff), 'unformatted', 'unformatted-card'],
  ['a zeroed image', () => new Uint8Array(8388608), 'unformatted', 'unformatted-card'],
  ['a PS1 card', () => startingWith('MC', 131072), 'ps1', 'ps1-card'],
  ['a DexDrive file', () => startingWith('123-456-STD', 134976), 'ps1', 'ps1-card'],
  ['half a card', () => PLAIN.subarray(0, 4194304), 'cut-off', 'truncated'],
  ['a card that lacks its last byte', () => WITH_ECC.subarray(0, -1), 'cut-off', 'truncated'],
  ['a card with ECC cut to the size of one without', () => WITH_ECC.subarray(0, 8388608), 'cut-off', 'truncated'],
  ['part of a superblock', () => PLAIN.subarray(0, 100), 'cut-off', 'truncated'],
  ['a card with a wiped superblock', () => PLAIN.slice().fill(0, 0, 512), 'damaged', 'bad-superblock'],
  ['an empty file', () => new Uint8Array(0), undefined, 'unknown-format'],
  ['text', () => startingWith('MC Hammer', 5000), undefined, 'unknown-format'],
])('%s is named', (_, make, kind, code) => {
  const image = make();
  expect(detectCard(image)).toBe(kind);
  expect(() => listCard(image)).toThrow(expect.objectContaining({ code, hint: expect.any(String) }));
  expect(codesOf(image)).toEqual([code]);
});

test('a flipped bit in the superblock is corrected', () => {
  const image = WITH_ECC.slice();
  image[0x31] ^= 0x40;
  expect(namesOn(image)).toEqual(['A']);
  expect(codesOf(image)).toEqual(['ecc-corrected']);
});

test.each([
  [false, 253_696],
  [true, 7],
])('bytes after the end of a card (ECC %s) get a warning, and repair removes them', (ecc, extra) => {
  const card = ecc ? WITH_ECC : PLAIN;
  const image = Buffer.concat([card, Buffer.alloc(extra)]);
  expect(listCard(image)).toMatchObject({ ecc, findings: [{ severity: 'warning', code: 'extra-bytes' }] });
  expect(isSame(repairCard(image).bytes, card)).toBe(true);
});

test('version 1.1 counts the end of the data from the start of the card', () => {
  const image = PLAIN.slice();
  image[0x1e] = '1'.charCodeAt(0);
  surgeon(image).setWord(0x38, 8176);
  expect(listCard(image).freeBytes).toBe(listCard(PLAIN).freeBytes);
});

test('no superblock makes checkCard throw', () => {
  const image = PLAIN.slice();
  const value = fc.oneof(fc.nat(9000), fc.nat(0xffffffff));
  fc.assert(
    fc.property(fc.integer({ min: 0x28 / 4, max: 0xd4 / 4 }), value, (index, word) => {
      image.set(PLAIN.subarray(0, 512));
      surgeon(image).setWord(index * 4, word);
      expect(checkCard(image)).toBeInstanceOf(Array);
    }),
  );
});
