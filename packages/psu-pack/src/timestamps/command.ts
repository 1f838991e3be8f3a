import { resolve } from 'node:path';
import { planSasTime, type SasOptions, type SasTime } from '@ps2/project';
import {
  addExamples,
  type Command,
  inform,
  integerOption,
  Option,
  plural,
  print,
  warn,
  writeOutput,
} from '@savekit/cli-kit';
import { sortByName } from '@savekit/project-internal';
import { listFolder } from '../project/disk-folder';
import { setTimesWithin } from './apply';
import { formatPlan, formatUtc } from './plan-table';

interface Flags extends SasOptions {
  readonly dryRun?: boolean;
  readonly dryRunFormat: 'tsv' | 'csv';
  readonly verbose?: boolean;
}

const MAX_SECONDS = 2 ** 31;

function warnOfSharedTimes(plan: readonly SasTime[], root: string): void {
  const namesAt = new Map<number, string[]>();
  for (const { name, unixSeconds } of plan) namesAt.set(unixSeconds, [...(namesAt.get(unixSeconds) ?? []), name]);
  for (const [time, names] of namesAt) {
    if (names.length < 2) continue;
    warn(`${names.join(' and ')} get the same time, ${formatUtc(time)}, so their order in the browser is not fixed`, {
      path: root,
      hint: 'only about three characters after the prefix count; rename one, or try --stable-nudge without --fat-safe',
    });
  }
}

function run(root: string, flags: Flags): void {
  // Like sas_timestamps.py, use today's offset, not the one that the zone's rules predict for 2099.
  const utcOffset = Math.round(-new Date().getTimezoneOffset() * 60);
  const folders = sortByName(listFolder(root).filter(({ kind }) => kind === 'folder'));
  const plan = folders.map(({ name }) => planSasTime(name, { ...flags, utcOffset }));
  warnOfSharedTimes(plan, root);
  for (const { name, category, slot, offsetSeconds, unixSeconds } of flags.verbose ? plan : []) {
    inform(`${name}: ${category}, slot ${slot}, offset ${offsetSeconds} s, ${formatUtc(unixSeconds)}`);
  }
  if (flags.dryRun) {
    const output = `SAS-TIMESTAMPS-dryrun.${flags.dryRunFormat}`;
    const table = formatPlan(plan, resolve(root), utcOffset, flags.dryRunFormat === 'csv' ? ',' : '\t');
    writeOutput(output, table, { force: true, reproducible: true });
    print(`Planned ${plural(plan.length, 'folder')} in ${output}; no time was changed.`);
    return;
  }
  for (const { name, unixSeconds } of plan) setTimesWithin(resolve(root, name), unixSeconds);
  print(`Set the times of ${plural(plan.length, 'folder')} and everything inside.`);
}

/** Defines `psu-pack timestamps`. */
export function define(command: Command): void {
  const positive = integerOption(1, MAX_SECONDS);
  command
    .description(
      'Give each folder in this one, and everything inside it, the modification and access time that the Save Application ' +
        'System plans for its name. Creation times stay as they are on Linux and Windows; macOS moves one back only ' +
        'if it is later than the new time.',
    )
    .argument('[folder]', 'the folder that holds the saves', '.')
    .addOption(
      new Option('--timeline <name>', 'count up from local midnight on 2098-12-31, or down in UTC')
        .choices(['local-forward', 'fixed-utc'])
        .default('local-forward'),
    )
    .option('--seconds-between-items <number>', 'the spacing of slots', positive, 2)
    .option('--slots-per-category <number>', 'how many slots each category has', positive, 43_200)
    .option('--stable-nudge', 'add 0 or 1 second by a hash of the name, to part ties')
    .option('--no-stable-nudge', 'do not (the default)')
    .option('--fat-safe', 'round up to even seconds, as FAT needs')
    .option(
      '--ps2-bias-seconds <number>',
      'add this to every time; may be negative',
      integerOption(-MAX_SECONDS, MAX_SECONDS),
      0,
    )
    .option('--dry-run', 'change nothing, and write the plan to SAS-TIMESTAMPS-dryrun.tsv or .csv')
    .addOption(new Option('--dry-run-format <format>', "the plan's format").choices(['tsv', 'csv']).default('tsv'))
    .option('--verbose', "show each folder's slot and time")
    .action(run);
  addExamples(command, [
    'psu-pack timestamps saves --fat-safe --dry-run',
    'psu-pack timestamps saves --fat-safe --ps2-bias-seconds -3563',
    'psu-pack timestamps --timeline fixed-utc --seconds-between-items 1 --slots-per-category 86400 --stable-nudge',
  ]);
}
