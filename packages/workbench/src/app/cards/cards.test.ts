import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as gc from '@gcn/memcard';
import { detectSave, readSave, writeSave } from '@ps2/filetypes';
import { checkCard, readCard } from '@ps2/memcard';
import { scratchFolder } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { comparable, FREE, isSame, surgeon } from '../../../../ps2-memcard/src/cards.testing';
import {
  button,
  chooseFiles,
  downloadFrom,
  dropFiles,
  expectAccessible,
  hasBrowser,
  openWorkbench,
  save,
} from '../page.testing';
import { gcCard, gcSave, ps2Card, ps2Save } from './samples.testing';

const tile = (within, name) => within.getByRole('option', { name: `${name}, ` });

async function middlePixel(canvas) {
  return canvas.evaluate((drawn) => [
    ...drawn.getContext('2d').getImageData(drawn.width / 2, drawn.height / 2, 1, 1).data,
  ]);
}

async function exportAs(page, format) {
  await page.getByLabel('Format').selectOption(format);
  return downloadFrom(page, () => button(page, 'Export').click());
}

describe.skipIf(!hasBrowser)('cards', () => {
  test('a PS2 card: icons, import, export, delete, and dragging to a new card', async () => {
    const [first, second, third] = [ps2Save('FIRST', '<img src=x>'), ps2Save('SECOND'), ps2Save('THIRD')];
    const newer = ps2Save('SECOND', 'Newer', 9000);
    const original = ps2Card([first, second], true);
    const root = scratchFolder({
      'card.ps2': original,
      'third.dat': writeSave(third, 'max'),
      'newer.cbs': writeSave(newer, 'cbs'),
      'huge.psu': writeSave(ps2Save('HUGE', 'Huge', 8_200_000), 'psu'),
      'cube.gci': gc.writeSave(gcSave('cube')),
      'notes.txt': 'hello',
    });
    const page = await openWorkbench(root, { screen: 'cards', path: 'disk/card.ps2' });
    const card = page.getByRole('region', { name: 'card.ps2' });
    const [red, green, blue, alpha] = await middlePixel(tile(card, '<img src=x>').locator('canvas'));
    expect([red > 128, green, blue, alpha]).toEqual([true, 0, 0, 255]);
    expect(await page.locator('main img').count()).toBe(0);
    await card.getByText(`${(readCard(original).availableBytes / 1024).toLocaleString('en')} KB free`).waitFor();

    // A batch with one bad file adds nothing.
    for (const [bad, cause] of [
      ['notes.txt', 'notes.txt: this is not'],
      ['cube.gci', 'is a GameCube save'],
      ['huge.psu', 'the 2 saves need'],
    ]) {
      await dropFiles(card, [join(root, 'third.dat'), join(root, bad)]);
      await card.getByRole('alert').getByText(cause).waitFor();
    }
    expect(await button(page, 'Save').isDisabled()).toBe(true);

    await chooseFiles(button(card, 'Import'), [join(root, 'third.dat'), join(root, 'newer.cbs')]);
    await button(page.getByRole('dialog', { name: 'Replace SECOND?' }), 'Replace').click();
    await tile(card, 'Newer').click();
    for (const format of ['psu', 'max', 'cbs', 'xps', 'sps']) {
      const { name, bytes } = await exportAs(page, format);
      expect([name, detectSave(bytes)]).toEqual([`SECOND.${format}`, format.replace('sps', 'xps')]);
      expect(isSame(readSave(bytes).files[2].data, newer.files[2].data)).toBe(true);
    }

    await button(page, 'Open a card beside this').click();
    await page.getByRole('tab', { name: 'New card' }).click();
    await page.getByLabel('File name').fill('CARD.ps2');
    await button(page, 'Create card').click();
    await page.getByText('already exists').waitFor();
    await page.getByLabel('File name').fill('new.ps2');
    await button(page, 'Create card').click();
    const other = page.getByRole('region', { name: 'new.ps2' });
    await tile(card, '<img src=x>').dragTo(other.getByRole('listbox'));
    await tile(other, '<img src=x>').waitFor();
    await button(page, 'Copy to new.ps2').click();
    await expectAccessible(page);
    await button(page, 'Delete').click();
    await save(page);

    const read = (name) => readFileSync(join(root, name));
    const { saves } = readCard(read('card.ps2'));
    expect(saves.map(({ name }) => name)).toEqual(['FIRST', 'THIRD']);
    expect(saves[1].modified.year).toBeGreaterThan(2020);
    expect(comparable(readCard(read('new.ps2')).saves)).toEqual(comparable([first, newer]));
    expect([checkCard(read('card.ps2')), isSame(read('card.ps2.bak'), original)]).toEqual([[], true]);
  });

  test('a GameCube save converts, and is copied to a card that is found', async () => {
    const japanese = gcSave('nihon', { gameCode: 'GSKJ', encoding: 'shift-jis' });
    const root = scratchFolder({ 'one.sav': gc.writeSave(japanese, 'sav'), 'sub/a.raw': gcCard(gcSave('old')) });
    const page = await openWorkbench(root, { screen: 'cards', path: 'disk/one.sav' });
    const single = tile(page, 'nihon 0/2');
    expect(await middlePixel(single.locator('.save-banner canvas'))).toEqual([255, 0, 0, 255]);
    expect(await single.locator('.save-icon canvas').evaluate((strip) => strip.getAnimations().length)).toBe(1);
    for (const format of ['gci', 'gcs', 'sav']) {
      const { name, bytes } = await exportAs(page, format);
      expect([name, isSame(bytes, gc.writeSave(japanese, format))]).toEqual([`01-GSKJ-nihon.${format}`, true]);
    }

    await button(page, 'Open a card beside this').click();
    await tile(page, 'sub/a.raw').waitFor();
    await expectAccessible(page);
    await tile(page, 'sub/a.raw').click();
    const card = page.getByRole('region', { name: 'a.raw' });
    await single.dragTo(card.getByRole('listbox'));
    await card.getByText('its game will ask to format the card').waitFor();
    await tile(card, 'old 0/2').press('Delete');
    await card.getByText('57 blocks free').waitFor();
    await save(page);
    const { saves, findings } = gc.readCard(readFileSync(join(root, 'sub/a.raw')));
    expect([saves.map(gc.saveId), isSame(saves[0].data, japanese.data), findings]).toEqual([
      ['01-GSKJ-nihon'],
      true,
      [],
    ]);
  });

  test('a damaged card shows its findings, gives its sound saves, and is changed only by a repair', async () => {
    const sound = ps2Save('SOUND');
    const image = ps2Card([ps2Save('BROKEN'), sound]);
    const { setFat, chainOf } = surgeon(image);
    setFat(chainOf(2, 4)[0], FREE);
    const root = scratchFolder({ card: image, 'more.psu': writeSave(ps2Save('MORE'), 'psu') });
    const page = await openWorkbench(root, { screen: 'cards', path: 'disk/card' });
    await page.getByRole('list', { name: 'Findings' }).getByText('BROKEN/f0').first().waitFor();
    await tile(page, 'BROKEN').getByText('Damaged').click();
    await page.getByRole('complementary').getByRole('alert').waitFor();
    await expectAccessible(page);

    await tile(page, 'SOUND').click();
    expect(comparable([readSave((await exportAs(page, 'psu')).bytes)])).toEqual(comparable([sound]));
    const file = await downloadFrom(page, () => button(page, 'icon.sys').click());
    expect(isSame(file.bytes, sound.files[0].data)).toBe(true);
    await tile(page, 'SOUND').press('Delete');
    await dropFiles(page.getByRole('region', { name: 'card' }), [join(root, 'more.psu')]);
    await page.getByText('so it was not changed').waitFor();
    expect(await page.getByRole('button', { name: /^(Delete|Import|Save)$/, disabled: false }).count()).toBe(0);

    for (const answer of ['Cancel', 'Repair']) {
      expect(await button(page, 'Save').isDisabled()).toBe(true);
      await button(page, 'Repair the card').click();
      await page.getByRole('dialog').getByText('BROKEN/f0').waitFor();
      await button(page, answer).click();
    }
    await save(page);
    const repaired = readFileSync(join(root, 'card'));
    expect([checkCard(repaired), isSame(readFileSync(join(root, 'card.bak')), image)]).toEqual([[], true]);
    expect(comparable(readCard(repaired).saves.filter(({ name }) => name === 'SOUND'))).toEqual(comparable([sound]));

    // A card with no superblock does not open until it is repaired.
    writeFileSync(join(root, 'card'), ps2Card([ps2Save('HIDDEN')]).fill(0, 0, 512));
    await page.getByText('still there; repair the card').waitFor();
    await button(page, 'Repair the card').click();
    await tile(page, 'HIDDEN').waitFor();
    await save(page);

    // Nor does a GameCube card with both copies of its block map damaged.
    writeFileSync(join(root, 'card'), gcCard(gcSave('cube')).fill(1, 0x7f00, 0x7f01).fill(1, 0x9f00, 0x9f01));
    await page.getByRole('alert').getByText('Repair the card first').waitFor();
    await button(page, 'Repair the card').click();
    await button(page, 'Repair').click();
    await tile(page, 'cube 0/2').waitFor();
  });
});
