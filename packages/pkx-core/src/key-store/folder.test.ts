import { execFile } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { repoPath, scratchFolder, sha256 } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { breakAndStoreKey, breakKey, dumpEncryptedSave, keyFileName, readKey, summarizeKey } from '../keystream/index';
import { SimulatedConsole } from '../keystream/simulator/console.testing';
import { asLegacyKey } from '../keystream/simulator/files.testing';
import { folderKeyStore } from './folder';
import { updateLocked } from './support/lock';

/** A key, and `count` others that have each unlocked a different position. */
function lessons(count: number) {
  const device = new SimulatedConsole('xy');
  const { key } = breakKey(...device.procedure());
  const taught = Array.from({ length: count }, (_, index) => {
    const position = 100 + index;
    const { bytes } = device.put(position).save().put(position).save().backup();
    device.take(position);
    return dumpEncryptedSave(bytes, key).key;
  });
  return { key, taught };
}

const hashOf = (folder, name) => sha256(readFileSync(join(folder, name)));
const onDisk = (folder, key) => summarizeKey(readKey(readFileSync(join(folder, keyFileName(key)))));

test('fault 7: a short legacy key is read as old-style, and its file is left alone', async () => {
  const { key } = lessons(0);
  const legacy = asLegacyKey(key.bytes, [49, 7, 1, 2], 0x80000);
  const folder = scratchFolder({ 'SAV Key - Red - (1.2) - TSV 3.bin': legacy });
  const store = folderKeyStore(folder);
  expect(summarizeKey(await store.get(key.stamp))).toMatchObject({ style: 'old', unlocked: 12 });
  await store.add(key);
  expect(summarizeKey(await store.get(key.stamp)).style).toBe('new');
  expect(hashOf(folder, 'SAV Key - Red - (1.2) - TSV 3.bin')).toBe(sha256(legacy));
});

test('fault 8: two files with one stamp both count, and both stay', async () => {
  const { key, taught } = lessons(3);
  const folder = scratchFolder({ 'a.bin': taught[0].bytes, 'b.bin': taught[1].bytes });
  const store = folderKeyStore(folder);
  expect((await store.list()).map((each) => summarizeKey(each).unlocked)).toEqual([14]);
  await store.add(taught[2]);
  expect(readdirSync(folder).sort()).toEqual([keyFileName(key), 'a.bin', 'b.bin']);
  expect(onDisk(folder, key).unlocked).toBe(15);
});

test('fault 9: an upgrade is on disk when the call returns', async () => {
  const [folder, device] = [scratchFolder(), new SimulatedConsole('sm')];
  const [first, once] = device.procedure();
  const { key } = await breakAndStoreKey(first, device.save().backup().bytes, folderKeyStore(folder));
  expect(onDisk(folder, key).style).toBe('old');
  expect((await breakAndStoreKey(first, once, folderKeyStore(folder))).result).toBe('upgraded');
  expect(onDisk(folder, key).style).toBe('new');
});

test('a damaged key file is reported once and never overwritten', async () => {
  const { key, taught } = lessons(1);
  const cut = key.bytes.subarray(0, 5000);
  const folder = scratchFolder({ [keyFileName(key)]: cut, 'notes.txt': 'hello', 'old/inner.bin': key.bytes });
  const warnings = [];
  const store = folderKeyStore(folder, { onWarning: (finding) => warnings.push(finding) });
  await store.add(key);
  await store.add(taught[0]);
  expect((await store.list()).map((each) => summarizeKey(each).unlocked)).toEqual([13]);
  expect(warnings).toMatchObject([{ code: 'damaged', path: join(folder, keyFileName(key)) }]);
  expect([hashOf(folder, keyFileName(key)), readdirSync(folder).length]).toEqual([sha256(cut), 4]);
});

test.skipIf(process.platform === 'win32')("a key file's mode is kept", async () => {
  const { key, taught } = lessons(1);
  const folder = scratchFolder({ [keyFileName(key)]: key.bytes });
  chmodSync(join(folder, keyFileName(key)), 0o600);
  await folderKeyStore(folder).add(taught[0]);
  expect(statSync(join(folder, keyFileName(key))).mode & 0o777).toBe(0o600);
});

test('a file in place of the folder gives a clear error', async () => {
  const path = join(scratchFolder({ keys: 'x' }), 'keys');
  await expect(folderKeyStore(path).list()).rejects.toMatchObject({ code: 'key-store-failed', path });
});

test('the lock of a process that died is broken', async () => {
  const { key } = lessons(0);
  const folder = scratchFolder({ '.savekit-lock/dead': 'half a key' });
  await folderKeyStore(folder).add(key);
  expect(readdirSync(folder)).toEqual([keyFileName(key)]);
});

test('a writer whose lock was broken starts again instead of writing what it had', async () => {
  const folder = scratchFolder();
  let attempts = 0;
  await updateLocked(folder, async () => {
    if (++attempts === 1) rmSync(join(folder, '.savekit-lock'), { recursive: true });
    return { result: undefined, replacement: { path: join(folder, 'file'), bytes: Uint8Array.of(attempts) } };
  });
  expect([...readFileSync(join(folder, 'file'))]).toEqual([2]);
});

test('processes that share a folder lose nothing', async () => {
  const [workers, each] = [3, 8];
  const { key, taught } = lessons(workers * each);
  const built = (path) => JSON.stringify(repoPath(`packages/pkx-core/dist/${path}.cjs`));
  const script = `
    const { existsSync, readFileSync, writeFileSync } = require('node:fs');
    const { readKey } = require(${built('index')});
    const store = require(${built('key-store/folder')}).folderKeyStore('keys');
    const worker = Number(process.argv[2]);
    const isReady = (_, other) => existsSync('ready' + other);
    (async () => {
      writeFileSync('ready' + worker, '');
      while (!Array.from({ length: ${workers} }).every(isReady)) await new Promise((done) => setTimeout(done, 1));
      for (let index = 0; index < ${each}; index++) await store.add(readKey(readFileSync('lesson' + (worker * ${each} + index))));
    })();`;
  const cwd = scratchFolder({
    'worker.cjs': script,
    ...Object.fromEntries(taught.map(({ bytes }, index) => [`lesson${index}`, bytes])),
  });
  const run = (_, worker) =>
    promisify(execFile)(process.execPath, ['worker.cjs', String(worker)], { cwd, timeout: 60_000 });
  await Promise.all(Array.from({ length: workers }, run));
  expect(readdirSync(join(cwd, 'keys'))).toEqual([keyFileName(key)]);
  expect(onDisk(join(cwd, 'keys'), key).unlocked).toBe(12 + workers * each);
});
