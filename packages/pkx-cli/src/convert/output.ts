// What `convert`, `encrypt` and `decrypt` share: one Pokémon in, one file out.

import { type Command, usageError } from '@savekit/cli-kit';
import { inputFormatOption } from '../flags';

/** Gives a command its input, and an output that may be an argument or `-o`. */
export function addFileArguments(command: Command): Command {
  return command
    .argument('<file>', 'a single Pokémon')
    .argument('[output]', 'the file to write (default: the same name with the new extension)')
    .option('-o, --output <file>', 'the same as the second argument')
    .option('-f, --force', 'replace an existing output')
    .option('--no-backup', 'do not keep a copy when the output is the input')
    .addOption(inputFormatOption());
}

/** The output that was given, if any. */
export function givenOutput(argument: string | undefined, option: string | undefined): string | undefined {
  if (argument === undefined || option === undefined) return argument ?? option;
  throw usageError('two outputs were given', 'give its path after the Pokémon or with -o, not both');
}
