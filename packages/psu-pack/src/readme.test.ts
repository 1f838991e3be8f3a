import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readIcon, readSave, writeSave } from '@ps2/filetypes';
import { writeGlb } from '@ps2/filetypes/gltf';
import { createProject } from '@ps2/project';
import { readFrozen, runCommand, runCommandExamples, scratchFolder } from '@savekit/test-kit';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';

const project = (folder, name) =>
  Object.fromEntries(createProject({ name }).map((file) => [`${folder}/${file.name}`, file.data]));

/** A folder with every file that the manual's commands name. */
async function manualFolder() {
  const app = project('my-app', 'APP_MINE');
  const frozen = readSave(readFrozen('ps2/save.psu'));
  const files = Object.entries(app).map(([path, data]) => ({ ...frozen.files[0], name: path.split('/')[1], data }));
  const archive = (name, format) => writeSave({ ...frozen, name, files }, format);
  const png = PNG.sync.write(new PNG({ width: 2, height: 2 }));
  const cwd = scratchFolder({
    ...app,
    ...project('apps/one', 'APP_ONE'),
    'rez.max': archive('BESCES-50501REZ', 'max'),
    'okami.max': archive('OKAMI', 'max'),
    'logo.png': png,
    'skin.png': png,
    'ship.glb': await writeGlb(readIcon(app['my-app/icon.icn'])),
    'saves/old.cbs': archive('OLD', 'cbs'),
  });
  runCommand('psu-pack', ['my-app', '-o', 'save.max'], { cwd });
  return cwd;
}

test("the README's commands work, one after another", () => {
  const cwd = scratchFolder();
  runCommandExamples('packages/psu-pack/README.md', 'psu-pack', { cwd });
  expect(runCommand('psu-pack', ['card', 'ls', 'Mcd001.ps2'], { cwd }).stdout).toContain('my-app');
});

test("the manual's commands work", async () => {
  const cwd = await manualFolder();
  for (const page of ['psu-pack', 'ps2-archives', 'ps2-icons', 'ps2-memory-cards', 'sas-timestamps']) {
    expect(runCommandExamples(`docs/${page}.md`, 'psu-pack', { cwd }).length, page).toBeGreaterThan(1);
  }
  expect(readSave(readFileSync(join(cwd, 'BESCES-50501REZ.psu'))).name).toBe('BESCES-50501REZ');
});
