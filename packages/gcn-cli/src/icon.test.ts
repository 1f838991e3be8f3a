import { writeSave } from '@gcn/memcard';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { cardWith, makeSave, workspace } from './commands.testing';

// A white banner, then a red frame and a blue one.
const data = Buffer.alloc(0x4000, 0xff).fill('fc00', 6144, 8192, 'hex').fill('801f', 8192, 10240, 'hex');
const SAVE = makeSave('art', 2, { data, imageOffset: 0, bannerFlags: 2, iconFormats: 0b10_10, iconDelays: 0b01_01 });
const FILES = { 'art.gci': writeSave(SAVE), 'card.raw': cardWith(makeSave('plain'), SAVE) };

test.each([
  [['art.gci'], 32, 'ff0000ff', 'ff0000ff'],
  [['card.raw', 'art', '--frame', '2'], 32, '0000ffff', '0000ffff'],
  [['art.gci', '--all-frames'], 64, 'ff0000ff', '0000ffff'],
  [['art.gci', '--banner'], 96, 'ffffffff', 'ffffffff'],
])('icon %j', (args, width, first, last) => {
  const { run, read } = workspace(FILES);
  run('icon', ...args, '-o', 'out.png');
  const png = PNG.sync.read(read('out.png'));
  const topRow = png.data.subarray(0, width * 4).toString('hex');
  expect([png.width, png.height, topRow.slice(0, 8), topRow.slice(-8)]).toEqual([width, 32, first, last]);
});

test.each([
  [['card.raw'], 'it holds 2 saves'],
  [['card.raw', 'plain'], 'has no icon'],
  [['art.gci', '--frame', '3'], 'has no frame 3'],
])('icon %j says why it cannot', (args, message) => {
  const { run, list } = workspace(FILES);
  expect(run('icon', ...args, '-o', 'out.png')).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(list()).not.toContain('out.png');
});
