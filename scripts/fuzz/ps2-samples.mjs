// Files of the example project, for the PS2 families.

import { buildProject, memoryFolder } from '@ps2/project';
import { example } from './kit.mjs';

/** The example project as a folder, with some files replaced or added. */
export function exampleFolder(others = {}) {
  const own = ['psu.toml', 'title.cfg', 'icon.icn', 'BOOT.ELF'].filter((name) => !(name in others));
  const files = [...own.map((name) => [name, example(name)]), ...Object.entries(others)];
  return memoryFolder(files.map(([name, data]) => ({ name, data })));
}

/** The save that the example project packs to. */
export const exampleSave = () => buildProject(exampleFolder()).save;

/** The example project's icon.sys. */
export const exampleIconSys = () => exampleSave().files.find(({ name }) => name === 'icon.sys').data;
