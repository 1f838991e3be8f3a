import { fileURLToPath } from 'node:url';
import tsconfig from '../../tsconfig.base.json' with { type: 'json' };

/** Lets Vite and Vitest import workspace packages from source, through the same table as the compiler. */
export const aliases: { find: RegExp; replacement: string }[] = Object.entries(tsconfig.compilerOptions.paths).map(
  ([name, [path]]) => ({
    find: new RegExp(`^${name.replace('*', '(.+)')}$`),
    replacement: fileURLToPath(new URL(`../../${path}`, import.meta.url)).replace('*', '$1'),
  }),
);
