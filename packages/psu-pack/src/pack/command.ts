import { existsSync } from 'node:fs';
import { suggest } from '@savekit/bytes';
import { addExamples, type Command, Option, usageError } from '@savekit/cli-kit';
import type { PackFlags } from './run';

/** A first word that is no folder but nearly a subcommand is a slip of the keyboard. */
function assertNotMistyped(first: string, command: Command): void {
  const names = command.commands.map((subcommand) => subcommand.name());
  const meant = /^[a-z]+$/i.test(first) && !existsSync(first) && suggest(first, names);
  if (meant) throw usageError(`"${first}" is neither a folder nor a command`, `did you mean "psu-pack ${meant}"?`);
}

/** Commander would take a flag before a subcommand as packing's, and drop it: `--strict check` would not be strict. */
function assertNoPackFlags(command: Command, subcommand: Command): void {
  const flag = command.options.find((option) => command.getOptionValueSource(option.attributeName()) === 'cli');
  if (!flag) return;
  const name = subcommand.name();
  throw usageError(`${flag.long} comes before the command "${name}"`, `put it after, or pack a folder as ./${name}`);
}

function assertOutputIsFile(output: string, projects: number): void {
  if (projects > 1) throw usageError('-o names one file, but there are several projects', 'use --out-dir DIR instead');
  if (/[\\/]$/.test(output)) throw usageError(`-o names a file, but "${output}" is a folder`, 'use --out-dir instead');
  if (output === '' || output === '-') throw usageError('-o names no file', 'give the path of the file to write');
}

async function run(typed: string[], options: PackFlags, command: Command): Promise<void> {
  if (typed.length === 0) command.help({ error: true });
  assertNotMistyped(typed[0], command);
  if (options.output !== undefined) assertOutputIsFile(options.output, typed.length);
  await (await import('./run')).runPack(typed, options);
}

/** Defines `psu-pack DIR...`, the program's main job. */
export function define(command: Command): void {
  command
    .usage('<folder...> [options]\n       psu-pack <command> ...')
    .argument('[folder...]', 'project folders, each with a psu.toml; write one named like a command as ./check')
    .option('-o, --output <file>', 'the archive to write: .psu, .max, .cbs or .xps (default: NAME.psu)')
    .addOption(new Option('--out-dir <folder>', 'write each NAME.psu into this folder').conflicts('output'))
    .option('--timestamp <time>', 'override psu.toml\'s time: "YYYY-MM-DD HH:MM:SS", now or sas')
    .option('--skip-missing', 'warn about an included file that is missing, instead of failing')
    .option('--strict', 'fail on warnings, and write nothing')
    .option('--watch', 'pack again whenever a file changes')
    .option('--json', 'print the results as JSON')
    .helpCommand('help [COMMAND]', 'show how to use a command')
    .hook('preSubcommand', assertNoPackFlags)
    .action(run);
  addExamples(command, [
    'psu-pack init my-app',
    'psu-pack ./my-app -o out.psu',
    'psu-pack apps/* --out-dir dist --strict',
    'psu-pack info out.psu',
  ]);
}
