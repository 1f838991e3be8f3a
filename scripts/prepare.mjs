// npm runs this when the repository is installed by git URL, where the commands must be built first.

import { build, install, packages } from './workspace.mjs';

// pnpm runs it after every install too, when there is nothing to do.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  install();
  build(packages().flatMap(({ id, manifest }) => (manifest.bin ? [id] : [])));
}
