import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand, scratchFolder } from '@savekit/test-kit';
import { expect, test } from 'vitest';

test('a new project passes; once broken, it and its archive warn, and fail with --strict', () => {
  const cwd = scratchFolder();
  const psuPack = (...args) => runCommand('psu-pack', args, { cwd });
  expect(psuPack('init', 'my app').status).toBe(0);
  expect(psuPack('check', 'my app', '--strict')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/takes \d+ KB on a card/),
  });
  expect(psuPack('init', 'my app')).toMatchObject({ status: 1, stderr: expect.stringContaining('already exists') });

  rmSync(join(cwd, 'my app/BOOT.ELF'));
  psuPack('my app');
  for (const path of ['my app', 'my app.psu']) {
    expect(psuPack('check', path)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('title.cfg:2: boot names "BOOT.ELF"'),
    });
    const { status, stdout } = psuPack('check', path, '--strict', '--json');
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { ok: false, results: [{ findings: [{ code: 'missing-boot-file' }] }] },
    ]);
  }

  writeFileSync(join(cwd, 'cut.psu'), readFileSync(join(cwd, 'my app.psu')).subarray(0, 3000));
  expect(psuPack('check', 'cut.psu')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cut\.psu: .*cut off/),
  });
});
