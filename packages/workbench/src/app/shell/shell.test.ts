// What every screen gets from the shell and the controls, tried on the cards screen.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCard } from '@gcn/memcard';
import { scratchFolder } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { gcCard, gcSave } from '../cards/samples.testing';
import {
  downloadFrom,
  expectAccessible,
  hasBrowser,
  longPress,
  openWorkbench,
  PHONE,
  pressGamepad,
  save,
} from '../page.testing';

const cardOf = (names) => gcCard(...[...names].map((name) => gcSave(name)));
const namesOn = (image) => readCard(image).saves.reduce((names, { name }) => names + name, '');
const tile = (within, name) => within.getByRole('option', { name: `${name} 0/2` });
const unsavedMark = (page) => page.getByText('Unsaved', { exact: true });
const focusedLabel = (page) => page.evaluate(() => document.activeElement.getAttribute('aria-label'));

async function openTwoCards(options) {
  const root = scratchFolder({ left: cardOf('abcdef'), right: cardOf('') });
  const page = await openWorkbench(root, { screen: 'cards', path: 'disk/left', ...options });
  await page.getByRole('button', { name: 'Open a card beside this' }).click();
  await page.getByRole('option', { name: 'right' }).click();
  const right = page.getByRole('region', { name: 'right' });
  await right.waitFor();
  return { page, right, saved: () => namesOn(readFileSync(join(root, 'right'))) };
}

describe.skipIf(!hasBrowser)('the shell', () => {
  test('undo, redo, the warnings on leaving, help, and a file that changes on disk', async () => {
    const path = join(scratchFolder({ card: cardOf('ab') }), 'card');
    const page = await openWorkbench(path, { screen: 'cards', path: 'disk/card' });
    await tile(page, 'a').press('Delete');
    await unsavedMark(page).waitFor();
    await page.keyboard.press('Control+z');
    await unsavedMark(page).waitFor({ state: 'detached' });
    await tile(page, 'a').waitFor();
    await page.getByRole('button', { name: 'Redo' }).click();
    await tile(page, 'a').waitFor({ state: 'detached' });
    expect(await page.title()).toBe('• Cards – Savekit');

    await page.getByRole('link', { name: 'Start screen' }).click();
    await page.getByRole('dialog', { name: 'Discard unsaved changes?' }).getByText('Cancel').click();
    await page.waitForURL(/screen=cards/);
    const [warning] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
    expect(warning.type()).toBe('beforeunload');
    await warning.dismiss();

    await page.keyboard.press('?');
    await page.getByRole('dialog', { name: 'Controls' }).getByText('Copy it to the other card').waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    writeFileSync(path, cardOf('xyz'));
    await page.getByText('has changed on disk since').waitFor();
    await page.keyboard.press('Control+s');
    await page.getByText('Nothing was saved').waitFor();
    const mine = await downloadFrom(page, () => page.getByRole('button', { name: 'Download my card' }).click());
    expect([namesOn(mine.bytes), namesOn(readFileSync(path))]).toEqual(['b', 'xyz']);
    await page.getByRole('button', { name: 'Keep my edits' }).click();
    await page.getByText('Nothing was saved').waitFor({ state: 'detached' });
    await save(page);
    expect([namesOn(readFileSync(path)), namesOn(readFileSync(`${path}.bak`))]).toEqual(['b', 'xyz']);

    // With no unsaved edits, the screen just follows the disk.
    writeFileSync(path, cardOf('q'));
    await tile(page, 'q').press('Delete');
    await page.getByRole('link', { name: 'Start screen' }).click();
    await page.getByRole('button', { name: 'Discard' }).click();
    await page.getByRole('heading', { name: 'Memory cards' }).waitFor();
    expect(namesOn(readFileSync(path))).toBe('q');
  });

  test('a grid by keyboard and by gamepad', async () => {
    const { page, right, saved } = await openTwoCards();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await tile(page, 'a').focus();
    await press('ArrowRight', 'ArrowDown');
    expect(await focusedLabel(page)).toBe('d 0/2, 2 blocks');
    await press('Space', 'Escape', 'Home', 'Space', 'Tab', 'Tab', 'Tab', 'Enter');
    await tile(right, 'a').waitFor();

    await tile(page, 'c').focus();
    await pressGamepad(page, 'up', 'right', 'X', 'right', 'A');
    await tile(right, 'b').waitFor();
    await pressGamepad(page, 'select');
    await page.getByRole('dialog', { name: 'Controls' }).waitFor();
    await pressGamepad(page, 'B', 'start');
    await unsavedMark(page).waitFor({ state: 'detached' });
    expect(saved()).toBe('ab');
  });

  test('a grid by touch, on a phone', async () => {
    const { page, right, saved } = await openTwoCards(PHONE);
    await longPress(tile(page, 'b'));
    await right.getByRole('option', { name: 'Copy here' }).tap();
    await tile(page, 'e').tap();
    await page.getByRole('button', { name: 'Copy to right' }).tap();
    await expectAccessible(page);
    await save(page);
    expect(saved()).toBe('be');
  });
});
