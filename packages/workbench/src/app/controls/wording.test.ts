import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoPath } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { advice } from './wording';

const LIBRARIES = ['gcn-memcard', 'pkx-core', 'ps2-filetypes', 'ps2-memcard', 'ps2-project'];

function hintsOf(library) {
  const folder = repoPath(`packages/${library}/src`);
  const sources = readdirSync(folder, { recursive: true }).filter((name) => /^[^.]*\.ts$/.test(name));
  const text = sources.map((name) => readFileSync(join(folder, name), 'utf8')).join('\n');
  return [...text.matchAll(/\bhint(?::| =) (['`])(.*?)\1/g)].map(([, , hint]) => hint);
}

test('no hint of the libraries tells a page to pass a flag or force an edit', () => {
  const hints = LIBRARIES.flatMap(hintsOf);
  expect(hints.length).toBeGreaterThan(50);
  // The app always replaces, after asking.
  const forTerminals = hints.map(advice).filter((hint) => /--(?!replace)|psu-pack |pkx |gc-card |force/.test(hint));
  expect(forTerminals.filter((hint) => !hint.endsWith('in a terminal.'))).toEqual([]);
});
