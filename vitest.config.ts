import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/build/aliases.ts';

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    include: ['packages/*/src/**/*.test.ts'],
    globalSetup: ['packages/test-kit/src/announce-corpus.ts', 'packages/workbench/src/announce-browser.testing.ts'],
    setupFiles: ['packages/test-kit/src/seed-properties.ts'],
    // Libraries keep no state, so test files can share a process and skip loading them again.
    isolate: false,
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: Math.min(4, availableParallelism()),
    // Only a guard against hangs: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
