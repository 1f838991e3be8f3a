import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readIcon, readIconSys, readPsu, readTitleCfg, TITLE_CFG_KEYS, writeIconSys } from '@ps2/filetypes';
import { ICON_SYS_PRESETS, readPsuToml } from '@ps2/project';
import { formatClockTime } from '@savekit/bytes';
import { repoPath, runCommand, scratchFolder, sha256 } from '@savekit/test-kit';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { startServer } from '../../server/start.testing';
import {
  button,
  chooseFiles,
  downloadFrom,
  dropFiles,
  expectAccessible,
  hasBrowser,
  openPage,
  openWorkbench,
  PHONE,
  pressGamepad,
  save,
} from '../page.testing';
import {
  animatedIcon,
  enter,
  eventually,
  openTab,
  packWithCommand,
  starterProject,
  translucentPng,
} from './project.testing';

const HTML = '<img src=x><b>';

const openProject = (root, options = {}) =>
  openWorkbench(root, { screen: 'project', path: 'disk/app', reducedMotion: 'reduce', ...options });
const pack = (page, name = 'Pack') => downloadFrom(page, () => button(page, name).click());
const fileIn = (psu, name) => readPsu(psu).files.find((file) => file.name === name).data;
const cornerOf = (page) =>
  page.locator('.browser .backdrop').evaluate((canvas) => [...canvas.getContext('2d').getImageData(0, 0, 1, 1).data]);

describe.skipIf(!hasBrowser)('a PS2 project', () => {
  test('packs to the same bytes as psu-pack, and follows the disk without fetching what has not changed', async () => {
    const { root, app } = starterProject({
      'psu.toml': `[config]\nname = "APP_DEMO"\ninclude = ["*.{ELF,cfg}", "data*", "docs"]\nexclude = ["*.log"]\n
[icon_sys]\ntitle = "Demo"\nlist_icon = "soft.png"\ncopy_icon = "deep.png"\ndelete_icon = "soft.png"\n`,
      'data.bin': new Uint8Array(3_000_000).fill(7),
      'docs/notes.txt': 'inside',
      'soft.png': translucentPng(8),
      'deep.png': translucentPng(16),
      'data.log': 'the newest file, but not an input',
    });
    const page = await openProject(root);
    await page.getByText('This subfolder is skipped').waitFor();
    const fetched = [];
    page.on('request', (request) => fetched.push(decodeURIComponent(request.url())));
    const first = await pack(page);
    expect(first.name).toBe('APP_DEMO.psu');
    expect(sha256(first.bytes)).toBe(sha256(packWithCommand(app)));
    expect(
      readPsu(first.bytes)
        .files.map(({ name }) => name)
        .join(),
    ).toBe('BOOT.ELF,data.bin,deep.icn,icon.sys,soft.icn,title.cfg');

    const tree = page.getByRole('navigation', { name: 'Project files' });
    await button(tree, 'docs').focus();
    await pressGamepad(page, 'A');
    await tree.getByText('notes.txt').waitFor();
    await pressGamepad(page, 'down', 'A');
    await page.getByLabel('Text of notes.txt').getByText('inside').waitFor();
    writeFileSync(join(app, 'data2.bin'), 'new');
    rmSync(join(app, 'data.log'));
    await tree.getByText('data2.bin').waitFor();
    await tree.getByText('data.log').waitFor({ state: 'detached' });

    await openTab(page, 'psu.toml');
    await enter(page, 'Exclude', 'docs');
    await page.getByText('Ready to pack').waitFor();
    expect(sha256((await pack(page, 'Save and pack')).bytes)).toBe(sha256(packWithCommand(app)));
    expect(fetched.filter((address) => /data\.(bin|log)$/.test(address))).toEqual([]);
  });

  test('edits psu.toml and title.cfg as forms and as text, and findings lead to their lines', async () => {
    const original = '# Mine\r\n[config]\r\nname = "APP_DEMO" # kept\r\n\r\n[icon_sys]\r\ntitle = "Demo"\r\n';
    const { app } = starterProject({ 'psu.toml': original });
    const page = await openProject(app, { path: 'disk' });
    await enter(page, 'Name', 'A/B');
    await page.getByRole('alert').getByText('which a memory card forbids').waitFor();
    await enter(page, 'Name', 'APP_OTHER');
    await page.getByLabel('Time of the save').selectOption('sas');
    await page.getByText('category APP_*').waitFor();
    await enter(page, 'Include', 'missing.bin');
    await page.getByText('Cannot be packed').waitFor();
    await expectAccessible(page);

    await openTab(page, 'title.cfg');
    await button(page, 'psu.toml:5').click();
    await page.locator('.cm-focused .cm-activeLine', { hasText: 'missing.bin' }).waitFor();
    await page.keyboard.press('Home');
    await page.keyboard.type('# ');
    await page.getByText('Ready to pack').waitFor();
    await page.keyboard.press('Control+z');
    await page.getByText('Cannot be packed').waitFor();
    await enter(page, 'Include', '');

    await openTab(page, 'title.cfg');
    await page.getByText(TITLE_CFG_KEYS.boot).waitFor();
    await enter(page, 'title', HTML);
    await page.getByLabel('Another key').selectOption('Genre');
    await button(page, 'Add Genre').click();
    await enter(page, 'Genre', 'Homebrew');
    await button(page, 'Remove Release').click();
    await enter(page, 'boot', 'boot.elf');
    await button(page, 'title.cfg:2').click();
    await page.locator('.cm-focused .cm-activeLine', { hasText: 'boot=boot.elf' }).waitFor();
    await expectAccessible(page);
    await save(page);

    expect(readFileSync(join(app, 'psu.toml'), 'utf8')).toBe(
      original.replace('"APP_DEMO" # kept', '"APP_OTHER" # kept\r\ntimestamp = "sas"'),
    );
    const { entries } = readTitleCfg(readFileSync(join(app, 'title.cfg')));
    expect([entries.title, entries.Genre, entries.Release]).toEqual([HTML, 'Homebrew', undefined]);
    expect(await page.locator('main img, main b').count()).toBe(0);
    const time = formatClockTime(readPsu(packWithCommand(app)).modified);
    await page.getByRole('definition').getByText(time).waitFor();
  });

  test('edits icon.sys as a table, with a live picture', async () => {
    const { root, app } = starterProject({ 'psu.toml': '[config]\nname = "APP_DEMO"\n' });
    const page = await openProject(root, PHONE);
    await openTab(page, 'icon.sys');
    await button(page, 'Add [icon_sys] to psu.toml').tap();
    await enter(page, 'Title', `${HTML}\nTwo`);
    await page.getByRole('figure').getByText('＜ｉｍｇ').waitFor();
    await button(page, 'Warm sunset').tap();
    await page.getByLabel('Opacity').fill('128');
    await page.getByLabel('Top left').fill('#00ff00');
    await eventually(async () => (await cornerOf(page))[1]).toBeGreaterThan(245);
    const picture = () => page.getByRole('img', { name: 'The icon' }).evaluate((canvas) => canvas.toDataURL());
    const before = await picture();
    await page.getByLabel('Light 1').fill('#ff0000');
    await eventually(picture).not.toBe(before);
    await page.getByLabel('X2').fill('-0.5');
    await expectAccessible(page);

    const iconSys = readIconSys(fileIn((await pack(page, 'Save and pack')).bytes, 'icon.sys'));
    expect(iconSys.backgroundColors).toEqual(
      ICON_SYS_PRESETS.warm_sunset.backgroundColors.with(0, { r: 0, g: 255, b: 0, a: 0 }),
    );
    expect([iconSys.lightColors[0], iconSys.lightDirections[1].x]).toEqual([{ r: 1, g: 0, b: 0, a: 1 }, -0.5]);
    expect(readPsuToml(readFileSync(join(app, 'psu.toml'))).icon_sys).toMatchObject({
      title: `${HTML}\nTwo`,
      preset: 'warm_sunset',
    });
  });

  test('edits an icon.sys file in a dropped folder, keeping its unknown bytes', async () => {
    const own = readIconSys(fileIn(packWithCommand(repoPath('fixtures/example')), 'icon.sys'));
    const original = writeIconSys({ ...own, title: HTML, lineBreak: 0 }).fill(0xab, 900);
    const { app } = starterProject({ 'psu.toml': '[config]\nname = "APP_DEMO"\n', 'icon.sys': original });
    const page = await openWorkbench(scratchFolder(), { screen: 'project', reducedMotion: 'reduce' });
    await dropFiles(page.getByText('Drop a project’s folder'), [app]);
    await openTab(page, 'icon.sys');
    await page.getByRole('figure').getByText(HTML).waitFor();
    expect(sha256((await pack(page)).bytes)).toBe(sha256(packWithCommand(app)));

    await enter(page, 'Title', '😀');
    await page.getByRole('alert').waitFor();
    await enter(page, 'Title', 'One\nTwo');
    await button(page, 'Warm sunset').click();
    const { name, bytes } = await downloadFrom(page, () => save(page));
    expect([name, ...readIconSys(bytes).lines]).toEqual(['icon.sys', 'Ｏｎｅ', 'Ｔｗｏ']);
    expect(readIconSys(bytes).backgroundColors).toEqual(ICON_SYS_PRESETS.warm_sunset.backgroundColors);
    expect(bytes.subarray(900)).toEqual(original.subarray(900));
  });

  test('shows an icon in 3D, swaps its texture, and makes icons as psu-pack does', async () => {
    const { root, app } = starterProject({ 'icon.icn': animatedIcon() });
    const art = scratchFolder({
      'skin.png': translucentPng(16),
      'not.png': 'text',
      'wedge.obj': 'v 0 0 0\nv 2 0 0\nv 0 3 1\nf 1 2 3\n',
    });
    const command = (...args) => expect(runCommand('psu-pack', ['icon', ...args], { cwd: art }).status).toBe(0);
    command('create', 'skin.png', '--model', 'wedge.obj', '--matte', '102030', '-o', 'wedge.icn');
    command('export', 'wedge.icn', '-o', 'wedge.glb');
    command('create', 'skin.png', '--model', 'wedge.glb', '-o', 'again.icn');
    const page = await openProject(root);
    await page.getByRole('button', { name: /^icon\.icn/ }).click();

    const stage = page.getByLabel('The icon in 3D');
    await stage.focus();
    const look = async () => PNG.sync.read(await stage.screenshot()).data;
    const redPixels = async () =>
      (await look()).filter((level, at, data) => at % 4 === 0 && level > 120 && data[at + 1] < 20).length;
    await eventually(redPixels).toBeGreaterThan(10_000);
    const facing = await redPixels();
    for (let press = 0; press < 3; press++) await stage.press('ArrowRight');
    await eventually(redPixels).toBeLessThan(facing * 0.7);
    await button(page, 'Reset view').click();
    await stage.press('-');
    await eventually(redPixels).toBeLessThan(facing * 0.85);
    await button(page, 'Reset view').click();
    await stage.dragTo(stage, { sourcePosition: { x: 200, y: 200 }, targetPosition: { x: 260, y: 200 } });
    await eventually(redPixels).toBeLessThan(facing * 0.7);
    await button(page, 'Reset view').click();
    await eventually(redPixels).toBeGreaterThan(facing * 0.95);
    await button(page, 'Play').click();
    await eventually(redPixels).toBeLessThan(facing * 0.8);
    await button(page, 'Pause').click();
    await expectAccessible(page);

    const exported = await downloadFrom(page, () => button(page, 'Export texture').click());
    expect([exported.name, ...PNG.sync.read(Buffer.from(exported.bytes)).data.subarray(0, 4)]).toEqual([
      'icon.png',
      255,
      0,
      0,
      255,
    ]);
    await chooseFiles(button(page, 'Replace texture'), join(art, 'not.png'));
    await page.getByText('not.png: this is not a PNG').waitFor();
    await chooseFiles(button(page, 'Replace texture'), join(art, 'skin.png'));
    await page.getByText('Unsaved', { exact: true }).waitFor();

    for (const [model, matte, name] of [
      ['wedge.obj', '#102030', 'wedge.icn'],
      ['wedge.glb', '#000000', 'again.icn'],
    ]) {
      await button(page, 'New icon').click();
      await chooseFiles(button(page, 'Choose a file'), join(art, 'skin.png'));
      await page.getByText('Using skin.png').waitFor();
      await page.getByLabel('Colour behind').fill(matte);
      await button(page, 'Next').click();
      await chooseFiles(button(page, 'Choose a file'), join(art, model));
      await page.getByText(`Using ${model}`).waitFor();
      await button(page, 'Next').click();
      await enter(page, 'File name', name);
      if (name === 'wedge.icn') await expectAccessible(page);
      await button(page, 'Make the icon').click();
      await save(page);
      expect(sha256(readFileSync(join(app, name)))).toBe(sha256(readFileSync(join(art, name))));
    }
    expect(readIconSys(fileIn(packWithCommand(app), 'icon.sys')).icons.copy).toBe('again.icn');
    const { shapes, texture } = readIcon(readFileSync(join(app, 'icon.icn')));
    expect(shapes).toEqual(readIcon(animatedIcon()).shapes);
    expect(sha256(texture.data)).toBe(sha256(readIcon(readFileSync(join(art, 'again.icn'))).texture.data));
  });

  test('starts from the wizard, which leaves an existing folder alone', async () => {
    const root = scratchFolder({ 'APP_MYAPP/mine.txt': 'mine' });
    const page = await openWorkbench(root, { screen: 'new-project' });
    const press = async (...names) => {
      for (const name of names) await button(page, name).click();
    };
    await page.getByLabel('Save Application System').check();
    await press('Next');
    await enter(page, 'Title', 'Star Chart');
    await page.getByLabel('Background and lights').selectOption('warm_sunset');
    await expectAccessible(page);
    await press('Next', 'Create the project');
    await page.getByText('"APP_MYAPP" already exists').waitFor();
    await press('Back', 'Back');
    await enter(page, 'Name', 'APP_STARS');
    await press('Next', 'Next', 'Create the project');
    await page.getByText('Ready to pack').waitFor();
    expect(readPsuToml(readFileSync(join(root, 'APP_STARS/psu.toml')))).toMatchObject({
      config: { name: 'APP_STARS', timestamp: 'sas' },
      icon_sys: { title: 'Star Chart', preset: 'warm_sunset' },
    });
  });

  test('starts in the served folder, keeping its files, and shows its icon without WebGL', async () => {
    const root = scratchFolder({ 'BOOT.ELF': 'my program' });
    const page = await openWorkbench(root, { screen: 'new-project', reducedMotion: 'reduce' });
    await page.getByRole('link', { name: 'make that the project' }).click();
    await page.getByRole('link', { name: 'make that the project' }).waitFor({ state: 'detached' });
    for (const name of ['Next', 'Next', 'Create the project']) await button(page, name).click();
    await page.getByText('Ready to pack').waitFor();
    expect(Buffer.from(fileIn(packWithCommand(root), 'BOOT.ELF')).toString()).toBe('my program');

    await page.evaluate(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind) {
        return kind === '2d' ? getContext.call(this, kind) : null;
      };
    });
    await openTab(page, 'Icons');
    await page.getByText('needs WebGL').waitFor();
    const middleOpacity = (canvas) => canvas.getContext('2d').getImageData(128, 128, 1, 1).data[3];
    await eventually(() => page.getByRole('img', { name: 'The icon' }).evaluate(middleOpacity)).toBe(255);
  });

  test('starts on the static page as a ZIP, and takes added files', async () => {
    const build = scratchFolder({ 'BOOT.ELF': 'my program', 'stray.txt': 'not wanted' });
    const page = await openPage(`${new URL(await startServer(build)).origin}/#screen=new-project`);
    for (const name of ['Next', 'Next']) await button(page, name).click();
    const zip = await downloadFrom(page, () => button(page, 'Create the project').click());
    expect(readPsuToml(unzipSync(zip.bytes)['APP_MYAPP/psu.toml']).config.name).toBe('APP_MYAPP');

    await chooseFiles(button(page, 'Add files'), [join(build, 'BOOT.ELF'), join(build, 'stray.txt')]);
    await button(page, 'Discard stray.txt').click();
    const { bytes } = await pack(page);
    expect(readPsu(bytes).files.map(({ name }) => name)).toEqual(['BOOT.ELF', 'icon.icn', 'icon.sys', 'title.cfg']);
    expect(Buffer.from(fileIn(bytes, 'BOOT.ELF')).toString()).toBe('my program');
  });
});
