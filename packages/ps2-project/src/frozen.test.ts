import { readFileSync } from 'node:fs';
import { readIconSys } from '@ps2/filetypes';
import { readFrozen, repoPath } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { buildProject, memoryFolder } from './index';

const color = (r, g, b, a) => ({ r, g, b, a });
const direction = (x, y, z, w) => ({ x, y, z, w });

test('each key of the frozen psu.toml keeps its meaning', () => {
  const data = readFileSync(repoPath('fixtures/example/icon.icn'));
  const files = ['a.icn', 'b.icn', 'c.icn', 'notes.txt', 'slot_1', 'unlisted'].map((name) => ({ name, data }));
  const { save, findings } = buildProject(
    memoryFolder([...files, { name: 'psu.toml', data: readFrozen('ps2/psu.toml') }]),
  );

  expect(findings).toEqual([]);
  expect(save).toMatchObject({
    name: 'APP_FROZEN',
    modified: { year: 2024, month: 10, day: 31, hour: 10, minute: 30, second: 0 },
  });
  expect(save.files.map(({ name }) => name)).toEqual(['slot:1', 'a.icn', 'b.icn', 'c.icn', 'icon.sys']);
  expect(readIconSys(save.files[4].data)).toMatchObject({
    flags: 1,
    lines: ['Frozen', 'Sample'],
    backgroundOpacity: 96,
    backgroundColors: [color(1, 2, 3, 4), color(5, 6, 7, 8), color(9, 10, 11, 12), color(13, 14, 15, 0)],
    lightDirections: [direction(1, 0, 0, 0.5), direction(0, -1, 0, 0), direction(0, 0, 1, 0)],
    lightColors: [color(1, 0.5, 0.25, 0.5), color(0.5, 0.25, 1, 0), color(0.25, 1, 0.5, 1)],
    ambientColor: color(0.125, 0.25, 0.375, 0.5),
    icons: { list: 'a.icn', copy: 'b.icn', delete: 'c.icn' },
  });
});
