// The spelling of the card commands, which is the same for every console.

import { type Command, Option } from 'commander';
import { print } from '../output/terminal';
import { addExamples, usageError } from '../program';
import { addSaves, removeSaves } from './change';
import { checkCard } from './check';
import { exportSaves } from './export';
import { listCards, listSaves } from './list';
import type { CardSystem, CardVerb } from './system';

const CARD_HELP = 'a card image or folder';
const NO_BACKUP = ['--no-backup', 'do not keep a copy of the card as it was'] as const;
const FORCE = ['-f, --force', 'replace an existing file'] as const;
const JSON_FLAG = ['--json', 'print one JSON object'] as const;

function oneOutput(argument: string | undefined, option: string | undefined): string {
  const [output, second] = [argument, option].filter((path) => path !== undefined);
  if (output !== undefined && second === undefined) return output;
  throw usageError('convert needs one output', 'give its path after the card, or with -o');
}

/** Gives `parent` the subcommands create, ls, add, export, rm, check and convert. */
export function defineCardCommands<Save, Flags>(parent: Command, system: CardSystem<Save, Flags>): void {
  const verb = (name: CardVerb, description: string): Command => {
    const command = parent.command(name).description(description);
    for (const option of system.options[name] ?? []) command.addOption(option);
    return addExamples(command, system.examples[name]);
  };
  const formatOption = new Option('--to <format>', 'the format to write').choices(system.formats);

  verb('create', 'make an empty, formatted card')
    .argument('<card>', 'the card to make')
    .option(...FORCE)
    .action(async (path, flags) => {
      await system.create(path, flags);
      print(`Created ${path}`);
    });

  verb('ls', `list a card's saves, or the cards of ${system.emulator}`)
    .argument('[card]', CARD_HELP)
    .option(...JSON_FLAG)
    .action((path, flags) => (path === undefined ? listCards(system, flags) : listSaves(system, path, flags)));

  verb('add', 'put saves on a card: all of them, or none')
    .argument('<card>', CARD_HELP)
    .argument('<saves...>', system.saveHelp)
    .option('--replace', 'replace saves of the same name')
    .option(...NO_BACKUP)
    .action((path, sources, flags) => addSaves(system, path, sources, flags));

  verb('export', 'copy saves from a card to files')
    .argument('<card>', CARD_HELP)
    .argument('[names...]', 'the saves to export (default: all)')
    .option('-o, --output <folder>', 'the folder to write to', '.')
    .addOption(formatOption.default(system.formats[0]))
    .option(...FORCE)
    .action((path, names, flags) => exportSaves(system, path, names, flags));

  verb('rm', 'remove saves from a card')
    .argument('<card>', CARD_HELP)
    .argument('<names...>', 'the saves to remove')
    .option(...NO_BACKUP)
    .action((path, names, flags) => removeSaves(system, path, names, flags));

  verb('check', 'look for damage, and mend it if asked')
    .argument('<card>', CARD_HELP)
    .option('--repair', 'mend what is certain, and keep every readable save')
    .option('--strict', 'fail on warnings too')
    .option(...JSON_FLAG)
    .option(...NO_BACKUP)
    .action((path, flags) => checkCard(system, path, flags));

  verb('convert', 'copy a whole card to one of another size or kind')
    .argument('<card>', CARD_HELP)
    .argument('[output]', 'the card to make')
    .option('-o, --output <card>', 'the same as the second argument')
    .option(...FORCE)
    .action(async (path, argument, flags) => {
      const output = oneOutput(argument, flags.output);
      await system.convert(path, output, flags);
      print(`Created ${output}`);
    });
}
