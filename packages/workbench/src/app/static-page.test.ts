// The built app on a host that knows nothing of it.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { readCard } from '@gcn/memcard';
import { repoPath, scratchFolder } from '@savekit/test-kit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { gcCard, gcSave } from './cards/samples.testing';
import { chooseFiles, downloadFrom, dropFiles, hasBrowser, openPage, openProfile } from './page.testing';

const BASE = '/tools/savekit/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

async function host() {
  const server = createServer(async ({ url }, response) => {
    const name = url.startsWith(BASE) ? url.slice(BASE.length) || 'index.html' : 'missing';
    const body = await readFile(repoPath(`packages/workbench/dist/app/${name}`)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(name)] ?? 'text/plain',
      'cache-control': 'no-store',
    });
    response.end(body);
  });
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { address: `http://127.0.0.1:${server.address().port}${BASE}`, stop };
}

describe.skipIf(!hasBrowser)('the static page', () => {
  test('can be installed', async () => {
    const { address } = await host();
    const page = await openProfile();
    const devtools = await page.context().newCDPSession(page);
    const errors = async () => (await devtools.send('Page.getInstallabilityErrors')).installabilityErrors;
    await page.goto(`${address}THIRD-PARTY-NOTICES.txt`);
    expect(await errors()).not.toEqual([]);
    await page.goto(address);
    expect(await errors()).toEqual([]);
  });

  test('works offline on dropped files and folders, and gives downloads', async () => {
    const { address, stop } = await host();
    const root = scratchFolder({
      'saves/deep/a.raw': gcCard(gcSave('first')),
      'saves/app/psu.toml': '',
      'other/a.raw': gcCard(gcSave('second')),
      'third/a.raw': gcCard(gcSave('third')),
    });
    const page = await openPage(address);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    stop();
    await page.reload();
    const zone = page.locator('.drop-zone');
    const goHome = () => page.getByRole('link', { name: 'Start screen' }).click();

    await dropFiles(zone, [join(root, 'saves')]);
    await page.getByRole('region', { name: 'PS2 projects' }).getByText('app').waitFor();
    await page.getByRole('link', { name: 'a.raw' }).click();
    await page.getByRole('option', { name: 'first' }).waitFor();
    await goHome();
    await chooseFiles(page.getByRole('button', { name: 'Choose a folder' }), join(root, 'third'));
    await page.getByRole('link', { name: 'a.raw third' }).waitFor();

    // One file opens at once, and a second of the same name does not replace it.
    await dropFiles(zone, [join(root, 'other/a.raw')]);
    await page.getByRole('button', { name: 'Open a card beside this' }).click();
    await page.getByRole('option', { name: 'saves/deep/a.raw' }).waitFor();
    await dropFiles(zone, [join(root, 'third/a.raw')]);
    await page.getByRole('option', { name: 'third 0/2' }).dragTo(page.getByRole('option', { name: 'second' }));
    const { name, bytes } = await downloadFrom(page, () => page.getByRole('button', { name: 'Save' }).click());
    expect([name, ...readCard(bytes).saves.map((save) => save.name)]).toEqual(['a.raw', 'second', 'third']);
  });
});
