// Installs what we would publish in folders outside the checkout, as a user would, and uses it:
// the packed tarballs from ESM, CommonJS, TypeScript and a browser bundle, and the repository by git URL.

import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entryPoints, packages, ROOT, run } from './workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'savekit-packages-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const published = packages().filter(({ manifest }) => !manifest.private);
const commands = published.flatMap(({ manifest }) => Object.keys(manifest.bin ?? {}));
const tool = (name) => join(ROOT, 'node_modules/.bin', name);
const quietly = (cwd) => ({ cwd, stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' });

function installInNewFolder(name, specifiers) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  run(
    'npm',
    ['install', '--loglevel=error', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers],
    quietly(cwd),
  );
  return cwd;
}

/** Runs every command, and gives the PSU that the installed psu-pack makes of the example project. */
function useCommands(cwd) {
  const installed = (name, ...args) => run(join(cwd, 'node_modules/.bin', name), args, quietly(cwd)).stdout;
  for (const command of commands) assert.match(installed(command, '--help'), /Examples:/, command);
  cpSync(join(ROOT, 'fixtures/example'), join(cwd, 'project'), { recursive: true });
  installed('psu-pack', './project', '-o', 'out.psu', '--strict');
  assert.equal(JSON.parse(installed('psu-pack', 'info', 'out.psu', '--json')).saves[0].name, 'APP_EXAMPLE');
  return readFileSync(join(cwd, 'out.psu'));
}

async function useLibraries(cwd) {
  const entries = published.flatMap(entryPoints);
  const reexports = (names) => names.map((name, index) => `export * as entry${index} from '${name}';\n`).join('');
  const namesIn = (library) => Object.keys(library).sort();

  writeFileSync(join(cwd, 'node.mjs'), reexports(entries));
  const fromEsm = await import(pathToFileURL(join(cwd, 'node.mjs')));
  for (const [index, name] of entries.entries()) {
    const exported = namesIn(fromEsm[`entry${index}`]);
    assert.ok(exported.length > 0, name);
    assert.deepEqual(namesIn(createRequire(join(cwd, 'node.cjs'))(name)), exported, name);
  }

  // Types must stand alone: no private package, and no Node typings outside the folder key store.
  const portable = entries.filter((name) => !name.endsWith('/key-store/folder'));
  for (const file of ['types.mts', 'types.cts']) writeFileSync(join(cwd, file), reexports(portable));
  const strictly = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022'];
  run(tool('tsc'), [...strictly, 'types.mts', 'types.cts'], { cwd });

  writeFileSync(join(cwd, 'browser.mjs'), reexports(portable));
  const { build } = createRequire(import.meta.resolve('tsup'))('esbuild');
  await build({
    entryPoints: [join(cwd, 'browser.mjs')],
    outfile: join(cwd, 'bundle.mjs'),
    bundle: true,
    // glTF-Transform names Node's modules in code that we never call.
    external: ['@gltf-transform/core'],
    format: 'esm',
  });
  const bundled = await import(pathToFileURL(join(cwd, 'bundle.mjs')));
  const filetypes = bundled[`entry${portable.indexOf('@ps2/filetypes')}`];
  assert.equal(filetypes.readSave(readFileSync(join(cwd, 'out.psu'))).name, 'APP_EXAMPLE');
}

function packTarball({ folder, manifest }) {
  const printed = run('npm', ['pack', '--silent', '--pack-destination', scratch], quietly(folder)).stdout;
  const tarball = join(scratch, printed.trim());
  run(tool('publint'), ['--strict', '--level', 'warning', tarball], { stdio: 'inherit' });
  if (manifest.exports) run(tool('attw'), [tarball, '--profile', 'node16', '--quiet']);
  return tarball;
}

const peers = published.flatMap(({ manifest }) => Object.entries(manifest.peerDependencies ?? {}));
const fromTarballs = installInNewFolder('tarballs', [
  ...published.map(packTarball),
  ...peers.map((peer) => peer.join('@')),
]);
const psu = useCommands(fromTarballs);
await useLibraries(fromTarballs);
console.log(`${published.length} tarballs install and work.`);

// This takes the last commit, not the working tree.
assert.deepEqual(useCommands(installInNewFolder('git', [`git+${pathToFileURL(ROOT)}`])), psu);
console.log('The repository installs by git URL, and packs the same bytes.');
