import { readFileSync } from 'node:fs';
import { repoPath, runCommand, scratchFolder } from '@savekit/test-kit';
import { expect, test } from 'vitest';

test("the README's commands work, one after another", () => {
  const cwd = scratchFolder();
  const lines = [...readFileSync(repoPath('packages/psu-pack/README.md'), 'utf8').matchAll(/^npx psu-pack (.*)$/gm)];
  for (const [, args] of lines) expect(runCommand('psu-pack', args.split(' '), { cwd }).status, args).toBe(0);
  expect(runCommand('psu-pack', ['card', 'ls', 'Mcd001.ps2'], { cwd }).stdout).toContain('my-app');
});
