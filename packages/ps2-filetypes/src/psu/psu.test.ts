import { hasCorpus, misaligned, readCorpus, readCorpusJson, sha256 } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FILE_MODE, FOLDER_MODE, MODE, readPsu, SavekitError, writePsu } from '../index';

const time = { year: 2024, month: 10, day: 31, hour: 10, minute: 30, second: 5 };
const file = (name, data = new Uint8Array(3)) => ({ name, mode: FILE_MODE, created: time, modified: time, data });
const save = (files, name = 'APP') => ({ name, mode: FOLDER_MODE, created: time, modified: time, files });

describe.skipIf(!hasCorpus)('real files', () => {
  const entries = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind === 'psu');

  test.each(entries)('$file gives its expected values, and keeps them when written', ({ file, saves }) => {
    const bytes = readCorpus(`ps2/${file}`);
    const read = readPsu(misaligned(bytes));
    const files = read.files.map(({ name, data }) => ({ name, size: data.length, sha256: sha256(data) }));
    expect([{ name: read.name, files }]).toEqual(saves);

    // Compare the stored mode, length and times of each entry directly, not through our reader.
    const written = writePsu(read);
    expect(written.length).toBe(bytes.length);
    const kept = (psu, at) =>
      [
        [0, 2],
        [4, 8],
        [9, 16],
        [25, 36],
      ].map(([from, to]) => [...psu.subarray(at + from, at + to)]);
    expect(kept(written, 0)).toEqual(kept(bytes, 0));
    let at = 1536;
    for (const { data } of read.files) {
      expect(kept(written, at)).toEqual(kept(bytes, at));
      expect(sha256(written.subarray(at + 512, at + 512 + data.length))).toBe(sha256(data));
      at += 512 + Math.ceil(data.length / 1024) * 1024;
    }
  });

  test('a copy-protected folder is still a folder', () => {
    expect(readPsu(readCorpus('ps2/archives/timesplitters-2-europe.psu')).mode).toBe(FOLDER_MODE | MODE.copyProtected);
  });
});

test('any save reads back', () => {
  const byte = fc.nat(255);
  const times = fc.record({ year: fc.nat(65535), month: byte, day: byte, hour: byte, minute: byte, second: byte });
  const name = fc.stringMatching(/^[\wé][\w .[\]あ-]{0,9}$/);
  const entry = (kind) => ({
    name,
    created: times,
    modified: times,
    mode: fc.nat(0xffff).map((mode) => (mode & ~0x30) | kind),
  });
  const files = fc.array(fc.record({ ...entry(MODE.file), data: fc.uint8Array({ maxLength: 2100, size: 'max' }) }), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(fc.record({ ...entry(MODE.folder), files }), (original) => {
      expect(readPsu(writePsu(original))).toEqual(original);
    }),
    { numRuns: 40 },
  );
});

test('a name that is not UTF-8, or fills all 32 bytes, is written back unchanged', () => {
  const bytes = writePsu(save([file('x')], 'N'.repeat(32)));
  bytes.set([0x83, 0x65, 0xff], 1536 + 0x40);
  expect(writePsu(readPsu(bytes))).toEqual(bytes);
});

test('a PSU cut anywhere is an error', () => {
  const bytes = writePsu(save([file('a'), file('b', new Uint8Array(1024))]));
  for (let length = 512; length < bytes.length; length += 31) {
    expect(() => readPsu(bytes.subarray(0, length))).toThrow(expect.objectContaining({ code: 'truncated' }));
  }
});

test('damage gives a save or our own error', () => {
  const bytes = writePsu(save([file('a'), file('b')]));
  const places = fc.constantFrom(0, 1, 4, 7, 512, 576, 1536, 1540, 1543, 3072, 3079);
  fc.assert(
    fc.property(places, fc.nat(255), (at, value) => {
      try {
        expect(readPsu(bytes.with(at, value)).files.length).toBeLessThanOrEqual(2);
      } catch (error) {
        expect(error).toBeInstanceOf(SavekitError);
      }
    }),
  );
});

test.each(['', '..', 'a/b', 'a?', 'a*', 'a\x01', 'x'.repeat(33), 'あ'.repeat(11)])('the name %j is refused', (name) => {
  expect(() => writePsu(save([file(name)]))).toThrow(expect.objectContaining({ code: 'bad-name' }));
});
