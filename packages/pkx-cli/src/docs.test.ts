import { readFileSync } from 'node:fs';
import { repoPath } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { fieldNames } from './edit/pokemon-edit';
import { workspace } from './pkx.testing';

const page = (path) => readFileSync(repoPath(path), 'utf8');

test("the README's first example runs as shown", () => {
  const [, block] = /```sh\n(.*?)\n```/s.exec(page('packages/pkx-cli/README.md'));
  const { ok } = workspace();
  const outputs = block.split('\n').map((line) => ok(...line.split(' ').slice(1)).stdout);
  expect(outputs.at(-1)).toMatch(/^Pikachu.*Level: 50\n.*Adamant Nature\n.*- Surf\n$/is);
});

test('the manual names every field', () => {
  const manual = page('docs/pkx.md');
  expect(fieldNames().filter((field) => !manual.includes(`\`${field.replace('.*', '')}`))).toEqual([]);
});
