import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FILE_MODE, FOLDER_MODE, readSave, writePsu } from '@ps2/filetypes';
import { corpusPath, hasCorpus, runCommand, scratchFolder, sha256 } from '@savekit/test-kit';
import { expect, test } from 'vitest';

const time = { year: 2004, month: 5, day: 6, hour: 7, minute: 8, second: 9 };
const psuOf = (names) =>
  writePsu({
    name: 'A:B',
    mode: FOLDER_MODE,
    created: time,
    modified: time,
    files: names.map((name) => ({ name, mode: FILE_MODE, created: time, modified: time, data: Buffer.from(name) })),
  });

function repack(cwd, archive) {
  expect(runCommand('psu-pack', ['unpack', archive, '-o', 'out'], { cwd }).status).toBe(0);
  expect(runCommand('psu-pack', ['out', '-o', 'again.psu'], { cwd }).status).toBe(0);
  return new Uint8Array(readFileSync(join(cwd, 'again.psu')));
}

test.skipIf(!hasCorpus).each(['rez.psu', 'rez.cbs', 'final-fantasy-12.max', 'max-payne.sps', 'BESLES-50325.PSV'])(
  '%s packs again with the same files in the same order',
  (name) => {
    const path = corpusPath(`ps2/archives/${name}`);
    const summary = ({ name, files }) => [name, files.map((file) => [file.name, sha256(file.data)])];
    expect(summary(readSave(repack(scratchFolder(), path)))).toEqual(summary(readSave(readFileSync(path))));
  },
);

test('names that a disk cannot hold stay in the folder, and come back when packed', () => {
  const psu = psuOf(['z', 'Z', '..\\up', 'a:b', 'psu.toml', '.gitkeep', 'a[1]', 'nul']);
  const cwd = scratchFolder({ 'in.psu': psu });
  expect(repack(cwd, 'in.psu')).toEqual(psu);
  expect(readdirSync(cwd).sort()).toEqual(['again.psu', 'in.psu', 'out']);
});

test('nothing is written if any file is in the way, without --force', () => {
  const cwd = scratchFolder({ 'in.psu': psuOf(['a', 'b']), 'out/b': 'mine' });
  expect(runCommand('psu-pack', ['unpack', 'in.psu', '-o', 'out'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(readdirSync(join(cwd, 'out'))).toEqual(['b']);
  runCommand('psu-pack', ['unpack', 'in.psu', '-o', 'out', '--force'], { cwd });
  expect(readFileSync(join(cwd, 'out/b'), 'utf8')).toBe('b');
});
