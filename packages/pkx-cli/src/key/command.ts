import { breakAndStoreKey, detectKey, type Key, type KeySummary, readKey, summarizeKey } from '@pkx/core';
import { SavekitError, toFinding } from '@savekit/bytes';
import {
  addExamples,
  type Command,
  formatTable,
  inform,
  markFailed,
  plural,
  print,
  printJson,
  readInput,
  report,
  warn,
} from '@savekit/cli-kit';
import { keysOption } from '../flags';
import { aboutFile } from '../hints';
import { MAX_INPUT_BYTES } from '../input/open';
import { filesAt } from '../input/sources';
import { warnAbout } from '../output/findings';
import { looksReversed } from './order';
import { type KeysFlag, keyFolder, openKeyStore } from './store';

const PROCEDURE = `
For a save key:
  1. Put six Pokémon caught in this game in box 1, slots 1-6. Clear slots 1-6 of box 2.
  2. Save, restart the game, and save again.
  3. Back up the save.
  4. Move the six, in order, to box 2, slots 1-6.
  5. Save once.
  6. Back up the save again.
For a battle video key:
  1. Battle with one Pokémon, and save the video.
  2. Copy the video from the SD card.
  3. Delete it in the game.
  4. Battle with another Pokémon first and that one second, and save the video.
  5. Copy that video too.`;

const OUTCOMES = { created: 'Created', upgraded: 'Upgraded', unchanged: 'Already had' };

function reach(summary: KeySummary): string {
  if (summary.kind === 'video') return `${summary.teams.filter(Boolean).length} of ${summary.teams.length} teams`;
  return `${summary.style} style, ${summary.unlocked} of ${summary.positions.length} slots unlocked`;
}

const subject = (summary: KeySummary): string =>
  summary.kind === 'video' ? `Gen ${summary.generation} battle video` : `${summary.game.toUpperCase()} save`;

function describe(key: Key): string {
  const summary = summarizeKey(key);
  return `${subject(summary)} key ${summary.stamp}: ${reach(summary)}`;
}

async function breakKey(a: string, b: string, flags: KeysFlag & { readonly keepOrder?: boolean }): Promise<void> {
  const given = [a, b].map((path) => ({ path, bytes: readInput(path, MAX_INPUT_BYTES) }));
  const isSwapped = !flags.keepOrder && looksReversed(given[0], given[1]);
  const [first, second] = isSwapped ? [given[1], given[0]] : given;
  const both = `${first.path} and ${second.path}`;
  const { key, result, findings } = await aboutFile(both, () =>
    breakAndStoreKey(first.bytes, second.bytes, openKeyStore(flags)),
  );
  // The library puts the pair in order itself where it has evidence, and then the times played no part.
  if (isSwapped && findings.some(({ code }) => code === 'order-assumed')) {
    warn('this was taken as the earlier of the two, going by its modification time', {
      path: first.path,
      hint: 'if it is not, run the same command with --keep-order',
    });
  }
  warnAbout(both, findings);
  print(`${OUTCOMES[result]} the ${describe(key)}`);
  inform(`It is kept in ${keyFolder(flags)}`);
}

async function listKeys(flags: KeysFlag & { readonly json?: boolean }): Promise<void> {
  const keys = (await openKeyStore(flags).list()).map(summarizeKey);
  if (flags.json) return printJson({ folder: keyFolder(flags), keys });
  const rows = keys.map((summary) => [summary.stamp, subject(summary), reach(summary)]);
  if (keys.length > 0) print(...formatTable([['Stamp', 'Opens', 'Reach'], ...rows]));
  inform(`${plural(keys.length, 'key')} in ${keyFolder(flags)}`);
}

/** A file that was named must be a key. One that was found in a folder need not be. */
function keyIn(path: string, wasNamed: boolean): Key | undefined {
  try {
    const bytes = readInput(path, MAX_INPUT_BYTES);
    return wasNamed || detectKey(bytes) ? readKey(bytes) : undefined;
  } catch (error) {
    const finding = toFinding(error, path);
    if (finding.code === 'too-large' && !wasNamed) return undefined;
    report(finding);
    markFailed();
    return undefined;
  }
}

function warnIfOldStyle(key: Key, path: string): void {
  if (key.kind !== 'save' || summarizeKey(key).style !== 'old') return;
  warn('the key is old-style: a backup that was not saved twice may show the save before', {
    path,
    hint: 'to upgrade it, follow "pkx key break --help"; it keeps all that it has learned',
  });
}

async function importKeys(paths: readonly string[], flags: KeysFlag): Promise<void> {
  const store = openKeyStore(flags);
  let count = 0;
  for (const path of paths.flatMap(filesAt)) {
    const key = keyIn(path, paths.includes(path));
    if (!key) continue;
    const stored = await aboutFile(path, () => store.add(key));
    print(`${path}: imported the ${describe(stored)}`);
    warnIfOldStyle(stored, path);
    count++;
  }
  if (count > 0 || process.exitCode) return;
  throw new SavekitError('not-found', `there is no key in ${paths.join(', ')}`, {
    hint: 'give the folder in which KeySAV keeps its "SAV Key" and "BV Key" files',
  });
}

/** `pkx key`. */
export function define(parent: Command): void {
  const verb = (name: string, description: string): Command =>
    parent.command(name).description(description).addOption(keysOption());

  const breaking = verb('break', 'make a key from two backups of your save, or two battle videos')
    .argument('<first>', 'the earlier backup or video')
    .argument('<second>', 'the later one; the other order works too')
    .option('--keep-order', "ignore the files' modification times")
    .addHelpText('after', PROCEDURE)
    .action(breakKey);
  addExamples(breaking, ['pkx key break before.sav after.sav']);

  const listing = verb('list', 'list the stored keys').option('--json', 'print one JSON object').action(listKeys);
  addExamples(listing, ['pkx key list']);

  const importing = verb('import', "store KeySAV's keys, merging each with any that you have")
    .argument('<files...>', 'key files, or folders of them')
    .action(importKeys);
  addExamples(importing, ['pkx key import ~/KeySAVe/data']);

  addExamples(parent, ['pkx key break before.sav after.sav', 'pkx show later.sav']);
}
