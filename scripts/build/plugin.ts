import type { Options } from 'tsup';

/** An esbuild plugin, as tsup takes it. */
export type Plugin = NonNullable<Options['esbuildPlugins']>[number];
