// The two ways in which packages are built. Each tsup.config.ts picks one.

import { copyFileSync } from 'node:fs';
import type { Options } from 'tsup';
import { addLauncher } from './bytecode';
import { deferChildProcess } from './defer-child-process';
import { wholeChunks } from './whole-chunks';

type Entries = Record<string, string>;

const COMMON: Options = {
  // The templates in assets/ are bundled as text.
  loader: { '.toml': 'text', '.cfg': 'text' },
  silent: true,
};

const copyLicence = async (): Promise<void> => copyFileSync('../../LICENSE', 'dist/LICENSE');

/**
 * A library: ESM and CommonJS with types, with private packages bundled in.
 * Each module in `parts` starts an ESM chunk of its own, which a user's bundler can drop whole.
 */
export function library(entry: Entries = { index: 'src/index.ts' }, parts: Entries = {}): Options[] {
  // With `treeshake`, tsup makes split CommonJS through Rollup rather than its less exact Sucrase route.
  // Our modules have no side effects, and a user's bundler warns of each import kept only for their sake.
  const treeshake = { moduleSideEffects: false };
  const shared: Options = { ...COMMON, target: 'es2022', platform: 'neutral', splitting: true, treeshake };
  const code: Options[] = [
    { ...shared, format: ['esm'], entry: { ...entry, ...parts }, onSuccess: copyLicence },
    { ...shared, format: ['cjs'], entry },
  ];
  const dts = { only: true, compilerOptions: { baseUrl: '../..' } };
  return process.env.SAVEKIT_SKIP_TYPES ? code : [...code, { ...shared, format: ['esm', 'cjs'], entry, dts }];
}

/**
 * A command: minified CommonJS with every dependency inside, because loading modules is most of a short run.
 * Whatever the source loads with `import()` is a file of its own.
 */
export function command(entry = 'src/bin.ts'): Options {
  return {
    ...COMMON,
    entry: { main: entry },
    format: ['cjs'],
    target: 'node20',
    platform: 'node',
    minify: true,
    noExternal: [/.*/],
    esbuildPlugins: [wholeChunks([deferChildProcess])],
    esbuildOptions(options) {
      options.mainFields = ['module', 'main'];
    },
    async onSuccess() {
      addLauncher();
      await copyLicence();
    },
  };
}
