// Saves that other editors have misread or damaged.

import { crc16Ccitt, isFilledWith, readU16, readU32, viewOf } from '@savekit/bytes';
import { hasCorpus } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { decryptInPlace } from '../entity/cipher';
import { blankSave } from './blank.testing';
import { differences, realSave } from './corpus.testing';
import { filledSave, stranger } from './filled.testing';
import { checkSave, detectSave, editSave, openSave, readSave, repairSave } from './index';

const HALF = 0x40000;
const PLATINUM = { general: 0xcf2c, end: 0xcf2c + 0x121e4, footer: 0x14 };
const BOX_FLAGS = 0x12004;

/** Sets the two counters in the footer of the Platinum block that ends at `end`. */
function setCounters(bytes, end, generation, counter) {
  viewOf(bytes).setUint32(end - PLATINUM.footer, generation, true);
  viewOf(bytes).setUint32(end - PLATINUM.footer + 4, counter, true);
}

/** A Platinum save with `first` in its first half and `second` in its second. */
function twoHalves(first, second) {
  const bytes = second.slice();
  bytes.set(first.subarray(HALF), 0);
  return bytes;
}

describe('telling the Gen 3 games apart', () => {
  test('Ruby after the Battle Tower is not Emerald', () => {
    const bytes = editSave(blankSave('rs'), (draft) => draft.raw.setString(0, 0xac, 8, 'Robin'));
    expect(readSave(bytes)).toMatchObject({ game: 'rs', trainer: { money: 3000 } });
  });

  test('FireRed before the first Pokémon is not Ruby', () => {
    const withoutKey = editSave(blankSave('frlg'), (draft) => draft.raw.setU32(0, 0xf20, 0));
    const withoutMark = editSave(blankSave('frlg'), (draft) => draft.raw.setU32(0, 0xac, 0));
    expect(readSave(blankSave('frlg'))).toMatchObject({ game: 'frlg', party: [], trainer: { money: 3000 } });
    expect([detectSave(withoutKey), detectSave(withoutMark)]).toEqual(['frlg', 'frlg']);
  });

  test('Emerald with a key of zero is not Ruby', () => {
    expect(detectSave(editSave(blankSave('e'), (draft) => draft.raw.setU32(0, 0xac, 0)))).toBe('e');
  });

  test('a short name does not turn a Western game Japanese', () => {
    const bytes = editSave(blankSave('e'), (draft) => draft.setTrainer({ name: 'Jo' }));
    expect(readSave(bytes).trainer.name).toBe('Jo');
    expect(readSave(bytes).trainer).not.toHaveProperty('language');
  });
});

describe('the two halves of Gen 4', () => {
  const named = (name) =>
    editSave(filledSave('pt'), (draft) => {
      draft.setTrainer({ name });
      draft.setBoxName(0, name);
    });
  const namesIn = (bytes) => [readSave(bytes).trainer.name, readSave(bytes).boxNames[0]];

  test('the current blocks may be in different halves', () => {
    const bytes = twoHalves(named('First'), named('Second'));
    setCounters(bytes, PLATINUM.general, 5, 14);
    setCounters(bytes, PLATINUM.end, 4, 4);
    setCounters(bytes, HALF + PLATINUM.general, 5, 13);
    setCounters(bytes, HALF + PLATINUM.end, 5, 5);
    expect(namesIn(bytes)).toEqual(['First', 'Second']);
  });

  test('a restarted Platinum shows the new game, though the old one was saved more often', () => {
    const bytes = twoHalves(named('Old'), named('New'));
    for (const end of [PLATINUM.general, PLATINUM.end]) {
      setCounters(bytes, end, 40, 900);
      setCounters(bytes, HALF + end, 41, 1);
    }
    expect(namesIn(bytes)).toEqual(['New', 'New']);
  });

  test('an erased game whose data is still there, under wiped footers, is passed over', () => {
    const bytes = twoHalves(named('Old'), named('New'));
    for (const end of [PLATINUM.general, PLATINUM.end]) bytes.fill(0xff, end - PLATINUM.footer, end);
    expect(namesIn(bytes)).toEqual(['New', 'New']);
    expect(checkSave(bytes)).toEqual([]);
  });

  test('a general block whose boxes were never written is passed over, as the game does', () => {
    const bytes = twoHalves(named('Cut off'), named('Whole'));
    setCounters(bytes, PLATINUM.general, 2, 2);
    bytes.fill(0xff, PLATINUM.general, PLATINUM.end);
    expect(namesIn(bytes)).toEqual(['Whole', 'Whole']);
    expect(checkSave(bytes)).toMatchObject([{ code: 'interrupted-save', severity: 'warning' }]);
  });

  test('a Korean save has its own magic, and keeps it', () => {
    const bytes = filledSave('pt');
    for (const end of [PLATINUM.general, PLATINUM.end]) viewOf(bytes).setUint32(HALF + end - 8, 0x20070903, true);
    const edited = editSave(bytes, (draft) => draft.setTrainer({ name: '광휘', language: 8 }));
    expect(readSave(edited)).toMatchObject({ game: 'pt', trainer: { name: '광휘', language: 8 }, findings: [] });
    expect(readU32(edited, HALF + PLATINUM.general - 8)).toBe(0x20070903);
  });
});

test("HeartGold's changed-box flags are set by a box edit, and by nothing else", () => {
  const flagsAfter = (edit) => openSave(editSave(blankSave('hgss'), edit)).raw.getU32('storage', BOX_FLAGS);
  expect(flagsAfter((draft) => draft.setBoxSlot(17, 0, stranger('pk4')))).toBe(0x3ffff);
  expect(flagsAfter((draft) => draft.raw.setU8('storage', 0x3008, 1))).toBe(0x3ffff);
  expect(flagsAfter((draft) => draft.setTrainer({ money: 1 }))).toBe(0);
});

test.each(['dp', 'hgss', 'bw'])('an emptied %s slot deciphers to zeros, and not to an egg', (game) => {
  const bytes = editSave(filledSave(game), (draft) => draft.clearBoxSlot(0, 0));
  const [block, offset] = { dp: ['storage', 4], hgss: ['storage', 0], bw: [1, 0] }[game];
  const slot = openSave(bytes).raw.getBytes(block, offset, 136);
  expect(isFilledWith(slot, 0)).toBe(false);
  decryptInPlace('pk4', slot, 0, slot.length);
  expect(isFilledWith(slot, 0)).toBe(true);
});

describe.skipIf(!hasCorpus)('in real saves', () => {
  test('a Sapphire with a Battle Tower record is Sapphire', () => {
    const save = openSave(realSave('rs-sapphire-french'));
    expect(save.raw.getString(0, 0xac, 8)).toBe('BOUFTOU');
    expect(save.game).toBe('rs');
  });

  test('a Platinum with its blocks in different halves is edited in both', () => {
    const bytes = realSave('pt-platinum');
    const edited = editSave(bytes, (draft) => {
      draft.setTrainer({ money: 5 });
      draft.setBoxName(0, 'Mine');
    });
    const isCurrent = (at) => at < PLATINUM.general || at >= HALF + PLATINUM.general;
    expect(differences(bytes, edited).every(isCurrent)).toBe(true);
    expect(differences(bytes, edited).some((at) => at < HALF)).toBe(true);
    expect(differences(bytes, edited).some((at) => at > HALF)).toBe(true);
  });

  test('an emptied Gen 4 slot is byte for byte one that the game emptied', () => {
    const bytes = realSave('hgss-desmume');
    const [{ box, slot }] = readSave(bytes).boxes;
    const { raw } = openSave(editSave(bytes, (draft) => draft.clearBoxSlot(box, slot)));
    expect(raw.getBytes('storage', box * 0x1000 + slot * 136, 136)).toEqual(raw.getBytes('storage', 17 * 0x1000, 136));
  });

  test("HeartGold's next in-game save, which copies only flagged boxes, has the right checksum", () => {
    const bytes = editSave(realSave('hgss-desmume'), (draft) => draft.setBoxSlot(9, 9, stranger('pk4')));
    const [current, other] = [0xf700, HALF + 0xf700].map((at) => bytes.slice(at, at + 0x12300));
    for (let box = 0; box < 18; box++) {
      const isFlagged = (readU32(current, BOX_FLAGS) >> box) & 1;
      if (isFlagged) other.set(current.subarray(box * 0x1000, (box + 1) * 0x1000), box * 0x1000);
    }
    other.set(current.subarray(0x12000), 0x12000);
    expect(crc16Ccitt(other)).toBe(crc16Ccitt(current));
  });

  test('stale flags left by another editor are reported, and kept until a repair', () => {
    const bytes = editSave(realSave('hgss-desmume'), (draft) => draft.setBoxSlot(9, 9, stranger('pk4')));
    viewOf(bytes).setUint32(0xf700 + BOX_FLAGS, 0, true);
    viewOf(bytes).setUint16(0xf700 + 0x1230e, crc16Ccitt(bytes.subarray(0xf700, 0xf700 + 0x12300)), true);
    expect(checkSave(bytes)).toMatchObject([{ code: 'stale-box-flags', severity: 'warning' }]);
    expect(
      differences(
        bytes,
        editSave(bytes, () => {}),
      ),
    ).toEqual([]);
    expect(checkSave(repairSave(bytes).bytes)).toEqual([]);
  });

  test('a .dsv is saved with new checksums, and with its footer', () => {
    const bytes = realSave('hgss-desmume');
    const edited = editSave(bytes, (draft) => draft.setTrainer({ money: 777 }));
    expect(readU16(edited, 0xf626)).toBe(crc16Ccitt(edited.subarray(0, 0xf618)));
    expect(readU16(edited, 0xf626)).not.toBe(readU16(bytes, 0xf626));
    expect(edited.subarray(0x80000)).toEqual(bytes.subarray(0x80000));
  });

  test('a .dsv that was saved with old checksums is repaired without losing its edit', () => {
    const bytes = realSave('hgss-desmume');
    viewOf(bytes).setUint32(0x78, 777, true);
    expect(checkSave(bytes).map(({ code }) => code)).toEqual(['using-backup', 'bad-checksum']);
    expect(readSave(repairSave(bytes).bytes)).toMatchObject({
      trainer: { money: 777 },
      wrapper: 'desmume',
      findings: [],
    });
  });

  test("Sword and Shield's money is at offset 4 of its block, after the badges", () => {
    const { raw } = openSave(editSave(realSave('swsh-shield-v1.3'), (draft) => draft.setTrainer({ money: 777 })));
    expect(openSave(realSave('swsh-shield-v1.3')).getTrainer().money).toBe(64_323);
    expect([raw.getU32(0x1b882b09, 0), raw.getU32(0x1b882b09, 4)]).toEqual([255, 777]);
  });
});
