import { runExamples } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { writeSave } from './index';
import { makeSave } from './samples.testing';

test("the README's examples run", () => {
  const files = { 'save.gci': writeSave(makeSave('example', 2)) };
  expect(runExamples('packages/gcn-memcard/README.md', files)).toEqual(['01-GSKE-example 57\n', '1 []\n']);
});
