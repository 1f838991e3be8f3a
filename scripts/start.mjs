// `npm start [-- ARGS]`: sets up, then runs psu-pack on ARGS, or on the example project.

import { join } from 'node:path';
import { build, install, ROOT, run } from './workspace.mjs';

install();
build(['psu-pack']);

const command = join(ROOT, 'packages/psu-pack/dist/bin.cjs');
const args = process.argv.slice(2);
// npm moves to the repository's root; the user's paths start from where they typed them.
if (args.length > 0) run(process.execPath, [command, ...args], { cwd: process.env.INIT_CWD ?? process.cwd() });
else run(process.execPath, [command, 'fixtures/example']);
