import { expect, test } from 'vitest';
import { Session } from './session';

const bytes = (text) => Buffer.from(text);

async function openTwo() {
  const written = [];
  const disk = { a: 'a1', b: 'b1' };
  const session = new Session({
    read: async (path) => ({ bytes: bytes(disk[path]), version: disk[path] }),
    async write(path, data) {
      written.push(path);
      disk[path] = String(data);
      return { version: disk[path] };
    },
  });
  const [a, b] = [await session.open('a'), await session.open('b')];
  return { disk, written, session, a, b, held: () => `${a.bytes.value} ${b.bytes.value}` };
}

test('a step across two files is undone and redone whole, and typing merges', async () => {
  const { session, a, b, held } = await openTwo();
  session.commit('move', [
    [a, bytes('a2')],
    [b, bytes('b2')],
  ]);
  for (const text of ['a3', 'a4']) session.commit('type', [[a, bytes(text)]], 'typing');
  session.undo();
  expect(held()).toBe('a2 b2');
  session.undo();
  expect([held(), session.isDirty.value]).toEqual(['a1 b1', false]);
  session.redo();
  expect([held(), session.redoLabel]).toEqual(['a2 b2', 'type']);
});

test('the file that receives a move is written first, also when the move is undone', async () => {
  const { written, session, a, b } = await openTwo();
  session.commit('move', [
    [b, bytes('b2')],
    [a, bytes('a2')],
  ]);
  await session.save();
  session.undo();
  await session.save();
  expect(written).toEqual(['b', 'a', 'a', 'b']);
});

test('a clean file follows the disk', async () => {
  const { disk, session, a, held } = await openTwo();
  disk.a = 'theirs';
  await session.refresh(a);
  expect([held(), session.isDirty.value]).toEqual(['theirs b1', false]);
});

test('a conflict in one file saves neither, until the user chooses', async () => {
  const { disk, session, a, b } = await openTwo();
  session.commit('move', [
    [a, bytes('a2')],
    [b, bytes('b2')],
  ]);
  disk.b = 'theirs';
  await expect(session.save()).rejects.toThrow(/nothing was saved/);
  expect(disk).toEqual({ a: 'a1', b: 'theirs' });
  session.resolve(b, 'mine');
  await session.save();
  expect([disk, session.isDirty.value]).toEqual([{ a: 'a2', b: 'b2' }, false]);
});
