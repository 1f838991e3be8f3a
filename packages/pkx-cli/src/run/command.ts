import * as library from '@pkx/core';
import * as showdown from '@pkx/core/showdown';
import { equalBytes } from '@savekit/bytes';
import { addExamples, type Command, print } from '@savekit/cli-kit';
import { addEditOptions, gameOption } from '../flags';
import { aboutFile } from '../hints';
import { openInput } from '../input/open';
import { type LanguageFlag, languageOption, loadNames } from '../language';
import { editedSave, type StoreFlags, storeResult } from '../output/store';
import { runScript } from './script';

interface RunFlags extends StoreFlags, LanguageFlag {
  readonly dryRun?: boolean;
}

/** What a script is given beside the draft, so that it needs no package of its own. */
interface ScriptContext {
  readonly args: readonly string[];
  readonly pkx: typeof library & typeof showdown;
  readonly names: library.Names;
}

async function run(script: string, path: string, args: readonly string[], flags: RunFlags): Promise<void> {
  const input = openInput(path, flags, ['save']);
  const context: ScriptContext = { args, pkx: { ...library, ...showdown }, names: await loadNames(flags.lang) };
  const data = await editedSave(input, flags, (draft) => runScript(script, [draft, context]));
  if (flags.dryRun) print(`${path} ${equalBytes(data, input.data) ? 'would be unchanged' : 'would change'}`);
  else print(storeResult(input, data, flags));
}

/** `pkx run`. */
export function define(command: Command): void {
  command
    .argument('<script>', 'a module whose default export is (save, { args, pkx, names }) => …; it may be async')
    .argument('<save>', 'a save or GameCube card')
    .argument('[args...]', 'handed to the script; put -- before any that starts with a dash')
    .option('--dry-run', 'run the script, and write nothing')
    .addOption(languageOption('the language of the names that the script is given'))
    .addOption(gameOption())
    .action((script, path, args, flags) => aboutFile(path, () => run(script, path, args, flags)));
  addEditOptions(command).addHelpText(
    'after',
    '\nA script can do whatever you can on this computer. Run only those that you trust.',
  );
  addExamples(command, ['pkx run sort-boxes.mjs main', 'pkx run give-items.mjs main "Rare Candy" 50 -o edited']);
}
