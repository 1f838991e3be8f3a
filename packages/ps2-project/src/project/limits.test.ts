import { expect, test } from 'vitest';
import { checkProject, memoryFolder } from '../index';

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function findingsFor(lines, code) {
  const folder = memoryFolder([{ name: 'psu.toml', data: Buffer.from(`[config]\nname = "A"\n${lines}`) }]);
  return checkProject(folder, { skipMissing: true }).filter((finding) => finding.code === code);
}

test.each([
  ['missing-include', `include = [${numbered(130, (index) => `"f${index}"`)}]`],
  ['unused-rename', `[rename]\n${numbered(130, (index) => `f${index} = "g"`).join('\n')}`],
])('after 100 warnings of %s, one more counts the rest', (code, lines) => {
  const findings = findingsFor(lines, code);
  expect(findings).toHaveLength(101);
  expect(findings[99].message).toContain('"f99"');
  expect(findings[100]).toMatchObject({ severity: 'warning', message: 'and 30 more like these' });
});

test('200 globs are tried, and 201 are refused', () => {
  const excluding = (count) => findingsFor(`exclude = [${numbered(count, (index) => `"*${index}"`)}]`, 'bad-glob');
  expect(excluding(200)).toEqual([]);
  expect(excluding(201)).toMatchObject([{ severity: 'error', message: expect.stringContaining('201 globs') }]);
});
