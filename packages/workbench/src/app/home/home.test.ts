import { join } from 'node:path';
import * as gc from '@gcn/memcard';
import { createBank } from '@pkx/core';
import { writeSave } from '@ps2/filetypes';
import { scratchFolder } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { sample } from '../../../../pkx-core/src/entity/sample.testing';
import { itemCard } from '../../../../pkx-core/src/gift/cards.testing';
import { SimulatedConsole } from '../../../../pkx-core/src/keystream/simulator/console.testing';
import { blankSave } from '../../../../pkx-core/src/save/blank.testing';
import { blankGameCubeSave } from '../../../../pkx-core/src/save/gamecube/samples.testing';
import { startServer } from '../../server/start.testing';
import { gcCard, gcSave, ps2Card, ps2Save } from '../cards/samples.testing';
import { dropFiles, expectAccessible, hasBrowser, openPage, pressGamepad } from '../page.testing';

const routeOf = (href) => [...new URLSearchParams(href.split('#')[1]).values()].join(' ');

describe.skipIf(!hasBrowser)('the start screen', () => {
  test('lists what is under the folder by content, and Pokémon saves by game', async () => {
    const root = scratchFolder({
      'app/psu.toml': '',
      'card.txt': ps2Card([]),
      'card.txt.bak': gcCard(),
      'cube.raw': gcCard({ ...gcSave('pokemon'), data: blankGameCubeSave('colosseum') }),
      'a.max': writeSave(ps2Save('A'), 'max'),
      'b.bin': gc.writeSave(gcSave('b')),
      '3ds/main': blankSave('xy', { name: '<i>Mo</i>' }),
      '3ds/locked.sav': new SimulatedConsole('xy').backup().bytes,
      mine: createBank(),
      present: itemCard('pgf'),
      mon: sample('pk7', { nickname: 'Rocky', level: 9 }),
      '.hidden/c.raw': gcCard(),
      'zeros.sav': new Uint8Array(0x80000),
      'state.sav': 'DeSmuME SState'.padEnd(5000, '\0'),
    });
    const page = await openPage(await startServer(root));
    await page.getByText('12 found').waitFor();
    await page.getByRole('region', { name: 'Backup copies' }).getByRole('button').click();
    await page.getByText('card.txt.bak').waitFor();
    const links = await page
      .locator('.found')
      .evaluateAll((all) => all.map((link) => [link.closest('section').ariaLabel, link.href]));
    expect(links.map(([heading, href]) => `${heading}: ${routeOf(href)}`)).toEqual([
      'PS2 projects: project disk/app',
      'Memory cards: cards disk/card.txt',
      'Memory cards: cards disk/cube.raw',
      'Pokémon Colosseum: pokemon disk/cube.raw',
      'Pokémon X/Y: pokemon disk/3ds/main',
      'Pokémon banks: pokemon disk/mine',
      'Encrypted 3DS backups: key-break disk/3ds/locked.sav',
      'Save archives: cards disk/a.max',
      'Save archives: cards disk/b.bin',
      'Single Pokémon: pokemon disk/mon',
      'Wonder cards: pokemon disk/present',
      'Backup copies: cards disk/card.txt.bak',
    ]);
    await page.getByRole('link', { name: '<i>Mo</i> 3ds/main 12:34 played' }).waitFor();
    await expectAccessible(page);

    await dropFiles(page.locator('.drop-zone'), [join(root, 'state.sav')]);
    await page.getByText("state.sav: this is an emulator's save state").waitFor();
    await page.getByRole('link', { name: 'New project' }).press('ArrowRight');
    await pressGamepad(page, 'right', 'A');
    await page.getByRole('button', { name: 'Create card' }).waitFor();
  });

  test('a served file or project opens at once, and the start screen stays within reach', async () => {
    const root = scratchFolder({ 'app/psu.toml': '', card: gcCard() });
    const page = await openPage(await startServer(join(root, 'card')));
    await page.getByRole('region', { name: 'card', exact: true }).waitFor();
    await page.getByRole('link', { name: 'Start screen' }).click();
    await page.getByText('1 found').waitFor();
    await page.goto(await startServer(join(root, 'app')));
    await page.waitForURL(/#screen=project&path=disk$/);
  });
});
