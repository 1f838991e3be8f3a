import { statSync } from 'node:fs';
import {
  checkConversion,
  fillMissingTimes,
  type Ps2Save,
  type ReadSaveOptions,
  readSave,
  writeSave,
} from '@ps2/filetypes';
import { clockFromUnix, equalBytes, type Finding, formatClockTime, withDetails } from '@savekit/bytes';
import { withFileErrors } from '@savekit/cli-kit';
import { CONSOLE_UTC_OFFSET } from '@savekit/ps2-internal';
import { readArchive } from '../info/archive';
import type { Job } from './plan';

/** A converted save, and what the user should know about it. */
export interface Conversion {
  readonly save: Ps2Save;
  readonly bytes: Uint8Array;
  readonly findings: readonly Finding[];
}

const timesOf = (save: Ps2Save): string[] =>
  [save, ...save.files].flatMap(({ created, modified }) => [created, modified].map(formatClockTime));

/** Gives a save the times that its archive lacked, since some programs cannot open one with all-zero times. */
function withTimes(save: Ps2Save, input: string): Pick<Conversion, 'save' | 'findings'> {
  const { mtimeMs } = withFileErrors('read', input, () => statSync(input));
  const filled = fillMissingTimes(save, clockFromUnix(mtimeMs / 1000, CONSOLE_UTC_OFFSET));
  const before = timesOf(save);
  const added = timesOf(filled).filter((time, index) => time !== before[index]);
  if (added.length === 0) return { save, findings: [] };
  const message =
    added.length === before.length
      ? `it stores no times, so its own modification time is used: ${added[0]} in Japan`
      : `some of its times are blank, so they are taken from the rest, such as ${added[0]}`;
  return { save: filled, findings: [{ severity: 'warning', code: 'times-added', message, path: '' }] };
}

/** A player may delete the original, so a fault in a compressor must never reach the disk. */
function assertReadsBack(save: Ps2Save, bytes: Uint8Array): void {
  const { files } = readSave(bytes);
  const isSame =
    files.length === save.files.length && save.files.every((file, at) => equalBytes(file.data, files[at].data));
  if (!isSame) throw new Error('the converted save does not read back the same, so it was not written');
}

/** Reads a job's input and converts it in memory. */
export function convertFile({ input, format }: Job, options: ReadSaveOptions): Conversion {
  const original = readArchive(input, options);
  const { save, findings } = format === 'max' ? { save: original, findings: [] } : withTimes(original, input);
  const bytes = withDetails({ path: input }, () => writeSave(save, format));
  assertReadsBack(save, bytes);
  return { save, bytes, findings: [...findings, ...checkConversion(save, format)] };
}
