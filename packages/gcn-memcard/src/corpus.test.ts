import { hasCorpus, misaligned, sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import {
  addSaves,
  BLOCK_SIZE,
  checkCard,
  convertCard,
  detectCard,
  detectSave,
  formatCard,
  listCard,
  openCard,
  readCard,
  readSave,
  readSaves,
  rebindSave,
  removeSaves,
  repairCard,
  saveFileName,
  saveId,
  writeSave,
} from './index';
import { describeSave, EXPECTED, hashesOf, real, TIME, withBadBlocks } from './samples.testing';

const CARDS = EXPECTED.filter(({ kind }) => kind === 'card');
const SINGLES = EXPECTED.filter(({ kind }) => kind !== 'card');
const CONSOLE_DUMP = 'card-251-usa-console-dump.raw.gz';
const blocks = (image, from, to) => sha256(image.subarray(from * BLOCK_SIZE, to * BLOCK_SIZE));

describe.skipIf(!hasCorpus)('real cards', () => {
  test.each(CARDS)('$file gives its expected values and is sound', ({ file, saves, freeBlocks, encoding }) => {
    const image = misaligned(real(file));
    const card = readCard(image);
    expect([detectCard(image), detectSave(image)]).toEqual(['gamecube', undefined]);
    expect(card).toMatchObject({ freeBlocks, encoding, findings: [] });
    expect(card.saves.map(describeSave)).toEqual(saves);
  });

  test.each(CARDS)('export, removal and import keep the data of $file', ({ file }) => {
    const image = real(file);
    const { saves, freeBlocks } = readCard(image);
    for (const format of ['gci', 'gcs', 'sav']) {
      const files = saves.map((save) => writeSave(save, format));
      const refilled = readCard(addSaves(removeSaves(image, saves.map(saveId)), files.map(readSave)));
      expect(refilled).toMatchObject({ freeBlocks, findings: [] });
      expect(hashesOf(refilled.saves)).toEqual(hashesOf(saves));
    }
  });

  test("a removal leaves the tables that the console's own did", () => {
    // Its spare copies still hold the card as it was before its one save was deleted.
    const after = real('card-251-usa-empty-stale-dir.raw.gz');
    const before = after.slice();
    before.copyWithin(2 * BLOCK_SIZE, 1 * BLOCK_SIZE, 2 * BLOCK_SIZE);
    before.copyWithin(4 * BLOCK_SIZE, 3 * BLOCK_SIZE, 4 * BLOCK_SIZE);
    const [{ id }] = listCard(before).saves;
    expect(sha256(removeSaves(before, [id]))).toBe(sha256(after));
  });

  test("an addition leaves the block table that the game's own did", () => {
    const after = real('card-251-jpn-nintendont.raw.gz');
    const before = after.slice();
    before.copyWithin(2 * BLOCK_SIZE, 1 * BLOCK_SIZE, 2 * BLOCK_SIZE);
    before.copyWithin(4 * BLOCK_SIZE, 3 * BLOCK_SIZE, 4 * BLOCK_SIZE);
    const [save] = readCard(after).saves;
    expect(sha256(addSaves(before, [{ ...save, copyCount: save.copyCount - 1 }]))).toBe(sha256(after));
  });

  test("formatting gives a real card's header from its flash ID and time", () => {
    const time = { year: 2019, month: 6, day: 26, hour: 12, minute: 0, second: 0 };
    const flashId = Buffer.from('ddc9f91faad6bb8dfe35f8c5', 'hex');
    const image = formatCard({ blocks: 251, time, flashId });
    expect(blocks(image, 0, 1)).toBe(blocks(real('card-251-fzero-rebound.raw.gz'), 0, 1));
  });

  test('resizing agrees with another tool on the header, the entries and the data', () => {
    const ours = convertCard(real(CONSOLE_DUMP), { blocks: 1019 });
    const theirs = real('card-1019-resized.raw.gz');
    expect(ours.subarray(0, 0x200)).toEqual(theirs.subarray(0, 0x200));
    expect(readCard(ours).saves.map(({ entry }) => entry)).toEqual(readCard(theirs).saves.map(({ entry }) => entry));
    expect(blocks(ours, 5, 65)).toBe(blocks(theirs, 5, 65));
    expect(listCard(ours).freeBlocks).toBe(959);
  });

  test.each([1, 2, 3, 4])('the console dump keeps every save when block %i is bad', (block) => {
    const whole = hashesOf(readCard(real(CONSOLE_DUMP)).saves);
    const image = withBadBlocks(real(CONSOLE_DUMP), block);
    expect(checkCard(image)[0]).toMatchObject({ severity: 'warning', code: 'bad-copy' });
    expect(hashesOf(readCard(image).saves)).toEqual(whole);
    const repaired = readCard(repairCard(image).bytes);
    expect([hashesOf(repaired.saves), repaired.findings]).toEqual([whole, []]);
  });
});

describe.skipIf(!hasCorpus)('saves that are tied to a card', () => {
  test("F-Zero GX, moved from the console's card, becomes the rebound sample", () => {
    const id = '8P-GFZE-f_zero.dat';
    const target = real('card-251-fzero-rebound.raw.gz');
    const original = openCard(real(CONSOLE_DUMP)).readSave(id);
    const moved = openCard(addSaves(target, [original], { replace: true })).readSave(id);
    expect(sha256(moved.data)).toBe(sha256(openCard(target).readSave(id).data));
    expect(sha256(moved.data)).not.toBe(sha256(original.data));
  });

  test.each(['8P-GPOP-PSO_SYSTEM', '8P-GPSP-PSO3_SYSTEM', '8P-GFZP-f_zero.dat'])(
    '%s comes back from another card',
    (id) => {
      const home = real('card-59-pso-fzero.raw.gz');
      const save = openCard(home).readSave(id);
      const away = rebindSave(save, formatCard({ blocks: 59, time: TIME }));
      expect(sha256(away.data)).not.toBe(sha256(save.data));
      expect(sha256(rebindSave(away, home).data)).toBe(sha256(save.data));
      expect(rebindSave(save, home)).toBe(save);
    },
  );
});

describe.skipIf(!hasCorpus)('real single saves', () => {
  test.each(SINGLES)('$file gives its expected values, and is written back byte for byte', ({ file, kind, saves }) => {
    const bytes = misaligned(real(file));
    expect([detectSave(bytes), detectCard(bytes)]).toEqual([kind, undefined]);
    expect(readSaves(bytes).saves.map(describeSave)).toEqual(saves);
    expect(sha256(writeSave(readSave(bytes), kind))).toBe(sha256(bytes));
  });

  test('the .gcs and the .sav of one save convert into each other', () => {
    const [gcs, sav] = [real('soulcalibur2-usa.gcs'), real('soulcalibur2-usa.sav')];
    expect(sha256(writeSave(readSave(gcs), 'sav'))).toBe(sha256(sav));
    expect(sha256(writeSave(readSave(sav), 'gcs'))).toBe(sha256(gcs));
  });

  test.each([
    ['01-GPIE-Pikmin dataFile.gci', '01-GPIE-Pikmin dataFile.gci'],
    ['dokapon-dx-jpn.gci', 'E8-GDNJ-4__3a__Dokapon Str.gci'],
  ])('%s is named %s', (file, name) => {
    expect(saveFileName(readSave(real(file)))).toBe(name);
  });
});
