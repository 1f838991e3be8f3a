import { concatBytes } from '@savekit/bytes';
import { describe, expect, test } from 'vitest';
import { GAME_GROUPS } from '../data/index';
import { bdspImage, blankSave, keyedImage } from './blank.testing';
import { differences } from './corpus.testing';
import { codeOf } from './filled.testing';
import { BDSP_REVISIONS } from './gen8/bdsp';
import { checkSave, detectSave, editSave, readSave, repairSave } from './index';

const filled = (size, byte = 0) => new Uint8Array(size).fill(byte);
const noise = (size) => filled(size).map((_, at) => Math.imul(at + 1, 0x9e3779b1) >>> 24);
const startingWith = (text, size) => concatBytes([Buffer.from(text, 'latin1'), noise(size - text.length)]);
const DESMUME = concatBytes([filled(0x6a, 0x20), Buffer.from('|-DESMUME SAVE-|')]);

test.each(GAME_GROUPS)('%s is told by its content', (game) => {
  expect(detectSave(blankSave(game))).toBe(game);
});

test.each(BDSP_REVISIONS)('Brilliant Diamond $revision is read and written', (known) => {
  const bytes = editSave(repairSave(bdspImage(known)).bytes, (draft) => draft.setTrainer({ money: 9 }));
  expect(readSave(bytes)).toMatchObject({ revision: known.revision, trainer: { money: 9 }, findings: [] });
});

test.each([
  ['e', 'rtc-footer', filled(0), noise(16)],
  ['rs', 'rtc-footer', filled(0), noise(7)],
  ['frlg', 'padded', filled(0), filled(0x2000, 0xff)],
  ['frlg', 'gameshark', startingWith('ADVSAVEG', 0x430), filled(0)],
  ['dp', 'action-replay', noise(0xa4), filled(0)],
  ['b2w2', 'action-replay', startingWith('ARDS000000000001', 0x1f4), filled(0)],
  ['pt', 'no$gba', startingWith('NocashGbaBackupMediaSavDataFile', 0x4c), filled(0)],
  ['bw', 'desmume', filled(0), DESMUME],
  ['hgss', 'padded', filled(0), filled(0x780000, 0xff)],
])('%s in a %s wrapper keeps it through an edit', (game, wrapper, header, footer) => {
  const pay = (bytes) => editSave(bytes, (draft) => draft.setTrainer({ money: 9 }));
  const edited = pay(concatBytes([header, blankSave(game), footer]));
  expect(readSave(edited)).toMatchObject({ game, wrapper, findings: [] });
  expect(differences(edited, concatBytes([header, pay(blankSave(game)), footer]))).toEqual([]);
});

describe('short dumps', () => {
  const firstHalfOfDiamond = () => blankSave('dp').subarray(0x40000);

  test.each([
    ['rs', () => blankSave('rs').subarray(0, 0x10000), ['half-size']],
    ['dp', firstHalfOfDiamond, ['half-size']],
    ['dp', () => concatBytes([firstHalfOfDiamond(), DESMUME]), ['half-size']],
    ['bw', () => blankSave('bw').subarray(0, 0x40000), []],
  ])('half of %s is edited at its own size', (game, make, codes) => {
    const edited = editSave(make(), (draft) => draft.setTrainer({ money: 9 }));
    expect(edited).toHaveLength(make().length);
    expect(readSave(edited)).toMatchObject({ game, trainer: { money: 9 }, findings: codes.map((code) => ({ code })) });
  });

  test('a dump cut at any other length is shown, but counts as damaged', () => {
    const bytes = blankSave('rs').subarray(0, 0x15000);
    expect(readSave(bytes).findings).toMatchObject([{ code: 'truncated', severity: 'error' }]);
    expect(codeOf(() => editSave(bytes, () => {}))).toBe('damaged-save');
  });
});

function gameBoySave(size, partyAt) {
  const bytes = filled(size, 0x50);
  bytes.set([2, 25, 1, 0xff], partyAt);
  return bytes;
}

/** The `main` that a 3DS game writes before it is first saved. */
function unsavedMain(game) {
  const bytes = blankSave(game).fill(0, -0x200);
  bytes.set([1, 0, 0, 0, 0, 0, 0, 0, 1], bytes.length - 0x200);
  return bytes;
}

const GEN9_BLOCKS = [[0x0d66012c, 960 * 344], [0xe3e89bd1, 0x68], ...Array.from({ length: 9 }, (_, key) => [key, 0])];

test.each([
  ['an erased chip', () => filled(0x80000, 0xff), 'blank-save', /blank/],
  ['zeros', () => filled(0x20000), 'blank-save', /never saved/],
  ['an empty file', () => filled(0), 'blank-save', /blank/],
  ['an erased .dsv', () => concatBytes([filled(0x80000, 0xff), DESMUME]), 'blank-save', /blank/],
  ['an erased chip with a clock', () => concatBytes([filled(0x20000, 0xff), noise(16)]), 'blank-save', /blank/],
  ['a chip with only its first boxes', () => filled(0x80000, 0xff).fill(0, 0, 0xd800), 'blank-save', /almost blank/],
  ['Y before its first save', () => unsavedMain('xy'), 'blank-save', /never saved/],
  ['Ultra Moon before its first save', () => unsavedMain('usum'), 'blank-save', /never saved/],
  ['a DeSmuME state', () => startingWith('DeSmuME SState', 9000), 'save-state', /save state/],
  ['a melonDS state', () => startingWith('MELN', 9000), 'save-state', /save state/],
  ['a RetroArch state', () => startingWith('RASTATE', 9000), 'save-state', /save state/],
  ['a raw mGBA state', () => startingWith('\x07\0\0\x01', 0x61000), 'save-state', /save state/],
  ['an mGBA screenshot state', () => startingWith('\x89PNG\r\n\x1a\n....gbAs', 9000), 'save-state', /save state/],
  ['a VBA state', () => startingWith('\x1f\x8b', 9000), 'compressed', /save state/],
  ['Red', () => gameBoySave(0x8000, 0x2f2c), 'unsupported-game', /Gen 1 or Gen 2/],
  ['Gold with a clock', () => gameBoySave(0x8030, 0x288a), 'unsupported-game', /Gen 1 or Gen 2/],
  ['Japanese Crystal', () => gameBoySave(0x10000, 0x281a), 'unsupported-game', /Gen 1 or Gen 2/],
  ['Scarlet', () => keyedImage(GEN9_BLOCKS), 'unsupported-game', /Gen 9/],
  ['most of Sword', () => blankSave('swsh').subarray(0, -300), 'truncated', /cut off/],
  ['an encrypted 3DS backup', () => noise(0x100000), 'unknown-format', /encrypted 3DS backup/],
  ['noise', () => noise(1234), 'unknown-format', /1234 bytes/],
])('%s gets a message that names the likely cause', (_, make, code, message) => {
  expect(detectSave(make())).toBeUndefined();
  expect(() => readSave(make())).toThrow(message);
  expect(checkSave(make())).toMatchObject([{ severity: 'error', code, hint: expect.any(String) }]);
});
