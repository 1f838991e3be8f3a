import { scratchFolder } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { readDrop } from './files/transfer';
import { scan } from './home/scan';
import { hasBrowser, openWorkbench } from './page.testing';
import { Session } from './session/session';

const MB = 2 ** 20;

test('undo keeps 512 MB of earlier versions, and no more', () => {
  const session = new Session({});
  const version = new Uint8Array(128 * MB);
  const file = session.create('card', version);
  for (let step = 1; step <= 5; step++) session.commit(`step ${step}`, [[file, version]]);
  const undone = [];
  for (; session.undoLabel; session.undo()) undone.push(session.undoLabel);
  expect(undone).toEqual(['step 5', 'step 4', 'step 3', 'step 2']);
});

describe('the search says when it stopped', () => {
  const entries = (count, kind, size = 0) => Array.from({ length: count }, (_, at) => ({ name: `n${at}`, kind, size }));
  const isComplete = (list) => {
    const store = {
      list: async (folder) => list(folder.split('/').length - 1),
      readStart: async () => new Uint8Array(),
    };
    return scan({ ...store, read: async () => ({ bytes: new Uint8Array() }) }, ['top'], { onFound() {} });
  };

  test.each([
    ['8 folders deep', (more) => (depth) => entries(depth < 8 + more ? 1 : 0, 'folder')],
    ['2,000 folders', (more) => (depth) => entries(depth === 0 ? 1999 + more : 0, 'folder')],
    ['4,000 files', (more) => () => entries(4000 + more, 'file', 100)],
  ])('past %s', async (_, tree) => {
    expect([await isComplete(tree(0)), await isComplete(tree(1))]).toEqual([true, false]);
  });
});

test('a drop takes 20,000 files, and no more', async () => {
  const item = { webkitGetAsEntry: () => ({ isFile: true, fullPath: '/f', file: (give) => give({}) }), getAsFile() {} };
  expect(await readDrop({ items: Array(20_000).fill(item) })).toHaveLength(20_000);
  await expect(readDrop({ items: Array(20_001).fill(item) })).rejects.toThrow(/over 20000 files/);
});

describe.skipIf(!hasBrowser)('in the browser', () => {
  test('text over 1 MB is not opened', async () => {
    const folder = scratchFolder({ 'app/psu.toml': '[config]\nname = "A"', 'app/big.txt': 'x'.repeat(MB + 1) });
    const page = await openWorkbench(folder, { screen: 'project', path: 'disk/app' });
    await page
      .getByRole('button', { name: /^big\.txt/ })
      .first()
      .click();
    expect(await page.getByText('too large to edit here').textContent()).toContain('big.txt');
  });
});
