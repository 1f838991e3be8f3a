import { convertPokemon, encryptPokemon, type PokemonFormat, readPokemon } from '@pkx/core';
import { names } from '@pkx/core/names/en';
import { addExamples, type Command, print, usageError, warn } from '@savekit/cli-kit';
import { formatOption } from '../flags';
import { aboutFile } from '../hints';
import { warnIfAmbiguous } from '../input/contents';
import { openInput } from '../input/open';
import { readExtension, requestedFormat, withExtension } from '../output/file-names';
import { type StoreFlags, storeResult } from '../output/store';
import { today } from '../today';
import { describeLosses } from './losses';
import { addFileArguments, givenOutput } from './output';

interface ConvertFlags extends StoreFlags {
  readonly to?: PokemonFormat;
  readonly allowLoss?: boolean;
}

function convert(path: string, output: string, format: PokemonFormat, flags: ConvertFlags): void {
  const input = openInput(path, flags, ['entity']);
  warnIfAmbiguous(input);
  const options = { ...input.hints, allowLoss: flags.allowLoss, today: today() };
  const { bytes, dropped } = convertPokemon(input.data, format, options);
  const data = readExtension(output)?.encrypted ? encryptPokemon(bytes, { format }) : bytes;
  const summary = storeResult(input, data, { ...flags, format, output });
  const losses = describeLosses(dropped, readPokemon(input.data, input.hints), names);
  if (losses) warn(`the ${format} does not keep: ${losses}`, { path });
  print(summary);
}

/** `pkx convert`. */
export function define(command: Command): void {
  addFileArguments(command)
    .addOption(formatOption('--to <format>', "the format to write (default: the output's extension)"))
    .option('--allow-loss', 'also do what no game does: go down or sideways, or transfer an egg')
    .action((path: string, argument: string | undefined, flags: ConvertFlags) => {
      const output = givenOutput(argument, flags.output);
      const format = requestedFormat(flags.to, output);
      if (!format) throw usageError('convert needs a format', 'pass --to pk8, or an output such as pikachu.pk8');
      return aboutFile(path, () => convert(path, output ?? withExtension(path, format), format, flags));
    });
  addExamples(command, ['pkx convert pikachu.pk3 --to pk8', 'pkx convert pikachu.pk7 pikachu.pk6 --allow-loss']);
}
