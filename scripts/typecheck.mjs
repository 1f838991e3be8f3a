// Runs strict tsc on every project. A folder that needs other typings than its package, such as the
// workbench's browser side, has a tsconfig.json of its own.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packages, run } from './workspace.mjs';

for (const { folder } of packages()) {
  const inner = readdirSync(join(folder, 'src')).map((name) => join(folder, 'src', name));
  for (const project of [folder, ...inner].filter((path) => existsSync(join(path, 'tsconfig.json')))) {
    run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', project]);
  }
}
