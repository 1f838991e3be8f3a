import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { breakSaveKey, writeKey } from '@pkx/core';
import { expect, test } from 'vitest';
import { SimulatedConsole } from '../../../pkx-core/src/keystream/simulator/console.testing';
import { onCartridge, videoSlot } from '../../../pkx-core/src/keystream/simulator/files.testing';
import { workspace } from '../pkx.testing';

const device = new SimulatedConsole('sm', 2, 0);
const [before, after] = device.procedure();

/** Breaks a key from two files, the first modified `gap` seconds after the second, and finds the six in `after`. */
function breakAndShow(a, b, gap, ...flags) {
  const { cwd, ok, json } = workspace({ a, b, after });
  utimesSync(join(cwd, 'a'), 1e9 + gap, 1e9 + gap);
  utimesSync(join(cwd, 'b'), 1e9, 1e9);
  const { stderr } = ok('key', 'break', 'a', 'b', ...flags);
  const { boxes, findings } = json('show', 'after');
  return {
    box: boxes[0].box,
    usedTimes: stderr.includes('modification time'),
    codes: findings.map(({ code }) => code),
  };
}

test('modification times far apart put a pair in order, which stays an assumption', () => {
  expect(breakAndShow(after, before, 300)).toEqual({ box: 1, usedTimes: true, codes: ['order-assumed'] });
});

test('times close together, and --keep-order, leave the order given', () => {
  expect(breakAndShow(before, after, 5)).toMatchObject({ box: 1, usedTimes: false });
  expect(breakAndShow(before, after, 300, '--keep-order')).toMatchObject({ box: 1, usedTimes: false });
});

test('times never override evidence', () => {
  const pair = [onCartridge(before), onCartridge(after, [0, 0x88, 0x89, 0x8a])];
  expect(breakAndShow(...pair, 300)).toEqual({ box: 1, usedTimes: false, codes: [] });
});

test('a video key made in the wrong order is corrected by the next video, for good', () => {
  const { member, record } = videoSlot(6);
  const kept = member();
  const { ok, json } = workspace({ a: record([kept]), b: record([member(), kept]), c: record([member(), member()]) });
  expect(ok('key', 'break', 'b', 'a', '--keep-order').stderr).toContain('given in order');
  expect(json('show', 'c').teams[0]).toHaveLength(2);
  expect(json('show', 'a')).toMatchObject({ teams: [{ length: 1 }, []], findings: [] });
});

test("another tool's old-style key warns when it is imported and whenever it is used", () => {
  const old = new SimulatedConsole('xy');
  const [first, second] = old.procedure(2);
  const key = writeKey(breakSaveKey(first, second).key).fill(0, 8, 16);
  const { ok } = workspace({ key, save: second });
  const uses = [['--json'], ['--csv'], ['--showdown'], ['--slot', '1:1']].map((flags) => ['show', 'save', ...flags]);
  for (const args of [['key', 'import', 'key'], ...uses, ['export', 'save', '-o', 'out']]) {
    expect(ok(...args).stderr, args.join(' ')).toMatch(/old-style.*the save before/);
  }
});
