import { runExamples } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { filledSave } from './filled.testing';

test("the manual's examples run", () => {
  const files = { main: filledSave('xy') };
  expect(runExamples('docs/pokemon-saves.md', files)).toEqual(['X/Y Robin\n5000\n']);
  expect(runExamples('docs/from-pksm.md', files)).toEqual(['9999999\n']);
});
