// Node takes about as long to load ten small files as one large one, and esbuild's own splitting cuts a
// command into dozens. Here each `import()` becomes one file that holds all it needs, repeating code on
// disk so that a run loads only two or three. Modules must therefore share no state, and ours do not.

import { createHash } from 'node:crypto';
import { basename, dirname, extname, relative, resolve } from 'node:path';
import { writeNotices } from './notices';
import type { Plugin } from './plugin';

/** Every subcommand uses this, so it stays in one file. */
const SHARED = 'commander';

const NESTED = Symbol('a look-up by this plugin');

function chunkName(path: string): string {
  const hash = createHash('sha256').update(relative('.', path)).digest('hex').slice(0, 6);
  return `${basename(dirname(path))}-${basename(path, extname(path))}-${hash}.cjs`;
}

/** Bundles each lazily loaded module on its own, and writes the licences of all that the bundles contain. */
export function wholeChunks(plugins: readonly Plugin[]): Plugin {
  const waiting = new Set<string>();

  const divert: Plugin = {
    name: 'divert-imports',
    setup(build) {
      build.onResolve({ filter: /^[^:]*$/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData === NESTED || (kind !== 'dynamic-import' && path !== SHARED)) return undefined;
        const found = await build.resolve(path, { kind: 'import-statement', resolveDir, pluginData: NESTED });
        if (found.external || !found.path) return undefined;
        waiting.add(found.path);
        return { path: `./${chunkName(found.path)}`, external: true, sideEffects: false };
      });
    },
  };

  return {
    name: 'whole-chunks',
    setup(build) {
      // Without this, esbuild would keep `import()`, which starts Node's slower ESM loader.
      Object.assign(build.initialOptions, { metafile: true, supported: { 'dynamic-import': false } });
      divert.setup(build);
      build.onEnd(async ({ metafile }) => {
        const inputs = Object.keys(metafile?.inputs ?? {});
        // A set also yields what is added to it meanwhile, so chunks of chunks are built too.
        for (const path of waiting) {
          const chunk = await build.esbuild.build({
            ...build.initialOptions,
            entryPoints: [path],
            outdir: undefined,
            outfile: resolve('dist', chunkName(path)),
            write: true,
            plugins: [divert, ...plugins],
          });
          inputs.push(...Object.keys(chunk.metafile?.inputs ?? {}));
        }
        writeNotices(inputs);
      });
    },
  };
}
