// `npm test [-- FILTER]`: sets up, builds, and runs the tests. Commands are tested as built.

import { build, install, run } from './workspace.mjs';

install();
build();
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)]);
