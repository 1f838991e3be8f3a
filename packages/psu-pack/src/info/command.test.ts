import { readFileSync } from 'node:fs';
import { corpusPath, hasCorpus, readCorpusJson, runCommand, scratchFolder } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';

describe.skipIf(!hasCorpus)('real files', () => {
  const entries = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind !== 'card');

  test.each(entries)('$file is known by content, and prints its expected values', (entry) => {
    const { file, source, member, checkedWith, note, textureSha256, titleTextDecoder, ...content } = entry;
    const cwd = scratchFolder({ unnamed: readFileSync(corpusPath(`ps2/${file}`)) });
    expect(JSON.parse(runCommand('psu-pack', ['info', 'unnamed', '--json'], { cwd }).stdout)).toMatchObject(content);
  });

  test('an archive is listed for people', () => {
    const { stdout } = runCommand('psu-pack', ['info', corpusPath('ps2/archives/rez.psu')]);
    expect(stdout).toMatch(/title +Ｒｅｚ\n.*3 files, 53 KB on a card.*rez\.ico +46360/s);
  });
});

test.each([
  ['', /file: the file is empty/],
  ['just some notes', /file: this is not a PS2 file/],
  ['[config]\nname = 1', /file:2: config\.name must be text/],
])('%j is refused', (file, message) => {
  const result = runCommand('psu-pack', ['info', 'file'], { cwd: scratchFolder({ file }) });
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test('control characters in a file stay off the terminal', () => {
  const cwd = scratchFolder({ file: 'title=\x1b[2J\x9b\n' });
  for (const flags of [[], ['--json']]) {
    expect(runCommand('psu-pack', ['info', 'file', ...flags], { cwd }).stdout).toContain('\\u001b[2J\\u009b');
  }
});
