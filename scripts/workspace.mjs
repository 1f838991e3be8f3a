// What the set-up scripts share. They run before anything is installed, so they use Node alone.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Every workspace package: its folder's name, its path and its package.json. */
export function packages() {
  return readdirSync(join(ROOT, 'packages'))
    .map((id) => ({ id, folder: join(ROOT, 'packages', id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) }));
}

/** Each name by which a built library can be imported, with patterns such as `./names/*` spelled out. */
export function entryPoints({ folder, manifest }) {
  const subpaths = Object.keys(manifest.exports ?? {}).filter((subpath) => subpath !== './package.json');
  const spellOut = (subpath) => {
    if (!subpath.endsWith('*')) return [subpath];
    const modules = readdirSync(join(folder, 'dist', subpath.slice(0, -1))).filter((file) => file.endsWith('.js'));
    return modules.map((file) => subpath.replace('*', file.slice(0, -'.js'.length)));
  };
  return subpaths.flatMap(spellOut).map((subpath) => manifest.name + subpath.slice(1));
}

/** Runs a program in the repository, and ends this process if it fails. */
export function run(program, args, options = {}) {
  // npm and npx are batch files on Windows, which only a shell can start.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const words = shell ? args.map((word) => `"${word}"`) : args;
  const result = spawnSync(program, words, { cwd: ROOT, stdio: 'inherit', shell, ...options });
  if (result.error) console.error(`error: cannot run ${program}: ${result.error.message}`);
  if (result.status !== 0) process.exit(result.status ?? 1);
  return result;
}

// Set-up talks on standard error, so that `npm start -- info FILE --json` prints only its result.
const ASIDE = ['ignore', 2, 2];

/** Installs the workspace with the pinned pnpm, unless it already matches the lockfile. */
export function install() {
  const installed = join(ROOT, 'node_modules/.pnpm/lock.yaml');
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(join(ROOT, 'pnpm-lock.yaml')))) return;
  // The flags of an npm command that started us, such as --global or --omit=dev, are not meant for this install.
  const env = Object.entries(process.env).filter(([key]) => !/^npm_config_(global|location|omit|prefix)$/i.test(key));
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirm-modules-purge=false'];
  run('npx', ['--yes', readManifest(ROOT).packageManager, 'install', ...flags], {
    stdio: ASIDE,
    env: Object.fromEntries(env),
  });
}

/** Builds the packages in these folders, or all of them. */
export function build(ids = []) {
  run(process.execPath, ['scripts/build.mjs', ...ids], { stdio: ASIDE });
}
