import type { ReadSaveOptions } from '@ps2/filetypes';
import { toFinding } from '@savekit/bytes';
import {
  addExamples,
  type Command,
  markFailed,
  Option,
  plural,
  print,
  report,
  reportFileFindings,
  warn,
  writeOutput,
} from '@savekit/cli-kit';
import { convertFile } from './convert';
import { WRITABLE_EXTENSIONS } from './formats';
import { type Destination, type Job, planConversion } from './plan';

type Options = Destination & ReadSaveOptions;

function runJob(job: Job, options: Options): void {
  const { input, output } = job;
  const { save, bytes, findings } = convertFile(job, options);
  writeOutput(output, bytes, { force: options.force });
  if (job.numbered) warn(`another input has the same name, so this one became ${output}`, { path: input });
  if (options.ignoreChecksum) warn('its checksum was not verified, so files may be damaged or lost', { path: input });
  reportFileFindings(input, findings);
  print(`${input} -> ${output} (${save.name}, ${plural(save.files.length, 'file')})`);
}

function convert(inputs: string[], options: Options): void {
  for (const job of planConversion(inputs, options)) {
    try {
      runJob(job, options);
    } catch (error) {
      // One bad file should not hold up the rest of a collection.
      report(toFinding(error, job.input));
      markFailed();
    }
  }
}

/** Defines `psu-pack convert`. */
export function define(command: Command): void {
  command
    .argument('<save...>', 'PSU, MAX, CBS, XPS, SPS or PSV files, told by content')
    .addOption(
      new Option('-o, --output <file>', 'the file to write; its extension gives the format').conflicts('outDir'),
    )
    .option('--to <format>', `${WRITABLE_EXTENSIONS.join(', ')} (PSV is read-only: signing needs a console key)`)
    .option('--out-dir <folder>', 'the folder for the results, each named after its input')
    .option('-f, --force', 'replace existing files')
    .option('--ignore-checksum', 'rescue a save whose checksum is wrong')
    .action(convert);
  addExamples(command, [
    'psu-pack convert rez.max -o rez.psu',
    'psu-pack convert saves/* --to psu --out-dir converted',
  ]);
}
