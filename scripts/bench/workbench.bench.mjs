// The workbench in Chromium: what its first screen loads, and how smooth its fullest grids are.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { gzipSync } from 'node:zlib';
import { fillMissingTimes, readSave } from '../../packages/ps2-filetypes/dist/index.js';
import { addSaves, formatCard } from '../../packages/ps2-memcard/dist/index.js';
import { commandOf, printRatio, readCorpus, scratch } from './harness.mjs';

const BUDGET_KILOBYTES = 150;
const SAVES = 33;
const TIME = { year: 2004, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
const ARCHIVES = [
  'rez.psu',
  'max-payne.max',
  'bouncer-japan.psu',
  'final-fantasy-12.max',
  'kingdom-hearts-final-mix.psu',
];

const { chromium } = createRequire(commandOf('workbench'))('playwright-core');
const executablePath = process.env.SAVEKIT_CHROMIUM || spawnSync('which', ['chromium']).stdout?.toString().trim();
if (!executablePath) {
  console.log('  skipped: no Chromium on the PATH (set SAVEKIT_CHROMIUM)');
  process.exit(0);
}
const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] });

/** Serves a folder of these files until the benchmark ends, and gives its address. */
async function serve(files) {
  const folder = scratch();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const server = spawn(process.execPath, [commandOf('workbench'), folder, '--no-open']);
  process.on('exit', () => server.kill());
  return (await once(createInterface(server.stdout), 'line'))[0];
}

async function printFirstScreen(label, files) {
  const page = await browser.newPage();
  const bodies = [];
  page.on('response', (response) => response.url().includes('/api/') || bodies.push(response.body()));
  await page.goto(await serve(files));
  await page.getByText(/found\.?$/).waitFor();
  const bytes = (await Promise.all(bodies)).reduce((total, body) => total + gzipSync(body).length, 0);
  printRatio(`${label} / budget`, bytes / 1000, BUDGET_KILOBYTES, { atMost: 1, unit: 'KB gzipped' });
  await page.close();
}

/** Runs in the page: the milliseconds between frames, while it presses a key or scrolls on every fourth. */
async function timeFrames({ count, key }) {
  const gaps = [];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < count; frame++) {
    if (key && frame % 4 === 0) {
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    }
    if (!key) scrollBy(0, 4);
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps.sort((a, b) => a - b);
}

async function printFrames(label, page, options) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const gaps = await page.evaluate(timeFrames, { count: 120, ...options });
  const { metrics } = await devtools.send('Performance.getMetrics');
  const busy = metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  await devtools.detach();
  printRatio(`${label}: page CPU a frame / idle frame`, busy / gaps.length, idleFrame);
  printRatio(`${label}: 95th percentile / idle frame`, gaps[Math.floor(gaps.length * 0.95)], idleFrame);
}

async function openScreen(screen, bytes) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(`${await serve({ file: bytes })}#screen=${screen}&path=disk/file`);
  return page;
}

/** A card of real icons. Each icon.sys differs in its last, unused byte, so that no drawing is shared. */
function fullCard() {
  const real = ARCHIVES.map((name) => fillMissingTimes(readSave(readCorpus(`ps2/archives/${name}`)), TIME));
  const saves = Array.from({ length: SAVES }, (_, index) => {
    const save = real[index % real.length];
    const marked = (file) => ({ ...file, data: Uint8Array.from(file.data).fill(index, -1) });
    const files = save.files.map((file) => (file.name === 'icon.sys' ? marked(file) : file));
    return { ...save, name: `SAVE${index}`, files };
  });
  return addSaves(formatCard({ time: TIME }), saves);
}

await printFirstScreen('first screen', {});
const [card, pokemon] = [fullCard(), readCorpus('pokemon/saves/b2w2-white2.sav.gz')];
await printFirstScreen('first screen, after finding a card and a Pokémon save', { card, pokemon });

const idleFrame = (await (await browser.newPage()).evaluate(timeFrames, { count: 31 }))[15];
const cards = await openScreen('cards', card);
await cards.getByRole('option').first().waitFor();
await printFrames(`${SAVES} saves, while icons are drawn`, cards);
await printFrames(`${SAVES} saves, scrolling`, cards);
await cards.close();

const boxes = await openScreen('pokemon', pokemon);
await boxes.getByRole('listbox', { name: 'Box slots' }).getByRole('option').first().focus();
await printFrames('turning 15 full boxes a second', boxes, { key: 'PageDown' });

await browser.close();
process.exit(0);
