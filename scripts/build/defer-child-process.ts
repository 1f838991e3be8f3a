import { readFile } from 'node:fs/promises';
import type { Plugin } from './plugin';

/**
 * Commander loads node:child_process, and with it Node's networking, for a feature that we never use.
 * This stands in an object that loads the real module on first touch.
 */
export const deferChildProcess: Plugin = {
  name: 'defer-child-process',
  setup(build) {
    build.onLoad({ filter: /commander[\\/]lib[\\/]command\.js$/ }, async ({ path }) => {
      const eager = "require('node:child_process')";
      const source = await readFile(path, 'utf8');
      return { contents: source.replace(eager, `new Proxy({}, { get: (_, key) => ${eager}[key] })`) };
    });
  },
};
