import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkSave, readPsu } from '@ps2/filetypes';
import { scratchFolder, sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import {
  button,
  chooseFiles,
  downloadFrom,
  dropFiles,
  expectAccessible,
  hasBrowser,
  openWorkbench,
} from '../page.testing';
import { enter, packWithCommand, starterProject } from '../project/project.testing';

describe.skipIf(!hasBrowser)('quick pack', () => {
  test('packs a folder with or without a psu.toml, as psu-pack would', async () => {
    const page = await openWorkbench(scratchFolder(), { screen: 'quick-pack' });
    const download = () => downloadFrom(page, () => button(page, 'Download').click());

    const bare = starterProject({ 'psu.toml': undefined, 'icon.icn': undefined }).app;
    await dropFiles(page.getByText('Drop the folder'), [bare]);
    await page.getByText('There is no icon.sys').waitFor();
    await enter(page, 'Name', 'what?');
    await page.getByRole('alert').getByText('a memory card forbids').waitFor();
    await expectAccessible(page);
    await enter(page, 'Name', '<b>SAVE');
    await page.getByRole('definition').getByText('<b>SAVE').waitFor();
    const plain = await download();
    writeFileSync(join(bare, 'psu.toml'), '[config]\nname = "<b>SAVE"');
    utimesSync(join(bare, 'psu.toml'), 0, 0);
    expect(sha256(plain.bytes)).toBe(sha256(packWithCommand(bare)));

    // The click on Download is what commits this.
    await page.getByLabel('Title').fill('My Save');
    const titled = readPsu((await download()).bytes);
    expect(titled.files.map(({ name }) => name)).toEqual(['BOOT.ELF', 'icon.icn', 'icon.sys', 'title.cfg']);
    expect(checkSave(titled)).toEqual([]);

    const { app } = starterProject();
    await chooseFiles(button(page, 'Choose a folder'), app);
    await page.getByRole('definition').getByText('APP_DEMO').waitFor();
    const own = await download();
    expect([own.name, sha256(own.bytes)]).toEqual(['APP_DEMO.psu', sha256(packWithCommand(app))]);
  });
});
