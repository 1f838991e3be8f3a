import { join } from 'node:path';
import { breakVideoKey, readBank, readKey, readPokemon, summarizeKey, writeKey } from '@pkx/core';
import { scratchFolder } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { SimulatedConsole } from '../../../../pkx-core/src/keystream/simulator/console.testing';
import { videoSlot } from '../../../../pkx-core/src/keystream/simulator/files.testing';
import { chooseFiles, downloadFrom, expectAccessible, hasBrowser, openWorkbench, PHONE } from '../page.testing';

async function open(files, options) {
  const folder = scratchFolder(files);
  const page = await openWorkbench(folder, { screen: 'key-break', ...options });
  return {
    page,
    button: (name) => page.getByRole('button', { name }),
    tab: (name) => page.getByRole('tab', { name, exact: true }).click(),
    choose: (within, name) => chooseFiles(within.getByRole('button', { name: 'Choose' }), [join(folder, name)]),
    stage: (name) => page.getByRole('region', { name }),
  };
}

describe.skipIf(!hasBrowser)('the key break', () => {
  test('makes the key of a backup, shows its ghosts, and learns from the next', async () => {
    const device = new SimulatedConsole('xy');
    const [first, second] = device.procedure();
    const later = device.put(40).save().backup();
    device.take(40).save();
    const last = device.put(40).save().backup();
    const files = { first, second, later: later.bytes, last: last.bytes, note: 'hello' };
    // The Pokémon screen hands an encrypted file on.
    const { page, button, tab, choose, stage } = await open(files, { screen: 'pokemon', path: 'disk/later' });
    await page.getByText('Make its key in the tabs above').waitFor();
    await tab('Save key');
    await choose(stage('First file'), 'note');
    await stage('First file').getByText('note: it is not an encrypted 3DS save').waitFor();
    await choose(stage('First file'), 'first');
    await choose(stage('Second file'), 'first');
    await button('Make the key').click();
    await page.getByRole('alert').getByText('same').waitFor();
    await stage('Second file').getByLabel('Backups found').selectOption('second');
    await stage('Second file').locator('.badge', { hasText: 'second' }).waitFor();
    await button('Make the key').click();
    await page.getByText('12 of 930 positions unlocked').waitFor();
    await expectAccessible(page);

    await button('Read with this key').click();
    await page.getByLabel('Box 2, slot 12: locked').waitFor();
    await page.getByLabel(/^Box 2, slot 11: .* Ghost/).click();
    await page.getByText('This is a ghost.').waitFor();
    await expectAccessible(page);
    expect((await downloadFrom(page, () => button('Export').click())).name).toMatch(/-ghost\.pk6$/);
    expect(readBank((await downloadFrom(page, () => button('as a bank').click())).bytes).boxes).toHaveLength(6);

    await choose(page, 'last');
    await page.getByText('13 of 930 positions unlocked').waitFor();
    await page.getByLabel('Box 2, slot 11:').click();
    expect((await downloadFrom(page, () => button('Export').click())).bytes).toEqual(last.truth[40]);

    await page.reload();
    await tab('Keys');
    const key = await downloadFrom(page, () => button('Download the key').click());
    expect(summarizeKey(readKey(key.bytes))).toMatchObject({ game: 'xy', unlocked: 13 });
  });

  test('on a phone, imports a key, makes a video key and shows the teams', async () => {
    const record = (seed) => {
      const slot = videoSlot(7, seed);
      const [kept, other] = [slot.member(), slot.member()];
      return { first: slot.record([kept]), second: slot.record([other, kept]), kept };
    };
    const [{ first, second, kept }, earlier] = [record(1), record(2)];
    const old = writeKey(breakVideoKey(earlier.first, earlier.second).key);
    const { page, button, tab, choose, stage } = await open({ first, second, old, note: 'hello' }, PHONE);
    await tab('Keys');
    await choose(page, 'note');
    await page.getByRole('alert').getByText('note:').waitFor();
    await choose(page, 'old');
    await page.getByText('Gen 7 battle video key').waitFor();
    await expectAccessible(page);

    await tab('Video key');
    await choose(stage('First file'), 'first');
    await choose(stage('Second file'), 'second');
    await button('Make the key').tap();
    await page.getByText('given in order').waitFor();
    await button('Read with this key').tap();
    await page.getByRole('listbox', { name: 'Your team' }).getByRole('option').nth(1).tap();
    await expectAccessible(page);
    const exported = await downloadFrom(page, () => button('Export').tap());
    expect(readPokemon(exported.bytes, { format: 'pk7' })).toEqual(readPokemon(kept, { format: 'pk7' }));
  });
});
