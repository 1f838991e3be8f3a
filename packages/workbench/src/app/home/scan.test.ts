import { expect, test, vi } from 'vitest';
import { gcCard, ps2Card } from '../cards/samples.testing';
import { SCAN_LIMITS, scan } from './scan';

// Node has no web workers; the browser tests cover the real one.
vi.mock('./identify-pokemon', () => ({ identifyPokemon: async () => ({ found: [] }) }));

async function scanFiles(contents, limits = {}) {
  const readWhole = [];
  const store = {
    async list(folder) {
      const inside = Object.keys(contents).filter((path) => path.startsWith(`${folder}/`));
      return [...new Set(inside.map((path) => path.slice(folder.length + 1).split('/')[0]))].map((name) => {
        const size = contents[`${folder}/${name}`]?.length;
        return { name, size, kind: size === undefined ? 'folder' : 'file' };
      });
    },
    readStart: async (path, count) => contents[path].subarray(0, count),
    async read(path) {
      readWhole.push(path);
      return { bytes: contents[path] };
    },
  };
  const found = [];
  const onFound = (more) => found.push(...more.map(({ path }) => path));
  const isComplete = await scan(store, ['top'], { onFound, limits: { ...SCAN_LIMITS, ...limits } });
  return { found, readWhole, isComplete };
}

test('PS2 cards, and files that cannot be saves, are not read whole', async () => {
  const outcome = await scanFiles({
    'top/card': ps2Card([], true),
    'top/picture': Buffer.alloc(0x80000, '\x89PNG\0', 'latin1'),
    'top/text': Buffer.alloc(0x80000, 'Pokémon\n'),
    'top/film': Buffer.alloc(5_000_000, 1),
  });
  expect(outcome).toEqual({ found: ['top/card'], readWhole: [], isComplete: true });
});

test.each([{ depth: 1 }, { folders: 2 }, { files: 2 }, { bytes: 600_000 }])(
  'a scan stops at %o, and says so',
  async (limits) => {
    const card = gcCard();
    const outcome = await scanFiles({ 'top/a/b/3': card, 'top/a/2': card, 'top/1': card }, limits);
    expect(outcome).toMatchObject({ found: ['top/1', 'top/a/2'], isComplete: false });
  },
);
