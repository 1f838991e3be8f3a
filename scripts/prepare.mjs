// Package managers run this when the repository is installed by git URL, where the commands must be built
// first. They also run it after any install in a clone, so what is built already is left alone.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, install, packages } from './workspace.mjs';

const unbuilt = packages().filter(({ folder, manifest }) => manifest.bin && !existsSync(join(folder, 'dist/bin.cjs')));
if (unbuilt.length > 0) {
  install();
  build(unbuilt.map(({ id }) => id));
}
