import { sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createPokemon, editPokemon } from '../../entity/index';
import { checkSave, detectSave, editSave, openSave, readSave, repairSave } from '../index';
import { blankGameCubeSave, copyOf, SCHEMES, withUnusedCopies } from './samples.testing';

const TRAINER = { name: 'WES', tid: 1234, sid: 5678 };
const BLANK = {
  colosseum: blankGameCubeSave('colosseum'),
  xd: blankGameCubeSave('xd'),
  box: blankGameCubeSave('box'),
};
const GAMES = Object.keys(BLANK);
const pk3 = (species) => createPokemon('pk3', species, TRAINER, { level: 20 });
const codes = (findings) => findings.map(({ severity, code }) => `${severity} ${code}`);
const withCode = (code) => expect.objectContaining({ code });

describe.each([
  ['colosseum', 'japan', 'レオ', 1],
  ['colosseum', 'germany', 'Jürgen', 5],
  ['xd', 'japan', 'リュウト', 1],
  ['xd', 'america', 'MICHAEL', 2],
])('%s from %s', (game, region, name, language) => {
  test('keeps a trainer, a party and boxes', () => {
    const trainer = { name, tid: 1, sid: 2, gender: 1, money: 9_999_999, hours: 999, minutes: 59, seconds: 58 };
    const edited = editSave(blankGameCubeSave(game, region), (draft) => {
      draft.setTrainer(trainer);
      draft.setBoxName(2, name);
      for (const species of [25, 252, 386]) draft.setPartySlot(5, pk3(species));
      draft.movePokemon({ party: 0 }, { box: 2, slot: 29 });
      draft.addPokemon(pk3(1));
      draft.movePokemon({ box: 0, slot: 0 }, { party: 5 });
    });
    const save = readSave(edited);
    expect(save).toMatchObject({ game, trainer: { ...trainer, language }, findings: [] });
    expect(save.party.map(({ species }) => species)).toEqual([252, 386, 1]);
    expect(save.boxes).toMatchObject([{ box: 2, slot: 29, species: 25, nickname: 'PIKACHU', otName: 'WES' }]);
    expect(save.boxNames[2]).toBe(name);
  });
});

test('Box keeps who deposited a Pokémon, in slots that cross its sectors', () => {
  // Slot 97 starts 20 bytes before the end of the first sector.
  const depositor = (bytes) => [...openSave(bytes).raw.getBytes('storage', 8 + 97 * 84 + 80, 4)];
  const first = editSave(BLANK.box, (draft) => draft.setBoxSlot(1, 37, pk3(25)));
  const second = editSave(first, (draft) => draft.editBoxSlot(1, 37, { tid: 9 }));
  expect(readSave(second)).toMatchObject({ boxCount: 25, slotsPerBox: 60, boxes: [{ box: 1, slot: 37, tid: 9 }] });
  expect(depositor(second)).toEqual([0xd2, 0x04, 0x2e, 0x16]);
  expect(depositor(editSave(second, (draft) => draft.clearBoxSlot(1, 37)))).toEqual([0, 0, 0, 0]);
});

test('a Japanese Box names its boxes in kana', () => {
  const edited = editSave(blankGameCubeSave('box', 'japan'), (draft) => draft.setBoxName(24, 'はこ'));
  expect(readSave(edited).boxNames[24]).toBe('はこ');
});

describe.each(GAMES)('the copies of %s', (game) => {
  const scheme = SCHEMES[game];
  const newest = scheme.copies - 1;
  const filled = editSave(BLANK[game], (draft) => draft.addPokemon(pk3(25)));
  const hashes = (file) => Array.from({ length: scheme.copies }, (_, index) => sha256(copyOf(scheme, file, index)));

  function damaged(index) {
    const file = filled.slice();
    // Outside the boxes, so that a repair keeps this copy.
    copyOf(scheme, file, index)[game === 'box' ? 0x1000 : 0x1d000] ^= 1;
    return file;
  }

  test('only the newest is edited', () => {
    expect(
      hashes(filled)
        .map((hash, index) => hash !== hashes(BLANK[game])[index])
        .indexOf(true),
    ).toBe(newest);
  });

  test('a damaged newest one gives way to the backup, which a forced edit saves over it', () => {
    const file = damaged(newest);
    expect(readSave(file).boxes).toEqual([]);
    expect(codes(checkSave(file)).slice(0, 2)).toEqual(['error using-backup', 'error bad-checksum']);
    expect(() => editSave(file, () => {})).toThrow(withCode('damaged-save'));
    const forced = editSave(file, (draft) => draft.addPokemon(pk3(1)), { force: true });
    expect(readSave(forced)).toMatchObject({ boxes: [{ species: 1 }], findings: [] });
    expect(hashes(forced)[newest - 1]).toBe(hashes(filled)[newest - 1]);
    expect(readSave(repairSave(file).bytes)).toMatchObject({ boxes: [{ species: 25 }], findings: [] });
  });

  test('a damaged older one is a warning, which only a repair ends', () => {
    const edited = editSave(damaged(0), (draft) => draft.clearBoxSlot(0, 0));
    expect([codes(checkSave(edited)), checkSave(repairSave(edited).bytes)]).toEqual([['warning bad-checksum'], []]);
  });

  test('any bytes survive the cipher and the seals', () => {
    const property = fc.property(fc.nat(0x7000), fc.uint8Array({ minLength: 1, maxLength: 64 }), (offset, bytes) => {
      const edited = editSave(BLANK[game], (draft) => draft.raw.setBytes('storage', offset, bytes));
      expect(openSave(edited).raw.getBytes('storage', offset, bytes.length)).toEqual(bytes);
    });
    fc.assert(property, { numRuns: 4 });
  });

  test('noise behind a good mark is reported, not thrown', () => {
    const noise = filled.map((byte, at) => (at % 0x2000 < 4 || at % 0x2000 >= 0x1ffc ? byte : Math.imul(at, at) >> 7));
    expect(checkSave(noise).some(({ severity }) => severity === 'error')).toBe(true);
    expect([detectSave(noise), detectSave(new Uint8Array(scheme.fileSize))]).toEqual([game, undefined]);
  });
});

describe.each([
  ['america', 72],
  ['japan', 60],
])("XD's shadow table, from %s", (region, rowSize) => {
  const ID = 5;
  const shadow = createPokemon('xk3', 216, TRAINER, { pid: 0x12345678, shadow: { id: ID } });
  const blank = blankGameCubeSave('xd', region);
  const home = editSave(blank, (draft) => {
    draft.raw.setU32('shadows', ID * rowSize + 0x1c, 0x12345678);
    draft.raw.setU32('shadows', ID * rowSize + 0x24, 3000);
    draft.addPokemon(shadow);
  });

  test('gives the heart gauge and the purified flag', () => {
    expect(readSave(home).boxes[0].shadow).toEqual({ id: ID, isShadow: true, heartGauge: 3000 });
    const purified = editSave(home, (draft) => draft.raw.setBit('shadows', ID * rowSize, 7, true));
    expect(readSave(purified).boxes[0].shadow.isShadow).toBe(false);
  });

  test('follows an edit, so that the Pokémon can still be moved', () => {
    const edited = editSave(home, (draft) => {
      draft.editBoxSlot(0, 0, { pid: 77, ivs: { spe: 31 }, shadow: { heartGauge: 0 } });
      draft.movePokemon({ box: 0, slot: 0 }, { party: 0 });
    });
    expect(readSave(edited).party).toMatchObject([{ pid: 77, shadow: { id: ID, heartGauge: 0 } }]);
    expect(openSave(edited).raw.getU8('shadows', ID * rowSize + 0x10)).toBe(31);
    const renumber = (draft) => draft.editBoxSlot(0, 0, { shadow: { id: 6 } });
    expect(() => editSave(home, renumber)).toThrow(withCode('read-only'));
  });

  test("takes another save's Shadow Pokémon only once purified, and without its number", () => {
    expect(() => editSave(blank, (draft) => draft.addPokemon(shadow))).toThrow(withCode('foreign-shadow'));
    const purified = editPokemon(shadow, { ribbons: ['national'] });
    const edited = editSave(blank, (draft) => draft.addPokemon(purified));
    expect(readSave(edited).boxes[0].shadow).toMatchObject({ id: 0, isShadow: false });
  });
});

describe.each(['colosseum', 'xd'])('the copies that %s has yet to write', (game) => {
  test('are no damage in a game that was saved once, and a repair leaves them alone', () => {
    const once = withUnusedCopies(game, SCHEMES[game].copies - 1);
    expect(checkSave(editSave(once, (draft) => draft.addPokemon(pk3(25))))).toEqual([]);
    expect(sha256(repairSave(once).bytes)).toBe(sha256(once));
  });

  test('are all that a game has before its first save, which is never shown or sealed', () => {
    const never = withUnusedCopies(game, SCHEMES[game].copies);
    expect(() => readSave(never)).toThrow(withCode('blank-save'));
    expect(() => repairSave(never)).toThrow(withCode('blank-save'));
  });
});
