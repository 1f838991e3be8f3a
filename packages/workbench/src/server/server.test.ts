import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { runCommand, scratchFolder } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { TOKEN_HEADER } from '../protocol';
import { startServer } from './start.testing';

async function connect(served) {
  const { port, searchParams } = new URL(await startServer(served));
  const ask = (path, { method = 'GET', headers = {}, body } = {}) =>
    new Promise((resolve, reject) => {
      const options = {
        host: '127.0.0.1',
        port,
        path,
        method,
        headers: { [TOKEN_HEADER]: searchParams.get('token'), ...headers },
      };
      request(options, async (response) => {
        resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') });
      })
        .on('error', reject)
        .end(body);
    });
  const file = (path, options) => ask(`/api/file?path=${encodeURIComponent(path)}`, options);
  const put = (path, body, version) =>
    file(path, { method: 'PUT', body, headers: version ? { 'if-match': version } : {} });
  return { port, ask, file, put };
}

test('files need the token, our own Host and our own Origin', async () => {
  const { port, ask, file } = await connect(scratchFolder({ save: 'data' }));
  const statusWith = async (headers) => (await file('save', { headers })).status;
  expect(await statusWith({ origin: `http://127.0.0.1:${port}` })).toBe(200);
  expect(await statusWith({ [TOKEN_HEADER]: '' })).toBe(401);
  expect(await statusWith({ [TOKEN_HEADER]: 'x'.repeat(32) })).toBe(401);
  expect(await statusWith({ host: `other.example:${port}` })).toBe(403);
  expect(await statusWith({ origin: 'http://other.example' })).toBe(403);
  expect(await statusWith({ origin: 'null' })).toBe(403);

  const page = await ask('/');
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'/);
  expect(page.headers['content-security-policy']).not.toContain('unsafe');
  expect((await ask('/../bin.cjs')).status).toBe(404);
  expect(runCommand('savekit', ['--port', port, '--no-open']).stderr).toContain('another program is using it');
});

test.skipIf(process.platform === 'win32')('nothing outside the folder is reached, by path or by link', async () => {
  const top = scratchFolder({ 'root/inner': 'mine', 'root-2/secret': 'secret', 'root/app/psu.toml': '' });
  symlinkSync('../root-2', join(top, 'root/folder-link'));
  symlinkSync('../root-2/secret', join(top, 'root/file-link'));
  symlinkSync('../root-2/unborn', join(top, 'root/dangling'));
  symlinkSync('../../root-2', join(top, 'root/app/.savekit-backups'));
  symlinkSync('inner', join(top, 'root/inner-link'));
  const { ask, file, put } = await connect(join(top, 'root'));

  const paths = [
    '../root-2/secret',
    join(top, 'root-2/secret'),
    'file-link',
    'folder-link/secret',
    'folder-link/new/file',
    'dangling',
    'a\0b',
  ];
  for (const path of paths)
    expect([(await file(path)).status, (await put(path, 'x')).status], path).toEqual([403, 403]);
  expect((await put('app/psu.toml', 'x', (await file('app/psu.toml')).headers.etag)).status).toBe(403);
  expect((await ask('/api/folder?path=folder-link')).status).toBe(403);
  expect(JSON.parse((await ask('/api/folder')).text)).toContainEqual({
    name: 'file-link',
    kind: 'other',
    size: 0,
    modified: 0,
  });
  expect(readdirSync(join(top, 'root-2'))).toEqual(['secret']);
  expect((await file('inner-link')).text).toBe('mine');
});

test('serving one file hides its neighbours', async () => {
  const { ask, file } = await connect(join(scratchFolder({ save: 'data', other: 'secret' }), 'save'));
  expect(JSON.parse((await ask('/api/folder')).text).map(({ name }) => name)).toEqual(['save']);
  expect([(await file('save')).text, (await file('other')).status]).toEqual(['data', 403]);
});

test('a save keeps a backup, and never replaces what changed on disk', async () => {
  const root = scratchFolder({ save: 'one' });
  const { file, put } = await connect(root);
  const { version } = JSON.parse((await put('save', 'two', (await file('save')).headers.etag)).text);
  writeFileSync(join(root, 'save'), 'theirs');
  expect([(await put('save', 'three', version)).status, (await put('save', 'three')).status]).toEqual([409, 409]);
  expect(readdirSync(root).map((name) => readFileSync(join(root, name), 'utf8'))).toEqual(['theirs', 'one']);
});

test("a project's backups are not packed with it", async () => {
  const root = scratchFolder();
  mkdirSync(join(root, 'app'));
  runCommand('psu-pack', ['init', 'app'], { cwd: root });
  const { file, put } = await connect(root);
  const { text, headers } = await file('app/title.cfg');
  await put('app/title.cfg', `${text}Genre=Homebrew\n`, headers.etag);
  expect(readFileSync(join(root, 'app/.savekit-backups/title.cfg.bak'), 'utf8')).toBe(text);
  expect(runCommand('psu-pack', ['app', '--strict'], { cwd: root }).stdout).toContain('4 files');
});
