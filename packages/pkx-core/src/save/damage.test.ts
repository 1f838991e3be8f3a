import { viewOf } from '@savekit/bytes';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GAME_GROUPS } from '../data/index';
import { blankSave, keyedImage } from './blank.testing';
import { differences } from './corpus.testing';
import { codeOf, filledSave } from './filled.testing';
import { indexBlocks } from './gen8/block-index';
import { checkSave, detectSave, editSave, openSave, readSave, repairSave } from './index';

const codesOf = (bytes) => checkSave(bytes).map(({ code }) => code);
const withMoney = (bytes, money) => editSave(bytes, (draft) => draft.setTrainer({ money }));

/** Saves with both halves written: the latest has 2 in money and the backup 1. Offsets are in the latest. */
const TWO_HALVES = {
  e() {
    const bytes = withMoney(filledSave('e'), 1);
    bytes.set(withMoney(bytes, 2).subarray(0, 0xe000), 0xe000);
    for (let at = 0xe000; at < 0x1c000; at += 0x1000) viewOf(bytes).setUint32(at + 0xffc, 3, true);
    return { bytes, spareByte: 0xe014, pokemonByte: 0x13030 };
  },
  pt() {
    const bytes = withMoney(filledSave('pt'), 1);
    bytes.set(withMoney(bytes, 2).subarray(0x40000), 0);
    for (const end of [0xcf2c, 0x1f110]) viewOf(bytes).setUint32(end - 0x14, 2, true);
    return { bytes, spareByte: 0x10, pokemonByte: 0xcf50 };
  },
  hgss() {
    const bytes = withMoney(filledSave('hgss'), 1);
    bytes.set(withMoney(bytes, 2).subarray(0x40000), 0);
    for (const end of [0xf628, 0x21a10]) viewOf(bytes).setUint32(end - 0x10, 2, true);
    return { bytes, spareByte: 0x10, pokemonByte: 0xf720 };
  },
  bw() {
    const bytes = withMoney(filledSave('bw'), 2);
    bytes.set(withMoney(bytes, 1).subarray(0, 0x24000), 0x24000);
    return { bytes, spareByte: 0x3c4, pokemonByte: 0x420 };
  },
};

describe.each(Object.keys(TWO_HALVES))('%s with a damaged latest save', (game) => {
  function damaged(where) {
    const save = TWO_HALVES[game]();
    expect(readSave(save.bytes)).toMatchObject({ trainer: { money: 2 }, findings: [] });
    save.bytes[save[where]] ^= 0x10;
    return save.bytes;
  }
  const whole = (money) => ({ trainer: { money }, findings: [], boxes: { length: 3 } });

  test('is shown from its backup, and edited only by force', () => {
    const bytes = damaged('spareByte');
    expect(readSave(bytes).trainer.money).toBe(1);
    expect(codesOf(bytes)).toEqual(['using-backup', 'bad-checksum']);
    expect(codeOf(() => withMoney(bytes, 3))).toBe('damaged-save');
    const forced = editSave(bytes, (draft) => draft.setBoxName(0, 'Forced'), { force: true });
    expect(readSave(forced)).toMatchObject({ ...whole(1), boxNames: { 0: 'Forced' } });
  });

  test('is repaired by resealing the latest, if nothing in it is lost', () => {
    expect(readSave(repairSave(damaged('spareByte')).bytes)).toMatchObject(whole(2));
    expect(readSave(repairSave(damaged('spareByte'), { keep: 'backup' }).bytes)).toMatchObject(whole(1));
  });

  test('is repaired from the backup, if the latest has lost a Pokémon', () => {
    const { bytes, mended, lost } = repairSave(damaged('pokemonByte'));
    expect(readSave(bytes)).toMatchObject(whole(1));
    expect(mended).toContainEqual(expect.objectContaining({ code: 'using-backup' }));
    expect(lost).toMatchObject([{ code: 'latest-copy-lost' }]);
    expect(repairSave(damaged('spareByte')).lost).toEqual([]);
    expect(codesOf(repairSave(damaged('pokemonByte'), { keep: 'latest' }).bytes)).toContain('damaged-slot');
  });
});

test('a damaged backup is only a warning, and an edit does not make it look good', () => {
  const { bytes } = TWO_HALVES.e();
  bytes[0x14] ^= 1;
  expect(checkSave(withMoney(bytes, 5))).toMatchObject([{ severity: 'warning', path: "the previous save's sector 0" }]);
});

test('a Gen 4 save whose latest footer is overwritten is not passed off as whole', () => {
  const { bytes } = TWO_HALVES.pt();
  bytes[0xcf2c - 8] ^= 1;
  expect(readSave(bytes)).toMatchObject({ trainer: { money: 1 }, findings: [{ code: 'missing-part' }] });
});

test("gaps that another editor left in Let's Go's list are reported and mended", () => {
  const bytes = editSave(filledSave('lgpe'), ({ raw }) => raw.setBytes(9, 4 * 260, new Uint8Array(260)));
  expect(codesOf(bytes)).toEqual(['bad-list']);
  expect(readSave(repairSave(bytes).bytes)).toMatchObject({ boxes: { length: 5, 4: { index: 4 } }, findings: [] });
});

test('a Gen 3 save that was cut short by a power failure falls back on the one before', () => {
  const { bytes } = TWO_HALVES.e();
  bytes.fill(0xff, 0x14000, 0x15000);
  expect(codesOf(bytes)).toEqual(['using-backup', 'missing-part']);
  expect(readSave(repairSave(bytes).bytes)).toMatchObject({ trainer: { money: 1 }, findings: [] });
});

test('a Gen 3 save with a lost sector and no backup is shown, but never written', () => {
  const bytes = filledSave('e').fill(0xff, 0x9000, 0xa000);
  expect(readSave(bytes)).toMatchObject({ party: { length: 3 }, findings: [{ code: 'missing-part' }] });
  expect(codeOf(() => repairSave(bytes))).toBe('beyond-repair');
  expect(codeOf(() => editSave(bytes, () => {}, { force: true }))).toBe('beyond-repair');
});

test('a damaged block header in a Switch save hides only that block', () => {
  const bytes = filledSave('swsh');
  const { bodyAt } = indexBlocks(bytes).places.find(({ key }) => key === 0x3c9366f0);
  bytes[bodyAt] ^= 0x40;
  expect(readSave(bytes).boxes).toHaveLength(3);
  expect(codesOf(bytes)).toEqual(['missing-part', 'bad-checksum']);
  expect(codeOf(() => repairSave(bytes))).toBe('beyond-repair');
});

test("a bad Gen 7 signature is found, though every block's checksum is right", () => {
  const bytes = filledSave('usum');
  bytes[0x6c150] ^= 1;
  expect(checkSave(bytes)).toMatchObject([{ severity: 'error', message: expect.stringContaining('signature') }]);
});

describe.each(GAME_GROUPS)('%s', (game) => {
  test('one corrupt slot is reported, and does not hide the rest', () => {
    const intact = filledSave(game);
    const { box, slot } = readSave(intact).boxes.at(-2);
    const edited = editSave(intact, (draft) => draft.editBoxSlot(box, slot, { friendship: 201 }));
    // The first byte that the edit changes is in the slot, since every seal follows what it covers.
    const bytes = intact.slice();
    bytes[differences(intact, edited)[0]] ^= 1;

    const save = readSave(bytes);
    expect(save.boxes).toHaveLength(readSave(intact).boxes.length - 1);
    expect(save.findings).toContainEqual(expect.objectContaining({ code: 'bad-checksum', severity: 'error' }));
    expect(save.findings.at(-1)).toMatchObject({ code: 'damaged-slot', path: `box 1 slot ${slot + 1}` });
    const cleared = editSave(bytes, (draft) => draft.clearBoxSlot(box, slot), { force: true });
    expect(checkSave(cleared)).toEqual([]);
  });
});

test('no damage makes reading or checking fail with anything but our own error', () => {
  const damage = fc.record({ at: fc.double({ min: 0, max: 1, noNaN: true }), size: fc.nat(9000), byte: fc.nat(255) });
  const cut = fc.option(fc.double({ min: 0, max: 1, noNaN: true }), { freq: 2 });
  fc.assert(
    fc.property(fc.constantFrom(...GAME_GROUPS), fc.array(damage, { maxLength: 6 }), cut, (game, damages, keep) => {
      const whole = filledSave(game);
      const bytes = whole.subarray(0, whole.length * (keep ?? 1));
      for (const { at, size, byte } of damages) bytes.fill(byte, at * bytes.length, at * bytes.length + size);
      const findings = checkSave(bytes);
      if (detectSave(bytes)) expect(readSave(bytes).findings).toEqual(findings);
      else expect(findings).toMatchObject([{ severity: 'error', code: codeOf(() => readSave(bytes)) }]);
    }),
    { numRuns: 60 },
  );
});

test('a block table that has lost its entries is one finding, not one for each block', () => {
  expect(codesOf(filledSave('sm').fill(0, 0x6bc14))).toEqual(['missing-part']);
});

test.each([
  ['swsh', 'bag', [0x1177c2c4]],
  ['swsh', 'Pokédexes', [0x4716c404, 0x3f936ba9, 0x3c9366f0]],
  ['pla', 'satchel', [0x9fe2790a, 0x75ce2cf6]],
  ['pla', 'Pokédex', [0x02168706]],
])('a %s save that has lost its %s shows the rest', (game, _, lost) => {
  const kept = indexBlocks(blankSave(game)).places.filter(({ key }) => !lost.includes(key));
  const bytes = keyedImage(kept.map(({ key, bodyAt, headerSize, end }) => [key, end - bodyAt - headerSize]));
  expect(readSave(bytes)).toMatchObject({ game, boxCount: 32 });
  expect(openSave(bytes).getPokedex()).toEqual({ seen: [], caught: [] });
});
