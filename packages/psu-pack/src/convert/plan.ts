// Decides which file each input becomes, before any is read.

import { join, parse } from 'node:path';
import type { WritableSaveFormat } from '@ps2/filetypes';
import { assertCanWrite, assertDistinctOutputs, safeFileName, uniqueFileNames, usageError } from '@savekit/cli-kit';
import { formatOfExtension, formatOfPath, WRITABLE_EXTENSIONS } from './formats';

/** The options that say where converted saves go. */
export interface Destination {
  readonly output?: string;
  readonly outDir?: string;
  readonly to?: string;
  readonly force?: boolean;
}

/** One conversion. */
export interface Job {
  readonly input: string;
  readonly output: string;
  readonly format: WritableSaveFormat;
  /** Whether the output got a number because another input has the same name. */
  readonly numbered: boolean;
}

const CHOICES = WRITABLE_EXTENSIONS.join(', ');

function formatNamed(extension: string): WritableSaveFormat {
  const format = formatOfExtension(extension);
  if (format) return format;
  throw usageError(`"${extension}" is not a format that can be written`, `give --to one of ${CHOICES}`);
}

function planOne(inputs: readonly string[], output: string, extension: string | undefined): Job {
  if (inputs.length > 1) {
    throw usageError(`-o names one file, but there are ${inputs.length} inputs`, 'use --to FORMAT --out-dir DIR');
  }
  const implied = formatOfPath(output);
  const format = extension === undefined ? implied : formatNamed(extension);
  if (!format) {
    throw usageError(`the name "${output}" does not tell a format`, `end it in one of ${CHOICES}, or add --to`);
  }
  if (implied && implied !== format) {
    throw usageError(`--to ${extension} contradicts the name "${output}"`, 'leave out --to');
  }
  return { input: inputs[0], output, format, numbered: false };
}

function planMany(inputs: readonly string[], folder: string, extension: string): Job[] {
  const format = formatNamed(extension);
  const wanted = inputs.map((input) => `${parse(input).name}.${extension}`);
  return uniqueFileNames(wanted).map((name, index) => ({
    input: inputs[index],
    output: join(folder, name),
    format,
    numbered: name !== safeFileName(wanted[index]),
  }));
}

function planJobs(inputs: readonly string[], { output, outDir, to }: Destination): Job[] {
  const extension = to?.replace(/^\./, '').toLowerCase();
  if (output !== undefined) return [planOne(inputs, output, extension)];
  if (extension !== undefined && outDir !== undefined) return planMany(inputs, outDir, extension);
  if (extension !== undefined) formatNamed(extension);
  throw usageError('say where the result goes', 'give -o FILE, or --to FORMAT with --out-dir DIR');
}

/** One job for each input, each with an output of its own that may be written. */
export function planConversion(inputs: readonly string[], destination: Destination): Job[] {
  const jobs = planJobs(inputs, destination);
  assertDistinctOutputs(
    inputs,
    jobs.map(({ output }) => output),
  );
  for (const { output } of jobs) assertCanWrite(output, destination);
  return jobs;
}
