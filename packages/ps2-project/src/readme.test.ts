import { runExamples } from '@savekit/test-kit';
import { expect, test } from 'vitest';

test("the README's example runs", () => {
  expect(runExamples('packages/ps2-project/README.md')).toEqual(['BOOT.ELF icon.icn icon.sys title.cfg 0 true\n']);
});
