import { hasCorpus } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { EXPECTED, real, workspace } from './commands.testing';

describe.skipIf(!hasCorpus)('info --json', () => {
  test.each(EXPECTED)('gives the expected values of $file', ({ file, source, checkedWith, note, ...content }) => {
    expect(workspace({ sample: real(file) }).json('info', 'sample')).toMatchObject(content);
  });
});
