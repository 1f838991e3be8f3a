import { inflateSync } from 'node:zlib';
import { hasCorpus, misaligned, readCorpus, readCorpusJson, sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { applyCipher } from '../cbs/cipher';
import { detectSave, MODE, readSave, writeSave } from '../index';
import { NO_TIME } from './entries';

const ARCHIVES = readCorpusJson('ps2/expected.json', []).filter(({ file }) => file.startsWith('archives/'));
const real = (name: string) => readCorpus(`ps2/archives/${name}`);
const rewritten = (name: string) => writeSave(readSave(real(name)), detectSave(real(name)));
const hex = (bytes: Uint8Array, start: number, end: number) => Buffer.from(bytes.subarray(start, end)).toString('hex');

describe.skipIf(!hasCorpus)('real archives', () => {
  test.each(ARCHIVES)('$file gives its expected files', ({ file, kind, saves }) => {
    const bytes = misaligned(readCorpus(`ps2/${file}`));
    const { name, files } = readSave(bytes);
    expect(detectSave(bytes)).toBe(kind);
    const summary = files.map(({ name, data }) => ({ name, size: data.length, sha256: sha256(data) }));
    expect([{ name, files: summary }]).toEqual(saves);
    expect(sha256(bytes)).toBe(sha256(readCorpus(`ps2/${file}`)));
  });

  test('times and modes are read from each format', () => {
    const at = (year, month, day, hour, minute, second) => ({ year, month, day, hour, minute, second });
    expect(readSave(real('tokyo-xtreme-racer-drift-2.cbs')).modified).toEqual(at(2006, 10, 22, 3, 17, 42));
    expect(readSave(real('rez.cbs'))).toMatchObject({ mode: 0x8427, created: NO_TIME });
    expect(readSave(real('rez.cbs')).files[0].modified).toEqual(at(2018, 4, 21, 22, 10, 12));
    expect(readSave(real('rez.xps')).mode).toBe(0x84a7);
    expect(readSave(real('max-payne.sps')).modified).toEqual(at(2001, 12, 21, 11, 19, 23));
    expect(readSave(real('bouncer-japan.psv')).modified).toEqual(at(2025, 3, 31, 21, 28, 59));
    expect(readSave(real('timesplitters-2-europe.psv')).mode).toBe(0x842f);
    expect(readSave(real('BASLUS-006623030303030303041.PSV')).mode & MODE.ps1).toBe(MODE.ps1);
  });

  test.each(['rez.max', 'max-payne.max', 'final-fantasy-12.max'])('%s is rewritten within 5% of its size', (name) => {
    expect(Math.abs(rewritten(name).length / real(name).length - 1)).toBeLessThan(0.05);
    expect(hex(rewritten(name), 0x54, 0x5c)).toBe(hex(real(name), 0x54, 0x5c));
    const hashes = (bytes: Uint8Array) => readSave(bytes).files.map(({ data }) => sha256(data));
    expect(hashes(rewritten(name))).toEqual(hashes(real(name)));
  });

  test("a rewritten MAX has the device's name and title", () => {
    expect(hex(rewritten('max-payne.max'), 0x10, 0x50)).toBe(hex(real('max-payne.max'), 0x10, 0x50));
  });

  test("a rewritten CBS has the device's header, and a body that zlib unpacks to the device's", () => {
    const [ours, theirs] = [rewritten('tokyo-xtreme-racer-drift-2.cbs'), real('tokyo-xtreme-racer-drift-2.cbs')];
    const body = (bytes: Uint8Array) => sha256(inflateSync(applyCipher(bytes.subarray(296))));
    expect(hex(ours, 0, 0x10) + hex(ours, 0x14, 0x5c)).toBe(hex(theirs, 0, 0x10) + hex(theirs, 0x14, 0x5c));
    expect(body(ours)).toBe(body(theirs));
  });

  test("a rewritten XPS has the real file's records, but for stale bytes", () => {
    const firstRecords = (bytes: Uint8Array) => {
      const body = bytes.subarray(Buffer.from(bytes).indexOf('BESCES') - 2);
      return [0, 250].map((at) => hex(body, at, at + 0x46) + hex(body, at + 0x4e, at + 250));
    };
    expect(firstRecords(rewritten('rez.xps'))).toEqual(firstRecords(real('rez.xps')));
  });
});
