import { realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as library from '@pkx/core';
import * as showdown from '@pkx/core/showdown';
import { equalBytes, SavekitError } from '@savekit/bytes';
import { addExamples, type Command, print, withFileErrors } from '@savekit/cli-kit';
import { addEditOptions, gameOption } from '../flags';
import { aboutFile, hintFor } from '../hints';
import { openInput } from '../input/open';
import { type LanguageFlag, languageOption, loadNames } from '../language';
import { editedSave, type StoreFlags, storeResult } from '../output/store';

interface RunFlags extends StoreFlags, LanguageFlag {
  readonly dryRun?: boolean;
}

/** What a script is given beside the draft, so that it needs no package of its own. */
interface ScriptContext {
  readonly args: readonly string[];
  readonly pkx: typeof library & typeof showdown;
  readonly names: library.Names;
}

// The bundler turns each `import()` that it can see into `require()`, which cannot load every ES module.
const importModule = new Function('url', 'return import(url)') as (url: string) => Promise<{ default?: unknown }>;

const UNTOUCHED = 'the save was not changed';

/** What a script threw, as an error at the script's own line. */
function scriptError(thrown: unknown, path: string, url: string): SavekitError {
  const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
  const line = Number.parseInt(stack.split(`${url}:`)[1], 10) || undefined;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  const advice = thrown instanceof SavekitError ? hintFor(thrown) : undefined;
  return new SavekitError('script-failed', message, {
    path,
    line,
    hint: advice ? `${advice}; ${UNTOUCHED}` : UNTOUCHED,
  });
}

/** Fails if the script throws outside its own promise, or waits for something that can no longer happen. */
function watchForStrayEnds(): Promise<never> {
  return new Promise((_, reject) => {
    process.once('uncaughtException', reject);
    process.once('beforeExit', () => reject(new Error('it waits for a promise that never settles')));
  });
}

async function runScript(path: string, draft: library.SaveDraft, context: ScriptContext): Promise<void> {
  const url = pathToFileURL(withFileErrors('read', path, () => realpathSync(path))).href;
  const loadAndCall = async (): Promise<void> => {
    const { default: script } = await importModule(url);
    if (typeof script !== 'function') {
      throw new Error('it has no default export such as "export default (save) => {…}"');
    }
    await script(draft, context);
    // Node reports a promise that the script left rejected only once this turn ends.
    await new Promise(setImmediate);
  };
  try {
    await Promise.race([loadAndCall(), watchForStrayEnds()]);
  } catch (thrown) {
    throw scriptError(thrown, path, url);
  }
}

async function run(script: string, path: string, args: readonly string[], flags: RunFlags): Promise<void> {
  const input = openInput(path, flags, ['save']);
  const context = { args, pkx: { ...library, ...showdown }, names: await loadNames(flags.lang) };
  const data = await editedSave(input, flags, (draft) => runScript(script, draft, context));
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
