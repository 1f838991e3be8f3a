// What every store must do.

import { SavekitError } from '@savekit/bytes';
import { scratchFolder } from '@savekit/test-kit';
import { IDBFactory } from 'fake-indexeddb';
import { describe, expect, test } from 'vitest';
import { breakAndStoreKey, breakKey, dumpEncryptedSave, loadBackup, summarizeKey } from '../keystream/index';
import { SimulatedConsole } from '../keystream/simulator/console.testing';
import { sameFile } from '../keystream/simulator/expect.testing';
import { plainFile, videoSlot } from '../keystream/simulator/files.testing';
import { folderKeyStore } from './folder';
import { indexedDbKeyStore } from './indexeddb';
import { memoryKeyStore } from './memory';

function videoPair() {
  const { member, record } = videoSlot(7);
  const kept = member();
  return [record([kept]), record([member(), kept])];
}

describe.each([
  ['memory', () => memoryKeyStore()],
  ['folder', () => folderKeyStore(`${scratchFolder()}/not/yet/there`)],
  ['IndexedDB', () => indexedDbKeyStore({ factory: new IDBFactory() })],
])('the %s store', (_, open) => {
  test('finds each key by stamp and keeps what a backup teaches', async () => {
    const [store, device, videos] = [open(), new SimulatedConsole('sm'), videoPair()];
    const pair = device.procedure();
    await expect(loadBackup(pair[0], store)).rejects.toMatchObject({ code: 'no-key' });
    expect((await loadBackup(plainFile(0x34ad0, 0, 930, []), store)).kind).toBe('box-dump');
    const { key } = await breakAndStoreKey(...pair, store);
    await breakAndStoreKey(...videos, store);
    await loadBackup(device.put(100).save().put(100).save().backup().bytes, store);
    expect(summarizeKey(await store.get(key.stamp)).unlocked).toBe(13);
    expect((await loadBackup(videos[1], store)).teams[0]).toHaveLength(2);
    expect((await store.list()).map(({ kind }) => kind).sort()).toEqual(['save', 'video']);
  });

  test('loses nothing when keys are added at once', async () => {
    const [store, device] = [open(), new SimulatedConsole('sm')];
    const { key } = breakKey(...device.procedure());
    const taught = [100, 200, 300].map((position) => {
      const { bytes } = device.put(position).save().put(position).save().backup();
      device.take(position);
      return dumpEncryptedSave(bytes, key).key;
    });
    await Promise.all([...taught, key].map((each) => store.add(each)));
    expect(summarizeKey(await store.get(key.stamp)).unlocked).toBe(15);
  });

  test('lets a retry turn a key round, but not an import', async () => {
    const store = open();
    for (const [first, second] of [new SimulatedConsole('xy').procedure(), videoPair()]) {
      const reversed = (await breakAndStoreKey(second, first, store)).key;
      await breakAndStoreKey(first, second, store);
      await store.add(reversed);
      expect(sameFile(await store.get(reversed.stamp), breakKey(first, second).key)).toBe(true);
    }
  });
});

test('a backup is still read, with a warning, when what it taught cannot be stored', async () => {
  const device = new SimulatedConsole('xy');
  const add = () => Promise.reject(new SavekitError('key-store-failed', 'the disk is read-only'));
  const store = { ...memoryKeyStore([breakKey(...device.procedure()).key]), add };
  const dump = await loadBackup(device.put(100).save().backup().bytes, store);
  expect(dump).toMatchObject({
    pokemon: { length: 7 },
    findings: [{ code: 'order-assumed' }, { code: 'key-store-failed' }],
  });
});

test("the IndexedDB store opens keysavcore's database, and sets aside what it cannot read", async () => {
  const factory = new IDBFactory();
  const save = breakKey(...new SimulatedConsole('xy').procedure()).key;
  const video = breakKey(...videoPair()).key;
  const resultOf = (request) =>
    new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
  const opening = factory.open('keysave-keys', 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore('save-keys').put(save.bytes, save.stamp);
    opening.result.createObjectStore('bv-keys').put(new Uint8Array(3), video.stamp);
  };
  const database = await resultOf(opening);
  const store = indexedDbKeyStore({ factory });
  expect(sameFile(await store.get(save.stamp), save)).toBe(true);
  await store.add(video);
  const values = await resultOf(database.transaction('bv-keys').objectStore('bv-keys').getAll());
  expect(values.map(({ length }) => length)).toEqual([video.bytes.length, 3]);
});

test('the IndexedDB store says when there is no IndexedDB', async () => {
  await expect(indexedDbKeyStore().list()).rejects.toMatchObject({ code: 'key-store-failed' });
});
