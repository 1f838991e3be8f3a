// Usage: pnpm build [FOLDER...]     Set SAVEKIT_SKIP_TYPES=1 to leave out the slow type declarations.
// Packages build from each other's source, so the order does not matter.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { packages, ROOT } from './workspace.mjs';

const wanted = process.argv.slice(2);
const buildable = packages().filter(({ manifest }) => manifest.scripts?.build);
const unknown = wanted.find((name) => !buildable.some(({ id }) => id === name));
if (unknown) {
  console.error(`error: there is nothing to build in packages/${unknown}`);
  process.exit(2);
}
const queue = buildable.filter(({ id }) => wanted.length === 0 || wanted.includes(id));

async function buildPackage({ folder, manifest }) {
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  const PATH = [join(folder, 'node_modules/.bin'), join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const options = { cwd: folder, shell: true, stdio: 'inherit', env: { ...process.env, PATH } };
  const [status] = await once(spawn(manifest.scripts.build, options), 'close');
  if (status === 0) return;
  console.error(`error: ${manifest.name} did not build`);
  process.exitCode = 1;
}

async function work() {
  while (queue.length > 0) await buildPackage(queue.shift());
}

await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
