import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoPath, runCommand, runExamples, scratchFolder } from '@savekit/test-kit';
import { expect, test } from 'vitest';

test("the README's examples run", () => {
  const cwd = scratchFolder();
  runCommand('psu-pack', [repoPath('fixtures/example'), '-o', 'save.psu'], { cwd });
  const printed = runExamples('packages/ps2-filetypes/README.md', { 'save.psu': readFileSync(join(cwd, 'save.psu')) });
  expect(printed).toEqual(['APP_EXAMPLE Ｅｘａｍｐｌｅ\u3000Ａｐｐ\n', 'missing-boot-file\n']);
});
