// Drives the built workbench in Chromium. Browser tests go in `describe.skipIf(!hasBrowser)`.

import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { type Browser, chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { chromiumPath } from '../browser.testing';
import { startServer } from '../server/start.testing';

export const hasBrowser = chromiumPath !== undefined;

/** The options for a phone with a touch screen. */
export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

/** Chromium heeds only its last list of disabled features, so ours must repeat Playwright's. */
const PLAYWRIGHT_FEATURES = [
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'LensOverlay',
  'MediaRouter',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'TcpPortRandomizationWin',
  'OptimizationHints',
  'NetworkTimeServiceQuerying',
  'AimEnabled',
  'PreconnectToSearch',
];

/** Each window would start three more renderers for these, which no test needs. */
const COSTLY_FEATURES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'InitialWebUI', 'SpareRendererForSitePerProcess'];

const ARGS = [
  '--disable-quic',
  '--disable-background-networking',
  '--enable-unsafe-swiftshader',
  `--disable-features=${[...PLAYWRIGHT_FEATURES, ...COSTLY_FEATURES].join()}`,
];

/** Only a guard against hangs, long enough for a loaded machine. */
const PATIENCE_MILLISECONDS = 60_000;

// One browser serves all the tests of a worker, and ends with it.
let browser: Browser | undefined;

/** Opens an address in a fresh profile. The test fails on any script error, policy breach or outside request. */
export async function openPage(address, options = {}) {
  browser ??= await chromium.launch({ executablePath: chromiumPath, args: ARGS });
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE_MILLISECONDS);
  const faults = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address);
  return page;
}

/** A blank page in a profile of its own on disk, since a private window cannot install an app. */
export async function openProfile() {
  const context = await chromium.launchPersistentContext('', { executablePath: chromiumPath, args: ARGS });
  onTestFinished(() => context.close());
  context.setDefaultTimeout(PATIENCE_MILLISECONDS);
  return context.newPage();
}

/** Serves a folder, and opens a screen on a path such as `disk/card.ps2`. */
export async function openWorkbench(folder, { screen = 'home', path = '', ...options } = {}) {
  return openPage(`${await startServer(folder)}#${new URLSearchParams({ screen, path })}`, options);
}

/** Checks the page as it stands, in light and dark: axe finds nothing serious, and nothing scrolls sideways. */
export async function expectAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const only = colorScheme === 'dark' ? { runOnly: ['color-contrast'] } : {};
    const options = { ...only, preload: false, resultTypes: ['violations'] };
    const violations = await page.evaluate(async (given) => (await window.axe.run(given)).violations, options);
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`))).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

/** The button of exactly this name, in a page or a part of one. */
export const button = (within, name) => within.getByRole('button', { name, exact: true });

/** Holds a finger on a grid's cell until it is picked up. */
export async function longPress(cell) {
  await cell.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await cell.boundingBox();
  const devtools = await cell.page().context().newCDPSession(cell.page());
  const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await cell.page().locator('[data-held]').waitFor();
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** Does something that starts a download, and gives its name and bytes. */
export async function downloadFrom(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: new Uint8Array(readFileSync(await download.path())) };
}

/** Clicks a button that opens the file chooser, and chooses these paths. */
export async function chooseFiles(button, paths) {
  const [chooser] = await Promise.all([button.page().waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles(paths);
}

/** Drags files or folders in from the desktop, and drops them on an element. */
export async function dropFiles(target, files) {
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await target.boundingBox();
  const devtools = await target.page().context().newCDPSession(target.page());
  const drag = { x: x + width / 2, y: y + height / 2, data: { items: [], files, dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, ...drag });
}

/** Clicks Save, and waits until nothing is unsaved. */
export async function save(page) {
  await button(page, 'Save').click();
  await page.getByText('Unsaved', { exact: true }).waitFor({ state: 'detached' });
}

const GAMEPAD = { A: 0, B: 1, X: 2, L: 4, R: 5, select: 8, start: 9, up: 12, down: 13, left: 14, right: 15 };

/** Presses buttons, such as 'right' and 'A', on a simulated gamepad. */
export async function pressGamepad(page, ...names) {
  await page.evaluate(
    async (presses) => {
      const buttons = Array.from({ length: 16 }, () => ({ pressed: false }));
      navigator.getGamepads = () => [{ buttons, axes: [0, 0] }];
      dispatchEvent(new Event('gamepadconnected'));
      for (const button of presses) {
        for (const pressed of [true, false]) {
          buttons[button].pressed = pressed;
          await new Promise(requestAnimationFrame);
        }
      }
    },
    names.map((name) => GAMEPAD[name]),
  );
}
