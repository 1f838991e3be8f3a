// The options that several commands share, so that each is spelled and explained once.

import { POKEMON_FORMATS } from '@pkx/core';
import { type Command, Option } from '@savekit/cli-kit';

/** An option that takes one of `choices`, typed in any case. */
export function choiceOption(flags: string, help: string, choices: readonly string[]): Option {
  const option = new Option(flags, help).choices(choices);
  const choose = option.parseArg;
  const spell = (typed: string): string => choices.find((one) => one.toLowerCase() === typed.toLowerCase()) ?? typed;
  return option.argParser((typed, previous) => choose?.(spell(typed), previous));
}

/** An option that takes a record format. */
export const formatOption = (flags: string, help: string): Option => choiceOption(flags, help, POKEMON_FORMATS);

/** `--format`, for reading. */
export const inputFormatOption = (): Option =>
  formatOption('--format <format>', "a single Pokémon's format, where its content fits more than one");

/** `--game`. */
export const gameOption = (): Option =>
  new Option('--game <game>', 'which save of a GameCube card: colosseum, xd, box, or a code such as GC6E');

/** `--keys`. */
export const keysOption = (): Option =>
  new Option('--keys <folder>', 'where the keys to 3DS backups are kept (default: your data folder)');

/** `-o`, `--force` and `--no-backup`, for a command that edits a file in place unless told otherwise. */
export function addEditOptions(command: Command): Command {
  return command
    .option('-o, --output <file>', 'write the result here, and leave the original alone')
    .option('-f, --force', 'replace an existing output, and edit a save even if it is damaged')
    .option('--no-backup', 'do not keep a copy of a file that is edited in place');
}
