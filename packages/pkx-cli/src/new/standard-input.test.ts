import { expect, test } from 'vitest';
import { workspace } from '../pkx.testing';

test('Showdown text on standard input may be 1 MB, like a file, and no more', () => {
  const { run } = workspace();
  const make = (length) => run(['new', '--showdown', '-', '-o', 'eevee.pk7'], 'Eevee\n'.padEnd(length));
  expect(make(2 ** 20 + 1)).toMatchObject({ status: 1, stderr: expect.stringContaining('over the limit of 1 MB') });
  expect(make(2 ** 20).status).toBe(0);
});
